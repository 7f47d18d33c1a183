/** A project as a SAP2000 text file, for a checker to analyse: general sections, pinned frames, loads at joints. */
import type { DesignCode, LoadCase, Project } from '../../model/project.ts';
import { GRAVITY, UNIT_FACTORS } from '../../model/units.ts';
import type { Vector } from '../../model/vector.ts';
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
import { type Scales, scalesOf } from '../import/stated-units.ts';

type Fields = Record<string, string | number | boolean | undefined>;
type Table = [name: string, rows: Fields[]];

const LABEL = /^[\w.-]{1,30}$/;
const LINE_WIDTH = 200;
const FORCE_NAMES = { N: 'N', kN: 'KN', kgf: 'Kgf', tf: 'Tonf', lbf: 'lb', kip: 'Kip' };
const DESIGN_TYPES: Record<LoadCase['kind'], string> = {
  dead: 'Dead',
  live: 'Live',
  'roof-live': 'Roof Live',
  snow: 'Snow',
  wind: 'Wind',
  seismic: 'Quake',
  temperature: 'Temperature',
  other: 'Other',
};
const STEEL_CODES: Partial<Record<DesignCode, string>> = {
  'asd-1989': 'AISC-ASD89',
  'aisc-360-lrfd': 'AISC 360-16',
  'aisc-360-asd': 'AISC 360-16',
  'en-1993': 'Eurocode 3-2005',
};

