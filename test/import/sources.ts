/** Model T written in each format that is imported. */
import { strToU8, zipSync } from 'fflate';

export const TABLES = {
  'nodes.csv': 'Node,X (m),Y (m),Z (m)\n1,0,0,0\n2,8,0,0\n3,4,0,3\n',
  'members.csv': 'Member,Start,End,Area (mm2)\n1,1,2,1000\n2,1,3,1000\n3,2,3,1000\n',
  'supports.csv': 'Node,Ux,Uy,Uz\n1,1,1,1\n2,0,1,1\n',
  'loads.csv': 'Node,Fx (kN),Fy (kN),Fz (kN)\n3,0,0,-60\n',
};

/** A workbook from rows by sheet name. A cell that starts with `<` is XML as it stands. */
export function workbook(sheets, parts = {}) {
  const cell = (value) =>
    typeof value === 'number'
      ? `<c><v>${value}</v></c>`
      : value[0] === '<'
        ? value
        : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const each = (write) => Object.keys(sheets).map(write).join('');
  const files = {
    'xl/workbook.xml': `<workbook><sheets>${each((name, k) => `<sheet name="${name}" r:id="r${k}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, k) => `<Relationship Id="r${k}" Target="worksheets/s${k}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, k) => [
        `xl/worksheets/s${k}.xml`,
        `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('')}</sheetData></worksheet>`,
      ]),
    ),
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), {
    mtime: '2020-01-01',
  });
}

export const SHEETS = Object.fromEntries(
  Object.entries(TABLES).map(([name, csv]) => [
    name.slice(0, -4),
    csv
      .trim()
      .split('\n')
      .map((line) => line.split(',').map((cell) => (Number.isNaN(+cell) ? cell : +cell))),
  ]),
);

/** An entity from its type and its codes and values in turn. */
export const entity = (type, ...pairs) => [0, type, ...pairs].join('\n');
export const at = (code, [x, y, z = 0]) => [code, x, code + 10, y, code + 20, z];
export const line = (from, to, layer = '0') => entity('LINE', 8, layer, ...at(10, from), ...at(11, to));
export const block = (name, base, ...entities) =>
  [entity('BLOCK', 2, name, ...at(10, base)), ...entities, entity('ENDBLK')].join('\n');

export function dxf(entities, { blocks = [], header = [9, '$INSUNITS', 70, 6] } = {}) {
  const section = (name, ...content) =>
    [entity('SECTION', 2, name), ...content.flat(), entity('ENDSEC')].join('\n');
  return [
    section('HEADER', header),
    section('BLOCKS', blocks),
    section('ENTITIES', entities),
    entity('EOF'),
    '',
  ].join('\n');
}

export const staad = (
  loads = 'LOAD 1 P\nJOINT LOAD\n3 FY -60',
  properties = '1 TO 3 PRIS AX 0.001',
) => `STAAD PLANE T
UNIT METER KN
JOINT COORDINATES
1 0 0 0; 2 8 0 0; 3 4 3 0
MEMBER INCIDENCES
1 1 2; 2 1 3; 3 2 3
MEMBER PROPERTY AMERICAN
${properties}
MEMBER TRUSS
1 TO 3
CONSTANTS
E 2e8 ALL
DENSITY 76.98220 ALL
ALPHA 1e-5 ALL
SUPPORTS
1 PINNED
2 FIXED BUT FX MZ
${loads}
PERFORM ANALYSIS
FINISH
`;

export const s2k = (changes = {}) =>
  `${Object.entries({
    'PROGRAM CONTROL': ['ProgramName=SAP2000 CurrUnits="KN, m, C"'],
    'MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES': [
      'Material=S UnitWeight=76.98220 E1=200000000 A1=1E-05',
    ],
    'FRAME SECTION PROPERTIES 01 - GENERAL': ['SectionName=BAR Material=S Shape=General _\n      Area=0.001'],
    'JOINT COORDINATES': ['Joint=A XorR=0 Y=0 Z=0', 'Joint=B XorR=8 Y=0 Z=0', 'Joint=C XorR=4 Y=0 Z=3'],
    'CONNECTIVITY - FRAME': [
      'Frame=AB JointI=A JointJ=B',
      'Frame=AC JointI=A JointJ=C',
      'Frame=BC JointI=B JointJ=C',
    ],
    'FRAME SECTION ASSIGNMENTS': ['AB', 'AC', 'BC'].map(
      (frame) => `Frame=${frame} AnalSect=BAR MatProp=Default`,
    ),
    'JOINT RESTRAINT ASSIGNMENTS': ['Joint=A U1=Yes U2=Yes U3=Yes', 'Joint=B U1=No U2=Yes U3=Yes'],
    'LOAD PATTERN DEFINITIONS': ['LoadPat=P DesignType=Live SelfWtMult=0'],
    'JOINT LOADS - FORCE': ['Joint=C LoadPat=P CoordSys=GLOBAL F1=0 F2=0 F3=-60'],
    ...changes,
  })
    .map(([name, rows]) => `TABLE:  "${name}"\n${rows.map((row) => `   ${row}\n`).join('')} \n`)
    .join('')}END TABLE DATA\n`;

export const S2K_BLOCKS = `; File T.s2k saved in KN-m
SYSTEM
  DOF=UX,UZ,RY  LENGTH=m  FORCE=KN
JOINT
  1  X=0  Y=0  Z=0
  2  X=8  Y=0  Z=0
  3  X=4  Y=0  Z=3
RESTRAINT
  ADD=1  DOF=U1,U3
  ADD=2  DOF=U3
MATERIAL
  NAME=STEEL  IDES=S  M=7.85  W=76.98
    T=0  E=2E+08  U=.3  A=.0000117  FY=250000
FRAME SECTION
  NAME=BAR MAT=STEEL A=.001 J=0 I=1E-6,1E-6
FRAME
  1  J=1,2  SEC=BAR  IREL=R3 JREL=R3
  2  J=1,3  SEC=BAR  IREL=R3 JREL=R3
  3  J=2,3  SEC=BAR  IREL=R3 JREL=R3
LOAD
  NAME=P  CSYS=0
    TYPE=FORCE
      ADD=3  UZ=-20
    TYPE=DISTRIBUTED SPAN
      ADD=2  RD=0,1  UZ=-4,-4
COMBO
  NAME=TWICE
    LOAD=P  SF=2
END
`;

/** `loads` is a load case after its gravity line. */
export const frame3dd = (
  loads = '1\n3 0 -60000 0 0 0 0\n0\n0\n0\n0\n0',
  gravity = '0 0 0',
) => `Model T (N, mm)
3 # nodes
1 0 0 0 0
2 8000 0 0 0
3 4000 3000 0 0
2 # reactions
1 1 1 1 1 1 0
2 0 1 1 1 1 0
3 # elements
${['1 1 2', '2 1 3', '3 2 3'].map((ends) => `${ends} 1000 1 1 1 1 1 200000 79300 0 7.85e-9`).join('\n')}
0
0
10
1
-1
1 # load cases
${gravity}
${loads}
0 # modes
`;

export const JOINTS_JSON = JSON.stringify({
  joint: [
    [[0, 0], 'PIN'],
    [[8, 0], 'ROLLER_Y'],
    [[4, 3], 'NO'],
  ],
  force: [[2, [0, -60]]],
  member: [
    [0, 1],
    [0, 2],
    [1, 2],
  ].map((ends) => [ends, [0.001, 2e8, 7850]]),
});
