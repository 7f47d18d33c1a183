/** Time to come within 0.01% of the best known weight of each continuous benchmark, against SciPy's SLSQP. */
import { fileURLToPath } from 'node:url';
import { toSI } from '../../src/core/model/units.ts';
import { BENCHMARKS, benchmark } from '../../test/support/benchmarks.ts';
import { type Result, contest } from '../contest.ts';
import { numbersIn, pythonPeer } from '../peers/run.ts';
import { requireFeasible, timeToReach } from './sizing.ts';

const WITHIN = 1.0001;
/** The peer takes the variables that suit it: these are quicker in areas, and the rest in their logarithms. */
const QUICKER_IN_AREAS = ['plane-10-metric', 'plane-200'];

export function slsqp(): Result[] {
  return BENCHMARKS.filter((name) => benchmark(name).file.sizing.type === 'continuous').map((name) => {
    const { file, project } = benchmark(name);
    const weight = WITHIN * file.best.weight;
    const mass = toSI(weight, 'mass', project.units);
    const ours = (seed: number): number => {
      const { seconds, report } = timeToReach(
        project,
        { method: 'hybrid', goal: 'lightest', seed },
        ({ best }) => !!best?.feasible && best.mass <= mass,
      );
      if (report.best) requireFeasible(name, project, report.best.sizes, report.best.mass);
      return seconds;
    };
    const peer = (seed: number): number => {
      const path = fileURLToPath(new URL(`../../test/data/benchmarks/${name}.json`, import.meta.url));
      const [seconds, reached, ...areas] = numbersIn(
        pythonPeer('slsqp', path, weight, seed, QUICKER_IN_AREAS.includes(name) ? 'areas' : 'logarithms'),
      );
      const sizes = areas.map((area) => ({ area: toSI(area, 'area', project.units) }));
      requireFeasible(`SLSQP on ${name}`, project, sizes, toSI(reached, 'mass', project.units));
      return seconds;
    };
    return {
      work: `To 0.01% of the optimum, \`${name}\``,
      peer: 'SciPy SLSQP',
      ...contest(15, ours, peer, { rehearse: true }),
      target: 2,
    };
  });
}
