/** How the window and the report name a loss of stability and print its factor. */
import { type Text, text } from '../../text.ts';
import type { LossOfStability } from './result.ts';

export const LOSS_NAMES: Record<LossOfStability['kind'], Text> = {
  limit: text('Limit point (snap-through)', 'Punto límite (inversión súbita)'),
  bifurcation: text('Bifurcation', 'Bifurcación'),
  linear: text('Linear buckling', 'Pandeo lineal'),
};

/** Rounded down, so that a factor just short of the required one never prints as equal to it. */
export function flooredFactor(factor: number): number {
  return Math.floor(factor * 100 + 1e-9) / 100;
}
