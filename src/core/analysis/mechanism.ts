/**
 * Finds movements that stretch no member. Only direction cosines take part, so the verdict is the same
 * in any units and for any E or area. Inverse iteration on BᵀB finds the softest movement v, and
 * |Bv| / |v| is then measured on B itself, which keeps the digits that squaring into BᵀB would lose:
 * a slender tower stays far above the tolerance, where a test on pivots could not tell it apart.
 */
import type { Project } from '../model/project.ts';
import { refuse } from '../outcome.ts';
import { shortList, text } from '../text.ts';
import { toNodal } from './nodal.ts';
import { Skyline } from './skyline.ts';
import type { Structure } from './structure.ts';

/** Stretch per unit movement below which the movement is free. */
const FREE_STRETCH = 1e-7;
/** Components below this share of the largest do not count as moving. */
const MOVES = 1e-3;

function freeMovement(structure: Structure): Float64Array | undefined {
  const { dofCount, memberCount, B } = structure;
  if (dofCount === 0) return undefined;
  const matrix = new Skyline(structure);
  const unit = new Float64Array(memberCount).fill(1);
  for (let shift = 1e-14; !matrix.factor(unit, shift);) shift *= 10;
  let v = Float64Array.from({ length: dofCount }, (_, d) => Math.sin(1 + d * d));
  for (let pass = 0; pass < 4; pass++) {
    matrix.solve(v);
    const size = Math.sqrt(v.reduce((sum, value) => sum + value * value, 0));
    v = v.map((value) => value / size);
  }
  let squares = 0;
  for (let m = 0; m < memberCount; m++) {
    let stretch = 0;
    for (let p = B.start[m]; p < B.start[m + 1]; p++) stretch += B.coefficient[p] * v[B.dof[p]];
    squares += stretch * stretch;
  }
  return Math.sqrt(squares) < FREE_STRETCH ? v : undefined;
}

/** Throws a `Refusal` that names the nodes and directions of a mechanism, if there is one. */
export function requireStable(project: Project, structure: Structure): void {
  const movement = freeMovement(structure);
  if (!movement) return;
  const nodal = toNodal(structure, movement);
  const largest = nodal.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const motion = Array.from(nodal, (value) => value / largest);
  const moving = project.nodes
    .map(({ id }, n) => ({ id, axes: ['X', 'Y', 'Z'].filter((_, a) => Math.abs(motion[3 * n + a]) > MOVES) }))
    .filter(({ axes }) => axes.length > 0);
  const list = shortList(moving.map(({ id, axes }) => `${id} (${axes.join(', ')})`));
  refuse(
    'mechanism',
    text(
      `The structure is a mechanism. These nodes can move freely: ${list}. Add a member or a support.`,
      `La estructura es un mecanismo. Estos nodos se mueven libremente: ${list}. Agregue una barra o un apoyo.`,
    ),
    { nodes: moving.map(({ id }) => id), motion },
  );
}
