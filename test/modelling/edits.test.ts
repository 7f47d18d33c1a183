import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diagnose } from '../../src/core/model/diagnostics.ts';
import { addMembers, addNodes } from '../../src/core/model/edits/add.ts';
import { copyPart, linearArray, polarArray } from '../../src/core/model/edits/copy.ts';
import { deletePart } from '../../src/core/model/edits/delete.ts';
import { mergeCoincident } from '../../src/core/model/edits/merge.ts';
import { splitAtNodes, splitEqually } from '../../src/core/model/edits/split.ts';
import { setSupports } from '../../src/core/model/edits/supports.ts';
import { movePart, reflection } from '../../src/core/model/edits/transform.ts';
import { projectSchema } from '../../src/core/model/project.ts';
import { force, modelT, pin } from '../support/models.ts';

const everyLoad = {
  id: 'P',
  name: 'P',
  nodal: [force('C', 0, 0, -60e3), force('B', 0, 0, -1e3)],
  area: [{ faces: [['A', 'B', 'C']], pressure: 1, basis: 'normal' }],
  line: [{ members: ['AC', 'AB'], intensity: 2, basis: 'plan' }],
  temperature: [{ members: ['AB'], change: 30 }],
  settlements: [{ node: 'A', ux: 0, uy: 0, uz: -0.01 }],
};
const T = modelT({
  loadCases: [everyLoad],
  displacementLimits: [{ nodes: ['C'], directions: ['z'], limit: 0.01 }],
  search: { objective: { node: 'C', direction: 'z' } },
});
const whole = { nodes: [], members: ['AB', 'AC', 'BC'] };
const coordinates = ({ nodes }) => nodes.map(({ x, y, z }) => [x, y, z]);

test('drawing reuses nodes and numbers new ones', () => {
  expect(addNodes(T, [[8, 0, 0]]).project).toEqual(T);
  const { project, created } = addMembers(
    T,
    [
      [
        [8, 0, 0],
        [8, 0, 3],
      ],
    ],
    'tie',
  );
  expect(created).toEqual({ nodes: ['1'], members: ['1'] });
  expect(project.members[3]).toEqual({ id: '1', i: 'B', j: '1', group: 'tie' });
});

test('a support is replaced, and removed when it holds nothing', () => {
  expect(setSupports(T, ['B'], pin('B')).supports).toEqual([pin('A'), pin('B')]);
  expect(setSupports(T, ['B'], { x: false, y: false, z: false }).supports).toEqual([pin('A')]);
});

test('deleting a node takes its members, loads, limit and objective, and says so', () => {
  const { project, notes } = deletePart(T, { nodes: ['C'], members: [] });
  expect(project.members.map(({ id }) => id)).toEqual(['AB']);
  expect(JSON.stringify(project)).not.toMatch(/"(C|AC|BC)"/);
  expect(notes.map(({ code }) => code)).toEqual(['loads-deleted', 'objective-deleted']);
});

test('moving a member moves both its ends', () => {
  expect(coordinates(movePart(T, { nodes: [], members: ['BC'] }, [1, 0, 0.1]))).toEqual([
    [0, 0, 0],
    [9, 0, 0.1],
    [5, 0, 3.1],
  ]);
});

test('a mirror shares the node on its plane, loads it once, and keeps faces turned outward', () => {
  const { project } = copyPart(T, whole, [reflection([8, 0, 0], [1, 0, 0])]);
  expect(coordinates(project).slice(3)).toEqual([
    [16, 0, 0],
    [12, 0, 3],
  ]);
  const { nodal, area, line } = project.loadCases[0];
  expect(nodal).toEqual([...everyLoad.nodal, force('2', 0, 0, -60e3)]);
  expect(area[0].faces[1]).toEqual(['2', 'B', '1']);
  expect(line[0].members).toHaveLength(4);
  expect(project.supports[2]).toEqual(pin('1'));
  expect(project.displacementLimits[0].nodes).toEqual(['C', '2']);
});

test('a linear array can join its copies, and leave supports and loads behind', () => {
  const options = { linkGroup: 'tie', supports: false, loads: false };
  const { project } = copyPart(T, whole, linearArray([0, 5, 0], 3), options);
  expect([project.nodes.length, project.members.length]).toEqual([12, 4 * 3 + 3 * 3]);
  expect([project.supports, project.loadCases]).toEqual([T.supports, T.loadCases]);
});

test('a polar array that comes full circle doubles nothing', () => {
  const { project } = copyPart(T, whole, polarArray([0, 0, 0], [0, 0, 1], Math.PI / 2, 4));
  expect([project.nodes.length, project.members.length]).toEqual([9, 12]);
  expect(coordinates(project)[3]).toEqual([0, 8, 0]);
  expect(project.loadCases[0].area[0].faces).toHaveLength(4);
  expect(diagnose(project)).toEqual([]);
});

test('the pieces of a split member keep its loads, and faces gain the new nodes', () => {
  const { project } = splitEqually(T, ['AC'], 4);
  expect(coordinates(project).slice(3)).toEqual([
    [1, 0, 0.75],
    [2, 0, 1.5],
    [3, 0, 2.25],
  ]);
  expect(project.loadCases[0].line[0].members).toEqual(['AC', '1', '2', '3', 'AB']);
  expect(project.loadCases[0].area[0].faces).toEqual([['A', 'B', 'C', '3', '2', '1']]);
});

test('after any edits the project is valid and names nothing that is gone', () => {
  const point = fc.tuple(fc.nat(2), fc.nat(1), fc.nat(2)).map(([x, y, z]) => [4 * x, y, 1.5 * z]);
  const edits = [
    (p, part, at) => addMembers(p, [[[0, 0, 0], at]], 'tie').project,
    (p, part) => deletePart(p, part).project,
    (p, part, at) => movePart(p, part, at),
    (p, part, at) => copyPart(p, part, linearArray(at, 2)).project,
    (p, part, at) => copyPart(p, part, [reflection(at, [1, 0, 0])]).project,
    (p, part) => splitEqually(p, part.members, 2).project,
    (p, part) => splitAtNodes(p, part.members).project,
    (p) => mergeCoincident(p).project,
  ];
  const step = fc.tuple(fc.constantFrom(...edits), fc.nat(255), fc.nat(255), point);
  const some = (items, mask) => items.filter((_, k) => (mask >> (k % 8)) & 1).map(({ id }) => id);
  fc.assert(
    fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
      const p = steps.reduce(
        (at, [edit, n, m, where]) =>
          edit(at, { nodes: some(at.nodes, n & m), members: some(at.members, m) }, where),
        T,
      );
      expect(projectSchema.parse(p)).toEqual(p);
      const [nodes, members] = [p.nodes, p.members].map((items) => new Set(items.map(({ id }) => id)));
      expect([nodes.size, members.size]).toEqual([p.nodes.length, p.members.length]);
      const { nodal, settlements, area, line, temperature } = p.loadCases[0];
      const namedNodes = [
        p.members.map(({ i, j }) => [i, j]),
        [...p.supports, ...nodal, ...settlements].map(({ node }) => node),
        area.map(({ faces }) => faces),
        p.displacementLimits.map((limit) => limit.nodes),
        p.search.objective.node ?? [],
      ].flat(3);
      expect(namedNodes.filter((id) => !nodes.has(id))).toEqual([]);
      expect(
        [...line, ...temperature].flatMap((load) => load.members).filter((id) => !members.has(id)),
      ).toEqual([]);
    }),
  );
});
