import { type Part, nodesOfPart } from '../../core/model/part.ts';
import { idsOf } from '../../core/model/lookup.ts';
import type { Project } from '../../core/model/project.ts';

function others(items: readonly { id: string }[], ids: ReadonlySet<string>): string[] {
  return idsOf(items).filter((id) => !ids.has(id));
}

export function allBut(project: Project, part: Part): Part {
  return {
    nodes: others(project.nodes, new Set(part.nodes)),
    members: others(project.members, new Set(part.members)),
  };
}

/** What is hidden once `part` is too. Nodes take their members with them, and members the nodes that they leave bare. */
export function hiding(project: Project, hidden: Part, part: Part): Part {
  const nodes = new Set(part.nodes);
  const members = new Set([...hidden.members, ...part.members]);
  for (const { id, i, j } of project.members) if (nodes.has(i) || nodes.has(j)) members.add(id);
  const inUse = nodesOfPart(project, { nodes: [], members: others(project.members, members) });
  const touched = nodesOfPart(project, { nodes: hidden.nodes.concat(part.nodes), members: [...members] });
  return { nodes: [...touched].filter((id) => !inUse.has(id)), members: [...members] };
}

/** What is hidden to leave only `part`, with the ends of its members and the members between its nodes. */
export function isolating(project: Project, part: Part): Part {
  const nodes = new Set(part.nodes);
  const between = idsOf(project.members.filter(({ i, j }) => nodes.has(i) && nodes.has(j)));
  return allBut(project, { nodes: [...nodesOfPart(project, part)], members: part.members.concat(between) });
}
