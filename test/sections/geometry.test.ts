import { expect, test } from 'vitest';
import { attempt } from '../../src/core/outcome.ts';
import { completeSection } from '../../src/core/sections/geometry.ts';
import { sectionOutline } from '../../src/core/sections/outline.ts';
import { momentsOf } from '../../src/core/sections/polygon.ts';
import { builtInSection } from '../../src/main/catalog/built-in.ts';

const inMillimetres = (shape, sizes, rest = {}) => {
  const metres = Object.entries(sizes).map(([key, value]) => [key, value / 1000]);
  return completeSection({ name: 'S', shape, ...Object.fromEntries(metres), ...rest });
};

test('an unequal angle by hand, as two rectangles', () => {
  // 100 × 60 × 10: A = 1500, centroid (15, 35), Ix = 1,512,500, Iy = 412,500, Ixy = −450,000.
  const { area, xbar, ybar, rx, ry, rz, w0, z0 } = inMillimetres('L', { d: 100, b: 60, t: 10 });
  const least = 962_500 - Math.hypot(550_000, 450_000);
  const expected = [
    1.5,
    15,
    35,
    Math.sqrt(1_512_500 / 1500),
    Math.sqrt(275),
    Math.sqrt(least / 1500),
    Math.hypot(10, 30),
  ];
  [area, xbar, ybar, rx, ry, rz, Math.hypot(w0, z0)].forEach((value, k) =>
    expect(value * 1000).toBeCloseTo(expected[k], 4),
  );
});

test("a tube's area is that of its design wall, and its mass that of its nominal one", () => {
  const { area, mass } = inMillimetres('CHS', { D: 100, t: 4.65, tNominal: 5 });
  expect(area * 1e6).toBeCloseTo(Math.PI * 95.35 * 4.65, 2);
  expect(mass).toBeCloseTo(7850e-6 * Math.PI * 95 * 5, 4);
});

test('a stated property stands, and those that follow from it follow', () => {
  const { area, rz, mass } = inMillimetres('I', { d: 200, b: 100, tw: 6, tf: 8, ry: 22 }, { area: 30e-4 });
  expect([area, rz, mass]).toEqual([30e-4, 0.022, 23.55]);
});

test.each([
  ['RHS', { d: 50, b: 50 }, /give t/],
  ['CHS', { D: 50, t: 30 }, /do not fit/],
  ['I', { d: 100, b: 50, tw: 5, tf: 60 }, /do not fit/],
  ['L', { d: 50, b: 80, t: 5 }, /long leg/],
  ['generic', { area: 1 }, /radii/],
  ['generic', { area: 1, rx: 10, ry: 20, rz: 30 }, /least radius/],
  ['RHS', { d: 1e300, b: 1e300, t: 1e290 }, /least radius/],
])('%s with %j is refused', (shape, sizes, message) => {
  expect(attempt(() => inMillimetres(shape, sizes)).problems[0].message.en).toMatch(message);
});

test.each([
  'LD 152 x 102 x 10',
  '2LI 76 x 6 s10',
  'RHS 150x100x8',
  'CHS 114.3x4',
  'C8X11.5',
  'WT7X15',
  'IE 203 x 27.4',
])('the outline of %s lies about its centroid and has its area and radius, fine or coarse', (name) => {
  const section = builtInSection(name);
  for (const [segments, share] of [
    [6, 0.02],
    [0, 0.08],
  ]) {
    const { area, centroid, Ix } = momentsOf(sectionOutline(section, segments));
    expect(Math.hypot(...centroid)).toBeLessThan(1e-12);
    expect(Math.abs(area / section.area - 1)).toBeLessThan(share);
    expect(Math.abs(Math.sqrt(Ix / area) / section.rx - 1)).toBeLessThan(share);
  }
});
