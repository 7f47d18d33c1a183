/**
 * Many copies of one shape in one instanced call. Each instance draws a run of copies, which read their values
 * from a texture: software WebGL spends far longer on starting an instance than on a small shape's vertices.
 */
import {
  type BufferGeometry,
  DataTexture,
  Float32BufferAttribute,
  FloatType,
  InstancedBufferGeometry,
  Mesh,
  RGBAFormat,
  type ShaderMaterial,
} from 'three';
import type { Vector } from '../../../core/model/vector.ts';
import { type Shader, type ViewUniforms, material } from './material.ts';

const VERTICES_PER_INSTANCE = 2048;
const TEXTURE_WIDTH = 1024;

/** The shape `copies` times over, each vertex with the number of its copy. */
function repeated(shape: BufferGeometry, copies: number): InstancedBufferGeometry {
  const geometry = new InstancedBufferGeometry();
  const { count } = shape.attributes.position;
  for (const [name, { array, itemSize }] of Object.entries(shape.attributes)) {
    const values = new Float32Array(copies * array.length);
    for (let copy = 0; copy < copies; copy++) values.set(array, copy * array.length);
    geometry.setAttribute(name, new Float32BufferAttribute(values, itemSize));
  }
  const numbers = new Float32Array(copies * count).map((_, k) => Math.floor(k / count));
  geometry.setAttribute('copy', new Float32BufferAttribute(numbers, 1));
  const corners = Array.from(shape.index?.array ?? []);
  if (shape.index)
    geometry.setIndex(
      Array.from({ length: copies }, (_, copy) => corners.map((k) => k + copy * count)).flat(),
    );
  return geometry;
}

/** Declares each field as a vec3, and calls the shader's `draw()` for the copies that exist. */
function withFields(vertex: string, fields: readonly string[], copies: number): string {
  return /* glsl */ `
    uniform highp sampler2D values;
    uniform int count;
    attribute float copy;
    vec3 ${fields.join(', ')};
    vec3 valueAt(int k) { return texelFetch(values, ivec2(k % ${TEXTURE_WIDTH}, k / ${TEXTURE_WIDTH}), 0).xyz; }
    ${vertex}
    void main() {
      int own = gl_InstanceID * ${copies} + int(copy);
      ${fields.map((name, k) => `${name} = valueAt(min(own, count - 1) * ${fields.length} + ${k});`).join('\n')}
      draw();
      if (own >= count) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
    }
  `;
}

/**
 * Each copy is written as its `fields`, in order. Points are kept relative to the first, so that a site's
 * coordinates survive single precision.
 */
export class Batch {
  readonly mesh: Mesh<InstancedBufferGeometry, ShaderMaterial>;
  private readonly uniforms = { values: { value: new DataTexture() }, count: { value: 0 } };
  private readonly fieldCount: number;
  private readonly copiesPerInstance: number;
  private data = new Float32Array(4 * TEXTURE_WIDTH);
  private used = 0;
  private origin: Vector | undefined;

  constructor(
    view: ViewUniforms,
    shape: BufferGeometry,
    fields: readonly string[],
    shader: Shader,
    order: number = 0,
  ) {
    const copies = Math.ceil(VERTICES_PER_INSTANCE / shape.attributes.position.count);
    const vertex = withFields(shader.vertex, fields, copies);
    this.mesh = new Mesh(
      repeated(shape, copies),
      material(view, { ...shader, vertex, uniforms: { ...shader.uniforms, ...this.uniforms } }),
    );
    this.mesh.frustumCulled = false;
    this.mesh.renderOrder = order;
    this.mesh.visible = false;
    this.fieldCount = fields.length;
    this.copiesPerInstance = copies;
  }

  numbers(a: number, b: number, c: number = 0): this {
    if (this.used === this.data.length) {
      const larger = new Float32Array(2 * this.used);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.used] = a;
    this.data[this.used + 1] = b;
    this.data[this.used + 2] = c;
    this.used += 4;
    return this;
  }

  triple(values: Vector): this {
    return this.numbers(values[0], values[1], values[2]);
  }

  point(point: Vector): this {
    const origin = (this.origin ??= point);
    return this.numbers(point[0] - origin[0], point[1] - origin[1], point[2] - origin[2]);
  }

  /** Replaces what is drawn with what was written since the last commit. */
  commit(): void {
    const { values, count } = this.uniforms;
    if (values.value.image.data !== this.data) {
      values.value.dispose();
      values.value = new DataTexture(
        this.data,
        TEXTURE_WIDTH,
        this.data.length / (4 * TEXTURE_WIDTH),
        RGBAFormat,
        FloatType,
      );
    }
    values.value.needsUpdate = true;
    count.value = this.used / (4 * this.fieldCount);
    this.mesh.geometry.instanceCount = Math.ceil(count.value / this.copiesPerInstance);
    this.mesh.position.fromArray(this.origin ?? [0, 0, 0]);
    this.mesh.visible = this.used > 0;
    this.used = 0;
    this.origin = undefined;
  }
}
