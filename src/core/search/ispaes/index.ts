/**
 * IS-PAES, the inverted and shrinkable Pareto archived evolution strategy: Hernández et al. 2003, and
 * Botello et al. 2004, whose tables are cited here. docs/search-methods.md says where we depart from them.
 */
import { Coordinates } from '../coordinates.ts';
import type { IspaesParameters } from '../parameters.ts';
import type { Search, SearchProblem } from '../problem.ts';
import { type SearchOptions, SteppedSearch } from '../stepped-search.ts';
import { Archive } from './archive.ts';
import { Box } from './box.ts';
import { Grid } from './grid.ts';
import type { Individual } from './individual.ts';
import { Mutation } from './mutation.ts';
import { type Plan, planOf } from './plan.ts';
import { select } from './select.ts';

export interface IspaesOptions extends SearchOptions {
  parameters?: IspaesParameters;
}

class Ispaes extends SteppedSearch {
  private readonly plan: Plan;
  private readonly budget: number;
  private readonly space: Coordinates;
  private readonly box: Box;
  private readonly archive: Archive;
  private readonly mutation: Mutation;
  /** Always a member of the archive. */
  private parent: Individual | undefined;

  constructor(problem: SearchProblem, { seed, evaluations, parameters = {} }: IspaesOptions) {
    super(problem, seed);
    const plan = (this.plan = planOf(problem, evaluations, parameters));
    const grid = new Grid(problem, plan.gridDepth, !plan.literal && problem.logarithmicObjectives === true);
    this.budget = evaluations;
    this.space = new Coordinates(problem.variables, !plan.literal);
    this.box = new Box(this.space);
    this.archive = new Archive(problem, plan.archiveSize, grid);
    this.mutation = new Mutation(problem.variables, this.space, this.box, plan, this.random);
  }

  /** Table I, two children at a time. */
  protected step(): void {
    const first = this.breed();
    const second = this.breed();
    this.evaluate(first, second);
    this.judge(first);
    this.judge(second);
    if (this.reached(this.plan.shrinkInterval)) this.shrink();
    if (this.reached(this.budget)) this.reopen();
    if (!this.parent || this.reached(this.plan.parentInterval))
      this.parent = this.archive.sparse(this.random, 2);
  }

  protected adopt(x: Float64Array, values: Float64Array): void {
    const guest = this.archive.blank();
    guest.x.set(x);
    guest.values.set(values);
    this.space.encode(x, guest.position);
    this.mutation.resetSteps(guest);
    this.judge(guest);
  }

  /** Whether the last two evaluations reached a multiple of `interval`. */
  private reached(interval: number): boolean {
    return this.evaluations % interval < 2;
  }

  private breed(): Individual {
    const child = this.archive.blank();
    if (this.parent) {
      this.mutation.mutate(this.parent, child);
    } else {
      this.space.draw(this.random, child.position);
      this.mutation.resetSteps(child);
    }
    this.space.decode(child.position, child.x);
    return child;
  }

  /** The dominance tests of Table I, and "test" of Table II. */
  private judge(child: Individual): void {
    const { archive, parent } = this;
    child.appraise(this.problem.objectiveCount);
    if (parent?.covers(child) || archive.covers(child)) return archive.discard(child);
    const dominates = archive.evictDominated(child);
    archive.add(child);
    if (archive.members.length > archive.capacity) archive.remove(archive.mostCrowded(this.random, child));
    if (child.slot < 0) return;
    if (!parent || parent.slot < 0 || (!dominates && archive.crowding(child) < archive.crowding(parent)))
      this.parent = child;
  }

  /** Table III. */
  private shrink(): void {
    const { archive, plan } = this;
    const { objectiveCount } = this.problem;
    select(archive, objectiveCount);
    this.box.trim(archive.members, plan.beta, plan.eta, plan.literal ? 0 : 2);
    if (objectiveCount === 1) for (const member of archive.members) this.mutation.resetSteps(member);
    archive.regrid();
    if (this.parent && this.parent.slot < 0) this.parent = undefined;
  }

  /** The budget is spent and the box closed. An extended run searches the whole space again. */
  private reopen(): void {
    this.box.reopen();
    for (const member of this.archive.members) this.mutation.resetSteps(member);
  }
}

export function createIspaes(problem: SearchProblem, options: IspaesOptions): Search {
  return new Ispaes(problem, options);
}
