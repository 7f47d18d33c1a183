/** IS-PAES's parameters with nothing left open: what the user did not set follows from problem and budget. */
import { type IspaesParameters, LITERAL_PARAMETERS } from '../parameters.ts';
import type { SearchProblem } from '../problem.ts';

/** Each side of the box may close to this share of its first width by the last evaluation. */
const FINAL_WIDTH = 1e-5;
/** A short run shrinks more often than the papers' do, so as to shrink this many times. */
const LEAST_SHRINKS = 100;
const SHORTEST_INTERVAL = 20;
/** An integer's range may close within this share of the budget. */
const INTEGER_CLOSING = 1 / 8;
/** Children per variable without a better point, after which an all-integer search starts afresh. */
const PATIENCE = 150;

export interface Plan {
  literal: boolean;
  archiveSize: number;
  gridDepth: number;
  parentInterval: number;
  shrinkInterval: number;
  /** β = α^(1/n): the share of its width that a real side keeps in a shrink. */
  beta: number;
  theta: number;
  eta: number;
  /** The share of children made by a stride, and of the others, made by mutating every variable. */
  strideShare: number;
  everyVariableShare: number;
  /** The share of new parents that are the best member in some objective. */
  eliteShare: number;
  patience: number;
}

export function planOf(problem: SearchProblem, evaluations: number, parameters: IspaesParameters): Plan {
  const { variables, objectiveCount } = problem;
  const { literal = false } = parameters;
  const papers = LITERAL_PARAMETERS;
  const integers = variables.filter(({ kind }) => kind === 'integer');
  const discrete = integers.length === variables.length;
  const widest = integers.reduce((most, { min, max }) => Math.max(most, max - min), 0);

  const often = Math.max(SHORTEST_INTERVAL, Math.round(evaluations / LEAST_SHRINKS));
  const shrinkInterval =
    parameters.shrinkInterval ?? Math.min(papers.shrinkInterval, literal ? Infinity : often);
  const shrinks = Math.max(1, evaluations / shrinkInterval);
  const alpha = parameters.alpha ?? (literal ? papers.alpha : undefined);
  const eta = literal ? papers.eta : Math.max(1, Math.round(widest / (2 * INTEGER_CLOSING * shrinks)));
  // One continuous optimum is best approached from all sides at once. Pressing on the elite finds a local one.
  const converging = objectiveCount === 1 && !discrete;
  return {
    literal,
    archiveSize: parameters.archiveSize ?? papers.archiveSize,
    gridDepth: parameters.gridDepth ?? papers.gridDepth,
    parentInterval: parameters.parentInterval ?? papers.parentInterval,
    shrinkInterval,
    beta: alpha === undefined ? FINAL_WIDTH ** (1 / shrinks) : alpha ** (1 / variables.length),
    theta: parameters.theta ?? papers.theta,
    eta: parameters.eta ?? eta,
    strideShare: literal ? 0 : 0.5,
    everyVariableShare: literal ? 1 : converging ? 0.5 : 0.1,
    eliteShare: literal || converging ? 0 : 0.15,
    patience: discrete && objectiveCount === 1 && !literal ? PATIENCE * variables.length : Infinity,
  };
}
