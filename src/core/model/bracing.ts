/** Proposes one member that takes a freedom from a mechanism. */
import type { Member, Project } from './project.ts';
import { dot, norm, positionOf, subtract, vectorAt } from './vector.ts';

/** The search stays near the nodes that move most, and opens few members of a crowded joint. */
const MOST_NODES = 200;
const MOST_NEIGHBOURS = 24;
/** Below this stretch, for a movement whose largest component is 1, a member would hardly hold it. */
const LEAST_STRETCH = 0.02;

/**
 * Of the members that would close a triangle, the one that `motion` strains most, in the group of a member
 * beside it. There is none when the structure moves as a whole, and then it needs a support.
 */
export function braceAgainst(
  { nodes, members }: Project,
  motion: readonly number[],
): Omit<Member, 'id'> | undefined {
  if (motion.length !== 3 * nodes.length) return undefined;
  const numbers = new Map(nodes.map(({ id }, n) => [id, n]));
  const neighbours = nodes.map((): { node: number; group: string }[] => []);
  for (const member of members) {
    const [i, j] = [numbers.get(member.i), numbers.get(member.j)];
    if (i === undefined || j === undefined) continue;
    neighbours[i].push({ node: j, group: member.group });
    neighbours[j].push({ node: i, group: member.group });
  }
  const movement = nodes.map((_, n) => norm(vectorAt(motion, n)));
  const freest = nodes.map((_, n) => n).sort((a, b) => movement[b] - movement[a]);

  let brace: Omit<Member, 'id'> | undefined;
  let mostStrain = 0;
  for (const i of freest.slice(0, MOST_NODES)) {
    for (const { node: between, group } of neighbours[i].slice(0, MOST_NEIGHBOURS)) {
      for (const { node: j } of neighbours[between].slice(0, MOST_NEIGHBOURS)) {
        const span = subtract(positionOf(nodes[j]), positionOf(nodes[i]));
        const stretch = Math.abs(dot(subtract(vectorAt(motion, j), vectorAt(motion, i)), span)) / norm(span);
        if (!(stretch > LEAST_STRETCH && stretch / norm(span) > mostStrain)) continue;
        mostStrain = stretch / norm(span);
        brace = { i: nodes[i].id, j: nodes[j].id, group };
      }
    }
  }
  return brace;
}
