/** Gets from the Node that the user has, 20 or later, onto Node 24. SQLite's binary crashes on Node 20. */
import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

const MAJOR = 24;
export const isOldNode = Number.parseInt(process.versions.node) < MAJOR;

/** This Node if it is new enough, or else the one that the package `node` brings. */
export function nodeBinary() {
  if (!isOldNode) return process.execPath;
  const folders = createRequire(import.meta.url).resolve.paths('node') ?? [];
  const folder = folders.map((each) => join(each, 'node')).find((each) => existsSync(each));
  const binary = folder && join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  // npm may have been told not to run install scripts, and that package's script is what fetches Node.
  if (folder && !existsSync(binary)) {
    console.error(`Fetching Node ${MAJOR} from the npm registry…`);
    spawnSync(process.execPath, ['installArchSpecificPackage.js'], { cwd: folder, stdio: ['ignore', 2, 2] });
  }
  if (folder && existsSync(binary)) return binary;
  console.error(`Armadura needs Node ${MAJOR} and could not fetch it: install Node ${MAJOR} or later.`);
  process.exit(1);
}

/** Runs Node 24 with `args` in place of this process: the same streams, signals and exit code. */
export function handOver(args) {
  const binary = nodeBinary();
  // Windows spells the variable Path.
  const name = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  const env = { ...process.env, [name]: `${dirname(binary)}${delimiter}${process.env[name] ?? ''}` };
  // The fourth stream closes if this process is killed outright, which tells the other to end too.
  const child = spawn(binary, args, { env, stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    // Windows gives Ctrl+C to both processes, and knows no gentle way to pass a signal on.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}
