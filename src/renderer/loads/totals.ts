import { nodalForces, resultant } from '../../core/model/loads/nodal-forces.ts';
import { describeVector } from '../../core/model/loads/wording.ts';
import type { LoadCase, Project } from '../../core/model/project.ts';
import { type Outcome, attempt } from '../../core/outcome.ts';

/** The resultant of some loads in the project's units: "Fz = -60 kN". */
export function totalLoad(
  project: Project,
  loads: Pick<LoadCase, 'nodal' | 'area' | 'line'>,
): Outcome<string> {
  return attempt(() => describeVector('F', resultant(nodalForces(project, loads)), 'force', project.units));
}
