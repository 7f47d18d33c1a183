import { createProject } from '../../src/core/model/project.ts';

export const pin = (node) => ({ node, x: true, y: true, z: true });
export const force = (node, fx, fy, fz) => ({ node, fx, fy, fz });

const group = (id, sizing) => ({
  id,
  name: id,
  material: 'steel',
  size: { area: 1000e-6 },
  sizing,
  stressLimit: { tension: 150e6, compression: 150e6 },
});

/**
 * Model T: A(0,0,0) pinned, B(8,0,0) on a roller, 60 kN down at C(4,0,3); E = 200 GPa, 1000 mm².
 * By hand: AB +40 kN, AC = BC −50 kN, reactions 30 kN, C moves (0.80, 0, −3.15) mm, 141.3 kg.
 */
export function modelT(changes = {}, sizing = { type: 'fixed' }) {
  return createProject({
    name: 'T',
    nodes: [
      { id: 'A', x: 0, y: 0, z: 0 },
      { id: 'B', x: 8, y: 0, z: 0 },
      { id: 'C', x: 4, y: 0, z: 3 },
    ],
    members: [
      { id: 'AB', i: 'A', j: 'B', group: 'tie' },
      { id: 'AC', i: 'A', j: 'C', group: 'rafters' },
      { id: 'BC', i: 'B', j: 'C', group: 'rafters' },
    ],
    supports: [pin('A'), { node: 'B', x: false, y: true, z: true }],
    materials: [{ id: 'steel', name: 'Steel', kind: 'steel', E: 200e9, density: 7850 }],
    groups: [group('rafters', sizing), group('tie', sizing)],
    loadCases: [{ id: 'P', name: 'P', nodal: [force('C', 0, 0, -60e3)] }],
    ...changes,
  });
}

/** Sizing S: model T with a list of areas (mm²), trading mass against the vertical displacement of C. */
export function sizingS(changes = {}, areas = [250, 500, 1000, 2000]) {
  return modelT(
    { search: { objective: { node: 'C', direction: 'z' } }, ...changes },
    { type: 'areas', areas: areas.map((area) => area * 1e-6) },
  );
}
