/**
 * Finds movements that stretch no member. Only direction cosines take part, so the verdict is the same
 * in any units and for any E or area. From an arbitrary movement v, the step v ← v − (BᵀB + sI)⁻¹ Bᵀ(B v)
 * removes what stretches members and keeps every mechanism. The stretch |Bv| / |v| of what is left is measured
 * on B itself, which keeps the digits that squaring into BᵀB would lose: a slender tower stays far above
 * the tolerance, where a test on pivots could not tell it apart. The cost is one factorisation, or two to refuse.
 */
import type { Project } from '../model/project.ts';
import { refuse } from '../outcome.ts';
import { type Text, shortList, text } from '../text.ts';
import { addBalancedLoads, elongation } from './compatibility.ts';
import { toNodal } from './nodal.ts';
import { type StiffnessMatrix, handBackStiffness, takeStiffness } from './sparse/stiffness.ts';
import type { Structure } from './structure.ts';
import { addScaled, inner, irregularVector, largestMagnitude } from './vectors.ts';

/** Stretch per unit movement below which the movement is free. A tower of n square bays has about 2 / n². */
const FREE_STRETCH = 1e-7;
/** Eigenvalues of BᵀB below this are counted as mechanisms. It stands clear of the factorisation's round-off. */
const COUNTED_BELOW = 1e-12;
/** The starting movement has components near 1, so one that has shrunk to this held no mechanism. */
const VANISHED = 1e-10;
const PASSES = 12;
/** Components below this share of the largest do not count as moving. */
const MOVES = 1e-5;

export interface Mechanisms {
  /** How many are independent: the least number of members and supports that are missing. */
  count: number;
  /** A mixture of them all, as x, y, z per node, with largest component 1. */
  motion: Float64Array;
}

function search(structure: Structure, matrix: StiffnessMatrix): Mechanisms | undefined {
  const { dofCount, memberCount, B } = structure;
  const unit = new Float64Array(memberCount).fill(1);
  const eigenvaluesBelow = (bound: number): number => {
    matrix.assemble(unit);
    for (let d = 0; d < dofCount; d++) matrix.values[matrix.slot(d, d)] -= bound;
    return matrix.factor();
  };
  for (let shift = FREE_STRETCH ** 2; shift < 1 && eigenvaluesBelow(-shift) > 0;) shift *= 10;

  const v = irregularVector(dofCount);
  const stretches = new Float64Array(memberCount);
  const correction = new Float64Array(dofCount);
  for (let pass = 0; pass < PASSES; pass++) {
    correction.fill(0);
    for (let m = 0; m < memberCount; m++)
      addBalancedLoads(B, m, (stretches[m] = elongation(B, m, v)), correction);
    matrix.solve(correction, 1);
    addScaled(v, -1, correction);
    if (largestMagnitude(v) < VANISHED) return undefined;
  }
  if (inner(stretches, stretches) > FREE_STRETCH ** 2 * inner(v, v)) return undefined;

  const motion = toNodal(structure, v);
  const largest = largestMagnitude(motion);
  return {
    count: Math.max(1, eigenvaluesBelow(COUNTED_BELOW)),
    motion: motion.map((value) => value / largest),
  };
}

export function findMechanisms(structure: Structure): Mechanisms | undefined {
  const matrix = takeStiffness(structure);
  const mechanisms = search(structure, matrix);
  handBackStiffness(structure, matrix);
  return mechanisms;
}

function remedyFor({ supports }: Project, count: number): Text {
  if (supports.length === 0) return text('It has no supports: add them.', 'No tiene apoyos: agréguelos.');
  return count === 1
    ? text('Add a member or a support.', 'Agregue una barra o un apoyo.')
    : text(
        `Add at least ${count} members or restraints.`,
        `Agregue al menos ${count} barras o restricciones.`,
      );
}

/** Throws a `Refusal` that names the nodes and directions of the mechanisms, if there are any. */
export function requireStable(project: Project, structure: Structure): void {
  const mechanisms = findMechanisms(structure);
  if (!mechanisms) return;
  const { count, motion } = mechanisms;
  const moving = project.nodes
    .map(({ id }, n) => ({ id, axes: ['X', 'Y', 'Z'].filter((_, a) => Math.abs(motion[3 * n + a]) > MOVES) }))
    .filter(({ axes }) => axes.length > 0);
  const list = shortList(moving.map(({ id, axes }) => `${id} (${axes.join(', ')})`));
  const ways =
    count === 1
      ? text('', '')
      : text(` in ${count} independent ways`, ` con ${count} movimientos independientes`);
  const remedy = remedyFor(project, count);
  refuse(
    'mechanism',
    text(
      `The structure is a mechanism${ways.en}. These nodes can move freely: ${list}. ${remedy.en}`,
      `La estructura es un mecanismo${ways.es}. Estos nodos se mueven libremente: ${list}. ${remedy.es}`,
    ),
    { nodes: moving.map(({ id }) => id), motion: Array.from(motion) },
  );
}
