/** The little SVG that the report's pictures need. Coordinates are points, with y down. */
import { INK, TEXT_WIDTH } from './page.ts';

export type Point = readonly [x: number, y: number];

const at = ([x, y]: Point): string => `${x.toFixed(2)} ${y.toFixed(2)}`;

export function picture(height: number, shapes: string[]): string {
  const size = `width="${TEXT_WIDTH}" height="${height.toFixed(0)}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${TEXT_WIDTH} ${height.toFixed(0)}">${shapes.join('')}</svg>`;
}

export function strokes(
  lines: readonly (readonly Point[])[],
  colour: string,
  width: number,
  dashed: boolean = false,
): string {
  if (lines.length === 0) return '';
  const path = lines.map((points) => `M${points.map(at).join('L')}`).join('');
  const dashes = dashed ? ' stroke-dasharray="3 2"' : '';
  return `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-linecap="round"${dashes}/>`;
}

export function polygon(points: readonly Point[], fill: string, outline: string): string {
  return `<path d="M${points.map(at).join('L')}Z" fill="${fill}" stroke="${outline}" stroke-width="0.5"/>`;
}

export function circle([x, y]: Point, radius: number, fill: string, outline: string = 'none'): string {
  return `<circle cx="${x.toFixed(2)}" cy="${y.toFixed(2)}" r="${radius}" fill="${fill}" stroke="${outline}" stroke-width="1.2"/>`;
}

export function label(
  [x, y]: Point,
  content: string,
  {
    anchor = 'start',
    colour = INK.text,
    size = 7.5,
  }: { anchor?: 'start' | 'middle' | 'end'; colour?: string; size?: number } = {},
): string {
  const escaped = content
    .replace(/\p{Cc}/gu, ' ')
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;');
  return `<text x="${x.toFixed(2)}" y="${y.toFixed(2)}" font-size="${size}" fill="${colour}" text-anchor="${anchor}">${escaped}</text>`;
}
