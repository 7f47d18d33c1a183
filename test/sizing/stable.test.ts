import { expect, test } from 'vitest';
import { checkStability } from '../../src/core/analysis/stability/check.ts';
import { withSizes } from '../../src/core/model/profile.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { twoBar } from '../support/shallow.ts';
import { example, optimise, reanalyse } from '../support/sizing.ts';

const isStable = (project, { sizes }) => unwrap(checkStability(withSizes(project, sizes))).passes;
const enforced = (project) => ({ ...project, stability: { ...project.stability, enforce: true } });

test('the lightest member-checked shallow dome snaps through', () => {
  const project = example('shallow-dome');
  const { best } = optimise(project, { goal: 'lightest', evaluations: 100 });
  expect([best.feasible, isStable(project, best)]).toEqual([true, false]);
});

test.each(['hybrid', 'quick', 'ispaes', 'ga'])('%s returns only stable domes when told to', (method) => {
  const project = enforced(example('shallow-dome'));
  const { front } = optimise(project, { method, evaluations: method === 'hybrid' ? 150 : 600 });
  expect(front.length).toBeGreaterThan(0);
  for (const point of front.slice(0, 4))
    expect([reanalyse(project, point.sizes).passes, isStable(project, point)]).toEqual([true, true]);
});

function shallowPair(max) {
  const project = enforced(twoBar(0.05, 5000, { requiredFactor: 2 }));
  return {
    ...project,
    groups: project.groups.map((group) => ({ ...group, sizing: { type: 'range', min: 1e-5, max } })),
  };
}

test('a shallow two-bar truss gets the area at which it snaps at the required load', () => {
  // The limit load of a shallow pair of bars is 2 EA sin³α / (3√3), to within α².
  const sine = 0.05 / Math.hypot(1, 0.05);
  const area = (2 * 5000 * 3 * Math.sqrt(3)) / (2 * 200e9 * sine ** 3);
  const { best } = optimise(shallowPair(0.01), { goal: 'lightest', evaluations: 200 });
  expect(best.sizes[0].area / area).toBeCloseTo(1, 2);
});

test('says that stability governs when no size gives it', () => {
  const { best, violations } = optimise(shallowPair(8e-4), { goal: 'lightest', evaluations: 200 });
  expect(best.feasible).toBe(false);
  expect(violations.map(({ message }) => message.en)).toEqual([expect.stringContaining('loses stability')]);
});
