// Forty hangers, each its own group, so that every one of them bears on the largest displacement.
// By hand: within a displacement δ, a hanger takes the least listed area of at least N L / (E δ).
import { expect, test } from 'vitest';
import { force, modelT, pin } from '../support/models.ts';
import { optimise } from '../support/sizing.ts';

const [E, DENSITY, LOAD] = [200e9, 7850, 10e3];
const AREAS = Array.from({ length: 60 }, (_, k) => 100e-6 * 1.06 ** k);
const LENGTHS = Array.from({ length: 40 }, (_, k) => 2 + 0.013 * k);

function hangers(changes = {}) {
  const [template] = modelT({}, { type: 'areas', areas: AREAS }).groups;
  return modelT({
    nodes: LENGTHS.flatMap((length, k) => [
      { id: `top ${k}`, x: k, y: 0, z: 0 },
      { id: `foot ${k}`, x: k, y: 0, z: -length },
    ]),
    members: LENGTHS.map((_, k) => ({ id: `${k}`, i: `top ${k}`, j: `foot ${k}`, group: `${k}` })),
    supports: LENGTHS.flatMap((_, k) => [pin(`top ${k}`), { ...pin(`foot ${k}`), z: false }]),
    groups: LENGTHS.map((_, k) => ({ ...template, id: `${k}`, name: `${k}` })),
    loadCases: [{ id: 'P', name: 'P', nodal: LENGTHS.map((_, k) => force(`foot ${k}`, 0, 0, -LOAD)) }],
    ...changes,
  });
}

const leastMass = (displacement) =>
  LENGTHS.reduce(
    (mass, length) =>
      mass +
      DENSITY * length * AREAS.find((area) => (LOAD * length) / (E * area) <= displacement * (1 + 1e-9)),
    0,
  );

test('a front stays near the least mass when many nodes share the largest displacement', () => {
  const { front } = optimise(hangers(), { goal: 'front' });
  const excesses = front.map(({ mass, displacement }) => mass / leastMass(displacement) - 1);
  expect(Math.min(...excesses)).toBeCloseTo(0, 9);
  expect(excesses.reduce((sum, excess) => sum + excess) / front.length).toBeLessThan(0.03);
  expect(front.at(-1).displacement).toBeCloseTo((LOAD * LENGTHS.at(-1)) / (E * AREAS.at(-1)), 12);
});

test('the lightest design within a limit on all of them is exact', () => {
  const nodes = LENGTHS.map((_, k) => `foot ${k}`);
  const project = hangers({ displacementLimits: [{ nodes, directions: ['z'], limit: 0.2e-3 }] });
  expect(optimise(project, { goal: 'lightest' }).best.mass).toBeCloseTo(leastMass(0.2e-3), 6);
});
