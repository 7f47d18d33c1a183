/** What the strength combinations ask of each class of member, and how that compares with a size. */
import type { Structure } from '../analysis/structure.ts';
import { ZERO_FORCE, forceRatio } from '../checks/utilisation.ts';
import {
  CAPACITY_STRIDE,
  COMPRESSION,
  COMPRESSION_SLENDERNESS,
  type Capacities,
  type GroupSpace,
  TENSION,
  TENSION_SLENDERNESS,
} from './group-space.ts';

/** Per group: the largest tension and the largest compression of each class, both ≥ 0. */
export type Demands = Float64Array[];

export function emptyDemands(groups: GroupSpace[]): Demands {
  return groups.map(({ classCount }) => new Float64Array(2 * classCount));
}

/** The force below which a member of loading `c` counts as unloaded. */
export function forceNoise({ memberCount }: Structure, force: Float64Array, c: number): number {
  let largest = 0;
  for (let k = c * memberCount; k < (c + 1) * memberCount; k++)
    largest = Math.max(largest, Math.abs(force[k]));
  return ZERO_FORCE * largest;
}

export function findDemands(
  structure: Structure,
  groups: GroupSpace[],
  force: Float64Array,
  demands: Demands,
): void {
  for (const demand of demands) demand.fill(0);
  for (let c = 0; c < structure.loadings.length; c++) {
    if (!structure.loadings[c].strength) continue;
    const noise = forceNoise(structure, force, c);
    const from = c * structure.memberCount;
    for (const { index, members, classOf } of groups) {
      const demand = demands[index];
      for (let k = 0; k < members.length; k++) {
        const N = force[from + members[k]];
        const at = 2 * classOf[k] + (N < 0 ? COMPRESSION : TENSION);
        const size = Math.abs(N);
        if (size > noise && size > demand[at]) demand[at] = size;
      }
    }
  }
}

/** The rule of checks/utilisation.ts over a group's classes: the highest demand over limit. */
export function groupRatio(demand: Float64Array, capacity: Capacities): number {
  let ratio = 0;
  for (let k = 0, at = 0; k < demand.length; k += 2, at += CAPACITY_STRIDE) {
    ratio = Math.max(
      ratio,
      forceRatio(demand[k + TENSION], capacity[at + TENSION]),
      capacity[at + TENSION_SLENDERNESS],
    );
    if (demand[k + COMPRESSION] > 0) {
      ratio = Math.max(
        ratio,
        forceRatio(demand[k + COMPRESSION], capacity[at + COMPRESSION]),
        capacity[at + COMPRESSION_SLENDERNESS],
      );
    }
  }
  return ratio;
}
