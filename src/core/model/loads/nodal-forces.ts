import { idsOf, positionFinder } from '../lookup.ts';
import type { LoadCase, Project } from '../project.ts';

/** The forces of a load case at the nodes: x, y, z per node, in project order. */
export function nodalForces(project: Project, loadCase: LoadCase): Float64Array {
  const findNode = positionFinder(idsOf(project.nodes), 'node');
  const forces = new Float64Array(3 * project.nodes.length);
  for (const { node, fx, fy, fz } of loadCase.nodal) {
    const at = 3 * findNode(node);
    forces[at] += fx;
    forces[at + 1] += fy;
    forces[at + 2] += fz;
  }
  return forces;
}
