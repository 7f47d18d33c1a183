/** IS-PAES's parameters with nothing left open: what the user did not set follows from problem and budget. */
import { type IspaesParameters, LITERAL_PARAMETERS } from '../parameters.ts';
import type { SearchProblem } from '../problem.ts';

/** Each side of the box may close to this share of its first width by the last evaluation. */
const FINAL_WIDTH = 1e-5;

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
}

export function planOf({ variables }: SearchProblem, evaluations: number, given: IspaesParameters): Plan {
  const { literal = false } = given;
  const shrinkInterval =
    given.shrinkInterval ??
    (literal
      ? LITERAL_PARAMETERS.shrinkInterval
      : Math.max(20, Math.min(200, Math.round(evaluations / 100))));
  const shrinks = Math.max(1, evaluations / shrinkInterval);
  const alpha = given.alpha ?? (literal ? LITERAL_PARAMETERS.alpha : undefined);
  const widest = variables.reduce(
    (most, { kind, min, max }) => Math.max(most, kind === 'integer' ? max - min : 0),
    0,
  );
  return {
    literal,
    archiveSize: given.archiveSize ?? LITERAL_PARAMETERS.archiveSize,
    gridDepth: given.gridDepth ?? LITERAL_PARAMETERS.gridDepth,
    parentInterval: given.parentInterval ?? LITERAL_PARAMETERS.parentInterval,
    shrinkInterval,
    beta: alpha === undefined ? FINAL_WIDTH ** (1 / shrinks) : alpha ** (1 / variables.length),
    theta: given.theta ?? LITERAL_PARAMETERS.theta,
    eta: given.eta ?? (literal ? LITERAL_PARAMETERS.eta : Math.max(1, Math.round((4 * widest) / shrinks))),
  };
}
