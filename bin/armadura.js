#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { handOver, isOldNode } from './runtime.js';

const cli = new URL('../out/main/cli.js', import.meta.url);

if (isOldNode) handOver([fileURLToPath(cli), ...process.argv.slice(2)]);
else await import(cli.href);
