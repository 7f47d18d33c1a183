/** What we write for SAP2000 and STAAD, read back, analyses as the project did. Neither program has opened these files. */
import { describe, expect, it } from 'vitest';
import { analyse } from '../../src/core/analysis/analyse.ts';
import { writeS2k } from '../../src/core/formats/sap2000/write.ts';
import { writeStd } from '../../src/core/formats/staad/write.ts';
import { setSection } from '../../src/core/model/edits/sections.ts';
import { UNIT_SYSTEMS } from '../../src/core/model/units.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { builtInSection } from '../../src/main/catalog/built-in.ts';
import { benchmark } from '../support/benchmarks.ts';
import { force, modelT, pin } from '../support/models.ts';
import { imported, library } from './support.ts';

const everyLoad = (units) =>
  setSection(
    modelT({
      name: 'Cubierta "A"; año -',
      units,
      selfWeight: true,
      supports: [pin('A'), pin('B')],
      materials: [
        {
          id: 'steel',
          name: 'Acero A-36',
          kind: 'steel',
          E: 200e9,
          density: 7850,
          fy: 250e6,
          fu: 400e6,
          thermalExpansion: 12e-6,
        },
      ],
      loadCases: [
        {
          id: 'D',
          name: 'Dead',
          kind: 'dead',
          nodal: [force('C', 1e3, 0, -60e3)],
          line: [{ members: ['AC'], intensity: 2e3, basis: 'plan' }],
        },
        {
          id: 'T',
          name: 'dead',
          temperature: [{ members: ['AB'], change: 30 }],
          settlements: [{ node: 'B', ux: 0.002, uy: 0, uz: -0.01 }],
        },
      ],
      combinations: [
        {
          id: '1',
          name: '1.2 D + T',
          use: 'strength',
          terms: [
            { loadCase: 'D', factor: 1.2 },
            { loadCase: 'T', factor: 1 },
          ],
          selfWeight: 1.2,
        },
        { id: '2', name: 'Service', use: 'service', terms: [{ loadCase: 'D', factor: 1 }], selfWeight: 1 },
        { id: '3', name: 'Both', use: 'both', terms: [{ loadCase: 'T', factor: -1 }], selfWeight: 0 },
      ],
    }),
    ['rafters'],
    builtInSection('HSS4X4X1/4'),
  );

function expectClose(found, expected) {
  const largest = Math.max(...expected.map(Math.abs));
  expect(found).toHaveLength(expected.length);
  expect(Math.max(...expected.map((value, k) => Math.abs(found[k] - value)))).toBeLessThanOrEqual(
    1e-8 * largest,
  );
}

describe.each([
  ['s2k', writeS2k, 240],
  ['std', writeStd, 79],
])('.%s', (extension, write, width) => {
  it.each([
    ...Object.entries(UNIT_SYSTEMS).map(([name, units]) => [
      `every kind of load in ${name} units`,
      () => everyLoad(units),
    ]),
    ...['tower-72', 'plane-200', 'dome-120'].map((name) => [name, () => benchmark(name).project]),
  ])('keeps %s', (_, make) => {
    const project = make();
    const content = write(project, ['This design FAILS its checks; see the report -']);
    expect(content).toMatch(/^[ -~\r\n]*$/);
    expect(content.split('\r\n').filter((line) => line.length > width)).toEqual([]);
    const { project: back, notes } = imported({ [`a.${extension}`]: content }, {}, library);
    expect(Object.keys(notes).filter((code) => /unread|pin-jointed/.test(code))).toEqual([]);
    expect(back.groups).toHaveLength(project.groups.length);
    const [before, after] = [project, back].map((each) => unwrap(analyse(each)));
    expect(after.mass / before.mass).toBeCloseTo(1, 9);
    const uses = ({ combinations }) =>
      combinations.map(({ name, strength, service }) => [name, strength, service]);
    expect(uses(after)).toEqual(uses(before));
    before.combinations.forEach((expected, c) => {
      for (const part of ['forces', 'displacements', 'reactions'])
        expectClose(after.combinations[c][part], expected[part]);
    });
  });

  it('refuses a plane truss that is skew to the axes', () => {
    const { nodes } = modelT();
    expect(() => write(modelT({ nodes: nodes.map((node) => ({ ...node, y: node.x })) }))).toThrow('skew');
  });
});

it('brings catalog sections back from .s2k by name', () => {
  const { project } = imported({ 'a.s2k': writeS2k(everyLoad(UNIT_SYSTEMS.SI)) }, {}, library);
  expect(project.groups.find(({ name }) => name === 'rafters').size).toEqual({ section: 'HSS4X4X1/4' });
});
