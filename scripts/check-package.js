/**
 * `node scripts/check-package.js tarball|git` installs Armadura outside the checkout, as a user would and
 * on the Node that runs this script, and uses it. `git` installs the last commit.
 */
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { chromiumOptions } from '../test/window/support/chromium.js';
import { install, root } from './install.js';

const folder = mkdtempSync(join(tmpdir(), 'armadura-install-'));
const options = { cwd: folder, env: { ...process.env, ARMADURA_DATA: join(folder, 'data') } };
const command = join(folder, 'node_modules', '.bin', 'armadura');
const run = (program, args, cwd = folder) =>
  execFileSync(program, args, { ...options, cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function source(kind) {
  if (kind === 'git') return `git+${pathToFileURL(root)}`;
  const printed = run('npm', ['pack', '--loglevel=error', '--pack-destination', folder], root);
  return join(folder, printed.trim().split('\n').at(-1));
}

/** The smallest example that is sized from a catalog. */
function catalogExample() {
  const examples = join(folder, 'node_modules', 'armadura', 'examples');
  return readdirSync(examples)
    .filter((name) => name.endsWith('.armadura'))
    .map((name) => ({
      path: join(examples, name),
      ...JSON.parse(readFileSync(join(examples, name), 'utf8')),
    }))
    .filter(({ groups }) => groups.every(({ sizing }) => sizing.type === 'catalog'))
    .sort((a, b) => a.members.length - b.members.length)[0];
}

function checkCommands(example) {
  const [sized] = JSON.parse(run(command, ['optimize', example.path, '-o', 'sized.armadura', '--json'])).runs;
  assert.ok(sized.feasible, 'optimize finds a feasible design');
  const analysed = JSON.parse(run(command, ['analyze', 'sized.armadura', '--json']));
  assert.ok(analysed.checks.passes && Math.abs(analysed.weight / sized.weight - 1) < 1e-9, 'analyze agrees');
  const strength = [
    'check',
    sized.sections[0],
    '--code',
    'asd-1989',
    '--length',
    '1',
    '--fy',
    '250',
    '--json',
  ];
  assert.ok(JSON.parse(run(command, strength)).tension > 0, 'check finds the section in the SQLite catalog');
  run(command, ['export', 'sized.armadura', '-o', 'report.pdf']);
  assert.equal(readFileSync(join(folder, 'report.pdf'), 'latin1').slice(0, 5), '%PDF-');
}

function checkLibrary() {
  const program = "import { optimize } from 'armadura'; console.log(typeof optimize);";
  assert.equal(run(process.execPath, ['--input-type=module', '-e', program]).trim(), 'function');
}

async function checkWindow(example) {
  const { chromium } = await import('@playwright/test');
  const server = spawn(command, ['serve', 'sized.armadura'], {
    ...options,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const browser = await chromium.launch(chromiumOptions());
  try {
    const [address] = await Promise.race([once(createInterface(server.stdout), 'line'), exited]);
    const page = await browser.newPage();
    await page.goto(address);
    await page.getByText(example.groups[0].name).first().waitFor();
    await page.locator('canvas').first().waitFor();
  } finally {
    await browser.close();
    server.kill();
    await exited;
  }
}

try {
  install();
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', source(process.argv[2])]);
  const example = catalogExample();
  checkCommands(example);
  checkLibrary();
  await checkWindow(example);
  console.log(`Installed on Node ${process.versions.node}: the commands, the library and the window work.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
