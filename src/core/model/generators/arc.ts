import { refuse } from '../../outcome.ts';
import { text } from '../../text.ts';

/** The circle through the springings and the crown: its radius, and the angle from crown to springing. */
export function arcOf(span: number, rise: number): { radius: number; opening: number } {
  if (rise > span / 2 + 1e-9 || rise < span / 50 - 1e-9) {
    refuse(
      'rise-out-of-range',
      text(
        'The rise must lie between 1/50 and 1/2 of the span.',
        'La flecha debe estar entre 1/50 y 1/2 del claro.',
      ),
    );
  }
  return { radius: span ** 2 / (8 * rise) + rise / 2, opening: 2 * Math.atan((2 * rise) / span) };
}