function rowText(fields: Fields): string {
  const lines = [''];
  for (const [key, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    const word =
      typeof value === 'number' ? figure(value) : typeof value === 'boolean' ? (value ? 'Yes' : 'No') : value;
    if (lines[lines.length - 1].length + word.length > LINE_WIDTH) lines.push('     ');
    lines[lines.length - 1] += `   ${key}=${/^[\w.+-]+$/.test(word) && word !== '_' ? word : `"${word}"`}`;
  }
  return lines.join(' _\r\n');
}

/** SAP2000 pairs pounds and kips only with inches and feet. */
function unitsOf({ units: { length, force: shown } }: Project): [name: string, Scales] {
  const imperial = length === 'in' || length === 'ft';
  const force = imperial === (shown === 'lbf' || shown === 'kip') ? shown : imperial ? 'kip' : 'kN';
  const scales = scalesOf(UNIT_FACTORS.length[length], UNIT_FACTORS.force[force], imperial ? '°F' : '°C');
  return [`${FORCE_NAMES[force]}, ${length}, ${imperial ? 'F' : 'C'}`, scales];
}

function propertyTables(groups: SizedGroup[], frame: (id: string) => string, scales: Scales): Table[] {
  const [materialName, sectionName, groupName] = [nameSource('-'), nameSource('-'), nameSource('-')];
  groupName('ALL');
  const materials = new Map(
    [...new Set(groups.map(({ material }) => material))].map((each) => [
      each,
      materialName(plainText(each.name, 40)),
    ]),
  );
  const sections = new Map<string, Fields>();
  const named = groups.map(({ group, members, material, area, section, inertia, massRatio }) => {
    const key = JSON.stringify([material.id, section?.name, area, inertia]);
    const [I33, I22, TorsConst] = inertia.map((value) => value / scales.length ** 4);
    const row = sections.get(key) ?? {
      SectionName: sectionName(plainText(section?.name ?? group.name, 40)),
      ...{
        Material: materials.get(material),
        Shape: 'General',
        Area: area / scales.area,
        TorsConst,
        I33,
        I22,
      },
      ...{ AMod: 1, MMod: massRatio, WMod: massRatio },
    };
    sections.set(key, row);
    return { members, AnalSect: row.SectionName, GroupName: groupName(plainText(group.name, 40)) };
  });
  const each = [...materials].map(([material, Material]) => ({ ...material, Material }));
  const stress = (value: number | undefined): number | undefined => value && value / scales.stress;
  return [
    [
      'MATERIAL PROPERTIES 01 - GENERAL',
      each.map(({ Material, fy }) => ({
        Material,
        Type: fy ? 'Steel' : 'Other',
        SymType: 'Isotropic',
        TempDepend: false,
      })),
    ],
    [
      'MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES',
      each.map(({ Material, E, G = E / 2.6, density, thermalExpansion = 0 }) => ({
        Material,
        UnitWeight: density / scales.density,
        UnitMass: (density / scales.density / GRAVITY) * scales.length,
        E1: stress(E),
        G12: stress(G),
        U12: E / (2 * G) - 1,
        A1: thermalExpansion * scales.degree,
      })),
    ],
    [
      'MATERIAL PROPERTIES 03A - STEEL DATA',
      each.flatMap(({ Material, fy, fu }) => (fy ? [{ Material, Fy: stress(fy), Fu: stress(fu) }] : [])),
    ],
    ['FRAME SECTION PROPERTIES 01 - GENERAL', [...sections.values()]],
    [
      'FRAME SECTION ASSIGNMENTS',
      named.flatMap(({ members, AnalSect }) =>
        members.map(({ id }) => ({ Frame: frame(id), AutoSelect: 'N.A.', AnalSect, MatProp: 'Default' })),
      ),
    ],
    ['GROUPS 1 - DEFINITIONS', named.map(({ GroupName }) => ({ GroupName, Selection: true, Steel: true }))],
    [
      'GROUPS 2 - ASSIGNMENTS',
      named.flatMap(({ members, GroupName }) =>
        members.map(({ id }) => ({ GroupName, ObjectType: 'Frame', ObjectLabel: frame(id) })),
      ),
    ],
  ];
}

function loadTables(
  project: Project,
  joint: (id: string) => string,
  frame: (id: string) => string,
  scales: Scales,
): Table[] {
  const { cases, combinations, selfWeight } = plainLoads(project);
  const unique = nameSource('-');
  // Cases and combinations share one list of names. Combinations choose first, since results go by theirs.
  const comboNames = combinations.map(({ name }) => unique(plainText(name, 60)));
  const names = new Map(cases.map(({ id, name }) => [id, unique(plainText(name, 60))]));
  const weight = unique('SELFWEIGHT');
  const patterns = [
    ...(selfWeight ? [{ LoadPat: weight, DesignType: 'Dead', SelfWtMult: 1 }] : []),
    ...cases.map(({ id, kind }) => ({
      LoadPat: names.get(id),
      DesignType: DESIGN_TYPES[kind],
      SelfWtMult: 0,
    })),
  ];
  const atJoints = (part: 'forces' | 'settlements', letter: string, unit: number): Fields[] =>
    cases.flatMap((each) =>
      [...each[part]].map(([node, amount]: [string, Vector]) => ({
        ...{ Joint: joint(node), LoadPat: names.get(each.id), CoordSys: 'GLOBAL' },
        ...Object.fromEntries(amount.map((value, a) => [`${letter}${a + 1}`, value / unit])),
      })),
    );
  const terms = combinations.flatMap(({ use, terms: own, selfWeight: factor }, c) => {
    const head = {
      SteelDesign: use === 'service' ? 'Deflection' : 'Strength',
      Notes: use === 'both' ? 'Strength and service' : undefined,
    };
    const parts = own.map((term) => ({ CaseName: names.get(term.loadCase), ScaleFactor: term.factor }));
    return [...(factor ? [{ CaseName: weight, ScaleFactor: factor }] : []), ...parts].map((part, k) =>
      k === 0
        ? { ComboName: comboNames[c], ComboType: 'Linear Add', AutoDesign: false, ...part, ...head }
        : { ComboName: comboNames[c], ...part },
    );
  });
  return [
    ['LOAD PATTERN DEFINITIONS', patterns],
    [
      'LOAD CASE DEFINITIONS',
      patterns.map(({ LoadPat }) => ({
        Case: LoadPat,
        Type: 'LinStatic',
        InitialCond: 'Zero',
        RunCase: true,
      })),
    ],
    [
      'CASE - STATIC 1 - LOAD ASSIGNMENTS',
      patterns.map(({ LoadPat }) => ({
        Case: LoadPat,
        LoadType: 'Load pattern',
        LoadName: LoadPat,
        LoadSF: 1,
      })),
    ],
    ['COMBINATION DEFINITIONS', terms],
    ['JOINT LOADS - FORCE', atJoints('forces', 'F', scales.force)],
    ['JOINT LOADS - GROUND DISPLACEMENT', atJoints('settlements', 'U', scales.length)],
    [
      'FRAME LOADS - TEMPERATURE',
      cases.flatMap(({ id, temperatures }) =>
        [...temperatures].map(([member, change]) => ({
          Frame: frame(member),
          LoadPat: names.get(id),
          Type: 'Temperature',
          Temp: change / scales.degree,
        })),
      ),
    ],
  ];
}

/** Throws a `Refusal` for a model that SAP2000 could not analyse as we do. */
export function writeS2k(project: Project, notes: string[] = []): string {
  const groups = sizedGroups(project);
  const [joint, frame] = [labelsOf(project.nodes, LABEL), labelsOf(project.members, LABEL)];
  const [CurrUnits, scales] = unitsOf(project);
  const held = outOfPlaneAxis(project);
  const { code } = project.design;
  const pinned = {
    PI: false,
    V2I: false,
    V3I: false,
    TI: true,
    M2I: true,
    M3I: true,
    PJ: false,
    V2J: false,
    V3J: false,
    TJ: false,
    M2J: true,
    M3J: true,
  };
  const tables: Table[] = [
    [
      'PROGRAM CONTROL',
      [{ ProgramName: 'SAP2000', Version: '20.0.0', CurrUnits, SteelCode: STEEL_CODES[code] }],
    ],
    [
      'ACTIVE DEGREES OF FREEDOM',
      [{ UX: held !== 0, UY: held !== 1, UZ: held !== 2, RX: false, RY: false, RZ: false }],
    ],
    [
      'PREFERENCES - STEEL DESIGN - AISC 360-16',
      code.startsWith('aisc') ? [{ Provision: code.endsWith('asd') ? 'ASD' : 'LRFD' }] : [],
    ],
    [
      'JOINT COORDINATES',
      project.nodes.map(({ id, x, y, z }) => ({
        Joint: joint(id),
        CoordSys: 'GLOBAL',
        CoordType: 'Cartesian',
        XorR: x / scales.length,
        Y: y / scales.length,
        Z: z / scales.length,
      })),
    ],
    [
      'CONNECTIVITY - FRAME',
      project.members.map(({ id, i, j }) => ({
        Frame: frame(id),
        JointI: joint(i),
        JointJ: joint(j),
        IsCurved: false,
      })),
    ],
    [
      'JOINT RESTRAINT ASSIGNMENTS',
      project.supports.map(({ node, x, y, z }) => ({
        Joint: joint(node),
        U1: x,
        U2: y,
        U3: z,
        R1: false,
        R2: false,
        R3: false,
      })),
    ],
    [
      'FRAME RELEASE ASSIGNMENTS 1 - GENERAL',
      project.members.map(({ id }) => ({ Frame: frame(id), ...pinned })),
    ],
    ['FRAME AUTO MESH ASSIGNMENTS', project.members.map(({ id }) => ({ Frame: frame(id), AutoMesh: false }))],
    ...propertyTables(groups, frame, scales),
    ...loadTables(project, joint, frame, scales),
  ];
  const body = tables.flatMap(([name, rows]) =>
    rows.length > 0 ? [`TABLE:  "${name}"`, rows.map(rowText).join('\r\n'), ' '] : [],
  );
  return [
    `File ${plainText(project.name, 100)} was written by Armadura`,
    ...commentLines(notes, ';'),
    ' ',
    ...body,
    'END TABLE DATA',
    '',
  ].join('\r\n');
}
