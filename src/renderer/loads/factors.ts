import { SYMBOLS, termName } from '../../core/model/loads/presets.ts';
import type { Combination, LoadCase } from '../../core/model/project.ts';

/** Undefined, which shows as an empty field, when the combination leaves the case out. */
export function factorOf({ terms }: Combination, id: string): number | undefined {
  return terms.reduce((sum, { loadCase, factor }) => sum + (loadCase === id ? factor : 0), 0) || undefined;
}

export function withFactor(
  { terms }: Combination,
  loadCase: string,
  factor: number | undefined,
): Pick<Combination, 'terms'> {
  const others = terms.filter((term) => term.loadCase !== loadCase);
  return { terms: factor ? [...others, { loadCase, factor }] : others };
}

const TERM = String.raw`(-?[\d.]+ )?(${Object.values(SYMBOLS).join('|')})( \([^()]*\))?`;
const FORMULA = new RegExp(`^${TERM}( \\+ ${TERM}){0,20}$`);

/** A name such as "1.2 D + 1.6 S" follows the factors, so that it never misstates them. */
export function revised(
  combination: Combination,
  changes: Partial<Combination>,
  loadCases: LoadCase[],
): Combination {
  const next = { ...combination, ...changes };
  if (!changes.terms || !FORMULA.test(next.name)) return next;
  const parts = loadCases.flatMap(({ id, name, kind }) => {
    const factor = factorOf(next, id);
    const alone = loadCases.filter((other) => SYMBOLS[other.kind] === SYMBOLS[kind]).length === 1;
    return factor ? [termName(factor, alone ? SYMBOLS[kind] : `${SYMBOLS[kind]} (${name})`)] : [];
  });
  return { ...next, name: parts.join(' + ').slice(0, 500) || termName(next.selfWeight, 'D') };
}
