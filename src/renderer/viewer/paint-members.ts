/** Members, nodes, and the marks on those that are selected. */
import type { Group, Project } from '../../core/model/project.ts';
import type { Vector } from '../../core/model/vector.ts';
import { sectionOutline } from '../../core/sections/outline.ts';
import { type Piece, circle } from '../../core/sections/polygon.ts';
import { type Colouring, memberColours, mix } from './colours.ts';
import type { Layers } from './gl/stage.ts';
import type { Scene, Selected } from './scene.ts';
import { lineOf, numbersOf } from './wireframe.ts';

/** More shadows than this would run together. */
const MOST_SHADOWS = 1500;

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

/** Widths on the screen, where there is room. */
const PIXELS = { member: 3.2, failing: 5.2, halo: 9.5, shadow: 4.5, node: 6.8, mark: 13 };
/** How far the other members fade while some are selected. */
const FADE = 0.55;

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
  selected: Selected,
): void {
  const { wireframe, visible, points, palette } = scene;
  const colourOf = memberColours(colouring, palette);
  const chosen = new Set(numbersOf(selected.members, wireframe.memberNumbers));
  const jointSizes = new Float64Array(points.length);
  for (const m of visible.members) {
    const [line, group] = [lineOf(wireframe, points, m), groups[m]];
    // A member that fails stands out by its weight as well as its colour.
    const fails = colouring.by === 'utilisation' && colouring.checks.at(m)?.passes === false;
    const width = fails ? PIXELS.failing : PIXELS.member;
    const colour =
      chosen.size === 0 || chosen.has(m) ? colourOf(m, group) : mix(colourOf(m, group), palette.canvas, FADE);
    if (sections && group >= 0) {
      solids.add(line, group, colour, width);
      for (const n of wireframe.ends.subarray(2 * m, 2 * m + 2))
        jointSizes[n] = Math.max(jointSizes[n], solids.depthOf(group));
    } else lines.add(line, colour, width);
  }
  const joint = mix(palette.steel, palette.text, 0.25);
  for (const n of visible.nodes) nodes.add(points[n], joint, PIXELS.node, 1.25 * jointSizes[n]);
  for (const layer of [lines, solids, nodes]) layer.commit();
}

/** A faint plan of a space structure on the ground, which tells the eye how high each member stands. */
export function paintShadow({ shadow }: Layers, scene: Scene, shown: boolean): void {
  const { wireframe, visible, points, palette } = scene;
  if (shown && !wireframe.normal && visible.members.length <= MOST_SHADOWS) {
    const onGround = points.map(([x, y]): Vector => [x, y, wireframe.low[2]]);
    for (const m of visible.members)
      shadow.add(lineOf(wireframe, onGround, m), palette.muted, PIXELS.shadow, 0.06);
  }
  shadow.commit();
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
  for (const m of numbersOf(selected.members, wireframe.memberNumbers).filter(visible.hasMember)) {
    const depth = sections ? solids.depthOf(groups[m]) : 0;
    halos.add(lineOf(wireframe, points, m), palette.selection, PIXELS.halo, 0.55, depth);
  }
  for (const n of numbersOf(selected.nodes, wireframe.nodeNumbers).filter(visible.hasNode)) {
    marks.add(points[n], palette.selection, PIXELS.mark);
  }
  halos.commit();
  marks.commit();
}
