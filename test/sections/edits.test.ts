import { expect, test } from 'vitest';
import { allowSections, pruneSections, setSection } from '../../src/core/model/edits/sections.ts';
import { currentProfiles } from '../../src/core/model/profile.ts';
import { projectSchema } from '../../src/core/model/project.ts';
import { attempt } from '../../src/core/outcome.ts';
import { builtInSection, builtInSubset } from '../../src/main/catalog/built-in.ts';
import { modelT, sizingS } from '../support/models.ts';

const angle = builtInSection('LI 51 x 6');
const tube = builtInSection('OC 114.3 x 6.02');
const held = (project) => project.sections.map(({ name }) => name);

test('a project carries the sections that it uses and no others', () => {
  const first = setSection(sizingS(), ['rafters', 'tie'], angle);
  expect([held(first), first.groups[0].sizing]).toEqual([[angle.name], { type: 'fixed' }]);
  const second = setSection(first, ['rafters'], tube);
  expect(held(second)).toEqual([angle.name, tube.name]);
  expect(held(setSection(second, ['tie'], tube))).toEqual([tube.name]);
  expect(pruneSections(second)).toBe(second);
});

test('a saved front keeps its sections', () => {
  const project = setSection(modelT(), ['tie'], angle);
  const fronts = [{ points: [{ sizes: [{ area: 1 }, { section: angle.name }] }] }];
  expect(held(setSection({ ...project, fronts }, ['tie'], tube))).toEqual([angle.name, tube.name]);
});

test("a namesake from another catalog leaves other groups' sections as they were", () => {
  const namesake = { ...tube, name: angle.name };
  const project = setSection(setSection(modelT(), ['tie'], angle), ['rafters'], namesake);
  expect(held(project)).toEqual(['LI 51 x 6', 'LI 51 x 6 (2)']);
  expect(currentProfiles(project).map(({ area }) => area)).toEqual([tube.area, angle.area]);
  const both = allowSections(project, ['tie'], { label: 'Both', sections: [namesake, angle, namesake] });
  expect([held(both), both.groups[1].sizing.sections]).toEqual([
    held(project),
    ['LI 51 x 6 (2)', 'LI 51 x 6'],
  ]);
});

test('a group keeps an allowed section, and otherwise takes the lightest with as much area', () => {
  const start = setSection(modelT(), ['tie'], angle);
  const project = allowSections(start, ['rafters', 'tie'], builtInSubset('65-equal-angles'));
  expect(project.groups.map(({ size }) => size.section)).toEqual(['LI 89 x 6', 'LI 51 x 6']);
  expect(projectSchema.parse(JSON.parse(JSON.stringify(project)))).toEqual(project);
});

test('a depth limit bounds the choice, and one that leaves nothing is refused', () => {
  const within = (maxDepth) =>
    attempt(() => allowSections(modelT(), ['tie'], { ...builtInSubset('65-equal-angles'), maxDepth }));
  expect(within(2 * 0.0254).value.groups[1].size.section).toBe('LI 51 x 10');
  expect(within(0.02).problems[0].code).toBe('no-allowed-section');
});
