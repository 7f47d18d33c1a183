import { formatNumber } from '../../core/model/format-quantity.ts';
import { type DecimalMark, parseNumber, parseQuantity } from '../../core/model/parse-quantity.ts';
import type { Quantity } from '../../core/model/units.ts';
import { t } from '../i18n/index.ts';
import { show } from '../i18n/quantities.ts';
import { useProject } from '../stores/project.ts';

/** What a field or cell accepts. Bounds are in SI. */
export interface NumberRules {
  quantity?: Quantity;
  positive?: boolean;
  integer?: boolean;
  min?: number;
  max?: number;
}

/** The SI value of what the user typed, or what is wrong with it. */
export function readNumber(
  entry: string,
  { quantity, positive, integer, min, max }: NumberRules,
  mark?: DecimalMark,
): { value: number } | { error: string } {
  const read = quantity ? parseQuantity(entry, quantity, useProject().units, mark) : parseNumber(entry, mark);
  if (!read.ok) return { error: t(read.problems[0].message) };
  const { value } = read;
  const bound = (limit: number): string => (quantity ? show(limit, quantity) : formatNumber(limit));
  if (positive && value <= 0) return { error: t('ui.positive') };
  if (integer && !Number.isSafeInteger(value)) return { error: t('ui.integer') };
  if (min !== undefined && value < min) return { error: t('ui.atLeast', { limit: bound(min) }) };
  if (max !== undefined && value > max) return { error: t('ui.atMost', { limit: bound(max) }) };
  return { value };
}
