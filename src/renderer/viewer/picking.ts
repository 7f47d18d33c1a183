/** What lies under the pointer or inside a box, found on the screen from the projected nodes. */
import type { Part } from '../../core/model/part.ts';
import type { ScreenPoint } from './camera.ts';
import type { Scene } from './scene.ts';
import { lineOf } from './wireframe.ts';

export interface Pixel {
  x: number;
  y: number;
}

export interface Hit {
  kind: 'node' | 'member';
  /** Its position in the project. */
  index: number;
  depth: number;
}

type Pickable = Pick<Scene, 'wireframe' | 'visible'>;

/** How near the pointer must be, in pixels. */
const REACH = { node: 8, member: 6 };

/** A node wins over a member. Of two equally near, the one in front wins. */
export function pick(
  { wireframe, visible }: Pickable,
  screen: readonly ScreenPoint[],
  { x, y }: Pixel,
): Hit | undefined {
  let hit: Hit | undefined;
  let least = Infinity;
  const offer = (kind: Hit['kind'], index: number, dx: number, dy: number, depth: number): void => {
    const distance = Math.sqrt(dx * dx + dy * dy);
    const score = distance + depth / wireframe.radius;
    if (distance <= REACH[kind] && score < least) [hit, least] = [{ kind, index, depth }, score];
  };
  for (const n of visible.nodes) offer('node', n, screen[n].x - x, screen[n].y - y, screen[n].depth);
  if (hit) return hit;
  for (const m of visible.members) {
    const [a, b] = lineOf(wireframe, screen, m);
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const along = Math.max(0, Math.min(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy) || 0));
    offer('member', m, a.x + along * dx - x, a.y + along * dy - y, a.depth + along * (b.depth - a.depth));
  }
  return hit;
}

/** As in CAD: a box drawn rightward takes the members inside it, and one drawn leftward all that it touches. */
export function pickBox(
  { wireframe, visible }: Pickable,
  screen: readonly ScreenPoint[],
  from: Pixel,
  to: Pixel,
): Part {
  const [left, right] = [Math.min(from.x, to.x), Math.max(from.x, to.x)];
  const [top, bottom] = [Math.min(from.y, to.y), Math.max(from.y, to.y)];
  const inside = ({ x, y }: Pixel): boolean => x >= left && x <= right && y >= top && y <= bottom;
  const touches = (a: Pixel, b: Pixel): boolean => {
    const overlaps =
      Math.max(a.x, b.x) >= left &&
      Math.min(a.x, b.x) <= right &&
      Math.max(a.y, b.y) >= top &&
      Math.min(a.y, b.y) <= bottom;
    if (!overlaps) return false;
    const sides = [left, right].flatMap((x) =>
      [top, bottom].map((y) => (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)),
    );
    return Math.min(...sides) <= 0 && Math.max(...sides) >= 0;
  };
  const takes = ([a, b]: Pixel[]): boolean => (to.x < from.x ? touches(a, b) : inside(a) && inside(b));
  return {
    nodes: visible.nodes.filter((n) => inside(screen[n])).map((n) => wireframe.nodes[n].id),
    members: visible.members
      .filter((m) => takes(lineOf(wireframe, screen, m)))
      .map((m) => wireframe.members[m].id),
  };
}
