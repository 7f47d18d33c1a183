import type { Command } from 'commander';
import { serveCommand } from './serve.ts';

/** Each adds itself to the program, and imports its heavy parts only when it runs. */
export const COMMANDS: ((program: Command) => void)[] = [
  serveCommand,
  // Add commands above this line.
];
