import type { CellValue } from '../../core/model/sheets/sheet.ts';
import { titleWithUnit } from '../i18n/quantities.ts';
import { type GridModel, span } from './grid-model.ts';

const SAMPLED_ROWS = 200;
/** In characters. */
const [NARROWEST, WIDEST] = [6, 44];

/** CSS grid tracks, after the one for row numbers, that fit each column's title and a sample of its cells. */
export function columnTracks(
  { columns, count }: GridModel,
  formats: ((cell: CellValue) => string)[],
): string {
  const sampled = Math.min(count, SAMPLED_ROWS);
  const rows = span(1, sampled).map((k) => Math.ceil((k * count) / sampled) - 1);
  const tracks = columns.map(({ title, quantity, value }, c) => {
    const longest = Math.max(
      NARROWEST,
      titleWithUnit(title, quantity).length,
      ...rows.map((row) => formats[c](value(row)).length),
    );
    const width = 20 + Math.round(7.2 * Math.min(longest, WIDEST));
    return `minmax(${width}px, ${width + 50}px)`;
  });
  return ['46px', ...tracks].join(' ');
}
