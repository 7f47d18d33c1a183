import { DoubleSide, ShaderMaterial, type ShaderMaterialParameters, Vector2, Vector3 } from 'three';

/** What every shader of one view knows. */
export interface ViewUniforms {
  /** Metres per pixel = x + y × distance from the eye. */
  pixel: { value: Vector2 };
  /** The distances from the eye over which things fade toward the background, which shows depth. */
  haze: { value: Vector2 };
  background: { value: Vector3 };
  /** Thins lines and dots, from 1 down, as the members crowd together on the screen. */
  weight: { value: number };
}

export function viewUniforms(): ViewUniforms {
  return {
    pixel: { value: new Vector2() },
    haze: { value: new Vector2() },
    background: { value: new Vector3() },
    weight: { value: 1 },
  };
}

const VERTEX = /* glsl */ `
  uniform vec2 pixel;
  uniform vec2 haze;
  uniform float weight;
  varying vec3 tint;
  varying float faded;
  vec3 seen(vec3 point) { return (modelViewMatrix * vec4(point, 1.0)).xyz; }
  float widthAt(vec3 p, float pixels) { return max(pixels * weight, 1.0) * (pixel.x - pixel.y * p.z); }
  vec3 towardEye(vec3 p) { return pixel.y > 0.0 ? normalize(-p) : vec3(0.0, 0.0, 1.0); }
  void place(vec3 p, vec3 colour) {
    tint = colour;
    faded = 0.45 * smoothstep(haze.x, haze.y, -p.z);
    gl_Position = projectionMatrix * vec4(p, 1.0);
  }
`;

const FRAGMENT = /* glsl */ `
  uniform vec3 background;
  varying vec3 tint;
  varying float faded;
  vec4 hazy(vec3 colour, float opacity) { return vec4(mix(colour, background, faded), opacity); }
  // A lamp over the viewer's left shoulder, mild enough that colours still match the legend.
  vec3 lit(vec3 colour, vec3 normal) {
    float facing = dot(normal, normalize(vec3(-0.35, 0.65, 0.68)));
    return colour * (0.76 + 0.32 * facing) + 0.16 * pow(max(facing, 0.0), 14.0);
  }
`;

export const LIT_SURFACE = /* glsl */ `
  varying vec3 outward;
  void main() { gl_FragColor = hazy(lit(tint, normalize(outward)), 1.0); }
`;

export type Shader = { vertex: string; fragment: string } & ShaderMaterialParameters;

/** Colours pass through as sRGB. */
export function material(
  view: ViewUniforms,
  { vertex, fragment, uniforms, ...settings }: Shader,
): ShaderMaterial {
  return new ShaderMaterial({
    uniforms: { ...view, ...uniforms },
    vertexShader: VERTEX + vertex,
    fragmentShader: FRAGMENT + fragment,
    side: DoubleSide,
    forceSinglePass: true,
    ...settings,
  });
}
