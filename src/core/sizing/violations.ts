/** Says which limits a design breaks, by the same analysis and checks that the window shows. */
import { checkStability } from '../analysis/stability/check.ts';
import { assess } from '../checks/assess.ts';
import { withSizes } from '../model/profile.ts';
import type { Project, Size } from '../model/project.ts';
import { withUnit } from '../model/units.ts';
import { NO_STRENGTH_RATIO, PASSING_RATIO } from '../checks/utilisation.ts';
import { text } from '../text.ts';
import type { Violation } from './report.ts';

function instability(sized: Project): Violation[] {
  const outcome = sized.stability.enforce ? checkStability(sized) : undefined;
  if (!outcome?.ok || outcome.value.passes || !outcome.value.governing) return [];
  const { requiredFactor, governing, combinations } = outcome.value;
  const { name } = combinations[governing.combination];
  const [reached, required] = [governing.factor, requiredFactor].map((factor) => factor.toFixed(2));
  return [
    {
      ratio: Math.min(requiredFactor / governing.factor, NO_STRENGTH_RATIO),
      message: text(
        `The structure loses stability at ${reached} times "${name}", short of the required ${required}. Allow larger sections or make it deeper.`,
        `La estructura pierde estabilidad a ${reached} veces "${name}", menos que el ${required} exigido. Permita perfiles mayores o déle más peralte.`,
      ),
    },
  ];
}

export function findViolations(project: Project, sizes: Size[]): Violation[] {
  const sized = withSizes(project, sizes);
  const outcome = assess(sized);
  if (!outcome.ok) return outcome.problems.map(({ message }) => ({ ratio: NO_STRENGTH_RATIO, message }));
  const { groups, members, displacements } = outcome.value;

  const ofGroups = groups.flatMap(({ passes, member }, g): Violation[] => {
    if (passes) return [];
    const { id, name, maxUtilisation = 1 } = project.groups[g];
    const { utilisation, clause, governs } = members[member];
    const bar = project.members[member].id;
    const shown = utilisation.toFixed(2);
    const cap = maxUtilisation.toFixed(2);
    return [
      {
        ratio: governs === 'slenderness' ? utilisation : utilisation / maxUtilisation,
        group: id,
        message: text(
          `Group "${name}" is at ${shown} against a limit of ${cap} (member ${bar}: ${clause.en}). Allow stronger sections.`,
          `El grupo "${name}" llega a ${shown} con un límite de ${cap} (barra ${bar}: ${clause.es}). Permita perfiles más resistentes.`,
        ),
      },
    ];
  });
  const ofNodes = displacements
    .filter(({ ratio }) => ratio > PASSING_RATIO)
    .map(({ node, direction, value, limit, ratio }): Violation => {
      const { id } = project.nodes[node];
      const axis = direction.toUpperCase();
      const [moved, allowed] = [Math.abs(value), limit].map((length) =>
        withUnit(length, 'displacement', project.units),
      );
      return {
        ratio,
        node: id,
        message: text(
          `Node ${id} moves ${moved} in ${axis}, over the displacement limit of ${allowed}. Allow larger sections or relax the limit.`,
          `El nodo ${id} se desplaza ${moved} en ${axis}, más que el límite de desplazamiento de ${allowed}. Permita perfiles mayores o amplíe el límite.`,
        ),
      };
    });
  return [...ofGroups, ...ofNodes, ...instability(sized)].sort((a, b) => b.ratio - a.ratio);
}
