/** `node scripts/with-node.js [--build] SCRIPT…` on any Node from 20: installs, builds, and runs on Node 24. */
import { join } from 'node:path';
import { handOver } from '../bin/runtime.js';
import build from './build.js';
import { install, root } from './install.js';

const wantsBuild = process.argv[2] === '--build';
const [script, ...args] = process.argv.slice(wantsBuild ? 3 : 2);

install();
if (wantsBuild) build();
// npm runs scripts from the package's folder, but the user's file names start from where they stand.
if (script === 'out/main/cli.js') process.chdir(process.env.INIT_CWD ?? '.');
handOver([join(root, script), ...args]);
