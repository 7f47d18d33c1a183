/** What npm runs before it packs the checkout or installs it from git: the build, and the library's types. */
import { copyFileSync, existsSync, mkdirSync, realpathSync, unlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import build from './build.js';
import { mustRun, npm, readJson, root } from './install.js';

/**
 * For `npm install -g git+…`, npm runs a second install in a temporary clone, and that one is global too:
 * it replaces the half-installed package, dependencies and all, with a link to the clone, which is about
 * to be deleted. When that install has ended and npm comes to pack the clone, this puts the folder back.
 */
function mendGlobalInstall() {
  const {
    npm_config_global,
    npm_config_global_prefix = '',
    _PACOTE_NO_PREPARE_: insideSecondInstall,
  } = process.env;
  if (npm_config_global !== 'true' || insideSecondInstall || !basename(root).startsWith('git-clone')) return;
  const manifest = readJson('package.json');
  const folder = join(
    npm_config_global_prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules',
    manifest.name,
  );
  if (!existsSync(folder) || realpathSync(folder) !== root) return;
  unlinkSync(folder);
  mkdirSync(folder);
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...manifest, devDependencies: {}, scripts: {} }),
  );
  copyFileSync(join(root, 'package-lock.json'), join(folder, 'package-lock.json'));
  npm('install --ignore-scripts', folder);
}

build();
mustRun(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.library.json']);
mendGlobalInstall();
