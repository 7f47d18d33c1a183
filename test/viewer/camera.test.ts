import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNIT_SYSTEMS } from '../../src/core/model/units.ts';
import { DIRECTIONS, fit, homeCamera, projector, unproject, zoom } from '../../src/renderer/viewer/camera.ts';
import { gridStep } from '../../src/renderer/viewer/grid.ts';

const size = { width: 800, height: 400 };
const number = (most) => fc.integer({ min: -1000, max: 1000 }).map((k) => (k * most) / 1000);
const point = fc.tuple(number(20), number(20), number(20));
const camera = fc.record({
  azimuth: number(Math.PI),
  elevation: number(Math.PI / 2),
  target: point,
  height: fc.constant(60),
  perspective: fc.boolean(),
});

test.each([
  ['front', [1, 0, 2]],
  ['side', [0, 1, 2]],
  ['top', [1, 2, 0]],
])('the %s view has its first axis to the right and its second up', (name, at) => {
  const view = { ...homeCamera([0, 1, 0]), ...DIRECTIONS[name], height: 10 };
  const { x, y } = projector(view, size)(at);
  expect([x, y].map(Math.round)).toEqual([440, 120]);
});

test('a point stays under the pointer while the wheel zooms toward it', () => {
  fc.assert(
    fc.property(camera, point, (view, at) => {
      const before = projector(view, size)(at);
      unproject(view, size, before).forEach((value, a) => expect(value).toBeCloseTo(at[a], 8));
      const after = projector(zoom(view, 0.7, at), size)(at);
      expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(1e-6);
    }),
  );
});

test('a fitted view holds every point', () => {
  fc.assert(
    fc.property(camera, fc.array(point, { minLength: 1 }), (view, points) => {
      for (const { x, y } of points.map(projector(fit(view, size, points, 0.5), size))) {
        expect(x > 0 && x < size.width && y > 0 && y < size.height).toBe(true);
      }
    }),
  );
});

test("the grid is round in the project's unit", () => {
  expect([0.003, 0.01, 0.05].map((metres) => gridStep(metres, UNIT_SYSTEMS.SI))).toEqual([0.05, 0.5, 1]);
  expect(gridStep(0.02, UNIT_SYSTEMS.US)).toBe(0.3048);
});
