import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const BUILT_CLI = fileURLToPath(new URL('../../out/main/cli.js', import.meta.url));

/** Starts the built `armadura serve`, with its data in `dataFolder`. */
export async function serve(dataFolder, file = undefined) {
  const child = spawn(process.execPath, [BUILT_CLI, 'serve', ...(file ? [file] : [])], {
    env: { ...process.env, ARMADURA_DATA: dataFolder, LC_ALL: 'C' },
  });
  child.stderr.on('data', (data) =>
    process.stderr.write(String(data).replace(/^Open this address.*\n/m, '')),
  );
  const exited = once(child, 'exit');
  const [address] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
  if (typeof address !== 'string') throw new Error('armadura serve did not start.');
  return {
    address,
    async kill() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
