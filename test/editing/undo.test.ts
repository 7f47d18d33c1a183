import fc from 'fast-check';
import { freeze } from 'immer';
import { expect, test } from 'vitest';
import { addMembers, addNodes } from '../../src/core/model/edits/add.ts';
import { copyPart, linearArray, polarArray } from '../../src/core/model/edits/copy.ts';
import { deletePart } from '../../src/core/model/edits/delete.ts';
import { regroup, setsByLength, setsBySymmetry } from '../../src/core/model/edits/grouping.ts';
import { addGroup, assignGroup, withDefaultGroup } from '../../src/core/model/edits/groups.ts';
import { addMaterial } from '../../src/core/model/edits/materials.ts';
import { mergeCoincident } from '../../src/core/model/edits/merge.ts';
import { allowSections, setSection } from '../../src/core/model/edits/sections.ts';
import { splitAtNodes, splitEqually } from '../../src/core/model/edits/split.ts';
import { setSupports } from '../../src/core/model/edits/supports.ts';
import { movePart, reflection } from '../../src/core/model/edits/transform.ts';
import { record, redone, startHistory, undone } from '../../src/core/model/history.ts';
import { deleteLoadCase, newLoadCase, putLoadCase } from '../../src/core/model/loads/case-edits.ts';
import { loadsOf } from '../../src/core/model/loads/entries.ts';
import { presetCombinations } from '../../src/core/model/loads/presets.ts';
import { idsOf } from '../../src/core/model/lookup.ts';
import { projectSchema } from '../../src/core/model/project.ts';
import { memberSheet, nodeSheet, supportSheet } from '../../src/core/model/sheets/geometry.ts';
import { groupSheet, materialSheet } from '../../src/core/model/sheets/groups.ts';
import { loadSheet } from '../../src/core/model/sheets/loads.ts';
import { writeCells } from '../../src/core/model/sheets/write.ts';
import { UNIT_SYSTEMS } from '../../src/core/model/units.ts';
import { attempt } from '../../src/core/outcome.ts';
import { builtInSubset } from '../../src/main/catalog/built-in.ts';
import { modelT } from '../support/models.ts';

const SHEETS = [nodeSheet, memberSheet, supportSheet, groupSheet, materialSheet, loadSheet];
const ENTRIES = ['', '0', '1', '2,5', '8 ft', 'A', 'C', 'tie', '__proto__'];
const angles = builtInSubset('65-equal-angles').sections.slice(0, 4);

/** Each edit draws what it needs from `pick`, `some`, `point` and `part`. */
const EDITS = {
  addNodes: (p, { point }) => addNodes(p, [point()]).project,
  addMembers(start, { point, pick }) {
    const p = withDefaultGroup(start);
    return addMembers(p, [[point(), point()]], pick(p.groups).id).project;
  },
  move: (p, { part, point }) => movePart(p, part(), point()),
  array: (p, { part, point }) => copyPart(p, part(), linearArray(point(), 1)).project,
  turn: (p, { part, point }) => copyPart(p, part(), polarArray(point(), [0, 0, 1], Math.PI / 2, 1)).project,
  mirror: (p, { part, point }) => copyPart(p, part(), [reflection(point(), [1, 0, 0])]).project,
  split: (p, { part }) => splitEqually(p, part().members, 2).project,
  join: (p) => splitAtNodes(p, idsOf(p.members)).project,
  merge(p, { pick }) {
    const [moved, target] = [pick(p.nodes), pick(p.nodes)];
    const nodes = p.nodes.map((node) => (node === moved ? { ...target, id: node.id } : node));
    return mergeCoincident({ ...p, nodes }).project;
  },
  delete: (p, { part }) => deletePart(p, part()).project,
  support: (p, { part, pick }) =>
    setSupports(p, part().nodes, { x: pick([true, false]), y: false, z: pick([true, false]) }),
  byLength: (p, { part }) => regroup(p, setsByLength(p, part().members, 0.01)).project,
  bySymmetry: (p, { part }) => regroup(p, setsBySymmetry(p, part().members)).project,
  newGroup(p, { part }) {
    const { project, id } = addGroup(p);
    return assignGroup(project, part().members, id);
  },
  newMaterial: (p) => addMaterial(p).project,
  section: (p, { some, pick }) => setSection(p, idsOf(some(p.groups)), pick(angles)),
  catalog: (p, { some }) =>
    allowSections(p, idsOf(some(p.groups)), { label: 'angles', sections: some(angles) }),
  load(p, { part, point, pick }) {
    const { nodes, members } = part();
    const loads = loadsOf([
      { type: 'nodal', nodes, vector: point() },
      { type: 'settlement', nodes, vector: point() },
      { type: 'line', members, intensity: 100, basis: 'plan' },
      { type: 'temperature', members, change: 20 },
      { type: 'area', faces: nodes.length > 2 ? [nodes] : [], pressure: 500, basis: 'surface' },
    ]);
    return putLoadCase(p, { ...newLoadCase(p, pick(['dead', 'wind'])), ...loads });
  },
  deleteCase: (p, { pick }) => deleteLoadCase(p, pick(p.loadCases)?.id),
  combine: (p) => ({ ...p, combinations: presetCombinations('lrfd', p.loadCases) }),
  units: (p, { pick }) => ({ ...p, units: pick(Object.values(UNIT_SYSTEMS)) }),
  cell(p, { pick }) {
    const sheet = pick(SHEETS)(p);
    const row = pick([...sheet.rows.keys(), sheet.rows.length]);
    return writeCells(sheet, [{ row, key: pick(sheet.fields).key, entry: pick(ENTRIES) }]).project ?? p;
  },
  deleteRows(p, { pick, some }) {
    const sheet = pick(SHEETS)(p);
    return sheet.remove(some(sheet.rows)).project;
  },
};

