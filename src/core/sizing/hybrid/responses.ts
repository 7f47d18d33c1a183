/**
 * Picks the member forces and nodal displacements that are at or near their limits in the design that the
 * solver holds. Each is a linear function of the unknowns, which is what makes its sensitivities cheap.
 */
import { COMPRESSION, CAPACITY_STRIDE, type Capacities, type GroupSpace, TENSION } from '../group-space.ts';
import { type Probe, nodeComponent } from '../probes.ts';
import type { DesignSpace } from '../space.ts';

export interface Response {
  /** Names the response among those of its group or probe. */
  key: number;
  loading: number;
  /** Signed so that the limit is an upper one. */
  value: number;
  /** The response changes by Σ coefficient × change of unknown. */
  dofs: number[];
  coefficients: number[];
}

export interface ForceResponse extends Response {
  group: GroupSpace;
  /** Where this member's strength in this sense stands in the group's capacity tables. */
  slot: number;
}

/** Scores this close come from symmetric twins, which would only repeat a constraint. */
const TWIN = 1e-9;

/** The `count` highest distinct scores seen, with a key for each. */
class Leaders {
  readonly keys: number[] = [];
  private readonly scores: number[] = [];
  private readonly count: number;
  private threshold: number;

  constructor(count: number, threshold: number) {
    this.count = count;
    this.threshold = threshold;
  }

  add(score: number, key: number): void {
    if (!(score > this.threshold)) return;
    const { scores, keys } = this;
    let at = 0;
    for (; at < scores.length && scores[at] >= score - TWIN * Math.abs(score); at++) {
      if (scores[at] <= score + TWIN * Math.abs(score)) return;
    }
    scores.splice(at, 0, score);
    keys.splice(at, 0, key);
    if (scores.length > this.count) {
      scores.pop();
      keys.pop();
    }
    if (scores.length === this.count) this.threshold = scores[this.count - 1];
  }
}

function forceResponse(
  { structure, solver, area }: DesignSpace,
  group: GroupSpace,
  key: number,
): ForceResponse {
  const { B, memberCount, stiffness } = structure;
  const sense = key & 1;
  const loading = Math.floor((key >> 1) / group.members.length);
  const k = (key >> 1) % group.members.length;
  const m = group.members[k];
  const sign = sense === TENSION ? 1 : -1;
  const dofs: number[] = [];
  const coefficients: number[] = [];
  for (let p = B.start[m]; p < B.start[m + 1]; p++) {
    dofs.push(B.dof[p]);
    coefficients.push(sign * stiffness[m] * area[group.index] * B.coefficient[p]);
  }
  const value = sign * solver.force[loading * memberCount + m];
  return { key, loading, value, dofs, coefficients, group, slot: CAPACITY_STRIDE * group.classOf[k] + sense };
}

/**
 * The `depth` members of a group that are nearest their strength in `tables[0]` and above `least` of it,
 * and the member that would govern under each other table. With other tables, also the member nearest to
 * each sense, since a size that is ample in tension may be weak should the force turn.
 */
export function criticalForces(
  space: DesignSpace,
  group: GroupSpace,
  tables: Capacities[],
  depth: number,
  least: number,
): ForceResponse[] {
  const { structure, solver } = space;
  const { members, classOf } = group;
  const byTable = tables.map((_, t) => new Leaders(t === 0 ? depth : 1, least));
  const bySense = tables.length > 1 ? [new Leaders(1, -Infinity), new Leaders(1, -Infinity)] : [];
  structure.loadings.forEach(({ strength }, c) => {
    for (let k = 0; strength && k < members.length; k++) {
      const N = solver.force[c * structure.memberCount + members[k]];
      const key = 2 * (c * members.length + k);
      const sense = N < 0 ? COMPRESSION : TENSION;
      const slot = CAPACITY_STRIDE * classOf[k] + sense;
      for (let t = 0; t < tables.length; t++) byTable[t].add(Math.abs(N) / tables[t][slot], key + sense);
      bySense[TENSION]?.add(N, key + TENSION);
      bySense[COMPRESSION]?.add(-N, key + COMPRESSION);
    }
  });
  const keys = new Set([...byTable, ...bySense].flatMap((leaders) => leaders.keys));
  return [...keys].map((key) => forceResponse(space, group, key));
}

/** The `count` largest displacements of a probe that exceed `least`. A vector's length is followed along its present direction. */
export function criticalDisplacements(
  { structure, solver }: DesignSpace,
  { nodes, axes }: Probe,
  count: number,
  least: number,
): Response[] {
  const { loadings, nodeCount, dofStart, dofDirection } = structure;
  const readings = axes ? axes.map((axis) => [axis]) : [[0, 1, 2]];
  const leaders = new Leaders(count, least);
  const lengthOf = (c: number, node: number, reading: number[]): number => {
    let squares = 0;
    for (const axis of reading) squares += nodeComponent(structure, solver.displacement, c, node, axis) ** 2;
    return Math.sqrt(squares);
  };
  loadings.forEach(({ service }, c) => {
    for (const node of service ? nodes : []) {
      for (let r = 0; r < readings.length; r++)
        leaders.add(lengthOf(c, node, readings[r]), 3 * (c * nodeCount + node) + r);
    }
  });

  return leaders.keys.map((key) => {
    const reading = readings[key % 3];
    const node = Math.floor(key / 3) % nodeCount;
    const loading = Math.floor(key / 3 / nodeCount);
    const value = lengthOf(loading, node, reading);
    const dofs: number[] = [];
    const coefficients: number[] = [];
    for (let d = dofStart[node]; d < dofStart[node + 1]; d++) {
      let along = 0;
      for (const axis of reading)
        along +=
          dofDirection[3 * d + axis] * nodeComponent(structure, solver.displacement, loading, node, axis);
      dofs.push(d);
      coefficients.push(along / value);
    }
    return { key, loading, value, dofs, coefficients };
  });
}
