import { unwrap } from '../../src/core/outcome.ts';
import { createSizingRun } from '../../src/core/sizing/run.ts';

export const startRun = (project, settings = {}) =>
  unwrap(createSizingRun(project, { ...project.search, ...settings }));

export function finish(run) {
  while (!run.done) run.step();
  return run.report();
}

export const optimise = (project, settings = {}) => finish(startRun(project, settings));