function choices(project, draw) {
  const pick = (items) => items[draw(fc.nat) % items.length];
  const some = (items) => items.filter(() => pick([true, false]));
  const point = () => [pick([0, 4, 8]), pick([0, 0, 2]), pick([0, 3])];
  const part = () => ({ nodes: idsOf(some(project.nodes)), members: idsOf(some(project.members)) });
  return { pick, some, point, part };
}

/** The ids that the project mentions and does not have. */
function dangling({ nodes, members, supports, groups, materials, sections, loadCases, combinations }) {
  const missing = (ids, items) => [
    ...new Set(ids).difference(new Set(items.map((each) => each.id ?? each.name))),
  ];
  const loads = (...types) => loadCases.flatMap((each) => types.flatMap((type) => each[type]));
  return [
    missing(
      members.flatMap(({ i, j }) => [i, j]),
      nodes,
    ),
    missing(
      [...supports, ...loads('nodal', 'settlements')].map(({ node }) => node),
      nodes,
    ),
    missing(
      loads('area').flatMap(({ faces }) => faces.flat()),
      nodes,
    ),
    missing(
      loads('line', 'temperature').flatMap((load) => load.members),
      members,
    ),
    missing(
      members.map(({ group }) => group),
      groups,
    ),
    missing(
      groups.map(({ material }) => material),
      materials,
    ),
    missing(
      groups.flatMap(({ size, sizing }) => [size.section ?? [], sizing.sections ?? []].flat()),
      sections,
    ),
    missing(
      combinations.flatMap(({ terms }) => terms.map(({ loadCase }) => loadCase)),
      loadCases,
    ),
  ].flat();
}

test('any sequence of edits keeps the model whole, and undone restores each earlier state', () => {
  const names = fc.array(fc.constantFrom(...Object.keys(EDITS), 'cell', 'cell', 'cell'), {
    minLength: 4,
    maxLength: 14,
    size: 'max',
  });
  const effective = new Set();
  fc.assert(
    fc.property(names, fc.gen(), (sequence, draw) => {
      // Frozen as in the window, so that an edit which wrote to its input would throw.
      let history = startHistory(freeze(modelT(), true));
      const states = [structuredClone(history.present)];
      for (const name of sequence) {
        const { present } = history;
        const next = attempt(() => EDITS[name](present, choices(present, draw)));
        if (!next.ok || next.value === present) continue;
        expect(projectSchema.safeParse(next.value).error).toBeUndefined();
        expect(dangling(next.value)).toEqual([]);
        history = record(history, freeze(next.value, true), name);
        states.push(structuredClone(next.value));
        effective.add(name);
      }
      for (const state of states.toReversed()) {
        expect(history.present).toEqual(state);
        history = undone(history);
      }
      for (const state of states) {
        expect(history.present).toEqual(state);
        history = redone(history);
      }
    }),
    { numRuns: 120 },
  );
  expect(effective).toEqual(new Set(Object.keys(EDITS)));
});

test('an edit after an undo drops what could have been redone', () => {
  const [first, second, third] = ['1', '2', '3'].map((name) => modelT({ name }));
  const history = record(undone(record(startHistory(first), second, 'edit')), third, 'edit');
  expect(redone(history).present).toBe(third);
  expect(undone(history).present).toBe(first);
});
