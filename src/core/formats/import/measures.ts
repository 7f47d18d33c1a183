/** The figures by which a user recognises an imported model. */
import { formatNumber } from '../../model/format-quantity.ts';
import { UNIT_FACTORS } from '../../model/units.ts';
import type { LengthUnit } from './unit-names.ts';
import { nodePositions } from '../../model/part.ts';
import type { Project } from '../../model/project.ts';
import { type Vector, norm, positionOf, subtract } from '../../model/vector.ts';
import { ZERO, extentOf, vectorOf } from './draft.ts';

/** Along X, Y and Z, with round-off in a plane model's thickness dropped. */
export function overallSize({ nodes }: Project): Vector {
  const extent = extentOf(nodes.map(positionOf));
  return vectorOf((a) => (extent[a] > 1e-9 * norm(extent) ? extent[a] : 0));
}

export function totalLength(project: Project): number {
  const positions = nodePositions(project);
  return project.members.reduce(
    (sum, { i, j }) => sum + norm(subtract(positions.get(j) ?? ZERO, positions.get(i) ?? ZERO)),
    0,
  );
}

/** A truss or dome outside these overall sizes, m, is far likelier to be in the wrong unit. */
export function isPlausibleSize(size: number): boolean {
  return size >= 0.5 && size <= 500;
}

/** The commonest unit in which a model that was read in `used` would have a plausible size, and that size. */
export function likelierUnit(
  project: Project,
  used: LengthUnit,
): { unit: LengthUnit; size: string } | undefined {
  const drawn = Math.max(...overallSize(project)) / UNIT_FACTORS.length[used];
  const unit = (['m', 'mm', 'cm', 'in', 'ft'] as const).find((each) =>
    isPlausibleSize(drawn * UNIT_FACTORS.length[each]),
  );
  return unit && { unit, size: `${formatNumber(drawn * UNIT_FACTORS.length[unit])} m` };
}
