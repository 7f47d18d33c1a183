/** Bare analyses of the 72-bar tower, and a whole IS-PAES run on it, against a skyline solver in C++. */
import { PairSolver } from '../../src/core/analysis/compiled/pair-solver.ts';
import { buildStructure } from '../../src/core/analysis/structure.ts';
import { irregularVector } from '../../src/core/analysis/vectors.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { createSizingRun } from '../../src/core/sizing/run.ts';
import { benchmark } from '../../test/support/benchmarks.ts';
import { type Result, contest, requireAgreement, timed } from '../contest.ts';
import { arrays, trussInput } from '../peers/input.ts';
import { nativePeer, numbersIn } from '../peers/run.ts';
import { requireFeasible } from './sizing.ts';

const PEER = 'Skyline LDLᵀ in C++';
const DESIGNS = 64;
const { project } = benchmark('tower-72');
const structure = buildStructure(project);
const { groupCount, memberCount, loadings } = structure;
const designs = irregularVector(DESIGNS * groupCount).map((value) => 4e-4 * 5 ** value);

function analyseNatively(count: number): { seconds: number; forces: number[] } {
  const [seconds, ...forces] = numbersIn(
    nativePeer('analyses')(trussInput(structure) + arrays(designs, [count])),
  );
  return { seconds, forces };
}

export function analyses(): Result[] {
  const count = 100_000;
  const solver = new PairSolver(structure, (_, { displacement, force }) => [
    ...loadings.flatMap((_, c) => Array.from({ length: memberCount }, (_, m) => force(c, m))),
    ...displacement.flat(),
  ]);
  const analyseAll = (): void => {
    for (let k = 0; k < count; k += 2) {
      for (let g = 0, at = (k % DESIGNS) * groupCount; g < groupCount; g++, at++) {
        solver.area[2 * g] = designs[at];
        solver.area[2 * g + 1] = designs[at + groupCount];
      }
      solver.solve();
    }
  };
  const times = contest(
    7,
    () => timed(analyseAll),
    () => {
      const { seconds, forces } = analyseNatively(count);
      requireAgreement(
        'Forces',
        forces.map((_, k) => solver.results[2 * k + 1]),
        forces,
        1e-10,
      );
      return seconds;
    },
  );
  const [ours, theirs] = [times.ourTime, times.peerTime].map((seconds) =>
    (1000 * Math.round(count / seconds / 1000)).toLocaleString('en'),
  );
  return [
    {
      work: '100,000 analyses, `tower-72`',
      peer: PEER,
      ...times,
      target: 3,
      note: `${ours} against ${theirs} a second`,
    },
  ];
}

export function ispaes(): Result[] {
  const evaluations = 50_000;
  const wholeRun = (seed: number): number => {
    let report;
    const seconds = timed(() => {
      const run = unwrap(
        createSizingRun(project, {
          ...project.search,
          method: 'ispaes',
          goal: 'lightest',
          seed,
          evaluations,
        }),
      );
      while (!run.done) run.step();
      report = run.report();
    });
    requireFeasible('IS-PAES', project, report.best.sizes, report.best.mass);
    return seconds;
  };
  const times = contest(9, wholeRun, () => analyseNatively(evaluations).seconds);
  return [
    {
      work: 'IS-PAES, 50,000 evaluations, `tower-72`',
      peer: '50,000 bare analyses in C++',
      ...times,
      target: 1,
    },
  ];
}
