/** What the SAP2000 and STAAD writers share. */
import { actingCombinations } from '../model/loads/combinations.ts';
import { nodalForces } from '../model/loads/nodal-forces.ts';
import { planeNormal } from '../model/plane.ts';
import { type Profile, currentProfiles } from '../model/profile.ts';
import type { Combination, Group, LoadCase, Member, Project } from '../model/project.ts';
import { type Vector, add, positionOf, vectorAt } from '../model/vector.ts';
import { refuse } from '../outcome.ts';
import { text } from '../text.ts';

/** Twelve figures: all that the programs keep, and none of our round-off. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(12))).toUpperCase();
}

/** Both programs read their files in the Windows code page, and give meaning to quotes and semicolons. */
export function plainText(name: string, longest: number): string {
  return name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]|[";]/g, ' ')
    .replace(/ +/g, ' ')
    .slice(0, longest)
    .trim();
}

/** Notes for the checker, wrapped to fit a line of either program. */
export function commentLines(notes: string[], mark: string): string[] {
  const lines = notes.flatMap((note) => plainText(note, 1000).match(/\S.{0,74}(?= |$)|\S{75}/g) ?? []);
  return lines.map((line) => `${mark} ${line.replace(/[ _-]+$/, '')}`);
}

/** Hands out names that differ even when case is ignored. */
export function nameSource(separator: string): (wanted: string) => string {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  return (wanted) => {
    let name = wanted || '1';
    while (taken.has(name.toUpperCase())) {
      counts.set(wanted, (counts.get(wanted) ?? 1) + 1);
      name = `${wanted}${separator}${counts.get(wanted)}`;
    }
    taken.add(name.toUpperCase());
    return name;
  };
}

/** The ids themselves if the program takes them all; otherwise 1, 2, 3 in order. */
export function labelsOf(items: readonly { id: string }[], valid: RegExp): (id: string) => string {
  const kept =
    items.every(({ id }) => valid.test(id)) &&
    new Set(items.map(({ id }) => id.toUpperCase())).size === items.length;
  const numbers = new Map(items.map(({ id }, k) => [id, String(k + 1)]));
  return (id) => (kept ? id : (numbers.get(id) ?? id));
}

export interface SizedGroup extends Profile {
  group: Group;
  members: Member[];
  /** About x and y, then the torsion constant. A bare area has those of its radius of gyration, or of a solid round bar. */
  inertia: Vector;
  /** Nominal mass over that of the area. */
  massRatio: number;
}

function inertiaOf({ area, section }: Profile, { gyration }: Group): Vector {
  const radius = gyration ? gyration.a * area ** gyration.b : Math.sqrt(area / (4 * Math.PI));
  const [Ix, Iy] = [section?.rx ?? radius, section?.ry ?? radius].map((r) => area * r * r);
  return [Ix, Iy, section?.J || Ix + Iy];
}

export function sizedGroups(project: Project): SizedGroup[] {
  if (project.members.length === 0)
    refuse(
      'no-members',
      text('The model has no members to export.', 'El modelo no tiene barras que exportar.'),
    );
  const members = Map.groupBy(project.members, ({ group }) => group);
  return currentProfiles(project).flatMap((profile, g) => {
    const group = project.groups[g];
    const massRatio = profile.massPerLength / (profile.area * profile.material.density) || 1;
    const own = members.get(group.id);
    return own ? [{ ...profile, group, members: own, inertia: inertiaOf(profile, group), massRatio }] : [];
  });
}

export interface PlainCase extends Pick<LoadCase, 'id' | 'name' | 'kind'> {
  /** Area and line loads included, as we carry them to the nodes. */
  forces: [node: string, Vector][];
  settlements: Map<string, Vector>;
  temperatures: Map<string, number>;
}

export function plainLoads(project: Project): {
  cases: PlainCase[];
  combinations: Combination[];
  selfWeight: boolean;
} {
  const cases = project.loadCases.map((loadCase): PlainCase => {
    const triples = nodalForces(project, loadCase);
    const forces = project.nodes.map(({ id }, n): [string, Vector] => [id, vectorAt(triples, n)]);
    const [settlements, temperatures] = [new Map<string, Vector>(), new Map<string, number>()];
    for (const { node, ux, uy, uz } of loadCase.settlements)
      settlements.set(node, add(settlements.get(node) ?? [0, 0, 0], [ux, uy, uz]));
    for (const { members, change } of loadCase.temperature)
      for (const id of members) temperatures.set(id, (temperatures.get(id) ?? 0) + change);
    return {
      ...loadCase,
      forces: forces.filter(([, force]) => force.some(Boolean)),
      settlements,
      temperatures,
    };
  });
  const combinations = actingCombinations(project);
  return { cases, combinations, selfWeight: combinations.some(({ selfWeight }) => selfWeight !== 0) };
}

/** The axis out of a plane truss's plane, along which the other program must be told to hold it; −1 for a space truss. */
export function outOfPlaneAxis({ nodes, members }: Project): number {
  const joined = new Set(members.flatMap(({ i, j }) => [i, j]));
  const normal = planeNormal(nodes.filter(({ id }) => joined.has(id)).map(positionOf));
  const axis = normal?.findIndex((part) => Math.abs(part) === 1) ?? -1;
  if (!normal || axis >= 0) return axis;
  refuse(
    'skew-plane',
    text(
      'This plane truss is skew to the axes, so the other program would find it unstable. Turn it onto the XZ plane before exporting.',
      'Esta armadura plana es oblicua a los ejes y el otro programa la hallaría inestable. Gírela al plano XZ antes de exportar.',
    ),
  );
}
