/** The one statement, carried by every exported file, of whether a design passes. */
import type { Stability } from '../../analysis/stability/result.ts';
import { flooredFactor } from '../../analysis/stability/wording.ts';
import type { Assessment } from '../../checks/assess.ts';
import { PASSING_RATIO } from '../../checks/utilisation.ts';
import { sizingFingerprint } from '../../model/fingerprint.ts';
import { formatFixed, formatNumber, formatQuantity } from '../../model/format-quantity.ts';
import { combinationWarnings } from '../../model/loads/warnings.ts';
import type { Project } from '../../model/project.ts';
import { type Outcome, type Problem, problem } from '../../outcome.ts';
import { type Language, type Text, shortList, text } from '../../text.ts';

export interface Verdict {
  /** `unchecked`: nothing is known to fail, but a check could not be made. */
  status: 'passes' | 'fails' | 'unchecked';
  headline: Text;
  /** Failures and checks that could not be made, then warnings. */
  findings: Problem[];
}

function memberFailures({ groups }: Project, assessment: Assessment): Problem[] {
  const failing = groups.filter((_, g) => !assessment.groups[g].passes);
  if (failing.length === 0) return [];
  const names = shortList(failing.map(({ name }) => `"${name}"`));
  const message = text(`Members fail their checks in ${names}.`, `Hay barras que no cumplen en ${names}.`);
  return [problem('error', 'members-fail', message, { groups: failing.map(({ id }) => id) })];
}

export function displacementFailures({ nodes, units }: Project, { displacements }: Assessment): Problem[] {
  return displacements
    .filter(({ ratio }) => ratio > PASSING_RATIO)
    .map(({ node, direction, value, limit }) => {
      const [moves, allowed] = [Math.abs(value), limit].map((each) =>
        formatQuantity(each, 'displacement', units),
      );
      const [id, axis] = [nodes[node].id, direction.toUpperCase()];
      const message = text(
        `Node ${id} moves ${moves} in ${axis}, past the limit of ${allowed}.`,
        `El nodo ${id} se desplaza ${moves} en ${axis}, más que el límite de ${allowed}.`,
      );
      return problem('error', 'displacement-fails', message, { nodes: [id] });
    });
}

function stabilityFailures({ passes, governing, combinations, requiredFactor }: Stability): Problem[] {
  if (passes) return [];
  const { name } = governing ? combinations[governing.combination] : { name: '' };
  const [factor, required] = [
    formatFixed(flooredFactor(governing?.factor ?? NaN), 2),
    formatNumber(requiredFactor),
  ];
  const message = text(
    `The structure loses overall stability at ${factor} times "${name}", below the required factor of ${required}.`,
    `La estructura pierde la estabilidad global a ${factor} veces "${name}", menos que el factor requerido de ${required}.`,
  );
  return [problem('error', 'stability-fails', message)];
}

function staleFronts(project: Project): Problem[] {
  if (project.fronts.length === 0) return [];
  const fingerprint = sizingFingerprint(project);
  if (project.fronts.some((front) => front.fingerprint === fingerprint)) return [];
  const message = text(
    'The optimisation is OUT OF DATE: the model has changed since. These sections were checked on the model as it now stands, but may no longer be the lightest.',
    'La optimización está DESACTUALIZADA: el modelo cambió después. Estos perfiles se revisaron con el modelo actual, pero pueden no ser ya los más ligeros.',
  );
  return [problem('warning', 'front-out-of-date', message)];
}

function cautions(project: Project): Problem[] {
  const noBuckling = text(
    'Members are checked against allowable stresses alone: their buckling is not checked.',
    'Las barras solo se revisan con esfuerzos permisibles: no se revisa su pandeo.',
  );
  return [
    ...combinationWarnings(project),
    ...staleFronts(project),
    ...(project.design.code === 'stress' ? [problem('warning', 'no-member-buckling', noBuckling)] : []),
  ];
}

const HEADLINES = {
  passes: text('The design passes its checks', 'El diseño cumple sus revisiones'),
  warned: text(
    'The design passes its checks, with warnings',
    'El diseño cumple sus revisiones, con advertencias',
  ),
  fails: text('The design FAILS', 'El diseño NO CUMPLE'),
  unchecked: text('The design is NOT CHECKED in full', 'El diseño NO ESTÁ REVISADO por completo'),
};

/** Both outcomes must be those of `project` as it stands. `drawing` holds the faults found in its geometry. */
export function designVerdict(
  project: Project,
  assessment: Outcome<Assessment>,
  stability: Outcome<Stability>,
  drawing: Problem[],
): Verdict {
  const failures = [
    ...(assessment.ok
      ? [...memberFailures(project, assessment.value), ...displacementFailures(project, assessment.value)]
      : []),
    ...(stability.ok ? stabilityFailures(stability.value) : []),
  ];
  const refusals = !assessment.ok ? assessment.problems : stability.ok ? [] : stability.problems;
  const warnings = [...cautions(project), ...drawing];
  const status = failures.length > 0 ? 'fails' : assessment.ok && stability.ok ? 'passes' : 'unchecked';
  const headline = HEADLINES[status === 'passes' && warnings.length > 0 ? 'warned' : status];
  return { status, headline, findings: [...failures, ...refusals, ...warnings] };
}

/** The headline, then each finding. */
export function verdictLines({ headline, findings }: Verdict, language: Language): string[] {
  return [`${headline[language]}.`, ...findings.map(({ message }) => message[language])];
}
