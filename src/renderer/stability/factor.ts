import { flooredFactor } from '../../core/analysis/stability/wording.ts';
import { formatFixed } from '../../core/model/format-quantity.ts';

export function showFactor(factor: number): string {
  return formatFixed(flooredFactor(factor), 2);
}
