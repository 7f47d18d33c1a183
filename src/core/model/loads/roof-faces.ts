/**
 * Finds the faces on which an area load lands: the polygons of members that are seen from above.
 * A single layer may have any polygons. Where members overlap on plan, only bays of three or four sides
 * are found. Nodes that lie in one vertical plane of a space structure are a wall, seen from outside.
 */
import { idsOf, positionFinder } from '../lookup.ts';
import { planeNormal } from '../plane.ts';
import type { Project } from '../project.ts';
import {
  type Vector,
  UNIT_VECTORS,
  cross,
  dot,
  norm,
  normalise,
  positionOf,
  scale,
  subtract,
} from '../vector.ts';
import { type Loop, type PlanGraph, planArea, shortLoops, singleLayerFaces } from './plan-graph.ts';
import { meanPoint } from './tributary.ts';

/** Heights and widths below this share of a bay's size are round-off. */
const SLACK = 1e-6;

function viewAxes(all: Vector[], chosen: Vector[]): readonly Vector[] {
  const normal = planeNormal(chosen);
  if (!normal || Math.abs(normal[2]) > SLACK || planeNormal(all)) return UNIT_VECTORS;
  const outward = scale(normal, dot(normal, subtract(chosen[0], meanPoint(all))) < 0 ? -1 : 1);
  return [cross(UNIT_VECTORS[2], outward), UNIT_VECTORS[2], outward];
}

/** The height of a convex face over a point of the plan, if it covers that point. */
function heightAt(corners: Vector[], [x, y]: Vector): number | undefined {
  const centre = meanPoint(corners);
  for (let k = 0; k < corners.length; k++) {
    const a = subtract(corners[k], centre);
    const b = subtract(corners[(k + 1) % corners.length], centre);
    const p: Vector = [x - centre[0], y - centre[1], 0];
    const whole = cross(a, b)[2];
    const [s, t] = [cross(p, b)[2] / whole, cross(a, p)[2] / whole];
    if (s >= -SLACK && t >= -SLACK && s + t <= 1 + SLACK) return centre[2] + s * a[2] + t * b[2];
  }
  return undefined;
}

function isConvex(corners: Vector[], leastArea: number): boolean {
  return corners.every(
    (corner, k) =>
      cross(
        subtract(corner, corners.at(k - 1) as Vector),
        subtract(corners[(k + 1) % corners.length], corner),
      )[2] > leastArea,
  );
}

interface Bay {
  loop: Loop;
  corners: Vector[];
}

/** For a point of the plan, the bays that may cover it. */
function bayFinder(bays: Bay[], cell: number): (point: Vector) => Bay[] {
  const cells = new Map<string, Bay[]>();
  for (const bay of bays) {
    const [columns, rows] = [0, 1].map((a) => bay.corners.map((corner) => Math.floor(corner[a] / cell)));
    for (let i = Math.min(...columns); i <= Math.max(...columns); i++) {
      for (let j = Math.min(...rows); j <= Math.max(...rows); j++) {
        const list = cells.get(`${i} ${j}`);
        if (list) list.push(bay);
        else cells.set(`${i} ${j}`, [bay]);
      }
    }
  }
  return ([x, y]) => cells.get(`${Math.floor(x / cell)} ${Math.floor(y / cell)}`) ?? [];
}

function topmostBays(graph: PlanGraph, size: number, leastArea: number): Loop[] {
  const bays = shortLoops(graph)
    .map((loop) => (planArea(graph, loop) < 0 ? loop.toReversed() : loop))
    .map((loop) => ({ loop, corners: loop.map((n) => graph.points[n]) }))
    .filter(({ corners }) => isConvex(corners, leastArea));
  const near = bayFinder(bays, size);
  // A cross-braced bay goes before the triangles in it, which go before a bay that merely encloses them.
  const turn = ({ loop }: Bay): number =>
    loop.length === 3 ? 1 : graph.neighbours[loop[0]].has(loop[2]) ? 0 : 2;
  const taken = new Set<Bay>();
  for (const bay of bays.toSorted((a, b) => turn(a) - turn(b))) {
    const centre = meanPoint(bay.corners);
    const hidden = near(centre).some(
      ({ corners }) =>
        (heightAt(corners, centre) ?? -Infinity) > centre[2] + SLACK * size && !isWithin(bay, corners),
    );
    const probes = [centre, ...bay.corners.map((corner) => meanPoint([corner, centre]))];
    const overlaps = (probe: Vector): boolean =>
      near(probe).some((other) => taken.has(other) && heightAt(other.corners, probe) !== undefined);
    if (!hidden && !probes.some(overlaps)) taken.add(bay);
  }
  return [...taken].map(({ loop }) => loop);
}

/** A warped bay is not hidden by a triangle of its own corners. */
function isWithin(bay: Bay, corners: Vector[]): boolean {
  return corners.every((corner) => bay.corners.includes(corner));
}

/** The ground closes a bay that has no member between its supports: each such support is joined to the next on either side. */
function closeAtGround({ points, neighbours }: PlanGraph, supported: Set<number>): void {
  const lone = [...supported].filter((n) => ![...neighbours[n]].some((m) => supported.has(m)));
  const links = lone.flatMap((n) => {
    let reached = [n];
    for (let step = 0; step < 3; step++)
      reached = [...new Set(reached.flatMap((m) => [m, ...neighbours[m]]))];
    const toward = (m: number): Vector => subtract(points[m], points[n]);
    const [first, ...rest] = reached
      .filter((m) => m !== n && supported.has(m))
      .sort((a, b) => norm(toward(a)) - norm(toward(b)));
    const second = rest.find((m) => dot(normalise(toward(m)), normalise(toward(first))) < 0.6);
    return [first, second].flatMap((m) => (m === undefined ? [] : [[n, m]]));
  });
  for (const [n, m] of links) {
    neighbours[n].add(m);
    neighbours[m].add(n);
  }
}

/** Faces as node ids, anticlockwise from outside. With `among`, only members between those nodes count. */
export function roofFaces(
  { nodes, members, supports }: Pick<Project, 'nodes' | 'members' | 'supports'>,
  among?: readonly string[],
): string[][] {
  const findNode = positionFinder(idsOf(nodes), 'node');
  const chosen = new Set((among ?? idsOf(nodes)).map(findNode));
  if (chosen.size < 3) return [];
  const all = nodes.map(positionOf);
  const axes = viewAxes(
    all,
    [...chosen].map((n) => all[n]),
  );
  const graph: PlanGraph = {
    points: all.map((point) => [dot(point, axes[0]), dot(point, axes[1]), dot(point, axes[2])]),
    neighbours: nodes.map(() => new Set()),
  };
  let squares = 0;
  let count = 0;
  for (const member of members) {
    const [i, j] = [findNode(member.i), findNode(member.j)];
    if (i === j || !chosen.has(i) || !chosen.has(j)) continue;
    graph.neighbours[i].add(j);
    graph.neighbours[j].add(i);
    const span = subtract(all[j], all[i]);
    squares += dot(span, span);
    count++;
  }
  if (squares === 0) return [];
  closeAtGround(graph, new Set(supports.map(({ node }) => findNode(node))));
  const size = Math.sqrt(squares / count);
  const leastArea = SLACK * size ** 2;
  const loops = singleLayerFaces(graph, leastArea) ?? topmostBays(graph, size, leastArea);
  return loops.map((loop) => loop.map((n) => nodes[n].id));
}
