/** `findDemands` and `readProbe` recorded into a compiled analysis, so that it returns only what is judged. */
import { PairSolver } from '../analysis/compiled/pair-solver.ts';
import { type Program, type Value, ZERO } from '../analysis/compiled/program.ts';
import type { Response } from '../analysis/compiled/record-analysis.ts';
import type { Structure } from '../analysis/structure.ts';
import { ZERO_FORCE } from '../checks/utilisation.ts';
import type { GroupSpace } from './group-space.ts';
import type { Probe } from './probes.ts';

function recordDemands(
  program: Program,
  response: Response,
  { loadings }: Structure,
  groups: GroupSpace[],
): Value[] {
  const classes = groups.flatMap(({ members, classOf, classCount }) =>
    Array.from({ length: classCount }, (_, k) => [...members].filter((_, at) => classOf[at] === k)),
  );
  const byLoading = loadings.flatMap(({ strength }, c) => {
    if (!strength) return [];
    let largest = ZERO;
    const peaks = classes.flatMap((members) => {
      const forces = members.map((m) => response.force(c, m));
      const tension = program.extreme('max', forces);
      const compression = program.unary('neg', program.extreme('min', forces));
      largest = program.extreme('max', [tension, compression, largest]);
      return [tension, compression];
    });
    return [{ peaks, noise: program.combine([[largest, ZERO_FORCE]]) }];
  });
  return Array.from({ length: 2 * classes.length }, (_, k) =>
    program.extreme(
      'max',
      byLoading.map(({ peaks, noise }) => program.above(peaks[k], noise)),
    ),
  );
}

function recordProbe(
  program: Program,
  { displacement }: Response,
  structure: Structure,
  { nodes, axes }: Probe,
): Value {
  const { dofStart, dofDirection, loadings } = structure;
  let largest = ZERO;
  loadings.forEach(({ service, settlement }, c) => {
    for (const node of service ? nodes : []) {
      const components = (axes ?? [0, 1, 2]).map((axis) => {
        const terms: [Value, number][] = [];
        for (let d = dofStart[node]; d < dofStart[node + 1]; d++)
          terms.push([displacement[c][d], dofDirection[3 * d + axis]]);
        return program.add(program.combine(terms), program.constant(settlement?.[3 * node + axis] ?? 0));
      });
      const sizes = axes
        ? components.map((part) => program.unary('abs', part))
        : [components.reduce((squares, part) => program.add(squares, program.mul(part, part)), ZERO)];
      largest = program.extreme(
        'max',
        [...sizes, largest].filter((size) => size !== ZERO),
      );
    }
  });
  return axes ? largest : program.unary('sqrt', largest);
}

/** Its results are the reading of each probe, then the groups' demands one after another. */
export function compileEnvelope(structure: Structure, groups: GroupSpace[], probes: Probe[]): PairSolver {
  return new PairSolver(structure, (program, response) => [
    ...probes.map((probe) => recordProbe(program, response, structure, probe)),
    ...recordDemands(program, response, structure, groups),
  ]);
}
