import { readFileSync } from 'node:fs';
import { assess } from '../../src/core/checks/assess.ts';
import { readProject } from '../../src/core/formats/project-file.ts';
import { withSizes } from '../../src/core/model/profile.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { createSizingRun } from '../../src/core/sizing/run.ts';

export const startRun = (project, settings = {}) =>
  unwrap(createSizingRun(project, { ...project.search, ...settings }));

export function finish(run) {
  while (!run.done) run.step();
  return run.report();
}

export const optimise = (project, settings = {}) => finish(startRun(project, settings));

/** A design's mass, objective displacement and verdict by the analysis and checks that the window shows. */
export function reanalyse(project, sizes, { node, direction } = project.search.objective) {
  const { analysis, passes } = unwrap(assess(withSizes(project, sizes)));
  const nodes = project.nodes.flatMap(({ id }, n) => (node === undefined || id === node ? [n] : []));
  const readings = analysis.combinations
    .filter(({ service }) => service)
    .flatMap(({ displacements }) =>
      nodes.map((n) => {
        const vector = displacements.subarray(3 * n, 3 * n + 3);
        return direction ? Math.abs(vector['xyz'.indexOf(direction)]) : Math.hypot(...vector);
      }),
    );
  return { mass: analysis.mass, displacement: Math.max(...readings), passes };
}

export const example = (id) =>
  readProject({ name: id, bytes: readFileSync(new URL(`../../examples/${id}.armadura`, import.meta.url)) });
