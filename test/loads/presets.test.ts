import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LOAD_KIND_NAMES } from '../../src/core/model/loads/kinds.ts';
import { COMBINATION_PRESETS, presetCombinations } from '../../src/core/model/loads/presets.ts';

const cases = (kinds) => kinds.map((kind, k) => ({ id: `c${k}`, name: `c${k}`, kind }));
const names = (preset, kinds, without = 'service') =>
  presetCombinations(preset, cases(kinds)).flatMap(({ name, use }) => (use === without ? [] : [name]));

it.each([
  ['asd', ['D', 'D + S', 'D + 0.6 W', 'D + 0.75 S + 0.45 W', '0.6 D + 0.6 W']],
  [
    'lrfd',
    ['1.4 D', '1.2 D + 1.6 S', '1.2 D + 1.6 S + 0.5 W', '1.2 D + W', '1.2 D + W + 0.5 S', '0.9 D + W'],
  ],
  [
    'eurocode',
    [
      '1.35 D',
      '1.35 D + 1.5 S',
      '1.35 D + 1.5 S + 0.9 W',
      '1.35 D + 1.5 W',
      '1.35 D + 1.5 W + 0.75 S',
      'D + 1.5 W',
    ],
  ],
  ['ntc', ['1.4 D', '1.4 D + 1.4 S', '1.1 D + 1.1 W', '1.1 D + 1.1 W + 1.1 S', '0.9 D + 1.1 W']],
])('combines dead load, snow and wind for strength by %s', (preset, expected) => {
  expect(names(preset, ['dead', 'snow', 'wind'])).toEqual(expected);
});

it('keeps load factors out of the service combinations', () => {
  expect(names('lrfd', ['dead', 'snow'], 'strength')).toEqual(['D', 'D + S']);
});

it('never lets two winds blow together', () => {
  expect(names('asd', ['wind', 'wind'])).toEqual([
    'D',
    'D + 0.6 W (c0)',
    'D + 0.6 W (c1)',
    '0.6 D + 0.6 W (c0)',
    '0.6 D + 0.6 W (c1)',
  ]);
});

it('drops no load case, and factors self-weight as dead load', () => {
  const kinds = fc.array(fc.constantFrom(...Object.keys(LOAD_KIND_NAMES)), { maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom(...COMBINATION_PRESETS), kinds, (preset, chosen) => {
      const strength = presetCombinations(preset, cases(['dead', ...chosen])).filter(
        ({ use }) => use !== 'service',
      );
      expect(new Set(strength.flatMap(({ terms }) => terms.map(({ loadCase }) => loadCase))).size).toBe(
        chosen.length + 1,
      );
      for (const { terms, selfWeight } of strength)
        expect(terms[0]).toEqual({ loadCase: 'c0', factor: selfWeight });
    }),
  );
});
