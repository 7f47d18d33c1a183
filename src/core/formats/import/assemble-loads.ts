/** A draft's load cases and combinations as a project holds them. */
import type { Combination, LoadCase, Project } from '../../model/project.ts';
import { GRAVITY } from '../../model/units.ts';
import { norm, scale } from '../../model/vector.ts';
import { toOurAxes } from './axes.ts';
import { type Draft, type DraftCase, type DraftCombination, type DraftMember, vectorOf } from './draft.ts';

type MassPerLength = (member: DraftMember) => number;

/** The case's factor on self-weight. Any other share of the members' weight is added to its forces. */
function selfWeightFactor(draft: Draft, loadCase: DraftCase, massPerLength: MassPerLength): number {
  let downward = 0;
  for (const { factor, members } of loadCase.weights) {
    const up = draft.upAxis() === 'y' ? 1 : 2;
    const whole = !members || new Set(members).size === draft.members.size;
    if (whole) downward -= factor[up];
    const rest = vectorOf((a) => (whole && a === up ? 0 : factor[a]));
    if (norm(rest) === 0) continue;
    draft.notes.add('fixed-body-loads', loadCase.name);
    for (const member of members ?? draft.members.values()) {
      const half = scale(rest, 0.5 * GRAVITY * massPerLength(member) * norm(draft.span(member)));
      for (const end of [member.i, member.j]) draft.addForce(loadCase, end, half, { file: draft.file });
    }
  }
  return downward;
}

function loadCaseOf(draft: Draft, loads: DraftCase): LoadCase {
  const up = draft.upAxis();
  const heated = Map.groupBy(loads.temperatures, ([, change]) => change);
  return {
    id: loads.id,
    name: loads.name,
    kind: loads.kind,
    nodal: [...loads.forces].map(([node, force]) => {
      const [fx, fy, fz] = toOurAxes(force, up);
      return { node, fx, fy, fz };
    }),
    settlements: [...loads.settlements].flatMap(([node, given]) => {
      const movement = vectorOf((a) => (draft.supports.get(node)?.[a] ? given[a] : 0));
      if (movement.some((part, a) => part !== given[a])) draft.notes.add('settlement-on-free', node);
      const [ux, uy, uz] = toOurAxes(movement, up);
      return norm(movement) > 0 ? [{ node, ux, uy, uz }] : [];
    }),
    temperature: [...heated].map(([change, members]) => ({ members: members.map(([id]) => id), change })),
    area: [],
    line: [],
  };
}

/** Self-weight belongs to load cases in analysis programs, and to combinations here, where it follows the sections. */
export function assembleLoads(
  draft: Draft,
  massPerLength: MassPerLength,
): Pick<Project, 'loadCases' | 'combinations' | 'selfWeight'> {
  const cases = [...draft.cases.values()];
  if (cases.length === 0) {
    draft.notes.add('no-loads');
    return { loadCases: [], combinations: [], selfWeight: true };
  }
  const weights = new Map(cases.map((each) => [each, selfWeightFactor(draft, each, massPerLength)]));
  const selfWeight = [...weights.values()].some((factor) => factor !== 0);
  if (!selfWeight) draft.notes.add('no-self-weight');
  const loadCases = cases.map((each) => loadCaseOf(draft, each));
  const alike = [...weights.values()].every((factor) => factor === Number(selfWeight));
  if (draft.combinations.length === 0 && alike) return { loadCases, combinations: [], selfWeight };

  const used = new Set(draft.combinations.flatMap(({ factors }) => [...factors.keys()]));
  const alone = cases
    .filter((each) => !used.has(each))
    .map((each): DraftCombination => ({ name: each.name, use: 'both', factors: new Map([[each, 1]]) }));
  if (used.size > 0) for (const { name } of alone) draft.notes.add('uncombined-cases', name);
  const combinations = [...draft.combinations, ...alone].map(({ name, use, factors }, c): Combination => ({
    id: String(c + 1),
    name,
    use,
    terms: [...factors].map(([{ id }, factor]) => ({ loadCase: id, factor })),
    selfWeight: [...factors].reduce((sum, [each, factor]) => sum + factor * (weights.get(each) ?? 0), 0),
  }));
  return { loadCases, combinations, selfWeight };
}
