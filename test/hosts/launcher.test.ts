import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import build from '../../scripts/build.js';
import { packagePath } from '../../src/main/paths.ts';
import { scratch } from '../support/cli.ts';
import { electronBinary } from '../window/support/electron-host.ts';

beforeAll(build, 300_000);

/** What `npm start` runs. */
async function start(env) {
  const child = spawn(process.execPath, [packagePath('scripts/with-node.js'), 'out/main/cli.js'], {
    env: { ...process.env, ARMADURA_DATA: scratch, LC_ALL: 'C', ...env },
  });
  onTestFinished(() => void child.kill());
  const said = text(child.stderr);
  const [address] = await once(createInterface(child.stdout), 'line');
  expect((await fetch(address)).status).toBe(200);
  return { child, said };
}

test.skipIf(electronBinary)(
  'where Electron cannot be downloaded, the browser host starts instead',
  async () => {
    const asked = [];
    const mirror = createServer(
      ({ url }, response) => asked.push(url) && response.writeHead(404).end(),
    ).listen(0, '127.0.0.1');
    await once(mirror, 'listening');
    onTestFinished(() => void mirror.close());
    const { child, said } = await start({
      DISPLAY: ':99',
      ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
      electron_config_cache: scratch,
    });
    child.kill('SIGINT');
    expect(asked[0]).toMatch(/electron-v.*\.zip$/);
    expect(await said).toMatch(/^Electron's binary could not be downloaded, so .* browser instead\.$/m);
  },
);

test.runIf(process.platform === 'linux')(
  'killing the launcher outright ends the application too',
  async () => {
    const { child, said } = await start({ DISPLAY: '', WAYLAND_DISPLAY: '' });
    child.kill('SIGKILL');
    // The stream ends only when the application, which shares it, has ended.
    expect(await said).toContain('no display');
  },
);
