/** Where the package's own files are, run from source, built or packed; and where the user's data goes. */
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json')) || dirname(folder) === folder) return folder;
  return findRoot(dirname(folder));
}

const root = findRoot(import.meta.dirname);

/** A path inside the package, such as `packagePath('catalogs')`. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}

export const APP_VERSION: string = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version;

/** All three hosts share it, so a catalog added in the window is there on the command line. */
export function dataFolder(): string {
  const { ARMADURA_DATA, APPDATA, XDG_DATA_HOME } = process.env;
  if (ARMADURA_DATA) return ARMADURA_DATA;
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Armadura');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Armadura');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'armadura');
}
