/** Supports and their reactions. */
import type { Support } from '../../core/model/project.ts';
import { AXES } from '../../core/model/schema/basics.ts';
import { UNIT_VECTORS, type Vector, add, dot, scale, subtract } from '../../core/model/vector.ts';
import { axisAlong } from './camera.ts';
import { mix } from './colours.ts';
import { signedRange } from './figures.ts';
import type { Layers } from './gl/stage.ts';
import type { Label, Scene } from './scene.ts';

const UP = UNIT_VECTORS[2];
/** A reaction below this share of the largest is the round-off of a zero. */
const NO_REACTION = 1e-6;
/** With more reactions than this, only the largest along each axis has a label. */
const MOST_LABELS = 6;

function shownSupports({ wireframe, visible }: Scene, supports: readonly Support[]): [n: number, Support][] {
  return supports
    .map((support): [number, Support] => [wireframe.nodeNumbers.get(support.node) ?? -1, support])
    .filter(([n]) => visible.hasNode(n));
}

/** The direction along an axis that leads from a node away from the model. Supports stand below. */
function outside({ wireframe }: Scene, n: number, a: number): Vector {
  const beyond = a < 2 && dot(subtract(wireframe.points[n], wireframe.centre), UNIT_VECTORS[a]) > 0;
  return scale(UNIT_VECTORS[a], beyond ? 1 : -1);
}

/**
 * A pin where the node cannot move, a roller where it is held vertically but can slide, and a small cone for
 * each other direction that is held. The bracing of a plane model is drawn only where it is all there is.
 */
export function paintSupports(
  { pins, rollers, stops }: Layers,
  scene: Scene,
  supports: readonly Support[],
): void {
  const { wireframe, points, palette } = scene;
  const size = wireframe.symbolSize * (wireframe.normal ? 0.9 : 0.55);
  const colour = mix(palette.steel, palette.canvas, 0.15);
  const inPlay = [0, 1, 2].filter((a) => a === 2 || a !== axisAlong(wireframe.normal));
  for (const [n, support] of shownSupports(scene, supports)) {
    const holds = (a: number): boolean => support[AXES[a]];
    if (inPlay.every(holds)) {
      pins.add(points[n], UP, colour, size);
      continue;
    }
    if (support.z) rollers.add(points[n], UP, colour, size);
    for (const a of [0, 1].filter(holds)) {
      if (inPlay.includes(a) || !inPlay.some(holds))
        stops.add(points[n], scale(outside(scene, n, a), -1), colour, 0.7 * size);
    }
  }
  for (const layer of [pins, rollers, stops]) layer.commit();
}

/** An arrow for each component, the way it acts on the structure. Several combinations give their range. */
export function paintReactions(
  { reactions: arrows }: Layers,
  scene: Scene,
  supports: readonly Support[],
  combinations: readonly ArrayLike<number>[],
): Label[] {
  const size = scene.wireframe.symbolSize;
  const parts = shownSupports(scene, combinations.length > 0 ? supports : []).flatMap(([n]) =>
    [2, 0, 1].map((a) => {
      const values = combinations.map((reactions) => reactions[3 * n + a]);
      const [least, most] = [Math.min(...values), Math.max(...values)];
      return { n, a, least, most, peak: most >= -least ? most : least };
    }),
  );
  const largest = parts.reduce((top, { peak }) => Math.max(top, Math.abs(peak)), 0);
  const acting = parts
    .filter(({ peak }) => Math.abs(peak) > NO_REACTION * largest)
    .sort((p, q) => Math.abs(q.peak) - Math.abs(p.peak));
  const labels = acting.map(({ n, a, least, most, peak }): Label => {
    const away = outside(scene, n, a);
    const length = size * (1 + (0.9 * Math.abs(peak)) / largest);
    const near = add(scene.points[n], scale(away, (a === 2 ? 1.1 : 0.8) * size));
    const far = add(near, scale(away, length));
    const direction = scale(UNIT_VECTORS[a], Math.sign(peak));
    arrows.add(dot(direction, away) > 0 ? far : near, direction, scene.palette.reaction, 0.6 * size, length);
    return {
      at: far,
      from: near,
      kind: 'reaction',
      words: ({ units }) => `R${AXES[a]} ${signedRange([least, most], largest, 'force', units)}`,
    };
  });
  arrows.commit();
  const isLargestOfAxis = (k: number): boolean => acting.findIndex(({ a }) => a === acting[k].a) === k;
  return acting.length > MOST_LABELS ? labels.filter((_, k) => isLargestOfAxis(k)) : labels;
}
