/** "Select" (Botello et al. 2004, Table IV): thins the archive to the members that the box must enclose. */
import type { Archive } from './archive.ts';
import type { Individual } from './individual.ts';

/** The share of the archive's capacity that survives, with one objective and with several. */
const SURVIVORS = { single: 0.15, several: 0.5 };

/**
 * Takes the constraints in turn, removing the worst violator of each. Feasible members always stay: with one
 * objective there is only one, and with several they are the front.
 */
export function select(archive: Archive, objectiveCount: number): void {
  const { members, capacity } = archive;
  const survivors = Math.ceil(capacity * (objectiveCount === 1 ? SURVIVORS.single : SURVIVORS.several));
  const open: number[] = [];
  for (let k = objectiveCount; k < members[0].criteria.length; k++) open.push(k);
  for (let turn = 0; members.length > survivors && open.length > 0;) {
    if (turn >= open.length) turn = 0;
    const k = open[turn];
    let worst: Individual | undefined;
    let violation = 0;
    for (const member of members) {
      if (member.criteria[k] <= violation) continue;
      worst = member;
      violation = member.criteria[k];
    }
    if (worst) {
      archive.remove(worst);
      turn++;
    } else {
      open.splice(turn, 1);
    }
  }
}
