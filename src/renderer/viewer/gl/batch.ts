import {
  type BufferGeometry,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  type ShaderMaterial,
} from 'three';
import type { Vector } from '../../../core/model/vector.ts';

/**
 * Many copies of one shape, drawn in one instanced call. Each copy is written as its attributes in the order
 * of `layout`. Points are kept relative to the first, so that a site's coordinates survive single precision.
 */
export class Batch {
  readonly mesh: Mesh<InstancedBufferGeometry, ShaderMaterial>;
  private readonly layout: [name: string, size: number][];
  private readonly stride: number;
  private data = new Float32Array(0);
  private buffer: InstancedInterleavedBuffer | undefined;
  private used = 0;
  private origin: Vector | undefined;

  constructor(
    shape: BufferGeometry,
    layout: Record<string, number>,
    material: ShaderMaterial,
    order: number = 0,
  ) {
    const geometry = new InstancedBufferGeometry();
    geometry.index = shape.index;
    geometry.attributes = { ...shape.attributes };
    this.layout = Object.entries(layout);
    this.stride = this.layout.reduce((sum, [, size]) => sum + size, 0);
    this.mesh = new Mesh(geometry, material);
    this.mesh.frustumCulled = false;
    this.mesh.renderOrder = order;
    this.mesh.visible = false;
  }

  number(value: number): this {
    if (this.used === this.data.length) {
      const larger = new Float32Array(Math.max(4 * this.used, 64 * this.stride));
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.used++] = value;
    return this;
  }

  triple(values: Vector): this {
    return this.number(values[0]).number(values[1]).number(values[2]);
  }

  point(point: Vector): this {
    const origin = (this.origin ??= point);
    return this.number(point[0] - origin[0])
      .number(point[1] - origin[1])
      .number(point[2] - origin[2]);
  }

  /** Replaces what is drawn with what was written since the last commit. */
  commit(): void {
    const { geometry, position } = this.mesh;
    if (this.buffer?.array !== this.data) {
      geometry.dispose();
      this.buffer = new InstancedInterleavedBuffer(this.data, this.stride);
      let offset = 0;
      for (const [name, size] of this.layout) {
        geometry.setAttribute(name, new InterleavedBufferAttribute(this.buffer, size, offset));
        offset += size;
      }
    }
    this.buffer.clearUpdateRanges();
    this.buffer.addUpdateRange(0, this.used);
    this.buffer.needsUpdate = true;
    geometry.instanceCount = this.used / this.stride;
    position.fromArray(this.origin ?? [0, 0, 0]);
    this.mesh.visible = this.used > 0;
    this.used = 0;
    this.origin = undefined;
  }
}
