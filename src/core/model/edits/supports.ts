import type { Project, Support } from '../project.ts';

export type Restraint = Omit<Support, 'node'>;

/** Gives each node this restraint. One that holds nothing removes the support. */
export function setSupports(project: Project, nodes: readonly string[], { x, y, z }: Restraint): Project {
  const chosen = new Set(nodes);
  const others = project.supports.filter(({ node }) => !chosen.has(node));
  const added = x || y || z ? [...chosen].map((node) => ({ node, x, y, z })) : [];
  return { ...project, supports: others.concat(added) };
}

/** One support a node, holding every direction that any of its supports held. */
export function combinedSupports(supports: readonly Support[]): Support[] {
  const byNode = new Map<string, Support>();
  for (const support of supports) {
    const { node, x, y, z } = support;
    const other = byNode.get(node);
    byNode.set(node, other ? { node, x: x || other.x, y: y || other.y, z: z || other.z } : support);
  }
  return [...byNode.values()];
}
