/** Loads as they were given: arrows at nodes, combs along members, and tinted faces. */
import { formatQuantity } from '../../core/model/format-quantity.ts';
import { meanPoint, vectorArea } from '../../core/model/loads/tributary.ts';
import type { AreaLoad, LineLoad, LoadCase } from '../../core/model/project.ts';
import type { Quantity } from '../../core/model/units.ts';
import {
  type Vector,
  add,
  dot,
  norm,
  normalise,
  scale,
  subtract,
  vectorAt,
} from '../../core/model/vector.ts';
import type { Layers } from './gl/stage.ts';
import type { Label, Scene } from './scene.ts';
import { lineOf, numbersOf } from './wireframe.ts';

const DOWN: Vector = [0, 0, -1];
/** Up to this many nodal loads each get a label. More share one for each value. */
const MOST_LABELS = 8;
/** Beyond this many, arrows would hide the structure, so a load on faces or members shows a sample. */
const MOST_ARROWS = 400;

function label(at: Vector, from: Vector, value: number, quantity: Quantity, prefix: string = ''): Label {
  return { at, from, kind: 'load', words: ({ units }) => prefix + formatQuantity(value, quantity, units) };
}

/** For each node, the sum of the vectors that its members bring to it: roughly, the way out of the structure. */
function waysOut({ wireframe, visible }: Scene): Float64Array {
  const { points, ends } = wireframe;
  const ways = new Float64Array(3 * points.length);
  for (const m of visible.members) {
    const [i, j] = [ends[2 * m], ends[2 * m + 1]];
    for (let a = 0; a < 3; a++) {
      ways[3 * i + a] += points[i][a] - points[j][a];
      ways[3 * j + a] += points[j][a] - points[i][a];
    }
  }
  return ways;
}

/** An arrow pushes on its node, or hangs from it where pushing would cross the structure. */
function paintNodal({ loads }: Layers, scene: Scene, forces: Map<number, Vector>): Label[] {
  const size = scene.wireframe.symbolSize;
  const shown = [...forces].filter(([n, force]) => scene.visible.hasNode(n) && norm(force) > 0);
  if (shown.length === 0) return [];
  const largest = shown.reduce((most, [, force]) => Math.max(most, norm(force)), 0);
  const ways = waysOut(scene);
  const labels = new Map<string, Label>();
  for (const [n, force] of shown.sort((p, q) => norm(q[1]) - norm(p[1]))) {
    const direction = normalise(force);
    const length = size * (0.9 + (1.3 * norm(force)) / largest);
    const way = vectorAt(ways, n);
    const hangs = dot(direction, way) > 0.3 * norm(way);
    const along = (distance: number): Vector =>
      add(scene.points[n], scale(direction, hangs ? distance : -distance));
    const [near, far] = [along(0.15 * size), along(0.15 * size + length)];
    loads.add(hangs ? far : near, direction, scene.palette.load, 0.55 * size, length);
    const key = shown.length > MOST_LABELS ? norm(force).toPrecision(3) : String(n);
    if (labels.size < MOST_LABELS && !labels.has(key))
      labels.set(key, label(far, near, norm(force), 'force'));
  }
  return [...labels.values()];
}

/** A fixed, scattered choice of about MOST_ARROWS out of `count`. */
function sampled(k: number, count: number): boolean {
  return ((k * 0.618034) % 1) * count < MOST_ARROWS;
}

/** Draws the arrow of a distributed load on the outer side of `at`, and returns its free end. */
function pressOn({ loads }: Layers, scene: Scene, at: Vector, inward: Vector, value: number): Vector {
  const length = 1.3 * scene.wireframe.symbolSize;
  const far = subtract(at, scale(inward, length));
  loads.add(
    value < 0 ? far : at,
    scale(inward, value < 0 ? -1 : 1),
    scene.palette.load,
    0.3 * length,
    length,
  );
  return far;
}

