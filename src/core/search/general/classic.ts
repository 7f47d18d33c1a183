/** The papers' three closed-form problems, in the papers' own units. No optimum is stored here. */
import { type Text, text } from '../../text.ts';
import type { GeneralProblem, GeneralVariable } from './problem.ts';

export interface Label {
  name: Text;
  unit: string;
}

export interface ClassicProblem extends GeneralProblem {
  title: Text;
  summary: Text;
  source: string;
  variables: readonly (GeneralVariable & Label)[];
  objectives: readonly Label[];
  inequalities: readonly Label[];
}

const label = (en: string, es: string, unit: string): Label => ({ name: text(en, es), unit });

const twoBarTruss: ClassicProblem = {
  title: text('Two-bar truss', 'Armadura de dos barras'),
  summary: text(
    'Two bars carry 100 kN. Trade their volume against the higher of their stresses.',
    'Dos barras soportan 100 kN. Compare su volumen con el mayor de sus esfuerzos.',
  ),
  source: 'Botello et al. 2004',
  // The papers bound no area. 0.01 m² reproduces their end point; below 1e-5 m² a bar is overstressed.
  variables: [
    { ...label('Area of AC, x₁', 'Área de AC, x₁', 'm²'), min: 1e-5, max: 0.01, logarithmic: true },
    { ...label('Area of BC, x₂', 'Área de BC, x₂', 'm²'), min: 1e-5, max: 0.01, logarithmic: true },
    { ...label('Depth, y', 'Peralte, y', 'm'), min: 1, max: 3 },
  ],
  objectives: [label('Volume', 'Volumen', 'm³'), label('Stress', 'Esfuerzo', 'kPa')],
  inequalities: [label('Stress', 'Esfuerzo', 'kPa')],
  logarithmicObjectives: true,
  evaluate([x1, x2, y]) {
    const AC = Math.sqrt(16 + y * y);
    const BC = Math.sqrt(1 + y * y);
    const stress = Math.max((20 * AC) / (y * x1), (80 * BC) / (y * x2));
    return { objectives: [x1 * AC + x2 * BC, stress], inequalities: [stress - 1e5] };
  },
};

const weldedBeam: ClassicProblem = {
  title: text('Welded beam', 'Viga soldada'),
  summary: text(
    'The cheapest welded cantilever that carries 6000 lb at 14 in.',
    'El voladizo soldado más barato que soporta 6000 lb a 14 in.',
  ),
  source: 'Coello 2000',
  variables: [
    { ...label('Weld size, h', 'Tamaño de la soldadura, h', 'in'), min: 0.1, max: 2 },
    { ...label('Weld length, l', 'Longitud de la soldadura, l', 'in'), min: 0.1, max: 10 },
    { ...label('Bar depth, t', 'Peralte de la barra, t', 'in'), min: 0.1, max: 10 },
    { ...label('Bar width, b', 'Ancho de la barra, b', 'in'), min: 0.1, max: 2 },
  ],
  objectives: [label('Cost', 'Costo', '$')],
  inequalities: [
    label('Shear in the weld', 'Cortante en la soldadura', 'psi'),
    label('Bending stress', 'Esfuerzo de flexión', 'psi'),
    label('Weld within the bar', 'Soldadura dentro de la barra', 'in'),
    label('Cost cap', 'Tope de costo', '$'),
    label('Least weld', 'Soldadura mínima', 'in'),
    label('Tip deflection', 'Flecha en el extremo', 'in'),
    label('Buckling', 'Pandeo', 'lb'),
  ],
  evaluate([h, l, t, b]) {
    const P = 6000;
    const L = 14;
    const E = 30e6;
    const G = 12e6;
    const R = Math.sqrt((l * l + (h + t) ** 2) / 4);
    const J = 2 * Math.SQRT2 * h * l * ((l * l) / 12 + (h + t) ** 2 / 4);
    const direct = P / (Math.SQRT2 * h * l);
    const twisting = (P * (L + l / 2) * R) / J;
    const shear = Math.sqrt(direct ** 2 + (direct * twisting * l) / R + twisting ** 2);
    // Equation 23 has √(t² b⁶ / 36). It is printed without the exponents, but Table 4 needs them.
    const buckling = ((4.013 * E * t * b ** 3) / (6 * L * L)) * (1 - (t / (2 * L)) * Math.sqrt(E / (4 * G)));
    const barCost = 0.04811 * t * b * (L + l);
    return {
      objectives: [1.10471 * h * h * l + barCost],
      inequalities: [
        shear - 13_600,
        (6 * P * L) / (b * t * t) - 30_000,
        h - b,
        0.10471 * h * h + barCost - 5,
        0.125 - h,
        (4 * P * L ** 3) / (E * t ** 3 * b) - 0.25,
        P - buckling,
      ],
    };
  },
};

const pressureVessel: ClassicProblem = {
  title: text('Pressure vessel', 'Recipiente a presión'),
  summary: text(
    'The cheapest vessel of 750 ft³, from plates that come in sixteenths of an inch.',
    'El recipiente más barato de 750 ft³, con placas que vienen en dieciseisavos de pulgada.',
  ),
  source: 'Coello 2000',
  variables: [
    { ...label('Shell plate, Ts', 'Placa del cuerpo, Ts', '/16 in'), kind: 'integer', min: 1, max: 99 },
    { ...label('Head plate, Th', 'Placa de las tapas, Th', '/16 in'), kind: 'integer', min: 1, max: 99 },
    { ...label('Inner radius, R', 'Radio interior, R', 'in'), min: 10, max: 200 },
    { ...label('Shell length, L', 'Longitud del cuerpo, L', 'in'), min: 10, max: 200 },
  ],
  objectives: [label('Cost', 'Costo', '$')],
  inequalities: [
    label('Shell thickness', 'Espesor del cuerpo', 'in'),
    label('Head thickness', 'Espesor de las tapas', 'in'),
    label('Volume', 'Volumen', 'in³'),
    label('Length', 'Longitud', 'in'),
  ],
  evaluate([shell, head, R, L]) {
    const Ts = shell / 16;
    const Th = head / 16;
    return {
      objectives: [0.6224 * Ts * R * L + 1.7781 * Th * R * R + 3.1661 * Ts * Ts * L + 19.84 * Ts * Ts * R],
      inequalities: [
        0.0193 * R - Ts,
        0.00954 * R - Th,
        1_296_000 - Math.PI * R * R * L - (4 / 3) * Math.PI * R ** 3,
        L - 240,
      ],
    };
  },
};

export const CLASSIC_NAMES = ['two-bar-truss', 'welded-beam', 'pressure-vessel'] as const;
export type ClassicName = (typeof CLASSIC_NAMES)[number];

export const classicProblems: Record<ClassicName, ClassicProblem> = {
  'two-bar-truss': twoBarTruss,
  'welded-beam': weldedBeam,
  'pressure-vessel': pressureVessel,
};
