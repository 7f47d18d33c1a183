/** Lines, dots and sheets. Lines and dots face the eye and keep their size on the screen. */
import {
  BufferGeometry,
  CustomBlending,
  Float32BufferAttribute,
  OneFactor,
  PlaneGeometry,
  type ShaderMaterialParameters,
} from 'three';
import type { Vector } from '../../../core/model/vector.ts';
import type { Rgb } from '../colours.ts';
import { Batch } from './batch.ts';
import { type ViewUniforms, material } from './material.ts';

/** `under` the model, `within` it and hiding what is behind, or `over` it. */
export type Layer = 'under' | 'within' | 'over';

const ORDER = { under: -1, within: 0, over: 2 };

/** Blends without being sorted after the opaque shapes, so that the order of layers holds. */
export function layerSettings(layer: Layer): ShaderMaterialParameters {
  return layer === 'within'
    ? {}
    : { blending: CustomBlending, blendSrcAlpha: OneFactor, depthTest: false, depthWrite: false };
}

const LINE_VERTEX = /* glsl */ `
  attribute vec3 from, to, colour, style;
  varying vec3 outward;
  varying float opacity;
  void main() {
    vec3 a = seen(from), b = seen(to), p = position.x < 0.0 ? a : b;
    vec3 side = normalize(cross(b - a, towardEye(a)) + 1e-20) * position.y;
    outward = side;
    opacity = style.z;
    place(p + 0.5 * side * (widthAt(p, style.x) + style.y), colour);
  }
`;

const LINE_FRAGMENT = /* glsl */ `
  varying vec3 outward;
  varying float opacity;
  void main() {
    vec3 normal = normalize(outward + vec3(0.0, 0.0, sqrt(max(1.0 - dot(outward, outward), 0.0)) + 0.5));
    gl_FragColor = opacity < 1.0 ? vec4(tint, opacity) : hazy(lit(tint, normal), 1.0);
  }
`;

export class Lines extends Batch {
  constructor(view: ViewUniforms, layer: Layer) {
    const shader = material(view, LINE_VERTEX, LINE_FRAGMENT, layerSettings(layer));
    super(new PlaneGeometry(2, 2), { from: 3, to: 3, colour: 3, style: 3 }, shader, ORDER[layer]);
  }

  /** The width is `pixels` plus `metres`. An opaque line is shaded like a rod. */
  add(
    [from, to]: readonly [Vector, Vector],
    colour: Rgb,
    pixels: number,
    opacity: number = 1,
    metres: number = 0,
  ): void {
    this.point(from).point(to).triple(colour).number(pixels).number(metres).number(opacity);
  }
}

const DOT_VERTEX = /* glsl */ `
  attribute vec3 centre, colour;
  attribute vec2 size;
  varying vec2 corner;
  void main() {
    vec3 p = seen(centre);
    float radius = 0.5 * max(widthAt(p, size.x), size.y);
    corner = position.xy;
    place(p + radius * (vec3(corner, 0.0) + 1.5 * towardEye(p)), colour);
  }
`;

const DOT_FRAGMENT = /* glsl */ `
  varying vec2 corner;
  void main() {
    float r = length(corner), inside = clamp((1.0 - r) / fwidth(r) + 0.5, 0.0, 1.0);
    if (inside < 0.05) discard;
    gl_FragColor = hazy(lit(tint, normalize(vec3(corner, sqrt(max(1.0 - r * r, 0.01))))), inside);
  }
`;

export class Dots extends Batch {
  constructor(view: ViewUniforms, layer: Layer) {
    const shader = material(view, DOT_VERTEX, DOT_FRAGMENT, { ...layerSettings(layer), transparent: true });
    super(new PlaneGeometry(2, 2), { centre: 3, colour: 3, size: 2 }, shader, ORDER[layer] + 1);
  }

  /** The diameter is the larger of `pixels` and `metres`. */
  add(centre: Vector, colour: Rgb, pixels: number, metres: number = 0): void {
    this.point(centre).triple(colour).number(pixels).number(metres);
  }
}

const SHEET_VERTEX = /* glsl */ `
  attribute vec3 a, b, c, colour;
  void main() { place(seen(mat3(a, b, c) * position), colour); }
`;

/** Translucent triangles. */
export class Sheets extends Batch {
  constructor(view: ViewUniforms) {
    const corners = new Float32BufferAttribute([1, 0, 0, 0, 1, 0, 0, 0, 1], 3);
    const shader = material(
      view,
      SHEET_VERTEX,
      'void main() { gl_FragColor = vec4(tint, 0.09); }',
      layerSettings('under'),
    );
    super(
      new BufferGeometry().setAttribute('position', corners),
      { a: 3, b: 3, c: 3, colour: 3 },
      shader,
      -2,
    );
  }

  add(a: Vector, b: Vector, c: Vector, colour: Rgb): void {
    this.point(a).point(b).point(c).triple(colour);
  }
}
