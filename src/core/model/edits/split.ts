/** Splits members. Every piece keeps the group, buckling data and loads of the whole. */
import { idSource } from '../lookup.ts';
import { nodesOnMembers } from '../nodes-on-members.ts';
import { type Edited, endsKey, nodePositions } from '../part.ts';
import type { Project } from '../project.ts';
import { add, scale, subtract } from '../vector.ts';
import { GeometryBuilder } from './builder.ts';
import { mergeCoincident } from './merge.ts';
import { redirectMembers } from './references.ts';

/** `cuts` gives the nodes along each member, from i to j. The first piece keeps the member's id. */
function splitThrough(project: Project, cuts: Map<string, string[]>): Edited {
  const nextId = idSource(project.members);
  const heirs = new Map<string, string[]>();
  const chains = new Map<string, string[]>();
  const members = project.members.flatMap((member) => {
    const inner = cuts.get(member.id);
    if (!inner?.length) return [member];
    const chain = [member.i, ...inner, member.j];
    const pieces = chain
      .slice(1)
      .map((j, k) => ({ ...member, id: k === 0 ? member.id : nextId(), i: chain[k], j }));
    heirs.set(
      member.id,
      pieces.map(({ id }) => id),
    );
    chains.set(endsKey(member), chain);
    return pieces;
  });
  if (heirs.size === 0) return { project, created: { nodes: [], members: [] }, notes: [] };

  const withCuts = (face: string[]): string[] =>
    face.flatMap((i, k) => {
      const chain = chains.get(endsKey({ i, j: face[(k + 1) % face.length] })) ?? [i, i];
      const [, ...inner] = (chain[0] === i ? chain : chain.toReversed()).slice(0, -1);
      return [i, ...inner.filter((id) => !face.includes(id))];
    });
  const loadCases = project.loadCases.map((loadCase) => ({
    ...redirectMembers(loadCase, (id) => heirs.get(id) ?? [id]),
    area: loadCase.area.map((load) => ({ ...load, faces: load.faces.map(withCuts) })),
  }));
  // A piece may fall on a member that was drawn over part of the whole.
  const merged = mergeCoincident(
    { ...project, members, loadCases },
    { nodes: new Set([...chains.values()].flat()), tolerance: 0 },
  );
  const pieces = [...heirs.values()].flat().filter((id) => !merged.duplicateMembers.has(id));
  return { project: merged.project, created: { nodes: [], members: pieces }, notes: merged.notes };
}

/** Splits each of these members at the nodes that lie on it. */
export function splitAtNodes(project: Project, members: readonly string[]): Edited {
  const chosen = new Set(members);
  const subset = { nodes: project.nodes, members: project.members.filter(({ id }) => chosen.has(id)) };
  return splitThrough(project, nodesOnMembers(subset));
}

/** Splits each of these members into equal pieces. */
export function splitEqually(project: Project, members: readonly string[], pieces: number): Edited {
  const chosen = new Set(members);
  const positions = nodePositions(project);
  const builder = new GeometryBuilder(project);
  const cuts = new Map<string, string[]>();
  for (const { id, i, j } of project.members) {
    const [from, to] = [positions.get(i), positions.get(j)];
    if (!chosen.has(id) || !from || !to) continue;
    const inner = Array.from(
      { length: pieces - 1 },
      (_, k) => builder.nodeAt(add(from, scale(subtract(to, from), (k + 1) / pieces))).id,
    );
    cuts.set(
      id,
      [...new Set(inner)].filter((node) => node !== i && node !== j),
    );
  }
  const withNodes = builder.finish();
  const split = splitThrough(withNodes.project, cuts);
  return { ...split, created: { nodes: withNodes.created.nodes, members: split.created.members } };
}
