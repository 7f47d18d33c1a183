import { type Outcome, attempt, refuse, unwrap } from '../outcome.ts';
import { text } from '../text.ts';
import { formatNumber, formatQuantity } from './format-quantity.ts';
import { type DecimalMark, parseNumber, parseQuantity } from './parse-quantity.ts';
import type { Quantity, Units } from './units.ts';

/** What a field or a cell accepts. Bounds are in SI. */
export interface NumberRules {
  quantity?: Quantity;
  positive?: boolean;
  integer?: boolean;
  min?: number;
  max?: number;
}

/** The SI value of what the user typed. An entry that is already a number is in SI. */
export function readNumber(
  entry: string | number,
  { quantity, positive, integer, min = -Infinity, max = Infinity }: NumberRules,
  units: Units,
  mark?: DecimalMark,
): Outcome<number> {
  const bound = (limit: number): string =>
    quantity ? formatQuantity(limit, quantity, units) : formatNumber(limit);
  const outside = (en: string, es: string): never =>
    refuse('out-of-range', text(`Enter ${en}.`, `Escriba ${es}.`));
  return attempt(() => {
    const value =
      typeof entry === 'number'
        ? entry
        : unwrap(quantity ? parseQuantity(entry, quantity, units, mark) : parseNumber(entry, mark));
    if (positive && value <= 0) outside('a value above zero', 'un valor mayor que cero');
    if (integer && !Number.isSafeInteger(value)) outside('a whole number', 'un número entero');
    if (value < min) outside(`at least ${bound(min)}`, `al menos ${bound(min)}`);
    if (value > max) outside(`at most ${bound(max)}`, `como máximo ${bound(max)}`);
    return value;
  });
}

/** At least one value, parted by semicolons, tabs, lines, or a comma and a space. Never by a space alone. */
export function readNumberList(entry: string, rules: NumberRules, units: Units): Outcome<number[]> {
  const entries = entry.split(/[;\t\n]|,\s/).filter((each) => each.trim() !== '');
  return attempt(() =>
    (entries.length > 0 ? entries : ['']).map((each) => {
      // "250 500" is two values to its writer, and one with a thousands space to the parser.
      if (/\d[ ,]\d{3}\b/.test(each) && !/^\s*0,/.test(each)) {
        refuse(
          'ambiguous-number',
          text(
            `"${each.trim()}" could be one value or several: part values with semicolons.`,
            `"${each.trim()}" puede ser un valor o varios: sepárelos con punto y coma.`,
          ),
        );
      }
      return unwrap(readNumber(each, rules, units));
    }),
  );
}
