/** Keeps everything that names a node or a member in step when those are replaced or removed. */
import type { LoadCase, Project } from '../project.ts';
import { combinedSupports } from './supports.ts';

/** The id that takes an id's place: itself if it stays, nothing if it is gone. */
type Successor = (id: string) => string | undefined;

function follow<T extends { node: string }>(items: readonly T[], successor: Successor): T[] {
  return items.flatMap((item) => {
    const node = successor(item.node);
    return node === undefined ? [] : [node === item.node ? item : { ...item, node }];
  });
}

/** A face goes with any of its corners, and when fewer than three remain distinct. */
function followFace(face: string[], successor: Successor): string[][] {
  const corners = face.map(successor).filter((id) => id !== undefined);
  if (corners.length < face.length) return [];
  if (corners.every((id, k) => id === face[k])) return [face];
  const distinct = corners.filter((id, k) => id !== corners.at(k - 1));
  return distinct.length < 3 ? [] : [distinct];
}

/** Redirects supports, loads, limits and the objective. The lists of nodes and members are not touched. */
export function redirectNodes(project: Project, successor: Successor): Project {
  const { node: watched, ...anyNode } = project.search.objective;
  const node = watched === undefined ? undefined : successor(watched);
  return {
    ...project,
    supports: combinedSupports(follow(project.supports, successor)),
    loadCases: project.loadCases.map((loadCase) => ({
      ...loadCase,
      nodal: follow(loadCase.nodal, successor),
      settlements: follow(loadCase.settlements, successor),
      area: loadCase.area
        .map((load) => ({ ...load, faces: load.faces.flatMap((face) => followFace(face, successor)) }))
        .filter(({ faces }) => faces.length > 0),
    })),
    displacementLimits: project.displacementLimits.flatMap((limit) => {
      if (limit.nodes === 'all') return [limit];
      const nodes = [...new Set(limit.nodes.flatMap((id) => successor(id) ?? []))];
      return nodes.length === 0 && limit.nodes.length > 0 ? [] : [{ ...limit, nodes }];
    }),
    search:
      node === watched
        ? project.search
        : { ...project.search, objective: node === undefined ? anyNode : { ...anyNode, node } },
  };
}

/** Passes the line and temperature loads of each member to its heirs: none, itself, or several. */
export function redirectMembers(loadCase: LoadCase, heirs: (id: string) => readonly string[]): LoadCase {
  const inherit = <T extends { members: string[] }>(loads: T[]): T[] =>
    loads
      .map((load) => ({ ...load, members: load.members.flatMap((id) => heirs(id)) }))
      .filter(({ members }) => members.length > 0);
  return { ...loadCase, line: inherit(loadCase.line), temperature: inherit(loadCase.temperature) };
}
