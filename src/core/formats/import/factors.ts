/** Combinations that are made of other combinations, flattened to factors on load cases. */
import type { Draft, DraftCase } from './draft.ts';

export type Factors = Map<DraftCase, number>;

/** Adds `factor` times `part` to `sum`. */
export function addFactors(sum: Factors, part: Factors, factor: number, draft: Draft): void {
  draft.expand(part.size);
  for (const [loadCase, each] of part) sum.set(loadCase, (sum.get(loadCase) ?? 0) + factor * each);
}
