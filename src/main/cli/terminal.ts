/** What every command shares: exit codes, and what goes to which stream. */
import { InvalidArgumentError } from 'commander';
import type { Problem } from '../../core/outcome.ts';
import type { Language, Text } from '../../core/text.ts';

export const EXIT = { badInput: 1, wrongUsage: 2, infeasible: 3, interrupted: 130 } as const;

/** The language of the engine's messages, from the locale. */
export function terminalLanguage(): Language {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return /^es([_.-]|$)/.test(LC_ALL || LC_MESSAGES || LANG || '') ? 'es' : 'en';
}

/** Names come from users' files, and must not steer the terminal. */
const printable = (content: string): string => content.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');

/** A message, on standard error. */
export function say(message: string | Text): void {
  process.stderr.write(`${printable(typeof message === 'string' ? message : message[terminalLanguage()])}\n`);
}

export function sayProblems(problems: readonly Problem[]): void {
  for (const { severity, message } of problems) say(`${severity}: ${message[terminalLanguage()]}`);
}

/** A result for people, on standard output. */
export function print(content: string): void {
  process.stdout.write(`${printable(content)}\n`);
}

/** The one object that `--json` puts on standard output. */
export function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Columns lined up, the first to the left and the others to the right. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, c) => rows.reduce((most, row) => Math.max(most, row[c].length), 0));
  return rows
    .map((row) =>
      row.map((cell, c) => (c === 0 ? cell.padEnd(widths[c]) : cell.padStart(widths[c]))).join('  '),
    )
    .join('\n');
}

/** An option's parser. */
export function wholeNumber(
  least: number,
  most: number = Number.MAX_SAFE_INTEGER,
): (value: string) => number {
  return (value) => {
    const number = value.trim() === '' ? NaN : Number(value);
    if (Number.isInteger(number) && number >= least && number <= most) return number;
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Give a whole number, ${range}.`);
  };
}
