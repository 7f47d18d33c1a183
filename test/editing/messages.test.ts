import { expect, test } from 'vitest';
import { createI18n } from 'vue-i18n';
import { translationOf } from '../../src/renderer/i18n/define.ts';

const files = Object.values(
  import.meta.glob('../../src/renderer/**/*messages.ts', { eager: true, import: 'default' }),
);
const sources = import.meta.glob('../../src/renderer/**/*.{ts,vue}', {
  eager: true,
  query: '?raw',
  import: 'default',
});
const messages = Object.assign({}, ...files);

const flat = (tree, prefix = '') =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'object' ? flat(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );
const [en, es] = ['en', 'es'].map((language) => new Map(flat(translationOf(messages, language))));
const code = Object.values(sources).join('\n');

test('both languages have every key, with the same values to fill in', () => {
  const slots = (message) => [...new Set(message.match(/\{\w+\}/g))].sort().join();
  expect([...es.keys()]).toEqual([...en.keys()]);
  expect(
    [...en].filter(([key, words]) => !words || !es.get(key) || slots(words) !== slots(es.get(key))),
  ).toEqual([]);
});

test('no two files claim one namespace', () => {
  expect(files.flatMap(Object.keys).sort()).toEqual(Object.keys(messages).sort());
});

test.each(['en', 'es'])('every message compiles in %s', (locale) => {
  const { t } = createI18n({
    legacy: false,
    locale,
    messages: { [locale]: translationOf(messages, locale) },
  }).global;
  expect([...en.keys()].filter((key) => t(key, { n: 2 }) === key)).toEqual([]);
});

test('every key that the window names exists', () => {
  const named = [
    ...code.matchAll(/(?:\b(?:t|edit|change)\(\s*|\b(?:label|title|start|submenu): )'(\w+\.[\w.-]+)'/g),
  ];
  expect(named.length).toBeGreaterThan(100);
  expect(named.map(([, key]) => key).filter((key) => !en.has(key))).toEqual([]);
});
