import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../src/core/analysis/analyse.ts';
import { cross, vectorAt } from '../../src/core/model/vector.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { pin } from '../support/models.ts';
import { expectNear } from '../support/near.ts';
import { randomTruss } from '../support/random-truss.ts';

const results = (project) => unwrap(analyse(project)).combinations;
const holds = (...args) => fc.assert(fc.property(...args), { numRuns: 50 });
const triples = (values) => Array.from({ length: values.length / 3 }, (_, n) => vectorAt(values, n));

/** `expected` says what becomes of each of the first project's results in the second. */
function expectResults(project, changed, expected = {}) {
  const before = results(project);
  results(changed).forEach((after, c) => {
    for (const key of ['displacements', 'forces', 'reactions'])
      expectNear(after[key], expected[key]?.(before[c][key]) ?? before[c][key], 1e-7);
  });
}

/** Applies linear maps to the positions and settlements, and to the forces. */
function mapped(project, place, push) {
  const through = (map, keys) => (item) => ({
    ...item,
    ...Object.fromEntries(map(keys.map((key) => item[key])).map((value, a) => [keys[a], value])),
  });
  return {
    ...project,
    nodes: project.nodes.map(through(place, ['x', 'y', 'z'])),
    loadCases: project.loadCases.map((each) => ({
      ...each,
      nodal: each.nodal.map(through(push, ['fx', 'fy', 'fz'])),
      settlements: each.settlements.map(through(place, ['ux', 'uy', 'uz'])),
    })),
  };
}

test('reactions balance the loads, in force and in moment', () => {
  holds(randomTruss({ maxNodes: 25 }), (project) => {
    for (const { loads, reactions, residual } of results(project)) {
      const total = [0, 0, 0, 0, 0, 0];
      project.nodes.forEach(({ x, y, z }, n) => {
        const external = vectorAt(loads, n).map((load, a) => load + reactions[3 * n + a]);
        [...external, ...cross([x, y, z], external)].forEach((part, k) => (total[k] += part));
      });
      // Loads are of the order of 10 kN.
      for (const sum of total) expect(sum).toBeCloseTo(0, 4);
      expect(residual).toBeLessThan(1e-12);
    }
  });
});

test('the order of nodes and members changes nothing', () => {
  const order = (items) => fc.shuffledSubarray([...items.keys()], { minLength: items.length });
  holds(
    randomTruss().chain((project) =>
      fc.tuple(fc.constant(project), order(project.nodes), order(project.members)),
    ),
    ([project, nodes, members]) => {
      const byNode = (values) => nodes.flatMap((n) => vectorAt(values, n));
      expectResults(
        project,
        {
          ...project,
          nodes: nodes.map((n) => project.nodes[n]),
          members: members.map((m) => project.members[m]),
        },
        { displacements: byNode, reactions: byNode, forces: (values) => members.map((m) => values[m]) },
      );
    },
  );
});

test('the direction in which bars are drawn changes nothing', () => {
  holds(randomTruss(), fc.nat(), (project, bits) => {
    const members = project.members.map((member, m) =>
      (bits >> (m % 31)) & 1 ? { ...member, i: member.j, j: member.i } : member,
    );
    expectResults(project, { ...project, members });
  });
});

test('turning a pinned truss, plane or not, turns its results with it', () => {
  const angle = fc.integer({ min: -179, max: 180 }).map((degrees) => (degrees * Math.PI) / 180);
  holds(randomTruss(), angle, angle, (truss, aboutZ, tilt) => {
    const project = { ...truss, supports: truss.supports.map(({ node }) => pin(node)) };
    // Gravity does not turn, so a truss with self-weight stays upright.
    const aboutX = project.selfWeight ? 0 : tilt;
    const spin = (a, b, turn) => [
      a * Math.cos(turn) - b * Math.sin(turn),
      a * Math.sin(turn) + b * Math.cos(turn),
    ];
    const turn = ([x, y, z]) => {
      const [tilted, height] = spin(y, z, aboutX);
      return [...spin(x, tilted, aboutZ), height];
    };
    const turned = (values) => triples(values).flatMap(turn);
    expectResults(project, mapped(project, turn, turn), { displacements: turned, reactions: turned });
  });
});

test('any consistent units give the same answer in those units', () => {
  const unit = fc.constantFrom(1e-3, 1 / 9.80665, 1 / 0.0254, 1e3, 1e6);
  holds(randomTruss(), unit, unit, (project, length, force) => {
    const times = (factor) => (values) => values.map((value) => value * factor);
    const converted = {
      ...mapped(project, times(length), times(force)),
      materials: project.materials.map((each) => ({
        ...each,
        E: (each.E * force) / length ** 2,
        density: (each.density * force) / length ** 3,
      })),
      groups: project.groups.map((each) => ({ ...each, size: { area: each.size.area * length ** 2 } })),
    };
    expectResults(project, converted, {
      displacements: times(length),
      forces: times(force),
      reactions: times(force),
    });
  });
});
