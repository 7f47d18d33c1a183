/** Published strengths, reached from our own catalogs. They are rounded, so 0.5% is allowed. */
import { describe, expect, test } from 'vitest';
import { barCalculation } from '../../src/core/checks/worked/calculation.ts';
import { completeSection } from '../../src/core/sections/geometry.ts';
import { builtInSection } from '../../src/main/catalog/built-in.ts';
import { MPa, UNIT_SECTION, barOf, deviation, ft, inch, kgf, kgfcm2, kip, ksi, strengthOf } from './bars.ts';

const near = (value, expected, share = 0.005) =>
  expect(deviation(value, expected), `${value} against ${expected}`).toBeLessThan(share);
const stepOf = (symbol, ...bar) =>
  barCalculation(barOf(...bar))
    .parts.flatMap(({ steps }) => steps)
    .findLast((step) => step.symbol === symbol)!.value;
const aboutY = (feet) => ({ buckling: { lengthY: feet * ft } });
const oneLeg = (truss, leg) => ({ angleConnection: { truss, leg } });
const METHODS = ['aisc-360-lrfd', 'aisc-360-asd'];

describe('AISC 360, in kips by LRFD and then by ASD', () => {
  const welded = { connectors: { spacing: 32 * inch, type: 'welded' } };
  test.each([
    ['AISC Example E.1A', 'W14X132', 50, 30, {}, [893], /about y \(.*E3\)/],
    ['AISC Example E.1D', 'W14X90', 50, 30, aboutY(15), [927], /about x/],
    ['AISC Example E.1E', 'W16X31', 50, 5, {}, [313], /local buckling.*E7/],
    ['AISC Example E.1E', 'W16X31', 50, 15, {}, [87.1], /E3\)/],
    ['McCormac and Csernak 5-2', 'W12X72', 50, 12, {}, [805.8, 536.2], /E3/],
    ['AISC Example E.9', 'HSS12X10X3/8', 50, 16, {}, [556], /E3/],
    ['AISC Example E.10', 'HSS12X8X3/16', 50, 18, {}, [178], /E7/],
    ['AISC Example E.10', 'HSS12X8X3/16', 50, 24, {}, [151], /E7/],
    ['AISC Example E.10', 'HSS12X8X3/16', 50, 40, {}, [74.4], /E3/],
    ['AISC Manual Table 4-5', 'HSS20.000X0.500', 50, 18, {}, [1190], /E3/],
    ['AISC Example E.11, recalled', 'Pipe10STD', 35, 30, aboutY(15), [222, 148], /about x/],
    ['AISC Example E.7', 'WT7X34', 50, 20, {}, [128], /about x/],
    ['AISC Example E.8', 'WT7X15', 50, 20, {}, [36.6], /Flexural-torsional.*E4/],
    ['AISC Manual Table 4-7', 'WT7X15', 50, 1, {}, [142], /E4, E7/],
    ['McCormac 6-9', 'WT10.5X66', 50, 25, aboutY(20), [432.3], /about x/],
    ['AISC Example E.14A', 'L5X3X1/2', 50, 5, oneLeg('planar', 'long'), [52.8], /E5/],
    ['McCormac 6-7', 'L8X8X3/4', 36, 10, oneLeg('planar', 'long'), [199.9, 133.2], /E5/],
    ['AISC Example E.5, recalled', '2L4X3-1/2X3/8X3/4LLBB', 36, 8, welded, [127, 84.7], /about x/],
    ['AISCSteel.jl', 'L5X3X1/2', 50, 5, oneLeg('space', 'long'), [60.59], /E5/],
    ['AISCSteel.jl', 'L5X3X1/2', 50, 5, oneLeg('planar', 'short'), [72.39], /E5/],
    ['AISCSteel.jl', 'L5X3X1/2', 50, 5, oneLeg('space', 'short'), [79.99], /E5/],
    ['AISCSteel.jl', 'C15X33.9', 70, 5, {}, [400.1], /about y/],
    ['a separate calculation', 'HSS20.000X0.375', 70, 10, {}, [1236.8], /E7/],
  ])('compression by %s: %s, Fy %d ksi, %d ft', (_source, name, fy, feet, settings, values, clause) => {
    values.forEach((value, k) => {
      const { compression } = strengthOf(METHODS[k], name, feet * ft, { fy: fy * ksi, ...settings });
      near(compression.force / kip, value);
      expect(compression.clause.en).toMatch(clause);
    });
  });

  test.each([
    ['McCormac 3-6', 'W10X45', 50, 65, 10.02, [598.5, 398.2], [488.5, 325.6]],
    ['McCormac 3-7', 'L6X6X3/8', 36, 58, 3.28, [141.9, 94.4], [142.6, 95.1]],
    ['AISC Example D.1, recalled', 'W8X21', 50, 65, 4.32, [277, 184], [211, 140]],
    ['AISC Example D.2, recalled', 'L4X4X1/2', 36, 58, 2.88, [122, 80.8], [125, 83.5]],
  ])('tension by %s: %s', (_source, name, fy, fu, netArea, yielding, rupture) => {
    const netAreaRatio = (netArea * inch ** 2) / builtInSection(name).area;
    METHODS.forEach((code, k) => {
      const bar = [code, name, 3, { fy: fy * ksi, fu: fu * ksi, netAreaRatio }];
      near(stepOf('Ty', ...bar) / kip, yielding[k]);
      near(stepOf('Tu', ...bar) / kip, rupture[k]);
      const { tension } = strengthOf(...bar);
      near(tension.force / kip, Math.min(yielding[k], rupture[k]));
      expect(tension.clause.en).toMatch(rupture[k] < yielding[k] ? /rupture.*D2-2/ : /yielding.*D2-1/);
    });
  });

  test.each([
    [36, 24, [31.4, 20.9]],
    [50, 24, [43.1, 28.7]],
    [50, 50, [37.5, 24.9]],
  ])('AISC Manual Table 4-22: Fy %d ksi, Lc/r %d', (fy, s, stresses) => {
    METHODS.forEach((code, k) =>
      near(strengthOf(code, UNIT_SECTION, s, { fy: fy * ksi }).compression.force / ksi, stresses[k]),
    );
  });

  test.each([
    [100, 18.08],
    [150, 9.48],
    [199, 5.39],
  ])('LRFD Manual, 2nd ed., Table 3-36: 0.85 Fn at Lc/r %d', (s, stress) => {
    near((0.85 * stepOf('Fn', METHODS[0], UNIT_SECTION, s, { fy: 36 * ksi })) / ksi, stress, 0.001);
  });
});

