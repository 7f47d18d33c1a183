/** Makes the labels of nodes and members, and places as many of all labels as have room. */
import { formatFixed, formatQuantity } from '../../core/model/format-quantity.ts';
import { meanPoint } from '../../core/model/loads/tributary.ts';
import type { Project } from '../../core/model/project.ts';
import { type Vector, norm, subtract } from '../../core/model/vector.ts';
import type { ScreenPoint, Size } from './camera.ts';
import { type Colouring, forceRange } from './colours.ts';
import { signedRange, sizeName } from './figures.ts';
import type { Label, MemberLabel, Scene } from './scene.ts';
import { lineOf } from './wireframe.ts';

export interface PlacedLabel {
  x: number;
  y: number;
  kind: Label['kind'];
  words: string;
}

const MOST_LABELS = 250;
/** Pixels. Room is kept in square cells, half a line high. */
const LETTER = 6.4;
const LINE = 13;
const CELL = LINE / 2;

export function nodeLabels({ wireframe, visible, points }: Scene): Label[] {
  return visible.nodes.map((n) => ({ at: points[n], kind: 'node', words: () => wireframe.nodes[n].id }));
}

/** `value` is what the members are coloured by. */
export function memberLabels(scene: Scene, kind: MemberLabel, colouring: Colouring): Label[] {
  const { wireframe, visible, points } = scene;
  const peak = colouring.by === 'force' ? forceRange(colouring.forces).peak : 0;
  const words = (m: number, project: Project): string => {
    const { units } = project;
    const { id, group } = wireframe.members[m];
    if (kind === 'id') return id;
    if (kind === 'section') return sizeName(project, group);
    if (kind === 'length')
      return formatQuantity(norm(subtract(...lineOf(wireframe, wireframe.points, m))), 'length', units);
    if (colouring.by === 'utilisation') return formatFixed(colouring.checks.at(m)?.utilisation ?? NaN, 2);
    if (colouring.by !== 'force') return project.groups.find((each) => each.id === group)?.name ?? '';
    return signedRange([colouring.forces[m]], peak, 'force', units);
  };
  // Where room is short, the largest values take it.
  const weight = (m: number): number => {
    if (colouring.by === 'force') return Math.abs(colouring.forces[m]);
    return colouring.by === 'utilisation' ? (colouring.checks.at(m)?.utilisation ?? 0) : 0;
  };
  return visible.members
    .toSorted((a, b) => weight(b) - weight(a))
    .map((m) => ({
      at: meanPoint(lineOf(wireframe, points, m)),
      kind: 'member',
      words: (project) => words(m, project),
    }));
}

/** Earlier labels come first, and one that would overlap another is left out. */
export function placeLabels(
  labels: readonly Label[],
  project: Project,
  toScreen: (point: Vector) => ScreenPoint,
  size: Size,
): PlacedLabel[] {
  const columns = Math.ceil(size.width / CELL) + 1;
  const taken = new Set<number>();
  const cell = (x: number, y: number): number => Math.round(y / CELL) * columns + Math.round(x / CELL);
  const placed: PlacedLabel[] = [];
  for (const { at, from, kind, words: wordsOf } of labels) {
    if (placed.length === MOST_LABELS) break;
    let { x, y } = toScreen(at);
    if (!(x >= 0 && x <= size.width && y >= 0 && y <= size.height) || taken.has(cell(x, y))) continue;
    const words = wordsOf(project);
    const half = (LETTER * words.length) / 2 + 2;
    if (from || kind === 'node') {
      const back = from ? toScreen(from) : { x: x - 1, y: y + 1 };
      const reach = Math.max(Math.abs(x - back.x), Math.abs(y - back.y)) || 1;
      [x, y] = [x + ((x - back.x) / reach) * (half + 2), y + ((y - back.y) / reach) * (LINE / 2 + 3)];
    }
    x = Math.max(half, Math.min(size.width - half, x));
    y = Math.max(CELL, Math.min(size.height - CELL, y));
    const cells: number[] = [];
    for (let across = -half; across <= half; across += CELL)
      cells.push(...[-CELL, 0, CELL].map((up) => cell(x + across, y + up)));
    if (cells.some((each) => taken.has(each))) continue;
    for (const each of cells) taken.add(each);
    placed.push({ x, y, kind, words });
  }
  return placed;
}
