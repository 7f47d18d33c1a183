import { Mesh, PlaneGeometry, Vector3, Vector4 } from 'three';
import { UNIT_VECTORS } from '../../../core/model/vector.ts';
import type { Camera } from '../camera.ts';
import type { Palette } from '../colours.ts';
import type { Grid } from '../grid.ts';
import { layerSettings } from './flat-shapes.ts';
import { type ViewUniforms, material } from './material.ts';

/** Every tenth line is heavier. */
const MAJOR = 10;

const VERTEX = /* glsl */ `
  uniform vec3 u, v, colour;
  varying vec2 corner;
  void main() {
    corner = position.xy;
    place(seen(u * corner.x + v * corner.y), colour);
  }
`;

// `cells` holds the grid coordinates of the middle from a heavy line, then from the origin.
const FRAGMENT = /* glsl */ `
  uniform vec4 cells;
  uniform float reach;
  uniform vec3 uColour, vColour;
  varying vec2 corner;
  float lines(vec2 at) {
    vec2 width = fwidth(at);
    vec2 on = (1.0 - min(abs(fract(at - 0.5) - 0.5) / width, 1.0)) * (1.0 - smoothstep(0.08, 0.35, width));
    return max(on.x, on.y);
  }
  void main() {
    vec2 at = corner * reach;
    vec2 axis = 1.0 - min(abs(at + cells.zw) / (1.2 * fwidth(at)), 1.0);
    float strength = max(0.2 * lines(at + cells.xy), 0.42 * lines((at + cells.xy) / ${MAJOR}.0));
    vec3 colour = axis.y > 0.0 ? uColour : axis.x > 0.0 ? vColour : tint;
    float rim = 1.0 - smoothstep(0.45, 1.0, length(corner));
    gl_FragColor = vec4(colour, max(strength, 0.32 * max(axis.x, axis.y)) * rim);
  }
`;

/** The grid and the two axes in it: one square around the camera's target, which fades toward its rim. */
export class GridPlane {
  readonly mesh: Mesh;
  private readonly uniforms = {
    u: { value: new Vector3() },
    v: { value: new Vector3() },
    colour: { value: new Vector3() },
    uColour: { value: new Vector3() },
    vColour: { value: new Vector3() },
    cells: { value: new Vector4() },
    reach: { value: 1 },
  };

  constructor(view: ViewUniforms) {
    const shader = { vertex: VERTEX, fragment: FRAGMENT, ...layerSettings('under'), uniforms: this.uniforms };
    this.mesh = new Mesh(new PlaneGeometry(2, 2), material(view, shader));
    this.mesh.frustumCulled = false;
    this.mesh.renderOrder = -3;
  }

  /** `radius` is in metres. */
  show(grid: Grid | undefined, { target }: Camera, radius: number, palette: Palette): void {
    this.mesh.visible = grid !== undefined;
    if (!grid) return;
    const { uniforms } = this;
    const [u, v] = [0, 1, 2].filter((a) => a !== grid.axis);
    const [atU, atV] = [target[u] / grid.step, target[v] / grid.step];
    this.mesh.position.fromArray(target.with(grid.axis, grid.offset));
    uniforms.u.value.fromArray(UNIT_VECTORS[u]).multiplyScalar(radius);
    uniforms.v.value.fromArray(UNIT_VECTORS[v]).multiplyScalar(radius);
    uniforms.colour.value.fromArray(palette.grid);
    uniforms.uColour.value.fromArray(palette.axes[u]);
    uniforms.vColour.value.fromArray(palette.axes[v]);
    uniforms.cells.value.set(atU % MAJOR, atV % MAJOR, atU, atV);
    uniforms.reach.value = radius / grid.step;
  }
}
