/** Members, nodes, and the marks on those that are selected. */
import type { Group, Project } from '../../core/model/project.ts';
import { sectionOutline } from '../../core/sections/outline.ts';
import { type Piece, circle } from '../../core/sections/polygon.ts';
import { type Colouring, memberColours, mix } from './colours.ts';
import type { Layers } from './gl/stage.ts';
import type { Scene, Selected } from './scene.ts';
import { lineOf, numbersOf } from './wireframe.ts';

function rod(area: number): Piece[] {
  return [{ outer: circle(Math.sqrt(area / Math.PI), 10), holes: [] }];
}

/** Each group's outline. A bare area, or a section without plates, is drawn as a solid rod of that area. */
export function groupOutlines(groups: readonly Group[], sections: Project['sections']): Piece[][] {
  const byName = new Map(sections.map((section) => [section.name, section]));
  return groups.map(({ size }) => {
    if ('area' in size) return rod(size.area);
    const section = byName.get(size.section);
    const outline = section ? sectionOutline(section, 0) : [];
    return outline.length > 0 ? outline : rod(section?.area ?? 1e-4);
  });
}

/** Crowded models take finer lines. */
function linePixels({ visible }: Scene): number {
  return Math.max(1.3, Math.min(3.4, 5.6 - 1.1 * Math.log10(visible.members.length + 1)));
}

interface Shapes {
  /** The number of each member's group, or −1. */
  groups: Int32Array;
  sections: boolean;
}

export function paintMembers(
  { lines, solids, nodes }: Layers,
  scene: Scene,
  { groups, sections }: Shapes,
  colouring: Colouring,
): void {
  const { wireframe, visible, points, palette } = scene;
  const colourOf = memberColours(colouring, palette);
  const pixels = linePixels(scene);
  const jointSizes = new Float64Array(points.length);
  for (const m of visible.members) {
    const [line, group] = [lineOf(wireframe, points, m), groups[m]];
    // A member that fails stands out by its weight as well as its colour.
    const fails = colouring.by === 'utilisation' && colouring.checks.at(m)?.passes === false;
    const width = fails ? 1.7 * pixels : pixels;
    if (sections && group >= 0) {
      solids.add(line, group, colourOf(m, group), width);
      for (const n of wireframe.ends.subarray(2 * m, 2 * m + 2))
        jointSizes[n] = Math.max(jointSizes[n], solids.depthOf(group));
    } else lines.add(line, colourOf(m, group), width);
  }
  const joint = mix(palette.steel, palette.text, 0.25);
  for (const n of visible.nodes) nodes.add(points[n], joint, 2.3 * pixels - 0.6, 1.25 * jointSizes[n]);
  for (const layer of [lines, solids, nodes]) layer.commit();
}

/** The shape at rest, faint, behind a deformed one. */
export function paintOutline({ outline }: Layers, { wireframe, visible, points, palette }: Scene): void {
  if (points !== wireframe.points) {
    for (const m of visible.members)
      outline.add(lineOf(wireframe, wireframe.points, m), palette.muted, 1, 0.3);
  }
  outline.commit();
}

export function paintSelection(
  { halos, marks, solids }: Layers,
  scene: Scene,
  { groups, sections }: Shapes,
  selected: Selected,
): void {
  const { wireframe, visible, points, palette } = scene;
  const pixels = linePixels(scene);
  for (const m of numbersOf(selected.members, wireframe.memberNumbers).filter(visible.hasMember)) {
    const depth = sections ? solids.depthOf(groups[m]) : 0;
    halos.add(lineOf(wireframe, points, m), palette.selection, 2 * pixels + 3, 0.55, depth);
  }
  for (const n of numbersOf(selected.nodes, wireframe.nodeNumbers).filter(visible.hasNode)) {
    marks.add(points[n], palette.selection, 2.3 * pixels + 4);
  }
  halos.commit();
  marks.commit();
}
