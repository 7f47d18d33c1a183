import fc from 'fast-check';
import { lattice } from './lattices.ts';
import { force, pin } from './models.ts';

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);
const exactly = (count, arbitrary) => fc.array(arbitrary, { minLength: count, maxLength: count });

/** Nodes wind along X, so any four in a row make a well-shaped tetrahedron, or any three a triangle in XZ. */
function windingPoints(offsets, plane) {
  return offsets.map(([dx, dy, dz], n) =>
    plane
      ? [1.2 * n + dx, 0, 2 * (n % 2) + dz]
      : [0.7 * n + dx, 1.3 * Math.cos(2.3 * n) + dy, 1.3 * Math.sin(2.3 * n) + dz],
  );
}

/**
 * A fast-check arbitrary of stable projects, plane or spatial, often redundant: each node hangs on the two or three
 * before it, and more bars and a roller are added at random. There are two load cases and three combinations
 * (strength, service, both). Groups are continuous with stress limits; map over `groups` for anything else.
 * `strains` adds temperature and settlement, and `selfWeight` forces self-weight on or off.
 */
export function randomTruss({ maxNodes = 12, maxGroups = 4, strains = true, selfWeight = undefined } = {}) {
  return fc
    .record({ plane: fc.boolean(), count: fc.integer({ min: 4, max: maxNodes }) })
    .chain(({ plane, count }) => {
      const node = fc.nat(count - 1);
      const load = fc.tuple(node, exactly(3, between(-40e3, 40e3)));
      return fc.record({
        plane: fc.constant(plane),
        offsets: exactly(count, exactly(3, between(-0.15, 0.15))),
        extraBars: fc.array(fc.tuple(node, node), { maxLength: count }),
        areas: fc.array(between(200e-6, 5000e-6), { minLength: 1, maxLength: maxGroups }),
        roller: fc.option(node),
        loads: exactly(2, fc.array(load, { maxLength: 3 })),
        factors: exactly(4, between(0.5, 1.6)),
        weighs: selfWeight === undefined ? fc.boolean() : fc.constant(selfWeight),
        heating: strains ? fc.option(between(-40, 40), { freq: 2 }) : fc.constant(null),
        settling: strains ? fc.option(between(-0.005, 0.005), { freq: 2 }) : fc.constant(null),
      });
    })
    .map(({ plane, offsets, extraBars, areas, roller, loads, factors, weighs, heating, settling }) => {
      const base = plane ? 2 : 3;
      const last = offsets.length - 1;
      const bars = offsets.flatMap((_, n) =>
        n < base ? [] : [1, 2, 3].slice(0, base).map((back) => [n - back, n]),
      );
      for (const [i, j] of extraBars) {
        if (j - i > base && !bars.some(([a, b]) => a === i && b === j)) bars.push([i, j]);
      }
      const supports = offsets.slice(0, base).map((_, n) => pin(`${n}`));
      if (roller !== null && roller >= base)
        supports.push({ node: `${roller}`, x: false, y: false, z: true });
      const nodal = (list) => list.map(([n, [fx, fy, fz]]) => force(`${n}`, fx, plane ? 0 : fy, fz));
      const terms = (dead, live) => [
        { loadCase: 'D', factor: dead },
        { loadCase: 'L', factor: live },
      ];
      const project = lattice(
        windingPoints(offsets, plane),
        bars,
        {
          supports,
          selfWeight: weighs,
          loadCases: [
            {
              id: 'D',
              name: 'D',
              nodal: [force(`${last}`, 3e3, 0, -10e3), ...nodal(loads[0])],
              settlements: settling === null ? [] : [{ node: '0', ux: settling / 2, uy: 0, uz: settling }],
            },
            {
              id: 'L',
              name: 'L',
              nodal: nodal(loads[1]),
              temperature:
                heating === null ? [] : [{ members: ['0', `${bars.length - 1}`], change: heating }],
            },
          ],
          combinations: [
            {
              id: 'U',
              name: 'U',
              use: 'strength',
              terms: terms(factors[0], factors[1]),
              selfWeight: factors[2],
            },
            { id: 'S', name: 'S', use: 'service', terms: terms(1, 1), selfWeight: 1 },
            { id: 'B', name: 'B', use: 'both', terms: terms(0.9, -factors[3]), selfWeight: 0.9 },
          ],
        },
        Math.min(areas.length, bars.length),
      );
      return {
        ...project,
        groups: project.groups.map((group, g) => ({ ...group, size: { area: areas[g] } })),
      };
    });
}
