import type { Group, Project, Sizing } from '../project.ts';

/** The area that a group has now. Undefined if the project lacks its section. */
export function areaOf({ sections }: Project, { size }: Group): number | undefined {
  return 'area' in size ? size.area : sections.find(({ name }) => name === size.section)?.area;
}

/** A first list or range around the group's present area, for the user to correct. */
export function withSizingType(
  project: Project,
  group: Group,
  type: Exclude<Sizing['type'], 'catalog'>,
): Group {
  const area = areaOf(project, group);
  if (group.sizing.type === type || area === undefined) return group;
  if (type === 'fixed') return { ...group, sizing: { type } };
  if (type === 'range') return { ...group, sizing: { type, min: area / 10, max: area * 10 } };
  return { ...group, sizing: { type, areas: [area / 2, area, area * 2] } };
}

/** Moves one end of a group's range, and the other with it if they would cross. */
export function withRangeEnd(group: Group, end: 'min' | 'max', area: number): Group {
  const { sizing } = group;
  if (sizing.type !== 'range') return group;
  const [min, max] = end === 'min' ? [area, Math.max(area, sizing.max)] : [Math.min(area, sizing.min), area];
  return { ...group, sizing: { ...sizing, min, max } };
}
