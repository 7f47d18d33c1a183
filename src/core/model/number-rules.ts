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
