/** Expected values are those published with each sample, or confirmed with ezdxf and a separate solver. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyse } from '../../src/core/analysis/analyse.ts';
import { overallSize, totalLength } from '../../src/core/formats/import/measures.ts';
import { readSectionTable } from '../../src/core/formats/import/section-table.ts';
import { UNIT_FACTORS } from '../../src/core/model/units.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { hasReferenceData, referencePath } from '../support/reference-data.ts';
import { imported, library, results, rounded } from './support.ts';

const [INCH, { lbf: LBF, kip: KIP }] = [0.0254, UNIT_FACTORS.force];
const read = (path) => readFileSync(referencePath(path));
const sample = (paths, options = {}) =>
  imported(
    Object.fromEntries([paths].flat().map((path) => [basename(path), read(`samples/${path}`)])),
    options,
    library,
  );
const counts = ({ nodes, members }) => [nodes.length, members.length];
const withMaterial = (project, E) => ({ ...project, materials: [{ ...project.materials[0], E }] });

function expectExtremes(project, [length, force], expected) {
  const [{ displacements, forces }] = results(project);
  const found = [
    Math.max(...displacements.map(Math.abs)) / length,
    Math.min(...forces) / force,
    Math.max(...forces) / force,
  ];
  found.forEach((value, k) => expect(value / expected[k]).toBeCloseTo(1, 5));
}

describe.skipIf(!hasReferenceData)('sample files', () => {
  it.each([
    ['dxf/tower-25.dxf', 'm', [10, 25], 84.003],
    ['dxf/von-mises-2.dxf', 'm', [3, 2], 4],
    ['converted/dome-120-polyline-r12.dxf', 'in', [49, 120], 25040.455 * INCH],
    ['converted/dome-120-blocks-r2010-mm.dxf', undefined, [49, 120], 636.02756],
    ['converted/plane-21-lwpolyline-r2000-in.dxf', undefined, [12, 21], 2818.234 * INCH],
    [
      ['nodes', 'members'].map((part) => `converted/tower-25-${part}-semicolon.csv`),
      undefined,
      [10, 25],
      84.003,
    ],
  ])('%s has its counts and length', (path, lengthUnit, expected, length) => {
    const { project, notes } = sample(path, { lengthUnit });
    expect(counts(project)).toEqual(expected);
    expect(totalLength(project)).toBeCloseTo(length, 3);
    expect(notes['implausible-size']).toBeUndefined();
  });

  it('warns that the tower declared in mm is 5.08 mm tall, and reports its one duplicate', () => {
    const { notes } = sample('dxf/tower-25.dxf');
    expect(notes['implausible-size']).toContain('5.08 mm');
    expect(notes['merged-members']).toContain('merged: 1 ');
  });

  it.each([
    ['json/bar-25_output_0.json', [10, 25], LBF, [0.7603443, -19046.98, 15476.31]],
    ['converted/tower-25.std', [10, 25], LBF, [0.7603443, -19046.98, 15476.31]],
    ['json/bar-120_output_0.json', [49, 120], LBF, [0.6868321, -23073.46, 5166.518]],
    ['json/bar-942_output_0.json', [244, 942], KIP, [77.17711, -283.7907, 113.6236]],
  ])('%s gives its published results', (path, expected, force, extremes) => {
    const { project } = sample(path);
    expect(counts(project)).toEqual(expected);
    expectExtremes(project, [INCH, force], extremes);
  });

  it('reads the dome workbook', () => {
    const project = withMaterial(sample('converted/dome-120.xlsx').project, (30.45e6 * LBF) / INCH ** 2);
    expectExtremes(project, [INCH, LBF], [0.6868321, -23073.46, 5166.518]);
  });

  it('reads the textbook truss and the lattice', () => {
    const [{ displacements }] = results(sample('json/mgz_truss2.json').project);
    expect(rounded(displacements.subarray(0, 3), 1e-3, 4)).toEqual([0.1779, 2.722, -0.4865]);
    const { project } = sample('json/djmm-bridge-6427.json');
    expect([...counts(project), project.supports.length]).toEqual([1548, 6427, 258]);
    const nodal = project.nodes.map(({ id }) => ({ node: id, fx: 0, fy: 0, fz: -1 }));
    const loadCases = [{ id: '1', name: '1', nodal, area: [], line: [], temperature: [], settlements: [] }];
    const loaded = {
      ...withMaterial(project, 2e5 / project.groups[0].size.area),
      loadCases,
      selfWeight: false,
    };
    expectExtremes(loaded, [1e-3, 1], [0.001581188, -5.920041, 0.6213976]);
  });

  it('reads four tables numbered from 0, and does not pass over loads without values', () => {
    const { project, notes } = sample(
      ['nodes', 'bar_elements', 'supports', 'nodal_loads'].map((name) => `tables/blender-truss/${name}.csv`),
    );
    expect([counts(project), overallSize(project)]).toEqual([
      [44, 120],
      [5, 3, 50],
    ]);
    expect(project.supports.map(({ node }) => node)).toEqual(['0', '1', '2', '3']);
    expect(notes['loads-without-values']).toContain('39, 40, 41, 42');
    expect(analyse(project).ok).toBe(true);
  });

  it("matches Frame3DD's own output, settlements included", () => {
    const [first, second] = results(sample('frame3dd/exA.3dd').project);
    expect(rounded(first.displacements.subarray(9, 12), INCH, 5)).toEqual([0.06033, 0, -0.31589]);
    expect(rounded(second.displacements.subarray(9, 12), INCH, 4)).toEqual([0.1896, 0, -0.8338]);
    expect(rounded([first.forces[0], second.forces[0]], KIP, 2)).toEqual([28.38, 176.26]);
  });

  it('matches the self-weight that SAP2000 wrote, and says that 32 frames were rigid', () => {
    const { project, notes } = sample('sap2000/tower-72.s2k');
    expect([...counts(project), project.supports.length]).toEqual([20, 72, 4]);
    expect(
      results(project)[0].reactions.reduce((sum, value, k) => sum + (k % 3 === 2 ? value : 0), 0) / KIP,
    ).toBeCloseTo(42.8436, 4);
    expect(notes['pin-jointed']).toContain('(32)');
  });

  it.each([
    ['mexico-standin-65.csv', 65],
    ['europe.csv', 580],
  ])('reads the section table %s', (name, count) => {
    const { sections } = unwrap(readSectionTable({ name, bytes: read(`sections/${name}`) }));
    expect(sections).toHaveLength(count);
  });
});
