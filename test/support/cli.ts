import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

// ARMADURA_BUILT says that out/ is current; the built command starts sooner than the source.
const CLI = fileURLToPath(
  new URL(
    process.env.ARMADURA_BUILT ? '../../out/main/cli.js' : '../../src/main/cli/main.ts',
    import.meta.url,
  ),
);

/** A folder for the files of one test file, removed after it. */
export const scratch = mkdtempSync(join(tmpdir(), 'armadura-test-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Runs `armadura ...args` in `scratch`. `json` is standard output, parsed when --json is given. */
export function armadura(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args.map(String)], {
    cwd: scratch,
    env: { ...process.env, ARMADURA_DATA: join(scratch, 'data'), LC_ALL: 'C' },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr, json: args.includes('--json') && stdout ? JSON.parse(stdout) : undefined };
}
