/** A project as a STAAD input file, for a checker to analyse: a TRUSS with Y up, prismatic members, loads at joints. */
import type { LoadCase, Project } from '../../model/project.ts';
import { UNIT_FACTORS } from '../../model/units.ts';
import { type Vector, positionOf } from '../../model/vector.ts';
import {
  type SizedGroup,
  commentLines,
  figure,
  labelsOf,
  nameSource,
  outOfPlaneAxis,
  plainLoads,
  plainText,
  sizedGroups,
} from '../exchange.ts';
import { toFileAxes } from '../import/axes.ts';
import { type Scales, scalesOf } from '../import/stated-units.ts';

type Label = (id: string) => string;

const NUMBER = /^[1-9]\d{0,5}$/;
const WIDTH = 79;
const LENGTH_NAMES = { m: 'METER', cm: 'CM', mm: 'MMS', ft: 'FEET', in: 'INCHES' };
const FORCE_NAMES = { N: 'NEWTON', kN: 'KN', kgf: 'KG', tf: 'MTON', lbf: 'POUND', kip: 'KIP' };
const LOAD_TYPES: Record<LoadCase['kind'], string> = {
  dead: 'Dead',
  live: 'Live',
  'roof-live': 'Roof Live',
  snow: 'Snow',
  wind: 'Wind',
  seismic: 'Seismic',
  temperature: 'Temperature',
  other: 'None',
};

function yUp(vector: Vector, unit: number): string[] {
  return toFileAxes(vector, 'y').map((value) => figure(value / unit));
}

/** Runs of numbers become `1 TO 9`. */
function listOf(labels: string[]): string[] {
  const numbers = labels.map(Number).sort((a, b) => a - b);
  return [...Map.groupBy(numbers, (value, k) => value - k).values()].map((run) =>
    run.length > 2 ? `${run[0]} TO ${run.at(-1)}` : run.join(' '),
  );
}

/** Only a list may go on to another line, so what follows it is never broken. */
function withList(before: string, labels: string[], after: string = ''): string {
  const lines = [before];
  const items = listOf(labels);
  items.push(`${items.pop()} ${after}`.trim());
  for (const item of items) {
    if (lines[lines.length - 1] && lines[lines.length - 1].length + item.length + 3 > WIDTH) lines.push('');
    lines[lines.length - 1] = `${lines[lines.length - 1]} ${item}`.trim();
  }
  return lines.join(' -\r\n');
}

/** A trailing hyphen would continue the line. */
const title = (name: string, longest: number): string => plainText(name, longest).replace(/[ -]+$/, '');
const word = (name: string): string =>
  plainText(name, 18)
    .toUpperCase()
    .replace(/[^A-Z0-9]+/g, '_');

function propertyLines(groups: SizedGroup[], member: Label, scales: Scales): string[] {
  const [materialName, groupName] = [nameSource('_'), nameSource('_')];
  const materials = new Map(
    [...new Set(groups.map(({ material }) => material))].map((each) => [each, materialName(word(each.name))]),
  );
  const labelled = groups.map((each) => ({ ...each, labels: each.members.map(({ id }) => member(id)) }));
  return [
    'START GROUP DEFINITION',
    'MEMBER',
    ...labelled.map(({ group, labels }) => withList(`_${groupName(word(group.name))}`, labels)),
    'END GROUP DEFINITION',
    'DEFINE MATERIAL START',
    ...[...materials].flatMap(([{ E, G = E / 2.6, density, thermalExpansion = 0, fy, fu }, name]) => [
      `ISOTROPIC ${name}`,
      `E ${figure(E / scales.stress)}`,
      `POISSON ${figure(E / (2 * G) - 1)}`,
      `DENSITY ${figure(density / scales.density)}`,
      `ALPHA ${figure(thermalExpansion * scales.degree)}`,
      ...(fy && fu
        ? ['TYPE STEEL', `STRENGTH FY ${figure(fy / scales.stress)} FU ${figure(fu / scales.stress)}`]
        : []),
    ]),
    'END DEFINE MATERIAL',
    'MEMBER PROPERTY',
    ...labelled.flatMap(({ group, section, area, inertia, labels }) => {
      const [Iz, Iy] = inertia.map((value) => figure(Number((value / scales.length ** 4).toPrecision(5))));
      return [
        `* ${title(`${group.name}: ${section?.name ?? 'area'}`, 70)}`,
        withList('', labels, `PRIS AX ${figure(area / scales.area)} IY ${Iy} IZ ${Iz}`),
      ];
    }),
    'CONSTANTS',
    ...labelled.flatMap(({ material, massRatio, labels }) => [
      withList(`MATERIAL ${materials.get(material)} MEMB`, labels),
      // A section's nominal mass is not quite that of its area.
      ...(figure(massRatio) === '1'
        ? []
        : [withList(`DENSITY ${figure((massRatio * material.density) / scales.density)} MEMB`, labels)]),
    ]),
  ];
}

