import { type Vector, norm, subtract } from './vector.ts';

/** Points nearer than this are one joint: no fabricator tells them apart. */
export const JOINT_TOLERANCE = 1e-3;

/** Cells are this many tolerances wide, so that most searches open one cell and none more than eight. */
const CELL_WIDTH = 16;

function cellKey(x: number, y: number, z: number): number {
  return (Math.imul(x, 73856093) ^ Math.imul(y, 19349663) ^ Math.imul(z, 83492791)) >> 1;
}

/** Finds the nearest stored point within a tolerance, in constant time. */
export class SpatialHash<T> {
  private readonly cells = new Map<number, { point: Vector; item: T }[]>();
  private readonly tolerance: number;
  private readonly width: number;

  constructor(tolerance: number = JOINT_TOLERANCE) {
    this.tolerance = tolerance;
    this.width = Math.max(CELL_WIDTH * tolerance, 1e-9);
  }

  private cell(coordinate: number): number {
    return Math.round(coordinate / this.width) | 0;
  }

  private cellsAround(coordinate: number): number[] {
    const low = this.cell(coordinate - this.tolerance);
    const high = this.cell(coordinate + this.tolerance);
    return low === high ? [low] : [low, high];
  }

  add(point: Vector, item: T): void {
    const key = cellKey(this.cell(point[0]), this.cell(point[1]), this.cell(point[2]));
    const entries = this.cells.get(key);
    if (entries) entries.push({ point, item });
    else this.cells.set(key, [{ point, item }]);
  }

  find(point: Vector): T | undefined {
    let nearest: T | undefined;
    let least = Infinity;
    for (const x of this.cellsAround(point[0])) {
      for (const y of this.cellsAround(point[1])) {
        for (const z of this.cellsAround(point[2])) {
          for (const entry of this.cells.get(cellKey(x, y, z)) ?? []) {
            const distance = norm(subtract(entry.point, point));
            if (distance <= this.tolerance && distance < least) [nearest, least] = [entry.item, distance];
          }
        }
      }
    }
    return nearest;
  }
}