describe('ASD 1989', () => {
  const mexican = (fy) => ({ fy: fy * kgfcm2, moduli: 'mexico' });

  test('Cc as the AHMSA manual gives it on p. 87', () => {
    near(stepOf('Cc', 'asd-1989', UNIT_SECTION, 50, mexican(2530)), 126.1, 0.001);
    near(stepOf('Cc', 'asd-1989', UNIT_SECTION, 50, mexican(3515)), 107, 0.001);
  });

  test.each([
    [36, 20, 20.6],
    [36, 50, 18.35],
    [36, 100, 12.98],
    [36, 120, 10.28],
    [36, 150, 6.64],
    [36, 200, 3.73],
    [50, 50, 24.35],
    [50, 100, 14.71],
  ])('Tables C-36 and C-50, recalled: Fy %d ksi, KL/r %d', (fy, s, Fa) => {
    near(strengthOf('asd-1989', UNIT_SECTION, s, { fy: fy * ksi }).compression.force / ksi, Fa, 0.001);
  });

  test('Qs of L4X4X1/4 in the angle tables, recalled', () => {
    near(stepOf('Qs', 'asd-1989', 'L4X4X1/4', 2, { fy: 36 * ksi }), 0.911, 0.001);
    near(stepOf('Qs', 'asd-1989', 'L4X4X1/4', 2, { fy: 50 * ksi }), 0.834, 0.001);
  });

  test.each([
    ['LI 51 x 3', 2530, 1, 0.911, 862.2, 2690],
    ['OR 152 x 152 x 3.2', 3235, 3, 0.8, 1319.8, 22_964],
  ])('a separate calculation of %s', (name, fy, length, Q, Fa, force) => {
    const bar = ['asd-1989', name, length, mexican(fy)];
    near(stepOf('Q', ...bar), Q);
    near(stepOf('Fa', ...bar) / kgfcm2, Fa);
    near(strengthOf(...bar).compression.force / kgf, force);
    expect(strengthOf(...bar).compression.clause.en).toMatch(/local buckling \(ASD 1989 E2, B5\)/);
  });
});

describe('EN 1993-1-1', () => {
  const steel = (fy) => ({ fy: fy * MPa, moduli: 'europe' });
  const tube = (finish) => completeSection({ name: 'Tube', shape: 'CHS', D: 0.1, t: 0.005, finish });
  const onCurve = { a: tube('hot'), b: builtInSection('L 100x100x12'), c: tube('cold'), d: UNIT_SECTION };

  test.each([
    [0.5, { a: 0.9243, b: 0.8842, c: 0.843, d: 0.7793 }],
    [1, { a: 0.6656, b: 0.597, c: 0.5399, d: 0.4671 }],
    [2, { a: 0.2229, b: 0.2095, c: 0.1962, d: 0.1766 }],
  ])("χ at a slenderness of %d, from the ENV's table, recalled, with its curve named", (λ, table) => {
    for (const [curve, section] of Object.entries(onCurve)) {
      const length = λ * section.rz * Math.PI * Math.sqrt(210_000 / 235);
      const { compression } = strengthOf('en-1993', section, length, steel(235));
      near(compression.force / (section.area * 235 * MPa), table[curve], 0.0005);
      expect(compression.clause.en).toContain(`curve ${curve}`);
    }
  });

  test.each([
    ['the program XC', 'CHS 244.5x10', 355, 4, {}, { χ: 0.878 }, 2296],
    ['a separate calculation', 'SHS 200x200x5', 355, 4, {}, { ρ: 0.9058, Ae: 3521e-6, χ: 0.879 }, 1098.9],
    [
      'a separate calculation',
      'L 100x100x10',
      275,
      2.5,
      oneLeg('planar', 'long'),
      { 'χ,min': 0.3886 },
      205.2,
    ],
  ])('%s: %s', (_source, name, fy, length, settings, steps, kilonewtons) => {
    const bar = ['en-1993', name, length, { ...steel(fy), ...settings }];
    for (const [symbol, value] of Object.entries(steps)) near(stepOf(symbol, ...bar), value);
    near(strengthOf(...bar).compression.force / 1e3, kilonewtons);
  });
});
