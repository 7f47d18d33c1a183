#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { handOver, nodeBinary } from './runtime.js';

const cli = new URL('../out/main/cli.js', import.meta.url);

if (nodeBinary() === process.execPath) await import(cli.href);
else handOver([fileURLToPath(cli), ...process.argv.slice(2)]);
