/**
 * Copy, mirror and arrays. A copy that lands on a node or a member uses that one and adds no support or
 * load to it, so the ridge of a mirrored half is loaded once. Supports and loads keep their directions.
 * A settlement belongs to one foundation, and is not copied.
 */
import { refuse } from '../../outcome.ts';
import { text } from '../../text.ts';
import { type Edited, type Part, nodesOfPart } from '../part.ts';
import type { LoadCase, Project } from '../project.ts';
import { type Vector, positionOf, scale } from '../vector.ts';
import { GeometryBuilder } from './builder.ts';
import { redirectMembers } from './references.ts';
import { type Transform, rotation, translation } from './transform.ts';

export interface CopyOptions {
  supports?: boolean;
  loads?: boolean;
  /** Joins each node to its next copy with a member of this group, as purlins join trusses. */
  linkGroup?: string;
}

/** Nodes and members that one edit may make: a slip of the keyboard must not freeze the window. */
const MOST_COPIED = 200_000;

/** Where one copy put each node of the part. */
interface Placement {
  nodes: Map<string, { id: string; isNew: boolean }>;
  reflects: boolean;
}

function onNewNodes<T extends { node: string }>(items: T[], placements: Placement[]): T[] {
  const copies = placements.flatMap(({ nodes }) =>
    items.flatMap((item) => {
      const target = nodes.get(item.node);
      return target?.isNew ? [{ ...item, node: target.id }] : [];
    }),
  );
  return items.concat(copies);
}

function withCopiedFaces(faces: string[][], placements: Placement[]): string[][] {
  const keyOf = (face: string[]): string => JSON.stringify(face.toSorted());
  const known = new Set(faces.map(keyOf));
  const all = [...faces];
  for (const { nodes, reflects } of placements) {
    for (const face of faces) {
      const copy = face.flatMap((id) => nodes.get(id)?.id ?? []);
      if (copy.length < face.length || known.has(keyOf(copy))) continue;
      known.add(keyOf(copy));
      all.push(reflects ? copy.reverse() : copy);
    }
  }
  return all;
}

function withCopiedLoads(
  loadCase: LoadCase,
  placements: Placement[],
  copies: Map<string, string[]>,
): LoadCase {
  return {
    ...redirectMembers(loadCase, (id) => [id].concat(copies.get(id) ?? [])),
    nodal: onNewNodes(loadCase.nodal, placements),
    area: loadCase.area.map((load) => ({ ...load, faces: withCopiedFaces(load.faces, placements) })),
  };
}

/** Makes one copy of the part for each transform. Members keep their group, and nodes their limits. */
export function copyPart(
  project: Project,
  part: Part,
  transforms: readonly Transform[],
  { supports = true, loads = true, linkGroup }: CopyOptions = {},
): Edited {
  const [nodeIds, memberIds] = [nodesOfPart(project, part), new Set(part.members)];
  const nodes = project.nodes.filter(({ id }) => nodeIds.has(id));
  const members = project.members.filter(({ id }) => memberIds.has(id));
  const count = transforms.length * (nodes.length + members.length);
  if (count > MOST_COPIED) {
    refuse(
      'too-many-copies',
      text(
        `That would make ${count} nodes and members, and the limit is ${MOST_COPIED}: make fewer copies.`,
        `Se crearían ${count} nodos y barras, y el límite es ${MOST_COPIED}: haga menos copias.`,
      ),
    );
  }
  const builder = new GeometryBuilder(project);
  const copies = new Map(members.map(({ id }): [string, string[]] => [id, []]));
  const placements: Placement[] = [];
  const placed = (id: string, back: number): string => placements.at(-back)?.nodes.get(id)?.id ?? id;

  for (const { apply, reflects } of transforms) {
    const targets = new Map(nodes.map((node) => [node.id, builder.nodeAt(apply(positionOf(node)))]));
    placements.push({ nodes: targets, reflects });
    for (const member of members) {
      const copy = builder.join({ ...member, i: placed(member.i, 1), j: placed(member.j, 1) });
      if (copy !== undefined) copies.get(member.id)?.push(copy);
    }
    if (linkGroup === undefined) continue;
    for (const { id } of nodes) builder.join({ i: placed(id, 2), j: placed(id, 1), group: linkGroup });
  }

  const edited = builder.finish();
  const withCopiedNodes = (ids: string[]): string[] =>
    onNewNodes(
      ids.map((node) => ({ node })),
      placements,
    ).map(({ node }) => node);
  return {
    ...edited,
    project: {
      ...edited.project,
      supports: supports ? onNewNodes(project.supports, placements) : project.supports,
      loadCases: loads
        ? project.loadCases.map((loadCase) => withCopiedLoads(loadCase, placements, copies))
        : project.loadCases,
      displacementLimits: project.displacementLimits.map((limit) =>
        limit.nodes === 'all' ? limit : { ...limit, nodes: withCopiedNodes(limit.nodes) },
      ),
    },
  };
}

/** The transforms of `copies` copies, each one `step` beyond the last. */
export function linearArray(step: Vector, copies: number): Transform[] {
  return Array.from({ length: copies }, (_, k) => translation(scale(step, k + 1)));
}

/** The transforms of `copies` copies, each turned `step` radians beyond the last. */
export function polarArray(origin: Vector, axis: Vector, step: number, copies: number): Transform[] {
  return Array.from({ length: copies }, (_, k) => rotation(origin, axis, step * (k + 1)));
}