function supportLines(project: Project, joint: Label): string[] {
  const out = outOfPlaneAxis(project);
  const given = new Map(project.supports.map(({ node, x, y, z }) => [node, [x, y, z]]));
  const settled = new Set(
    project.loadCases.flatMap(({ settlements }) => settlements.map(({ node }) => node)),
  );
  const kinds = Map.groupBy(project.nodes, ({ id }) => {
    const free = ['FX', 'FZ', 'FY'].filter((_, a) => a !== out && !given.get(id)?.[a]).sort();
    if (free.length === 3) return '';
    return free.length === 0 && !settled.has(id) ? 'PINNED' : `FIXED BUT ${[...free, 'MX MY MZ'].join(' ')}`;
  });
  kinds.delete('');
  return [
    'SUPPORTS',
    ...[...kinds].map(([kind, nodes]) =>
      withList(
        '',
        nodes.map(({ id }) => joint(id)),
        kind,
      ),
    ),
  ];
}

function loadLines(project: Project, joint: Label, member: Label, scales: Scales): string[] {
  const { cases, combinations, selfWeight } = plainLoads(project);
  const numbers = new Map(cases.map(({ id }, c) => [id, c + 1]));
  const weight = cases.length + 1;
  const first = 100 * Math.ceil((weight + 1) / 100) + 1;
  const block = (command: string, lines: string[]): string[] =>
    lines.length > 0 ? [command, lines.join('\r\n')] : [];
  const parts = (amount: Vector, unit: number): string[] =>
    yUp(amount, unit).flatMap((value, a) => (value === '0' ? [] : [`F${'XYZ'[a]} ${value}`]));
  const envelopes = (['strength', 'service'] as const).flatMap((use, e) => {
    const labels = combinations.flatMap((each, c) =>
      each.use === use || each.use === 'both' ? [String(first + c)] : [],
    );
    return labels.length > 0
      ? [withList('', labels, `ENVELOPE ${e + 1} TYPE ${e === 0 ? 'STRENGTH' : 'SERVICEABILITY'}`)]
      : [];
  });
  return [
    ...cases.flatMap(({ name, kind, forces, settlements, temperatures }, c) => [
      `LOAD ${c + 1} LOADTYPE ${LOAD_TYPES[kind]} TITLE ${title(name, 40)}`,
      ...block(
        'JOINT LOAD',
        forces.map(([node, force]) => `${joint(node)} ${parts(force, scales.force).join(' ')}`),
      ),
      ...block(
        'SUPPORT DISPLACEMENT LOAD',
        [...settlements].flatMap(([node, move]) =>
          parts(move, scales.length).map((part) => `${joint(node)} ${part}`),
        ),
      ),
      ...block(
        'TEMPERATURE LOAD',
        [...temperatures].map(([id, change]) => `${member(id)} TEMP ${figure(change / scales.degree)}`),
      ),
    ]),
    ...(selfWeight ? [`LOAD ${weight} LOADTYPE Dead TITLE SELFWEIGHT`, 'SELFWEIGHT Y -1'] : []),
    ...combinations.flatMap(({ name, terms, selfWeight: factor }, c) => [
      `LOAD COMB ${first + c} ${title(name, 60)}`,
      ...terms.map((term) => `${numbers.get(term.loadCase)} ${figure(term.factor)}`),
      ...(factor ? [`${weight} ${figure(factor)}`] : []),
    ]),
    'PERFORM ANALYSIS',
    ...(envelopes.length > 0 ? ['DEFINE ENVELOPE', ...envelopes, 'END DEFINE ENVELOPE'] : []),
  ];
}

/** Throws a `Refusal` for a model that STAAD could not analyse as we do. */
export function writeStd(project: Project, notes: string[] = []): string {
  const groups = sizedGroups(project);
  const [joint, member] = [labelsOf(project.nodes, NUMBER), labelsOf(project.members, NUMBER)];
  const { length, force } = project.units;
  const scales = scalesOf(
    UNIT_FACTORS.length[length],
    UNIT_FACTORS.force[force],
    length === 'in' || length === 'ft' ? '°F' : '°C',
  );
  return [
    `STAAD TRUSS ${title(project.name, 60)}`.trim(),
    '* Written by Armadura. Y is up. STAAD reports compression as positive.',
    ...commentLines(notes, '*'),
    `INPUT WIDTH ${WIDTH}`,
    `UNIT ${LENGTH_NAMES[length]} ${FORCE_NAMES[force]}`,
    'JOINT COORDINATES',
    ...project.nodes.map((node) => `${joint(node.id)} ${yUp(positionOf(node), scales.length).join(' ')}`),
    'MEMBER INCIDENCES',
    ...project.members.map(({ id, i, j }) => `${member(id)} ${joint(i)} ${joint(j)}`),
    ...propertyLines(groups, member, scales),
    ...supportLines(project, joint),
    ...loadLines(project, joint, member, scales),
    'PRINT ANALYSIS RESULTS',
    'FINISH',
    '',
  ].join('\r\n');
}
