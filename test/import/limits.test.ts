/** The limits, and seeded damage to a file of each kind. FUZZ_RUNS raises the number of runs. */
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/core/formats/import/limits.ts';
import { readSectionTable } from '../../src/core/formats/import/section-table.ts';
import { readProject, writeProject } from '../../src/core/formats/project-file.ts';
import { sectionSchema } from '../../src/core/sections/section.ts';
import {
  JOINTS_JSON,
  S2K_BLOCKS,
  SHEETS,
  TABLES,
  at,
  block,
  dxf,
  entity,
  frame3dd,
  line,
  s2k,
  staad,
  workbook,
} from './sources.ts';
import { refusal, tryImport } from './support.ts';

const insert = (name, ...more) => entity('INSERT', 2, name, ...more);
const tower = (levels, content) =>
  dxf([insert('B0')], {
    blocks: Array.from({ length: levels }, (_, k) => block(`B${k}`, [0, 0], ...content(`B${k + 1}`))),
  });

describe('refuses past the limit on', () => {
  it.each([
    ['nesting', () => ({ 'a.dxf': tower(LIMITS.blockDepth + 1, (next) => [insert(next)]) }), '32 levels'],
    [
      'an array of blocks',
      () => ({ 'a.dxf': tower(2, (next) => [insert(next, 70, 30000, 71, 30000)]) }),
      'expanded',
    ],
    [
      'generated joints',
      () => ({ 'a.std': staad().replace('3 4 3 0', '3 4 3 0 999999999 5 5 0') }),
      'expanded',
    ],
    ['rows', () => ({ 'a.csv': '1\n'.repeat(LIMITS.rows + 1) }), 'rows'],
    ['cells', () => ({ 'a.csv': `1${','.repeat(LIMITS.cells + 1)}1` }), 'cells'],
    ['file size', () => ({ 'a.csv': new Uint8Array(101 * 2 ** 20) }), '100 MB'],
  ])('%s', (_, files, message) => expect(refusal(files())).toContain(message));

  it('the unzipped size that a workbook declares', () => {
    const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(100) }, { level: 0 }));
    bytes.writeUInt32LE(LIMITS.unzippedBytes + 1, bytes.indexOf('PK\x01\x02') + 24);
    expect(refusal({ 'a.xlsx': bytes })).toContain('200 MB once unzipped');
  });
});

const numRuns = Number(process.env.FUZZ_RUNS ?? 150);
const WORDS = [
  '',
  '0',
  '-1',
  '2',
  '1e308',
  '1e-320',
  '1e29',
  '99999999999',
  'NaN',
  'Infinity',
  '__proto__',
  'constructor',
  '"',
  '\n',
  ';',
  ',',
  '-',
  'TO',
  'ALL',
  'x'.repeat(600),
];
const edits = fc.array(
  fc.tuple(fc.oneof(fc.constantFrom(...WORDS), fc.nat(), fc.string({ maxLength: 3 })), fc.noBias(fc.nat())),
  { minLength: 1, maxLength: 4 },
);

/** Puts a stray word, or another word of the same file, in the place of some of its words. */
function damaged(content, changes) {
  const words = content.split(/([\w.+-]+)/);
  for (const [word, place] of changes)
    words[place % words.length] = typeof word === 'number' ? words[word % words.length] : word;
  return words.join('');
}

const DRAWING = dxf(
  [
    insert('B', ...at(10, [1, 1]), 41, -1, 50, 30, 70, 2, 44, 3, ...at(210, [0, 1, 1])),
    entity('LWPOLYLINE', 70, 1, 10, 0, 20, 0, 10, 4, 20, 0, 42, 0, 10, 2, 20, 3),
    entity('POLYLINE', 70, 8, 72, 2),
    ...[
      [0, 0, 1],
      [2, 2, 2],
    ].map((point) => entity('VERTEX', ...at(10, point), 71, 1)),
    entity('SEQEND'),
  ],
  { blocks: [block('B', [0, 0], line([0, 0], [1, 0, 1], 'L'))] },
);
const STAAD_LOADS =
  'LOAD 1\nSELF Y -1 LIST 1\nMEMB LOAD\n1 TO 2 UNI Y -2 1 3\nTEMP LOAD\nALL TEMP 5\nLOAD 2\nREPEAT LOAD\n1 2\nLOAD COMB 3\n1 1.5 2 1';
