/**
 * Combinations from the kinds of the load cases: ASCE 7-16 2.3 (LRFD) and 2.4 (ASD), EN 1990 expressions
 * 6.10, 6.12 and 6.14 with the recommended ψ, and Mexico City's 2004 criteria, 3.4, for group B.
 * The factors have not been compared with the standards' text: see docs/loads.md.
 *
 * All dead cases act together, and so do all live ones, with which `other` counts. Cases of any other
 * one kind are alternatives: two winds never blow at once.
 */
import type { Combination, DesignCode, LoadCase, Project } from '../project.ts';

export const COMBINATION_PRESETS = ['asd', 'lrfd', 'eurocode', 'ntc'] as const;
export type CombinationPreset = (typeof COMBINATION_PRESETS)[number];

export const SYMBOLS = {
  dead: 'D',
  live: 'L',
  other: 'L',
  'roof-live': 'Lr',
  snow: 'S',
  wind: 'W',
  seismic: 'E',
  temperature: 'T',
} as const;
type Action = (typeof SYMBOLS)[LoadCase['kind']];

/** One of these actions, with its factor. */
type Choice = Partial<Record<Action, number>>;
/** The factor on dead load, the leading action, without which the rule does not apply, and its companions. */
type Rule = [dead: number, leading?: Choice, ...companions: Choice[]];

const roof = (factor: number): Choice => ({ Lr: factor, S: factor });

const ALLOWABLE: Rule[] = [
  [1],
  [1, { L: 1, ...roof(1), W: 0.6, E: 0.7, T: 1 }],
  [1, { L: 0.75 }, roof(0.75), { W: 0.45, T: 0.75 }],
  [1, roof(0.75), { W: 0.45, T: 0.75 }],
  [1, { E: 0.525 }, { L: 0.75 }, { S: 0.75 }],
];

/** Each variable action leads in turn, with the others at ψ₀. Roof live load meets neither snow nor wind. */
const eurocode = (dead: number, variable: number): Rule[] => {
  const [L, S, W, T] = [
    { L: 0.7 * variable },
    { S: 0.5 * variable },
    { W: 0.6 * variable },
    { T: 0.6 * variable },
  ];
  return [
    [dead],
    [dead, { L: variable }, S, W, T],
    [dead, { Lr: variable }, L, T],
    [dead, { S: variable }, L, W, T],
    [dead, { W: variable }, L, S, T],
    [dead, { T: variable }, L, S, W],
  ];
};

const RULES: Record<CombinationPreset, { strength: Rule[]; service: Rule[] }> = {
  asd: { strength: [...ALLOWABLE, [0.6, { W: 0.6, E: 0.7 }]], service: ALLOWABLE },
  lrfd: {
    strength: [
      [1.4],
      [1.2, { L: 1.6 }, roof(0.5), { T: 1 }],
      [1.2, roof(1.6), { L: 1, W: 0.5 }, { T: 1 }],
      [1.2, { W: 1 }, { L: 1 }, roof(0.5)],
      [1.2, { E: 1 }, { L: 1 }, { S: 0.2 }],
      [1.2, { T: 1.2 }, { L: 0.5 }],
      [0.9, { W: 1, E: 1 }],
    ],
    service: ALLOWABLE,
  },
  eurocode: {
    strength: [...eurocode(1.35, 1.5), [1, { W: 1.5 }], [1, { E: 1 }, { L: 0.3 }]],
    service: eurocode(1, 1),
  },
  ntc: {
    strength: [
      [1.4],
      [1.4, { L: 1.4 }, roof(1.4), { T: 1.4 }],
      [1.4, roof(1.4), { T: 1.4 }],
      [1.4, { T: 1.4 }],
      [1.1, { W: 1.1, E: 1.1 }, { L: 1.1 }, roof(1.1)],
      [0.9, { W: 1.1, E: 1.1 }],
    ],
    service: [[1], [1, { L: 1 }, roof(1)], [1, { ...roof(1), W: 1, E: 1, T: 1 }]],
  },
};

