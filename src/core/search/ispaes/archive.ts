/**
 * IS-PAES's "file": individuals of which none dominates another, each with the population of its grid cell.
 * Individuals that leave are kept for reuse, so a run allocates none after its first few hundred children.
 */
import type { SearchProblem } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Grid } from './grid.ts';
import { Individual } from './individual.ts';

export class Archive {
  readonly members: Individual[] = [];
  readonly capacity: number;
  private readonly problem: SearchProblem;
  private readonly grid: Grid;
  private readonly spares: Individual[] = [];
  /** By slot, in consecutive memory: the member's first objective, and the sum of its other criteria. */
  private readonly first: Float64Array;
  private readonly rest: Float64Array;
  /** By slot: the member's cell, and how many members share it. */
  private readonly cell: Int32Array;
  private readonly crowd: Int32Array;
  /** By objective: the feasible member that is best in it. Elitism protects these. */
  readonly elite: (Individual | undefined)[];

  constructor(problem: SearchProblem, capacity: number, grid: Grid) {
    this.problem = problem;
    this.capacity = capacity;
    this.grid = grid;
    this.first = new Float64Array(capacity + 1);
    this.rest = new Float64Array(capacity + 1);
    this.cell = new Int32Array(capacity + 1);
    this.crowd = new Int32Array(capacity + 1);
    this.elite = Array.from({ length: problem.objectiveCount }, () => undefined);
  }

  /** An individual to write a child into. If `admit` refuses it, hand it to `discard`. */
  blank(): Individual {
    return this.spares.pop() ?? new Individual(this.problem);
  }

  discard(individual: Individual): void {
    this.spares.push(individual);
  }

  /**
   * Adds `child` and removes the members that it dominates, unless a member is at least as good: then it
   * returns false. The archive may end one above its capacity.
   */
  admit(child: Individual): boolean {
    const { members, first, rest } = this;
    const ownFirst = child.criteria[0];
    const ownRest = child.rest;
    for (let k = members.length - 1; k >= 0; k--) {
      // Better in the first objective and worse in the sum of the rest, or the reverse: neither dominates.
      if ((first[k] - ownFirst) * (rest[k] - ownRest) < 0) continue;
      if (members[k].covers(child)) return false;
      if (child.covers(members[k])) this.remove(members[k]);
    }
    this.add(child);
    return true;
  }

  private add(child: Individual): void {
    const { members, cell, crowd, elite } = this;
    const own = this.grid.cellOf(child);
    let count = 1;
    for (let k = 0; k < members.length; k++) if (cell[k] === own) count = ++crowd[k];
    child.slot = members.push(child) - 1;
    this.first[child.slot] = child.criteria[0];
    this.rest[child.slot] = child.rest;
    cell[child.slot] = own;
    crowd[child.slot] = count;
    if (!child.feasible) return;
    for (let k = 0; k < elite.length; k++)
      if (child.criteria[k] < (elite[k]?.criteria[k] ?? Infinity)) elite[k] = child;
  }

  remove(member: Individual): void {
    const { members, cell, crowd, elite } = this;
    const { slot } = member;
    const own = cell[slot];
    const last = members.length - 1;
    if (crowd[slot] > 1) for (let k = 0; k <= last; k++) if (cell[k] === own) crowd[k]--;
    members[slot] = members[last];
    members[slot].slot = slot;
    this.first[slot] = this.first[last];
    this.rest[slot] = this.rest[last];
    cell[slot] = cell[last];
    crowd[slot] = crowd[last];
    members.pop();
    for (let k = 0; k < elite.length; k++) if (elite[k] === member) elite[k] = undefined;
    member.slot = -1;
    this.spares.push(member);
  }

  crowding({ slot }: Individual): number {
    return this.crowd[slot];
  }

  isElite(member: Individual): boolean {
    return this.elite.includes(member);
  }

  /** A member of the most crowded cell, never an elite one. In a tie it is `newcomer`. */
  mostCrowded(random: Random, newcomer: Individual): Individual {
    const { members, crowd } = this;
    let found = newcomer;
    let most = this.isElite(newcomer) ? 0 : crowd[newcomer.slot];
    for (let left = members.length, k = random.integer(left); left > 0; left--, k++) {
      if (k === members.length) k = 0;
      if (crowd[k] <= most || this.isElite(members[k])) continue;
      found = members[k];
      most = crowd[k];
    }
    return found;
  }

  /** A member of a sparse cell: the least crowded of `draws` taken at random. */
  sparse(random: Random, draws: number): Individual {
    const { members, crowd } = this;
    let found = random.integer(members.length);
    for (let draw = 1; draw < draws && crowd[found] > 1; draw++) {
      const k = random.integer(members.length);
      if (crowd[k] < crowd[found]) found = k;
    }
    return members[found];
  }

  /** Of `draws` members taken at random, the nearest to `member` in the first objective. */
  near(member: Individual, random: Random, draws: number): Individual {
    const { members, first } = this;
    const target = first[member.slot];
    let found = random.integer(members.length);
    for (let draw = 1; draw < draws; draw++) {
      const k = random.integer(members.length);
      if (Math.abs(first[k] - target) < Math.abs(first[found] - target)) found = k;
    }
    return members[found];
  }

  clear(): void {
    while (this.members.length > 0) this.remove(this.members[0]);
  }

  /** Fits the grid to the members as they now are. */
  regrid(): void {
    const { members, cell, crowd } = this;
    this.grid.fit(members);
    for (let k = 0; k < members.length; k++) {
      const own = (cell[k] = this.grid.cellOf(members[k]));
      crowd[k] = 1;
      for (let other = 0; other < k; other++) if (cell[other] === own) crowd[k] = ++crowd[other];
    }
  }
}
