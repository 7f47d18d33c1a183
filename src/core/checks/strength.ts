/** What a member can carry. It depends on the member and its profile, never on the loads. */
import type { Profile } from '../model/profile.ts';
import type { Design, Group, Member } from '../model/project.ts';
import { refuse } from '../outcome.ts';
import { type Text, text } from '../text.ts';

export interface Bar {
  design: Design;
  group: Group;
  profile: Profile;
  length: number;
  /** The member's own buckling lengths, which override the group's. */
  buckling: Member['buckling'];
}

export interface Limit {
  /** Available strength, N, positive. */
  force: number;
  /** Slenderness over its limit, or 0 if there is no limit. */
  slendernessRatio: number;
  /** The limit state and clause behind `force`. */
  clause: Text;
  /** Set when the section is outside the rule's scope; `force` is then 0. */
  outOfScope?: Text;
}

export interface Strength {
  tension: Limit;
  compression: Limit;
}

/** Throws a `Refusal` when the project lacks a datum that its code needs. */
export function memberStrength({ group, profile }: Bar): Strength {
  if (!group.stressLimit) {
    refuse(
      'no-stress-limit',
      text(
        `Group "${group.name}" has no allowable stress.`,
        `El grupo "${group.name}" no tiene esfuerzo permisible.`,
      ),
      { groups: [group.id] },
    );
  }
  const clause = text('Allowable stress', 'Esfuerzo permisible');
  return {
    tension: { force: group.stressLimit.tension * profile.area, slendernessRatio: 0, clause },
    compression: { force: group.stressLimit.compression * profile.area, slendernessRatio: 0, clause },
  };
}
