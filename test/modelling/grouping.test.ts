import { expect, test } from 'vitest';
import { analyse } from '../../src/core/analysis/analyse.ts';
import { regroup, setsByForce, setsByLength, setsBySymmetry } from '../../src/core/model/edits/grouping.ts';
import { movePart } from '../../src/core/model/edits/transform.ts';
import { idsOf } from '../../src/core/model/lookup.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { benchmark } from '../support/benchmarks.ts';
import { modelT } from '../support/models.ts';

const T = modelT();
const all = (project) => idsOf(project.members);
const named = (sets) => Object.fromEntries(sets.map(({ name, members }) => [name, idsOf(members)]));
const partition = (lists) => lists.map((members) => idsOf(members).toSorted().join()).toSorted();

test('symmetry pairs the rafters of T, until the apex moves', () => {
  expect(named(setsBySymmetry(T, all(T)))).toEqual({ 'tie 1': ['AB'], 'rafters 1': ['AC', 'BC'] });
  expect(setsBySymmetry(movePart(T, { nodes: ['C'], members: [] }, [0.1, 0, 0]), all(T))).toHaveLength(3);
});

test.each(['tower-25', 'tower-72', 'dome-120'])('symmetry finds the published groups of %s', (name) => {
  const { project } = benchmark(name);
  expect(partition(setsBySymmetry(project, all(project)).map(({ members }) => members))).toEqual(
    partition([...Map.groupBy(project.members, ({ group }) => group).values()]),
  );
});

test('lengths within the tolerance share a set', () => {
  expect(named(setsByLength(T, all(T), 0))).toEqual({ 'L 5 m': ['AC', 'BC'], 'L 8 m': ['AB'] });
  expect(setsByLength(T, all(T), 3)).toHaveLength(1);
});

test('forces part at their widest gap, and ties never join struts', () => {
  expect(named(setsByForce(T, all(T), [100e3, 90e3, 10e3], 2))).toEqual({
    'T ≤ 100 kN': ['AB', 'AC'],
    'T ≤ 10 kN': ['BC'],
  });
  expect(named(setsByForce(T, all(T), [40e3, -50e3, -50e3], 5))).toEqual({
    'C ≤ 50 kN': ['AC', 'BC'],
    'T ≤ 40 kN': ['AB'],
  });
});

test('regrouping leaves the structure as it was and drops the groups that it empties', () => {
  const { project, notes } = regroup(T, [{ name: 'All', members: T.members }]);
  expect(project.groups.map(({ name }) => name)).toEqual(['All']);
  expect(notes).toEqual([]);
  expect(unwrap(analyse(project)).mass).toBeCloseTo(141.3, 9);
});

test('it warns when members had different sizes', () => {
  const project = modelT({ groups: [T.groups[0], { ...T.groups[1], size: { area: 1 } }] });
  const { notes } = regroup(project, [{ name: 'All', members: T.members }]);
  expect(notes.map(({ code }) => code)).toEqual(['mixed-groups']);
});

test('members keep the buckling lengths of the groups that they leave', () => {
  const project = modelT({
    groups: [
      { ...T.groups[0], buckling: { k: 2 } },
      { ...T.groups[1], buckling: { restraintSpacing: 8 } },
    ],
  });
  const { groups, members } = regroup(project, [{ name: 'All', members: T.members }]).project;
  expect(groups[0].buckling).toBeUndefined();
  expect(members.map(({ buckling }) => buckling)).toEqual([{ restraintSpacing: 8 }, { k: 2 }, { k: 2 }]);
  expect(regroup(project, setsBySymmetry(project, all(T))).project.groups[1].buckling).toEqual({ k: 2 });
});
