/** The straight segments and block insertions that DXF entities stand for. */
import type { Vector } from '../../../model/vector.ts';
import { vectorOf } from '../draft.ts';
import { type Where, numberAt } from '../where.ts';
import type { Pair } from './pairs.ts';
import { type Placement, WORLD, nested, objectSystem, placed, rotated } from './placement.ts';

export class Entity {
  readonly pairs: Pair[] = [];
  /** The VERTEX entities that follow a POLYLINE. */
  readonly vertices: Entity[] = [];
  readonly type: string;
  readonly where: Where;

  constructor(type: string, where: Where) {
    this.type = type;
    this.where = where;
  }

  /** Files before R2007 write characters outside their code page as \U+00F1. */
  name(code: number): string {
    return (this.pairs.find(([each]) => each === code)?.[1] ?? '').replace(
      /\\U\+([\da-f]{4})/gi,
      (_, hex: string) => String.fromCharCode(parseInt(hex, 16)),
    );
  }

  /** Programs that follow the Windows locale write decimal commas. */
  valueOf([, value, line]: Pair): number {
    return numberAt(value.replace(',', '.'), { file: this.where.file, line });
  }

  number(code: number, otherwise: number = 0): number {
    const pair = this.pairs.find(([each]) => each === code);
    return pair ? this.valueOf(pair) : otherwise;
  }

  point(code: number): Vector {
    return vectorOf((a) => this.number(code + 10 * a));
  }

  objectSystem(): Placement {
    return objectSystem([this.number(210), this.number(220), this.number(230, 1)]);
  }
}

/** Chains of points in the coordinates of the block that holds them. */
export interface Lines {
  layer: string;
  where: Where;
  chains: Vector[][];
  /** Edges of faces, which are members only in a drawing with no lines. */
  faces: boolean;
  curved: boolean;
}

export interface Insertion {
  layer: string;
  block: string;
  /** Where the first copy's base point goes, turned but not yet scaled. */
  placement: Placement;
  scale: Vector;
  columns: number;
  rows: number;
  spacing: [column: number, row: number];
}

const CLOSED = 1;
const FITTED = 2 | 4;
const SPATIAL = 8;
const POLYGON_MESH = 16;
const MESH_CLOSED_ACROSS = 32;
const POLYFACE = 64;
const CONTROL_POINT = 16;
const MESH_POINT = 64;

function chain(points: Vector[], closed: number): Vector[] {
  return closed && points.length > 2 ? [...points, points[0]] : points;
}

function lightPolyline(entity: Entity): Pick<Lines, 'chains' | 'curved'> {
  const elevation = entity.number(38);
  const points: [number, number, number][] = [];
  let curved = false;
  for (const pair of entity.pairs) {
    const last = points.at(-1);
    if (pair[0] === 10) points.push([entity.valueOf(pair), 0, elevation]);
    else if (pair[0] === 20 && last) last[1] = entity.valueOf(pair);
    else if (pair[0] === 42) curved ||= entity.valueOf(pair) !== 0;
  }
  const system = entity.objectSystem();
  const corners = points.map((point) => placed(system, point));
  return { chains: [chain(corners, entity.number(70) & CLOSED)], curved };
}

function polyfaceEdges({ vertices }: Entity): Vector[][] {
  const points = vertices.filter((each) => each.number(70) & MESH_POINT).map((each) => each.point(10));
  // A face lists its corners from 1. A negative number hides the edge that starts there.
  return vertices.flatMap((face) => {
    const corners = [71, 72, 73, 74].map((code) => face.number(code)).filter((n) => points[Math.abs(n) - 1]);
    const at = (k: number): Vector => points[Math.abs(corners[k % corners.length]) - 1];
    return corners.flatMap((n, k) => (n > 0 ? [[at(k), at(k + 1)]] : []));
  });
}

function meshEdges(entity: Entity, points: Vector[]): Vector[][] {
  const flags = entity.number(70);
  const across = Math.max(1, entity.number(72));
  const rows = Map.groupBy(points, (_, k) => Math.floor(k / across)).values();
  const columns = Map.groupBy(points, (_, k) => k % across).values();
  return [
    ...[...rows].map((row) => chain(row, flags & MESH_CLOSED_ACROSS)),
    ...[...columns].map((column) => chain(column, flags & CLOSED)),
  ];
}

function polyline(entity: Entity): Pick<Lines, 'chains' | 'curved' | 'faces'> {
  const flags = entity.number(70);
  if (flags & POLYFACE) return { chains: polyfaceEdges(entity), curved: false, faces: true };
  const vertices = entity.vertices.filter((each) => !(each.number(70) & CONTROL_POINT));
  const given = vertices.map((each) => each.point(10));
  if (flags & POLYGON_MESH) return { chains: meshEdges(entity, given), curved: false, faces: true };
  const system = flags & SPATIAL ? WORLD : entity.objectSystem();
  const elevation = entity.number(30) || entity.number(38);
  const points = given.map(([x, y, z]) => placed(system, [x, y, flags & SPATIAL ? z : elevation || z]));
  const curved = Boolean(flags & FITTED) || vertices.some((each) => each.number(42) !== 0);
  return { chains: [chain(points, flags & CLOSED)], curved, faces: false };
}

function faceEdges(entity: Entity): Vector[][] {
  const hasFourth = entity.pairs.some(([code]) => code === 13);
  const corners = [10, 11, 12, hasFourth ? 13 : 12].map((code) => entity.point(code));
  const hidden = entity.number(70);
  return corners.flatMap((corner, k) => (hidden & (1 << k) ? [] : [[corner, corners[(k + 1) % 4]]]));
}

function insertion(entity: Entity, layer: string): Insertion {
  return {
    layer,
    block: entity.name(2),
    placement: nested(entity.objectSystem(), rotated(entity.point(10), entity.number(50))),
    scale: vectorOf((a) => entity.number(41 + a, 1) || 1),
    columns: Math.max(1, entity.number(70)),
    rows: Math.max(1, entity.number(71)),
    spacing: [entity.number(44), entity.number(45)],
  };
}

export function shapeOf(entity: Entity): Lines | Insertion | undefined {
  const layer = entity.name(8) || '0';
  const lines = { layer, where: entity.where, faces: false, curved: false };
  switch (entity.type) {
    case 'LINE':
    case '3DLINE':
      // A line's ends are world coordinates, whatever its extrusion direction.
      return { ...lines, chains: [[entity.point(10), entity.point(11)]] };
    case 'LWPOLYLINE':
      return { ...lines, ...lightPolyline(entity) };
    case 'POLYLINE':
      return { ...lines, ...polyline(entity) };
    case '3DFACE':
      return { ...lines, chains: faceEdges(entity), faces: true };
    case 'INSERT':
      return insertion(entity, layer);
    default:
      return undefined;
  }
}
