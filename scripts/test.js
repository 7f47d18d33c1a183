/** `npm test`: the unit tests, then the window's, with a browser installed if there is none. */
import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromiumOptions } from '../test/window/support/chromium.js';
import { mustRun, root } from './install.js';

const VITEST = 'node_modules/vitest/vitest.mjs';
const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js';

function installBrowser() {
  if (chromiumOptions().executablePath || existsSync(chromium.executablePath())) return;
  console.error('Installing a browser…');
  const debian =
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  // Debian's package brings the libraries that it needs; Playwright's download does not.
  if (debian && process.getuid() === 0) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    mustRun('apt-get', ['update', '-qq']);
    mustRun('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'], {
      env,
    });
  } else mustRun(process.execPath, [PLAYWRIGHT, 'install', 'chromium']);
}

/** Gives the runner's exit status and its report. */
function run(args, report) {
  const env = { ...process.env, ARMADURA_BUILT: '1', PLAYWRIGHT_JSON_OUTPUT_FILE: report };
  const { status } = spawnSync(process.execPath, args, { cwd: root, env, stdio: 'inherit' });
  return { status, ...(existsSync(report) && JSON.parse(readFileSync(report, 'utf8'))) };
}

installBrowser();
const folder = mkdtempSync(join(tmpdir(), 'armadura-reports-'));
const unitReport = join(folder, 'unit.json');
const unit = run(
  [VITEST, 'run', '--reporter=default', '--reporter=json', `--outputFile.json=${unitReport}`],
  unitReport,
);
const window = run([PLAYWRIGHT, 'test', '--reporter=list,json'], join(folder, 'window.json'));
rmSync(folder, { recursive: true });

const total = (a = 0, b = 0) => a + b;
const passed = total(unit.numPassedTests, window.stats?.expected);
const failed = total(unit.numFailedTests, window.stats?.unexpected);
const skipped = total(unit.numPendingTests, window.stats?.skipped);
if (unit.status !== 0 || window.status !== 0) {
  console.log('\nThe tests did not pass: see above.');
  process.exitCode = 1;
}
console.log(`\n${passed} passed, ${failed} failed, ${skipped} skipped`);
