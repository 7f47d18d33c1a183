import { expect } from 'vitest';
import { analyse } from '../../src/core/analysis/analyse.ts';
import { importModel } from '../../src/core/formats/import/import-model.ts';
import { sectionLibrary } from '../../src/core/formats/import/library.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { builtInEntries } from '../../src/main/catalog/built-in.ts';

export const library = sectionLibrary(builtInEntries);

/** `files` maps names to text or bytes. */
export function tryImport(files, options = {}, catalogs = undefined) {
  const sources = Object.entries(files).map(([name, content]) => ({
    name,
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
  }));
  return importModel(sources, options, catalogs);
}

/** With `notes` as their English text by code. */
export function imported(files, options = {}, catalogs = undefined) {
  const result = unwrap(tryImport(files, options, catalogs));
  return {
    ...result,
    notes: Object.fromEntries(result.notes.map(({ code, message }) => [code, message.en])),
  };
}

export function refusal(files, options = {}) {
  const outcome = tryImport(files, options);
  expect(outcome.ok).toBe(false);
  return outcome.problems[0].message.en;
}

export const results = (project) => unwrap(analyse(project)).combinations;
export const rounded = (values, unit = 1, digits = 6) =>
  [...values].map((value) => Number((value / unit).toFixed(digits)) + 0);
export const points = ({ nodes }) => nodes.map(({ x, y, z }) => rounded([x, y, z]));

/** Model T by hand: the tie carries +40 kN, the rafters −50 kN, and the apex moves (0.8, 0, −3.15) mm. */
export function expectModelT(project, combination = 0) {
  const { forces, displacements } = results(project)[combination];
  expect(rounded(forces, 1e3)).toEqual([40, -50, -50]);
  expect(rounded(displacements.subarray(6), 1e-3)).toEqual([0.8, 0, -3.15]);
}
