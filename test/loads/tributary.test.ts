import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyse } from '../../src/core/analysis/analyse.ts';
import { generate } from '../../src/core/model/generators/generate.ts';
import { nodalForces, resultant } from '../../src/core/model/loads/nodal-forces.ts';
import { roofFaces } from '../../src/core/model/loads/roof-faces.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { modelT } from '../support/models.ts';

const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));
const total = (model, faces, basis) =>
  resultant(nodalForces(model, { area: [{ faces, pressure: 1, basis }] }));

/** Nodes 0, 1, 2, … and a ring of members through them. */
function polygon(points) {
  const nodes = points.map(([x, y, z], n) => ({ id: String(n), x, y, z }));
  const members = nodes.map(({ id }, n) => ({ id, i: id, j: String((n + 1) % nodes.length), group: 'g' }));
  return { nodes, members, supports: [], faces: [nodes.map(({ id }) => id)] };
}

describe('line loads on the rafters of model T, 5 m long over 4 m of plan', () => {
  const forces = (basis, members = ['AC', 'BC']) => [
    ...nodalForces(modelT(), { line: [{ members, intensity: 1000, basis }] }),
  ];

  it('go half to each end', () => {
    expect(forces('plan')).toEqual(near([0, 0, -2000, 0, 0, -2000, 0, 0, -4000]));
    expect(forces('surface')).toEqual(near([0, 0, -2500, 0, 0, -2500, 0, 0, -5000]));
    expect(forces('normal')).toEqual(near([1500, 0, -2000, -1500, 0, -2000, 0, 0, -4000]));
  });

  it('reach the analysis', () => {
    const line = [{ members: ['AC', 'BC'], intensity: 15e3, basis: 'plan' }];
    const { forces } = unwrap(analyse(modelT({ loadCases: [{ id: 'w', name: 'w', line }] }))).combinations[0];
    expect([...forces]).toEqual(near([40e3, -50e3, -50e3]));
  });

  it('are refused when normal to a vertical member', () => {
    const post = polygon([
      [0, 0, 0],
      [0, 0, 3],
      [4, 0, 0],
    ]);
    expect(() => nodalForces(post, { line: [{ members: ['0'], intensity: 1, basis: 'normal' }] })).toThrow(
      /0 is vertical/,
    );
  });
});

describe('area loads', () => {
  it('give a quarter to each corner of a 5 m × 2 m slope that rises 3 in 4', () => {
    const slope = polygon([
      [0, 0, 0],
      [4, 0, 3],
      [4, 2, 3],
      [0, 2, 0],
    ]);
    const corner = (basis) => [
      ...nodalForces(slope, { area: [{ faces: slope.faces, pressure: 100, basis }] }).slice(0, 3),
    ];
    expect(corner('plan')).toEqual(near([0, 0, -200]));
    expect(corner('surface')).toEqual(near([0, 0, -250]));
    expect(corner('normal')).toEqual(near([150, 0, -200]));
  });

  it('keep the resultant and its moment on an L-shaped face', () => {
    // A 4 × 1 and a 1 × 3 rectangle: area 7, first moment 4 × 2 + 3 × 0.5 about the Y axis.
    const ell = polygon([
      [0, 0, 0],
      [4, 0, 0],
      [4, 1, 0],
      [1, 1, 0],
      [1, 4, 0],
      [0, 4, 0],
    ]);
    const forces = nodalForces(ell, { area: [{ faces: ell.faces, pressure: 1, basis: 'surface' }] });
    expect(resultant(forces)[2]).toBeCloseTo(-7, 10);
    expect(ell.nodes.reduce((sum, { x }, n) => sum + x * forces[3 * n + 2], 0)).toBeCloseTo(-9.5, 10);
  });

  it('tend to πr² on plan and 2πRh on the surface of a dome', () => {
    const dome = unwrap(generate('geodesic', { span: 30, rise: 7.5, frequency: 24 }));
    expect(-total(dome, dome.loaded.faces, 'plan')[2] / (Math.PI * 15 ** 2)).toBeCloseTo(1, 2);
    expect(-total(dome, dome.loaded.faces, 'surface')[2] / (2 * Math.PI * 18.75 * 7.5)).toBeCloseTo(1, 2);
    expect(total(dome, dome.loaded.faces, 'normal')).toEqual(near(total(dome, dome.loaded.faces, 'plan')));
  });
});

describe('the faces of a roof', () => {
  it.each(['grid', 'vault', 'geodesic', 'schwedler', 'lamella'])('cover the plan of a %s once', (kind) => {
    const parameters = fc.record({
      rise: fc.double({ min: 1, max: 10, noNaN: true }),
      layers: fc.constantFrom('single', 'double'),
      baysAcross: fc.integer({ min: 3, max: 9 }),
      frequency: fc.integer({ min: 2, max: 7 }),
    });
    fc.assert(
      fc.property(parameters, (shape) => {
        const frame = unwrap(generate(kind, { ...shape, span: 20 }));
        for (const basis of ['normal', 'surface']) {
          expect(total(frame, roofFaces(frame), basis)).toEqual(
            near(total(frame, frame.loaded.faces, basis)),
          );
        }
      }),
      { numRuns: 8 },
    );
  });

  it('are the top layer of a grid, or the layer that is selected', () => {
    const grid = unwrap(generate('grid', { baysAcross: 4, baysAlong: 3 }));
    const bottom = grid.nodes.filter(({ z }) => z === 0).map(({ id }) => id);
    expect(roofFaces(grid)).toHaveLength(12);
    expect(
      roofFaces(grid)
        .flat()
        .filter((id) => bottom.includes(id)),
    ).toEqual([]);
    expect(roofFaces(grid, bottom)).toHaveLength(6);
  });

  it('may have any number of sides in a single layer', () => {
    const hexagon = polygon(
      [0, 5, 4, 3, 2, 1].map((k) => [Math.cos((k * Math.PI) / 3), Math.sin((k * Math.PI) / 3), 0]),
    );
    expect(total(hexagon, roofFaces(hexagon), 'normal')).toEqual(near([0, 0, -1.5 * Math.sqrt(3)]));
  });

  it('take a selected cross-braced wall from outside', () => {
    const tower = unwrap(generate('tower', { height: 12, baseWidth: 2, topWidth: 2, panels: 4 }));
    const faces = roofFaces(
      tower,
      tower.nodes.filter(({ x }) => x < 0).map(({ id }) => id),
    );
    expect(faces.map(({ length }) => length)).toEqual([4, 4, 4, 4]);
    expect(total(tower, faces, 'normal')).toEqual(near([24, 0, 0]));
  });

  it('reach the ground where a dome has no base ring', () => {
    const dome = unwrap(generate('schwedler'));
    const members = dome.members.filter(({ group }) => group !== 'base-ring');
    expect(total(dome, roofFaces({ ...dome, members }), 'plan')).toEqual(
      near(total(dome, dome.loaded.faces, 'plan')),
    );
  });

  it('do not exist on a plane truss', () => {
    expect(roofFaces(unwrap(generate('pratt')))).toEqual([]);
  });
});
