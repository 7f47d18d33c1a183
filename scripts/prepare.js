/** What npm runs before it packs the checkout or installs it from git: the build, and the library's types. */
import build from './build.js';
import { mustRun } from './install.js';

build();
mustRun(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.library.json']);
