import { createProject } from '../../src/core/model/project.ts';
import { force, pin } from './models.ts';

/** A steel truss of 1000 mm² bars from points and pairs of their indices. Members take the groups in turn. */
export function lattice(points, bars, changes = {}, groupCount = 1) {
  return createProject({
    nodes: points.map(([x, y, z], n) => ({ id: `${n}`, x, y, z })),
    members: bars.map(([i, j], m) => ({ id: `${m}`, i: `${i}`, j: `${j}`, group: `${m % groupCount}` })),
    materials: [
      { id: 'steel', name: 'Steel', kind: 'steel', E: 200e9, density: 7850, thermalExpansion: 12e-6 },
    ],
    groups: Array.from({ length: groupCount }, (_, g) => ({
      id: `${g}`,
      name: `${g}`,
      material: 'steel',
      size: { area: 1000e-6 },
      sizing: { type: 'range', min: 100e-6, max: 10_000e-6 },
      stressLimit: { tension: 150e6, compression: 150e6 },
    })),
    ...changes,
  });
}

export const loadCase = (nodal) => [{ id: 'P', name: 'P', nodal }];

/** A square-on-square double-layer grid of 8 × bays² members, pinned along its upper edge, with 1 kN on each upper node. */
export function doubleLayerGrid(bays, groupCount = 1) {
  const [points, bars, supports, loads] = [[], [], [], []];
  const upper = (i, j) => i * (bays + 1) + j;
  const lower = (i, j) => (bays + 1) ** 2 + i * bays + j;
  for (let i = 0; i <= bays; i++) {
    for (let j = 0; j <= bays; j++) {
      points[upper(i, j)] = [2 * i, 2 * j, 1.5];
      if (i < bays) bars.push([upper(i, j), upper(i + 1, j)]);
      if (j < bays) bars.push([upper(i, j), upper(i, j + 1)]);
      if (i % bays === 0 || j % bays === 0) supports.push(pin(`${upper(i, j)}`));
      else loads.push(force(`${upper(i, j)}`, 0, 0, -1e3));
      if (i === bays || j === bays) continue;
      points[lower(i, j)] = [2 * i + 1, 2 * j + 1, 0];
      if (i + 1 < bays) bars.push([lower(i, j), lower(i + 1, j)]);
      if (j + 1 < bays) bars.push([lower(i, j), lower(i, j + 1)]);
      for (const corner of [0, 1, 2, 3]) bars.push([lower(i, j), upper(i + (corner >> 1), j + (corner & 1))]);
    }
  }
  return lattice(points, bars, { supports, loadCases: loadCase(loads) }, groupCount);
}

/** A plane mast of 1 m square bays with one diagonal each, pinned at its foot. Nodes 2k and 2k + 1 are at height k. */
export function mast(bays, loads = [force(`${2 * bays}`, 1, 0, 0)]) {
  const points = Array.from({ length: 2 * bays + 2 }, (_, n) => [n % 2, 0, n >> 1]);
  const bars = Array.from({ length: bays }, (_, k) => 2 * k).flatMap((n) => [
    [n, n + 2],
    [n + 1, n + 3],
    [n + 2, n + 3],
    [n, n + 3],
  ]);
  return lattice(points, bars, { supports: [pin('0'), pin('1')], loadCases: loadCase(loads) });
}
