import { expect, it } from 'vitest';
import { importModel } from '../../src/core/formats/import/import-model.ts';
import { mergeInto } from '../../src/core/formats/import/merge-into.ts';
import { requireReferences } from '../../src/core/formats/project-references.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { force, modelT, pin } from '../support/models.ts';
import { results, rounded } from './support.ts';

/** A second T, with the same ids, whose A stands on the first one's B. */
const neighbour = (changes = {}) =>
  modelT({ nodes: modelT().nodes.map((node) => ({ ...node, x: node.x + 8 })), ...changes });
const upward = ({ reactions }) =>
  rounded(
    reactions.filter((_, k) => k % 3 === 2),
    1e3,
    3,
  );

it('joins the models where they meet, and keeps the supports and loads of both', () => {
  const { project, notes } = mergeInto(modelT(), neighbour());
  requireReferences(project, 'merged');
  expect([project.nodes.length, project.members.length, project.materials.length]).toEqual([5, 6, 1]);
  expect(project.supports).toContainEqual(pin('B'));
  expect(upward(results(project)[0])).toEqual([30, 60, 0, 30, 0]);
  expect(notes.map(({ code }) => code)).toEqual(['united-cases', 'merged-nodes']);
});

it("lets an imported load case act beside the project's combinations, without its self-weight", () => {
  const combinations = [
    { id: '1', name: 'U', use: 'both', terms: [{ loadCase: 'P', factor: 1.5 }], selfWeight: 1.35 },
  ];
  const wind = neighbour({ loadCases: [{ id: 'P', name: 'Wind', nodal: [force('C', 0, 0, 10e3)] }] });
  const { project } = mergeInto(modelT({ combinations, selfWeight: true }), wind);
  expect(results(project).map(({ name }) => name)).toEqual(['U', 'Wind']);
  expect(upward(results(project)[0])[0]).toBe(45.935);
  expect(upward(results(project)[1])).toEqual([0, -5, 0, -5, 0]);
});

it('leaves a project as it is when its own geometry is imported again', () => {
  expect(mergeInto(modelT(), modelT({ loadCases: [], supports: [] })).project).toEqual(modelT());
});

it("adds a table of loads to the project's own nodes and combinations", () => {
  const combinations = [
    { id: '1', name: 'U', use: 'both', terms: [{ loadCase: 'P', factor: 1.5 }], selfWeight: 0 },
  ];
  const own = modelT({ combinations });
  const table = { name: 'loads.csv', bytes: new TextEncoder().encode('Case,Node,Fz (kN)\nP,C,-20') };
  const { project } = mergeInto(own, unwrap(importModel([table], {}, undefined, own)).project);
  expect({ ...project, loadCases: [] }).toEqual({ ...own, loadCases: [] });
  expect(upward(results(project)[0])).toEqual([60, 60, 0]);
});
