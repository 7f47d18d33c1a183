/** A design space as the general problem that IS-PAES and the genetic algorithm take. */
import type { SearchProblem, Variable } from '../search/problem.ts';
import type { Evaluator } from './evaluator.ts';
import { COMPRESSION, type GroupSpace } from './group-space.ts';
import type { DesignSpace } from './space.ts';

/**
 * Strength in compression does not rise with mass, so the next heavier section is often a poor neighbour.
 * The ladder holds the sections that are stronger, in the group's first member, than every lighter one.
 */
function ladderOf(group: GroupSpace): number[] {
  const ladder: number[] = [];
  let strongest = -Infinity;
  for (let value = 0; value <= group.max; value++) {
    const strength = group.capacity(value)[COMPRESSION];
    if (strength > strongest) ladder.push(value);
    strongest = Math.max(strongest, strength);
  }
  return ladder;
}

function variableOf(group: GroupSpace): Variable {
  const { continuous, min, max } = group;
  if (continuous) return { kind: 'real', min, max, logarithmic: true };
  const ladder = ladderOf(group);
  return { kind: 'integer', min, max, ...(ladder.length <= max && { ladder }) };
}

export function sizingProblem(space: DesignSpace, evaluator: Evaluator): SearchProblem {
  return {
    variables: space.variables.map(variableOf),
    objectiveCount: evaluator.objectiveCount,
    constraintCount: evaluator.constraintCount,
    logarithmicObjectives: true,
    evaluate: (x, values) => evaluator.evaluate(x, values),
    evaluatePair: (xA, valuesA, xB, valuesB) => evaluator.evaluatePair(xA, valuesA, xB, valuesB),
  };
}
