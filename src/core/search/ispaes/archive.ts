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
  /** By slot: the member's cell, and how many members share it. */
  private readonly cell: Int32Array;
  private readonly crowd: Int32Array;
  /** By objective: the feasible member that is best in it. Elitism protects these. */
  readonly elite: (Individual | undefined)[];

  constructor(problem: SearchProblem, capacity: number, grid: Grid) {
    this.problem = problem;
    this.capacity = capacity;
    this.grid = grid;
    this.cell = new Int32Array(capacity + 1);
    this.crowd = new Int32Array(capacity + 1);
    this.elite = Array.from({ length: problem.objectiveCount }, () => undefined);
  }

  /** An individual to write a child into. Hand it to `add` or `discard`. */
  blank(): Individual {
    return this.spares.pop() ?? new Individual(this.problem);
  }

  discard(individual: Individual): void {
    this.spares.push(individual);
  }

  covers(child: Individual): boolean {
    const { members } = this;
    for (let k = 0; k < members.length; k++) if (members[k].covers(child)) return true;
    return false;
  }

  /** Removes the members that `child` dominates, and says whether there were any. */
  evictDominated(child: Individual): boolean {
    const { members } = this;
    const before = members.length;
    for (let k = before - 1; k >= 0; k--) if (child.covers(members[k])) this.remove(members[k]);
    return members.length < before;
  }

  add(child: Individual): void {
    const { members, cell, crowd, elite } = this;
    const own = this.grid.cellOf(child);
    let count = 1;
    for (let k = 0; k < members.length; k++) if (cell[k] === own) count = ++crowd[k];
    child.slot = members.push(child) - 1;
    cell[child.slot] = own;
    crowd[child.slot] = count;
    if (child.violated !== 0) return;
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
    const { members } = this;
    const target = member.criteria[0];
    let found = members[random.integer(members.length)];
    for (let draw = 1; draw < draws; draw++) {
      const other = members[random.integer(members.length)];
      if (Math.abs(other.criteria[0] - target) < Math.abs(found.criteria[0] - target)) found = other;
    }
    return found;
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