const SAP_LOADS = {
  'FRAME LOADS - POINT': ['Frame=AC LoadPat=P CoordSys=Local Dir=2 DistType=AbsDist AbsDist=1 Force=2'],
  'COMBINATION DEFINITIONS': ['ComboName=U ComboType="Linear Add" CaseName=P ScaleFactor=1.2'],
  'FRAME SECTION PROPERTIES 01 - GENERAL': [
    'SectionName=BAR Material=S Shape=Angle t3=0.1 t2=0.1 tf=0.01 tw=0.01 WMod=1.1',
  ],
};
const BOOK = unzipSync(workbook(SHEETS));

/** The project file's reader refuses any number that is not finite and any reference that leads nowhere. */
function expectSound(outcome) {
  if (outcome.ok) readProject({ name: 'a', bytes: writeProject(outcome.value.project) });
  const said = outcome.ok ? outcome.value.notes : outcome.problems;
  expect(outcome.ok || said.length > 0).toBe(true);
  for (const { message } of said) expect(message.en && message.es).toBeTruthy();
}

describe('a damaged file gives a sound project or a refusal', () => {
  it.each([
    ['a.dxf', DRAWING],
    ['a.csv', Object.values(TABLES).join('\n')],
    ['a.std', staad(STAAD_LOADS, '1 TABLE ST PIPE OD 0.1 ID 0.09\n2 3 PRIS YD 0.1')],
    ['a.s2k', s2k(SAP_LOADS)],
    ['old.s2k', S2K_BLOCKS],
    [
      'a.3dd',
      frame3dd(
        '1\n3 0 -6 0 0 0 0\n1\n2 0 -2 0\n0\n1\n1 0 1 0 9\n1\n1 1e-5 1 1 5 5 5 5\n1\n1 1 0 0 0 0 0',
        '1 -9806 0',
      ),
    ],
    ['a.json', JOINTS_JSON],
    ['b.json', readFileSync(new URL('../data/benchmarks/plane-10.json', import.meta.url), 'utf8')],
  ])('%s', (name, content) => {
    expect(tryImport({ [name]: content }).ok).toBe(true);
    fc.assert(
      fc.property(edits, (changes) => expectSound(tryImport({ [name]: damaged(content, changes) }))),
      { numRuns },
    );
  });

  it('a.xlsx, in its XML or its bytes', () => {
    const inXml = fc
      .tuple(fc.constantFrom(...Object.keys(BOOK)), edits)
      .map(([path, changes]) =>
        zipSync({ ...BOOK, [path]: strToU8(damaged(strFromU8(BOOK[path]), changes)) }),
      );
    const whole = workbook(SHEETS);
    const inBytes = fc
      .tuple(fc.noBias(fc.nat(whole.length - 1)), fc.nat(255))
      .map(([place, byte]) => whole.with(place, byte));
    fc.assert(
      fc.property(fc.oneof(inXml, inBytes), (bytes) => expectSound(tryImport({ 'a.xlsx': bytes }))),
      { numRuns },
    );
  });

  it('a table of sections', () => {
    const content =
      'Name,Shape,d (mm),b (mm),t (mm),tw (mm),tf (mm),A (cm2),rz (cm)\nA,L,50,40,5,,,,\nB,I,200,100,,6,9,29,\nC,,,,,,,5,1';
    fc.assert(
      fc.property(edits, (changes) => {
        const outcome = readSectionTable({ name: 's.csv', bytes: strToU8(damaged(content, changes)) });
        for (const section of outcome.ok ? outcome.value.sections : []) sectionSchema.parse(section);
      }),
      { numRuns },
    );
  });
});
