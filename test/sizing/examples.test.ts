import { expect, test } from 'vitest';
import { paperExamples } from '../../scripts/examples/papers.ts';
import { practicalExamples } from '../../scripts/examples/practical.ts';
import { example, optimise } from '../support/sizing.ts';

const built = Object.entries({ ...paperExamples(), ...practicalExamples() });

test.each(built)('%s is what `npm run examples` writes, and can be sized', (id, project) => {
  expect(example(id)).toEqual(JSON.parse(JSON.stringify(project)));
  expect(optimise(example(id), { method: 'quick' }).best.feasible).toBe(true);
});

test('reconstructions and the stand-in catalog are labelled', () => {
  for (const [id, { name, description, sections }] of built) {
    expect(name.includes('reconstruction')).toBe(/^(dome|truss-49|truss-120)/.test(id));
    expect(description.includes('stand in')).toBe(sections.length === 65);
  }
});
