/** The one entry to sizing: a project and its search settings become a run. */
import type { Project, SearchSettings } from '../model/project.ts';
import { type Outcome, attempt } from '../outcome.ts';
import { createGa } from '../search/ga/index.ts';
import { createIspaes } from '../search/ispaes/index.ts';
import type { Search, SearchProblem } from '../search/problem.ts';
import { Evolution } from './evolution.ts';
import { enumerationWork } from './hybrid/enumeration.ts';
import { hybrid, hybridOvertime, hybridWork } from './hybrid/index.ts';
import { LedgerRun } from './ledger-run.ts';
import { Ledger } from './ledger.ts';
import { quickSize } from './quick-size.ts';
import type { SizingRun } from './report.ts';
import { SearchRun } from './search-run.ts';
import { DesignSpace } from './space.ts';

/** The budget of IS-PAES and the genetic algorithm unless one is given. */
const EVALUATIONS = 50_000;
/** About as many analyses as Quick size takes. */
const QUICK_ANALYSES = 30;

function createRun(project: Project, settings: SearchSettings): SizingRun {
  const { method, goal, seed } = settings;
  const space = new DesignSpace(project, settings);
  if (method === 'quick' || space.variables.length === 0) {
    const ledger = new Ledger(space, 'lightest');
    const unbounded = { evaluations: Infinity, work: Infinity };
    return new LedgerRun(ledger, quickSize(ledger), unbounded, QUICK_ANALYSES * ledger.analysisWork);
  }
  if (method === 'hybrid') {
    const ledger = new Ledger(space, goal);
    const work = settings.evaluations === undefined ? hybridWork(ledger) : Infinity;
    const budget = { evaluations: settings.evaluations ?? Infinity, work, overtime: hybridOvertime(ledger) };
    return new LedgerRun(ledger, hybrid(ledger, seed), budget, enumerationWork(ledger) ?? work);
  }
  const evaluations = settings.evaluations ?? EVALUATIONS;
  const create = (problem: SearchProblem): Search =>
    method === 'ga'
      ? createGa(problem, { seed, evaluations })
      : createIspaes(problem, { seed, evaluations, parameters: settings.ispaes });
  if (!project.stability.enforce) return new SearchRun(space, goal === 'front' ? 2 : 1, evaluations, create);
  const ledger = new Ledger(space, goal, false);
  return new LedgerRun(ledger, new Evolution(ledger, create).advance(Infinity), {
    evaluations,
    work: Infinity,
  });
}

/** Refuses a model that no design could save, such as a mechanism, before the first evaluation. */
export function createSizingRun(project: Project, settings: SearchSettings): Outcome<SizingRun> {
  return attempt(() => createRun(project, settings));
}
