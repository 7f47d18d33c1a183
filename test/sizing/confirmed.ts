import { expect } from 'vitest';
import { reanalyse } from '../support/sizing.ts';

/** Every point passes a fresh analysis, which gives the mass and displacement that it claims. */
export function expectConfirmed(project, front, objective = project.search.objective) {
  for (const { sizes, mass, displacement } of front) {
    expect(reanalyse(project, sizes, objective)).toEqual({
      passes: true,
      mass: expect.closeTo(mass, 6),
      displacement: expect.closeTo(displacement, 10),
    });
  }
}
