/** Builds out/ unless it was built from the sources as they now are. It prints to standard error only. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeBinary } from '../bin/runtime.js';
import { mustRun, root } from './install.js';

const stamp = join(root, 'out', '.built');

function filesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)],
  );
}

function sourceDigest() {
  const hash = createHash('sha256');
  for (const path of [
    ...filesIn('src').sort(),
    'electron.vite.config.ts',
    'package.json',
    'package-lock.json',
  ]) {
    hash.update(path).update(readFileSync(join(root, path)));
  }
  return hash.digest('hex');
}

export default function build() {
  const digest = sourceDigest();
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  const command = ['node_modules/electron-vite/bin/electron-vite.js', 'build', '--logLevel', 'warn'];
  mustRun(nodeBinary(), command, { env: { ...process.env, NODE_ENV: 'production' } });
  writeFileSync(stamp, digest);
}

if (import.meta.main) build();
