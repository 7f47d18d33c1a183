/**
 * Torsion and warping constants. Open sections take thin-wall theory, with the stiffening of fillets
 * by El Darwish and Johnston's formulas (1965); tubes take Bredt's formula with the wall's own term.
 */
import { type Dimensions, cornerRadii } from './outline.ts';

export interface Torsion {
  J: number;
  Cw: number;
}

/** α D⁴ where a web meets the middle of a flange. D is the diameter of the circle inscribed there. */
function teeJunction(tf: number, tw: number, r: number): number {
  const [w, f] = [tw / tf, r / tf];
  const α = -0.042 + 0.2204 * w + 0.1355 * f - 0.0865 * w * f - 0.0725 * w ** 2;
  return Math.max(0, α) * (((tf + r) ** 2 + tw * (r + tw / 4)) / (2 * r + tf)) ** 4;
}

/** The same where it meets the flange's end. */
function cornerJunction(tf: number, tw: number, r: number): number {
  const [w, f] = [tw / tf, r / tf];
  const α = -0.0908 + 0.2621 * w + 0.1231 * f - 0.0752 * w * f - 0.0945 * w ** 2;
  return Math.max(0, α) * (2 * (3 * r + tw + tf - Math.sqrt(2 * (2 * r + tw) * (2 * r + tf)))) ** 4;
}

export function angleTorsion({ d = 0, b = 0, t = 0, root = 0 }: Dimensions): Torsion {
  return {
    J: ((d + b - t) * t ** 3) / 3 + cornerJunction(t, t, root) - 0.315 * t ** 4,
    Cw: (t ** 3 * ((d - t / 2) ** 3 + (b - t / 2) ** 3)) / 36,
  };
}

export function teeTorsion({ d = 0, b = 0, tw = 0, tf = 0, root = 0 }: Dimensions): Torsion {
  return {
    J: (b * tf ** 3 + (d - tf) * tw ** 3) / 3 + teeJunction(tf, tw, root) - 0.21 * tf ** 4 - 0.105 * tw ** 4,
    Cw: (b * tf) ** 3 / 144 + ((d - tf / 2) * tw) ** 3 / 36,
  };
}

export function beamTorsion(size: Dimensions, Iy: number): Torsion {
  const { d = 0, b = 0, tw = 0, tf = 0, root = 0, slope = 0 } = size;
  const junction = teeJunction(tf + (slope * (b - tw)) / 4, tw, root);
  return {
    J: (2 * b * tf ** 3 + (d - 2 * tf) * tw ** 3) / 3 + 2 * junction - 0.42 * tf ** 4,
    Cw: (Iy * (d - tf) ** 2) / 4,
  };
}

/** `behind` is the distance of the shear centre behind the back of the web. */
export function channelTorsion(size: Dimensions): Torsion & { behind: number } {
  const { d = 0, b = 0, tw = 0, tf = 0, root = 0, slope = 0 } = size;
  const [width, depth] = [b - tw / 2, d - tf];
  const [flange, web] = [width * tf, depth * tw];
  const junction = cornerJunction(tf + (slope * (b - tw)) / 2, tw, root);
  return {
    J: (2 * b * tf ** 3 + (d - 2 * tf) * tw ** 3) / 3 + 2 * junction - 0.42 * tf ** 4,
    Cw: (((flange * width ** 2 * depth ** 2) / 12) * (3 * flange + 2 * web)) / (6 * flange + web),
    behind: (3 * flange * width) / (6 * flange + web) - tw / 2,
  };
}

export function boxTorsion(size: Dimensions): Torsion {
  const { d = 0, b = 0, t = 0 } = size;
  const [outer, inner] = cornerRadii(size);
  const r = (outer + inner) / 2;
  const perimeter = 2 * (d + b - 2 * t) - 2 * r * (4 - Math.PI);
  const enclosed = (d - t) * (b - t) - r ** 2 * (4 - Math.PI);
  return { J: (4 * enclosed ** 2 * t) / perimeter + (perimeter * t ** 3) / 3, Cw: 0 };
}