function paintArea(layers: Layers, scene: Scene, { faces, pressure, basis }: AreaLoad): Label[] {
  let highest: [far: Vector, centre: Vector] | undefined;
  faces.forEach((face, k) => {
    const nodes = numbersOf(face, scene.wireframe.nodeNumbers).filter(scene.visible.hasNode);
    if (nodes.length < face.length) return;
    const corners = nodes.map((n) => scene.points[n]);
    const centre = meanPoint(corners);
    corners.forEach((corner, c) =>
      layers.faces.add(centre, corner, corners[(c + 1) % corners.length], scene.palette.load),
    );
    if (!sampled(k, faces.length)) return;
    const inward = basis === 'normal' ? normalise(scale(vectorArea(corners), -1)) : DOWN;
    const far = pressOn(layers, scene, centre, inward, pressure);
    if (far[2] > (highest?.[0][2] ?? -Infinity)) highest = [far, centre];
  });
  return highest ? [label(...highest, pressure, 'pressure')] : [];
}

function paintLine(layers: Layers, scene: Scene, { members, intensity, basis }: LineLoad): Label[] {
  const { wireframe, visible, points, palette } = scene;
  const shown = numbersOf(members, wireframe.memberNumbers).filter(visible.hasMember);
  const labels = shown.flatMap((m, k) => {
    if (!sampled(k, shown.length)) return [];
    const [from, to] = lineOf(wireframe, points, m);
    const span = subtract(to, from);
    const square = subtract(DOWN, scale(span, dot(DOWN, span) / dot(span, span)));
    const inward = basis === 'normal' && norm(square) > 0 ? normalise(square) : DOWN;
    const steps = Math.max(1, Math.min(12, Math.round(norm(span) / (1.3 * wireframe.symbolSize))));
    const tails = Array.from({ length: steps + 1 }, (_, s) =>
      pressOn(layers, scene, add(from, scale(span, s / steps)), inward, intensity),
    );
    layers.loadLines.add([tails[0], tails[steps]], palette.load, 1.2);
    return [label(meanPoint(tails), meanPoint([from, to]), intensity, 'lineLoad')];
  });
  return labels.slice(labels.length >> 1, (labels.length >> 1) + 1);
}

function paintCase(layers: Layers, scene: Scene, loadCase: LoadCase): Label[] {
  const { wireframe, visible, points, palette } = scene;
  const forces = new Map<number, Vector>();
  for (const { node, fx, fy, fz } of loadCase.nodal) {
    const n = wireframe.nodeNumbers.get(node) ?? -1;
    forces.set(n, add(forces.get(n) ?? [0, 0, 0], [fx, fy, fz]));
  }
  const heated = loadCase.temperature.flatMap(({ members, change }) => {
    const lines = numbersOf(members, wireframe.memberNumbers)
      .filter(visible.hasMember)
      .map((m) => lineOf(wireframe, points, m));
    for (const line of lines) layers.loadLines.add(line, palette.load, 4.5);
    return lines
      .slice(0, 1)
      .map((line) => label(meanPoint(line), wireframe.centre, change, 'temperature', 'ΔT '));
  });
  const settled = loadCase.settlements.flatMap(({ node, ux, uy, uz }) => {
    const [n, movement]: [number, Vector] = [wireframe.nodeNumbers.get(node) ?? -1, [ux, uy, uz]];
    if (!visible.hasNode(n) || norm(movement) === 0) return [];
    const near = add(points[n], scale(normalise(movement), 1.1 * wireframe.symbolSize));
    return [
      label(
        pressOn(layers, scene, near, scale(normalise(movement), -1), -1),
        near,
        norm(movement),
        'displacement',
        'Δ ',
      ),
    ];
  });
  return [
    loadCase.area.flatMap((load) => paintArea(layers, scene, load)),
    loadCase.line.flatMap((load) => paintLine(layers, scene, load)),
    heated,
    settled,
    paintNodal(layers, scene, forces),
  ].flat();
}

/** `loads` is a load case, or forces as x, y, z per node. */
export function paintLoads(
  layers: Layers,
  scene: Scene,
  loads: LoadCase | Float64Array | undefined,
): Label[] {
  const labels =
    loads instanceof Float64Array
      ? paintNodal(layers, scene, new Map(scene.visible.nodes.map((n) => [n, vectorAt(loads, n)])))
      : loads && paintCase(layers, scene, loads);
  for (const layer of [layers.loads, layers.loadLines, layers.faces]) layer.commit();
  return labels ?? [];
}
