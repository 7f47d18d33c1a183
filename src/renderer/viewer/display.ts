import type { Part } from '../../core/model/part.ts';
import type { LoadCase, Project } from '../../core/model/project.ts';
import type { Colouring } from './colours.ts';
import type { MemberLabel, Selected } from './scene.ts';

/** What a view shows. Arrays for nodes hold x, y, z per node; all are in project order. */
export interface Display {
  project: Project;
  /** Default: by group. */
  colouring?: Colouring;
  /** Default: sections, unless the model is too large for them to be told apart. */
  members?: 'lines' | 'sections';
  /** A load case, or nodal forces. */
  loads?: LoadCase | Float64Array;
  /** Those of one combination, or of several for their range. */
  reactions?: readonly ArrayLike<number>[];
  deformation?: { displacements: ArrayLike<number>; scale: number };
  /** A mechanism or buckling mode, of any size. It swings for a few seconds, and can be played again. */
  motion?: ArrayLike<number>;
  nodeLabels?: boolean;
  memberLabels?: MemberLabel;
  selected?: Selected;
  hidden?: Part;
  noGrid?: boolean;
}

const MOST_MEMBERS_AS_SECTIONS = 1500;

export function showsSections({ project, members }: Pick<Display, 'project' | 'members'>): boolean {
  return members ? members === 'sections' : project.members.length <= MOST_MEMBERS_AS_SECTIONS;
}
