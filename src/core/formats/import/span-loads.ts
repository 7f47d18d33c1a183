/** Carries loads along a member to its ends as the reactions of a simply supported beam. */
import { type Vector, norm, scale } from '../../model/vector.ts';
import type { Draft, DraftCase, DraftMember } from './draft.ts';
import { type Where, fail } from './where.ts';

/** Positions are rounded in files, so a load may overrun its member by this share. */
const OVERRUN = 1e-3;

export interface SpanTarget {
  draft: Draft;
  loadCase: DraftCase;
  member: DraftMember;
  where: Where;
}

function requireOnMember(share: number, { member, where }: SpanTarget): void {
  if (share >= -OVERRUN && share <= 1 + OVERRUN) return;
  fail(
    where,
    'load-off-member',
    `this load lies beyond the ends of member ${member.id}.`,
    `esta carga queda fuera de los extremos de la barra ${member.id}.`,
  );
}

/** A force at `share` of the way from end i to end j. */
export function addPointLoad(target: SpanTarget, force: Vector, share: number): void {
  const { draft, loadCase, member, where } = target;
  if (norm(force) === 0) return;
  requireOnMember(share, target);
  draft.addForce(loadCase, member.i, scale(force, 1 - share), where);
  draft.addForce(loadCase, member.j, scale(force, share), where);
  draft.notes.add('span-loads', member.id);
}

/** A load per length along `direction` that goes from w₁ to w₂ between two shares of the length: two triangles. */
export function addSpreadLoad(
  target: SpanTarget,
  direction: Vector,
  [w1, w2]: readonly [number, number],
  [from, to]: readonly [number, number] = [0, 1],
): void {
  if (w1 === 0 && w2 === 0) return;
  requireOnMember(from, target);
  requireOnMember(to, target);
  const half = 0.5 * Math.abs(to - from) * norm(target.draft.span(target.member));
  addPointLoad(target, scale(direction, w1 * half), (2 * from + to) / 3);
  addPointLoad(target, scale(direction, w2 * half), (from + 2 * to) / 3);
}
