/** The closed-form problems over 30 seeds, as the tables of docs/search-methods.md: `node bench/general.ts`. */
import { type Result, classicProblems, study } from '../src/core/search/library.ts';
import { twoBarVolume } from '../test/support/two-bar-front.ts';

const RUNS = 30;
const BUDGET = 50_000;

/** Optima by SLSQP from 100 starts, and by enumerating the plates. Published figures: Coello 2000, section 8. */
const SINGLE = [
  {
    name: 'welded-beam',
    optimum: 1.724852,
    digits: 6,
    budget: 5000,
    published: [1.824551, 1.919013, 1.994986],
  },
  {
    name: 'pressure-vessel',
    optimum: 6059.714,
    digits: 3,
    budget: 50_000,
    published: [6069.327, 6263.793, 6403.45],
  },
] as const;

const row = (...cells: unknown[]): string => `| ${cells.join(' | ')} |`;
const header = (...titles: string[]): string[] => [row(...titles), row(...titles.map(() => '---'))];
const percent = (excess: number): string => `${(100 * Math.max(0, excess)).toFixed(2)}%`;

function singleObjectiveTable(): string[] {
  const rows = SINGLE.flatMap(({ name, optimum, digits, budget, published }) => {
    const line = (
      source: string,
      evaluations: number,
      figures: readonly (number | null)[],
      feasible: unknown,
    ): string =>
      row(
        `${name} (${optimum})`,
        source,
        evaluations,
        ...figures.map((value) => value?.toFixed(digits)),
        feasible,
      );
    const ours = (source: string, method: 'ga' | 'ispaes', evaluations: number): string => {
      const { best, mean, worst, feasible } = study(classicProblems[name], {
        method,
        evaluations,
        runs: RUNS,
      }).statistics;
      return line(source, evaluations, [best, mean, worst], feasible);
    };
    return [
      line('Coello 2000', budget, published, '–'),
      ours('Our GA', 'ga', budget),
      ours('Our IS-PAES', 'ispaes', BUDGET),
    ];
  });
  return [
    ...header('Problem (optimum)', 'Method', 'Evaluations', 'Best', 'Mean', 'Worst', 'Feasible runs'),
    ...rows,
  ];
}

function frontErrors({ front }: Result): number[] {
  const points = front.map(({ objectives }) => objectives);
  const excess = points.map(([volume, stress]) => volume / twoBarVolume(stress) - 1).sort((a, b) => a - b);
  return [
    excess[excess.length >> 1],
    points[0][0] / twoBarVolume(1e5) - 1,
    points[points.length - 1][1] / ((8000 * Math.sqrt(10)) / 3) - 1,
    Math.max(...points.slice(1).map(([, stress], k) => points[k][1] / stress - 1)),
  ];
}

function frontTable(): string[] {
  const rows = (['ispaes', 'ga'] as const).map((method) => {
    const errors = study(classicProblems['two-bar-truss'], {
      method,
      evaluations: BUDGET,
      runs: RUNS,
    }).runs.map(frontErrors);
    const worst = errors[0].map((_, k) => Math.max(...errors.map((run) => run[k])));
    return row(method === 'ga' ? 'Our GA' : 'Our IS-PAES', ...worst.map(percent));
  });
  const titles = [
    'Median excess volume',
    'Excess at the light end',
    'Excess at the low-stress end',
    'Widest gap in stress',
  ];
  return [...header(`two-bar-truss, worst of ${RUNS} runs`, ...titles), ...rows];
}

export function generalTables(): string {
  return [...singleObjectiveTable(), '', ...frontTable()].join('\n');
}

if (import.meta.main) console.log(generalTables());
