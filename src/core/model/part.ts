import type { Problem } from '../outcome.ts';
import type { Member, Project } from './project.ts';
import { type Vector, positionOf } from './vector.ts';

/** Some nodes and members of a model, by id. */
export interface Part {
  nodes: readonly string[];
  members: readonly string[];
}

/** What a geometry edit returns: the new project, what it made, and what it did besides. */
export interface Edited {
  project: Project;
  created: Part;
  notes: Problem[];
}

export const NOTHING: Part = { nodes: [], members: [] };

/** The part's own nodes and the ends of its members. */
export function nodesOfPart(project: Project, part: Part): Set<string> {
  const nodes = new Set(part.nodes);
  const members = new Set(part.members);
  for (const { id, i, j } of project.members) if (members.has(id)) nodes.add(i).add(j);
  return nodes;
}

export function nodePositions({ nodes }: Pick<Project, 'nodes'>): Map<string, Vector> {
  return new Map(nodes.map((node) => [node.id, positionOf(node)]));
}

/** The same text for every member between two nodes, whichever way it is drawn. */
export function endsKey({ i, j }: Pick<Member, 'i' | 'j'>): string {
  return i < j ? `${i.length}:${i}${j}` : `${j.length}:${j}${i}`;
}
