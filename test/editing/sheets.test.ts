import { expect, test } from 'vitest';
import { assess } from '../../src/core/checks/assess.ts';
import { createProject, projectSchema } from '../../src/core/model/project.ts';
import { memberSheet, nodeSheet, supportSheet } from '../../src/core/model/sheets/geometry.ts';
import { groupSheet, materialSheet } from '../../src/core/model/sheets/groups.ts';
import { loadSheet } from '../../src/core/model/sheets/loads.ts';
import { writeCells } from '../../src/core/model/sheets/write.ts';
import { attempt, unwrap } from '../../src/core/outcome.ts';
import { modelT } from '../support/models.ts';

/** Writes rows of entries, parted by bars, from this row and column on. */
function paste(sheet, lines, { row = 0, column = 0 } = {}) {
  const writes = lines.flatMap((line, r) =>
    line.split('|').map((entry, c) => ({ row: row + r, key: sheet.fields[column + c].key, entry })),
  );
  return writeCells(sheet, writes);
}
const places = ({ errors }) => errors.map(({ row, key }) => `${row} ${key}`);
const forcesOf = (project) => [...unwrap(assess(project)).analysis.combinations[0].forces].map(Math.round);

test('model T typed into empty tables gives the hand calculation', () => {
  let project = createProject();
  project = paste(nodeSheet(project), ['A|0|0|0', 'B|800 cm|0|0', 'C|4,0|0|3']).project;
  const { notes, project: framed } = paste(memberSheet(project), [
    'AB|A|B|Tie',
    'AC|A|C|Rafters',
    'BC|B|C|rafters',
  ]);
  project = paste(supportSheet(framed), ['A|1|x|sí', 'B|0|TRUE|yes']).project;
  project = paste(loadSheet(project), ['P|C|||-60']).project;
  project = paste(materialSheet(project), ['200 GPa'], { column: 2 }).project;

  expect(projectSchema.parse(project)).toEqual(project);
  expect(notes[0].message.en).toContain('"Tie", "Rafters"');
  expect(forcesOf(project)).toEqual([40e3, -50e3, -50e3]);
  const { analysis } = unwrap(assess(project));
  expect(analysis.mass).toBeCloseTo(141.3, 9);
  expect(analysis.combinations[0].displacements[8]).toBeCloseTo(-3.15e-3, 12);
});

test('every bad cell is named, and nothing is written', () => {
  const project = modelT();
  expect(places(paste(nodeSheet(project), ['A|1|two|3', 'B|1|2|3 kN', '|1||3']))).toEqual([
    '0 y',
    '1 z',
    '2 id',
    '2 y',
  ]);
  expect(places(paste(nodeSheet(project), ['A'], { row: 3 }))).toEqual(['3 id']);
  expect(places(paste(memberSheet(project), ['AB|A|Z']))).toEqual(['0 j']);
  expect(places(paste(memberSheet(project), ['new|A'], { row: 3 }))).toEqual(['3 j']);
  expect(places(paste(supportSheet(project), ['A|maybe'], { row: 2 }))).toEqual(['2 x']);
  expect(places(paste(supportSheet(project), ['A'], { row: 2 }))).toEqual(['2 node']);
  expect(places(paste(groupSheet(project), ['rafters|wood|LI 1|0']))).toEqual([
    '0 material',
    '0 section',
    '0 area',
  ]);
});

test('members, supports and loads follow a renamed node, whatever its name', () => {
  const { project } = paste(nodeSheet(modelT()), ['__proto__', '=1+1', '<b>']);
  expect(project.members[1]).toMatchObject({ i: '__proto__', j: '<b>' });
  expect(forcesOf(project)).toEqual([40e3, -50e3, -50e3]);
});

test('the same nodes pasted in another order leave the structure as it was', () => {
  const { project } = paste(nodeSheet(modelT()), ['C|4|0|3', 'A|0|0|0', 'B|8|0|0']);
  expect(project.members).toEqual(modelT().members);
  expect(forcesOf(project)).toEqual([40e3, -50e3, -50e3]);
});

test('a line load follows its renamed member', () => {
  const line = [{ members: ['AC'], intensity: 1000, basis: 'plan' }];
  const { project } = paste(memberSheet(modelT({ loadCases: [{ id: 'P', name: 'P', line }] })), ['left'], {
    row: 1,
  });
  expect(project.loadCases[0].line[0].members).toEqual(['left']);
});

test('a load cannot go to a case that the combinations would leave out', () => {
  const combinations = [
    { id: 'U', name: 'U', use: 'both', terms: [{ loadCase: 'P', factor: 1 }], selfWeight: 0 },
  ];
  expect(places(paste(loadSheet(modelT({ combinations })), ['Snow|C'], { row: 1 }))).toEqual(['1 loadCase']);
});

test('writing what a cell already holds is no edit', () => {
  const project = modelT();
  expect(paste(nodeSheet(project), ['A|0|0|0']).project).toBe(project);
});

test('a group or a material in use is not deleted', () => {
  for (const [sheet, code] of [
    [groupSheet(modelT()), 'group-in-use'],
    [materialSheet(modelT()), 'material-in-use'],
  ]) {
    expect(attempt(() => sheet.remove(sheet.rows)).problems[0].code).toBe(code);
  }
});
