import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allowSections } from '../../src/core/model/edits/sections.ts';
import { idsOf } from '../../src/core/model/lookup.ts';
import { steelMaterial } from '../../src/core/sections/grades.ts';
import { builtInSubset } from '../../src/main/catalog/built-in.ts';
import { randomTruss } from '../support/random-truss.ts';
import { optimise, reanalyse } from '../support/sizing.ts';

const sections = ['round-tubes', 'equal-angles']
  .flatMap((id) => builtInSubset(id).sections)
  .filter(({ mass }) => mass > 3 && mass < 60);

const catalogProblem = fc
  .record({
    truss: randomTruss({ maxNodes: 6, maxGroups: 3, selfWeight: true }),
    allowed: fc.subarray(sections, { minLength: 3, maxLength: 6 }),
    code: fc.constantFrom('asd-1989', 'aisc-360-lrfd', 'en-1993'),
  })
  .map(({ truss, allowed, code }) => ({
    ...allowSections(truss, idsOf(truss.groups), { label: 'Some', sections: allowed }),
    materials: truss.materials.map(({ id }) => steelMaterial(id)),
    design: { code },
  }));

/** By brute force, through the analysis and checks that the window shows and none of the optimiser's code. */
function enumeratedFront(project) {
  const designs = project.groups
    .reduce(
      (partial, { sizing }) =>
        partial.flatMap((sizes) => sizing.sections.map((section) => [...sizes, { section }])),
      [[]],
    )
    .map((sizes) => reanalyse(project, sizes))
    .filter(({ passes }) => passes)
    .sort((a, b) =>
      Math.abs(a.mass / b.mass - 1) < 1e-12 ? a.displacement - b.displacement : a.mass - b.mass,
    );
  const front = [];
  for (const design of designs)
    if (design.displacement < (front.at(-1)?.displacement ?? Infinity) * (1 - 1e-10)) front.push(design);
  return front;
}

test('the front of a small catalog problem, with buckling and self-weight, is the enumerated one', () => {
  let points = 0;
  fc.assert(
    fc.property(catalogProblem, (project) => {
      const expected = enumeratedFront(project);
      const { front } = optimise(project, { goal: 'front' });
      expect(front.length).toBe(expected.length);
      expected.forEach(({ mass, displacement }, k) => {
        expect(front[k].mass / mass).toBeCloseTo(1, 10);
        expect(front[k].displacement / displacement).toBeCloseTo(1, 8);
      });
      const { best } = optimise(project, { goal: 'lightest' });
      expect(best.feasible ? best.mass : undefined).toEqual(
        expected[0] && expect.closeTo(expected[0].mass, 6),
      );
      points += expected.length;
    }),
    { numRuns: 30 },
  );
  expect(points).toBeGreaterThan(100);
});