/** The factors that go with a design code's strengths. */
export function presetForCode(code: DesignCode): CombinationPreset {
  if (code === 'aisc-360-lrfd') return 'lrfd';
  if (code === 'en-1993') return 'eurocode';
  return code === 'ntc-2004' ? 'ntc' : 'asd';
}

interface Term {
  symbol: string;
  factor: number;
  cases: LoadCase[];
}

export function termName(factor: number, symbol: string): string {
  return factor === 1 ? symbol : `${factor} ${symbol}`;
}

function alternatives(choice: Choice, loadCases: LoadCase[]): Term[] {
  return Object.entries(choice).flatMap(([symbol, exact]) => {
    const factor = Number(exact.toFixed(6));
    const cases = loadCases.filter(({ kind }) => SYMBOLS[kind] === symbol);
    if (cases.length === 0) return [];
    if (symbol === 'L' || cases.length === 1) return [{ symbol, factor, cases }];
    return cases.map((each) => ({ symbol: `${symbol} (${each.name})`, factor, cases: [each] }));
  });
}

/** A companion may relieve the structure, as suction relieves snow, so each is also taken as absent. */
function expand([dead, leading, ...companions]: Rule, loadCases: LoadCase[]): Term[][] {
  const permanent = { symbol: 'D', factor: dead, cases: loadCases.filter(({ kind }) => kind === 'dead') };
  return companions.reduce(
    (sums, choice) =>
      sums.flatMap((sum) => [sum, ...alternatives(choice, loadCases).map((term) => [...sum, term])]),
    leading ? alternatives(leading, loadCases).map((term) => [permanent, term]) : [[permanent]],
  );
}

/** Whether `terms` lies on the line from dead load alone to `other`, which then covers it. */
function isShareOf(terms: Term[], other: Term[]): boolean {
  return (
    terms.length === 2 &&
    other.length === 2 &&
    terms[0].factor === other[0].factor &&
    terms[1].cases[0] === other[1].cases[0] &&
    terms[1].factor < other[1].factor
  );
}

export function presetCombinations(preset: CombinationPreset, loadCases: LoadCase[]): Combination[] {
  const found = new Map<string, Omit<Combination, 'id'>>();
  for (const use of ['strength', 'service'] as const) {
    const sums = RULES[preset][use].flatMap((rule) => expand(rule, loadCases));
    for (const sum of sums.filter((terms) => !sums.some((other) => isShareOf(terms, other)))) {
      const terms = sum.flatMap(({ cases, factor }) => cases.map(({ id }) => ({ loadCase: id, factor })));
      const key = JSON.stringify([sum[0].factor, terms.map((term) => JSON.stringify(term)).sort()]);
      const name = sum.map(({ symbol, factor }) => termName(factor, symbol)).join(' + ');
      const twin = found.get(key);
      if (!twin) found.set(key, { name: name.slice(0, 500), use, terms, selfWeight: sum[0].factor });
      else if (twin.use !== use) twin.use = 'both';
    }
  }
  return [...found.values()].map((combination, k) => ({ id: String(k + 1), ...combination }));
}

/** The preset that gives the project's combinations exactly, names included, if one does. */
export function matchingPreset({ design, loadCases, combinations }: Project): CombinationPreset | undefined {
  const content = (list: Combination[]): string =>
    JSON.stringify(
      list.map(({ name, use, selfWeight, terms }) => [
        name,
        use,
        selfWeight,
        terms.map(({ loadCase, factor }) => [loadCase, factor]),
      ]),
    );
  if (combinations.length === 0) return undefined;
  const own = content(combinations);
  return [presetForCode(design.code), ...COMBINATION_PRESETS].find(
    (preset) => content(presetCombinations(preset, loadCases)) === own,
  );
}
