import { expect, test } from 'vitest';
import { analyse } from '../../src/core/analysis/analyse.ts';
import { fromSI } from '../../src/core/model/units.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { BENCHMARKS, benchmark } from '../support/benchmarks.ts';

function relativeError(actual, expected) {
  const largest = Math.max(...expected.map(Math.abs));
  return Math.max(...expected.map((value, k) => Math.abs(actual[k] - value))) / largest;
}

// The stored solutions come from an independent solver and carry 12 digits.
test.each(BENCHMARKS)('%s matches its stored solution to 1e-8', (name) => {
  const { file, project } = benchmark(name, benchmark(name).file.solution.design);
  const { combinations } = unwrap(analyse(project));
  file.solution.loadCases.forEach(({ displacements, forces }, c) => {
    const u = displacements.flatMap(({ ux, uy, uz }) => (file.dimension === 2 ? [ux, uz, uy] : [ux, uy, uz]));
    const ours = combinations[c];
    expect(
      relativeError(
        ours.displacements.map((v) => fromSI(v, 'length', project.units)),
        u,
      ),
    ).toBeLessThan(1e-8);
    expect(
      relativeError(
        ours.forces.map((v) => fromSI(v, 'force', project.units)),
        forces.map(({ force }) => force),
      ),
    ).toBeLessThan(1e-8);
    expect(ours.residual).toBeLessThan(1e-10);
  });
});
