/** EN 1993-1-1:2005: 6.2.3, 6.2.4, 6.3.1, 6.4.4 and Annex BB. Its axes y-y and z-z are our x and y. */
import { refuse } from '../../outcome.ts';
import type { Section } from '../../sections/section.ts';
import { type Text, text } from '../../text.ts';
import { flexuralSlenderness } from '../buckling/flexure.ts';
import { ONE_LEG_CONDITIONS, fastenedLength } from '../buckling/one-leg.ts';
import { twisting, twistingSymbol } from '../buckling/twisting.ts';
import {
  type ClausePicker,
  type Mode,
  COMPRESSIVE_STRENGTH,
  bucklingClauses,
  cite,
  modeName,
} from '../clauses.ts';
import {
  type Capacity,
  type Column,
  type DesignRules,
  outOfScope,
  required,
  yieldStress,
} from '../column.ts';
import { tensionRule } from '../tension.ts';
import { effectiveArea } from './en-1993-class.ts';

const CODE = 'EN 1993-1-1:2005';
const SQUASHING = cite(text('Compression of the section', 'Compresión de la sección'), `${CODE} 6.2.4`);

/** The values that the standard recommends; a national annex may set others. */
export const RECOMMENDED_FACTORS = { gammaM0: 1, gammaM1: 1, gammaM2: 1.25 };

/** The highest grade of the standard, Pa, and the rounding allowed in typing it in other units. */
const S460 = 460e6;
const GRADE_SLACK = 0.5e6;

interface Curve {
  α: number;
  nameOf(mode: Mode): Text;
  clauseOf: ClausePicker;
  /** For an effective area whose centroid is not that of the gross area. */
  shiftedClauseOf: ClausePicker;
}

/** The standard calls the strong axis y-y, so "about y" alone would mislead its readers. */
const OWN_AXES: Partial<Record<Mode, string>> = { x: 'y-y', y: 'z-z', z: 'v-v' };

function curve(name: string, α: number): Curve {
  const references = { flexural: '6.3.1', twisting: '6.3.1.4', oneLeg: 'BB.1.2', local: '6.2.2.5' };
  const nameOf = (mode: Mode): Text => {
    const { en, es } = modeName(mode);
    const axis = OWN_AXES[mode];
    return text(
      `${en}${axis ? ` (the Eurocode's ${axis})` : ''}, curve ${name}`,
      `${es}${axis ? ` (${axis} del Eurocódigo)` : ''}, curva ${name}`,
    );
  };
  const shiftedNameOf = (mode: Mode): Text => {
    const { en, es } = nameOf(mode);
    return text(`${en}, shift of the centroid not checked`, `${es}, corrimiento del centroide sin revisar`);
  };
  return {
    α,
    nameOf,
    clauseOf: bucklingClauses(CODE, references, nameOf),
    shiftedClauseOf: bucklingClauses(CODE, references, shiftedNameOf),
  };
}
const a0 = curve('a0', 0.13);
const a = curve('a', 0.21);
const b = curve('b', 0.34);
const c = curve('c', 0.49);
const d = curve('d', 0.76);

/** Table 6.2, about x and y. A section of unknown shape takes the lowest curve. */
function curvesOf(section: Section | undefined, s460: boolean): [Curve, Curve] | undefined {
  if (!section || section.shape === 'generic') return [d, d];
  const { shape } = section;
  if (shape === 'L' || shape === '2L') return [b, b];
  if (shape === 'C' || shape === 'T') return [c, c];
  if (shape !== 'I') return section.finish !== 'hot' ? [c, c] : s460 ? [a0, a0] : [a, a];
  const tf = required(section, 'tf');
  // HEB 360 is exactly 1.2 times as deep as it is wide, which round-off must not turn into more.
  const deep = required(section, 'd') / required(section, 'b') > 1.2 + 1e-9;
  if (tf > 0.1) return deep ? undefined : s460 ? [c, c] : [d, d];
  if (deep && tf <= 0.04) return s460 ? [a0, a0] : [a, b];
  return s460 ? [a, a] : [b, c];
}

function coveredYieldStress(column: Column): number {
  const Fy = yieldStress(column);
  if (Fy <= S460 + GRADE_SLACK) return Fy;
  const { group, profile } = column.bar;
  return refuse(
    'steel-out-of-scope',
    text(
      `${CODE} covers steels up to 460 MPa, and "${profile.material.name}" is stronger: choose another steel or code.`,
      `${CODE} cubre aceros hasta 460 MPa y "${profile.material.name}" los supera: elija otro acero u otra norma.`,
    ),
    { groups: [group.id] },
  );
}

/** Two angles act as one piece if they are joined at 15 ri or less: 6.4.4. */
function connectorsSuffice({ section, bar, sheet }: Column): boolean {
  if (section?.shape !== '2L') return true;
  const ri = required(section, 'ri');
  const spacing = bar.group.connectors?.spacing;
  sheet?.given({ ri, a: spacing });
  sheet?.step('amax', 15 * ri, '15 × ri', '6.4.4');
  if (spacing !== undefined) return Math.min(spacing, bar.length) <= 15 * ri;
  sheet?.note(
    text(
      'No connectors are given: the angles must be joined no farther apart than a,max.',
      'No se indicaron conectores: los ángulos deben unirse a no más de a,max.',
    ),
  );
  return true;
}

/** Finds the mode with the lowest χ. */
class Reductions {
  χ = Infinity;
  mode: Mode = 'flexural';
  curve = d;
  private readonly column: Column;

  constructor(column: Column) {
    this.column = column;
  }

  add(mode: Mode, curve: Curve, λ: number, formula: string, clause: string): void {
    const { α } = curve;
    const Φ = 0.5 * (1 + α * (λ - 0.2) + λ ** 2);
    const χ = Math.min(1, 1 / (Φ + Math.sqrt(Φ ** 2 - λ ** 2)));
    if (χ < this.χ) [this.χ, this.mode, this.curve] = [χ, mode, curve];
    const { sheet } = this.column;
    sheet?.heading(curve.nameOf(mode));
    sheet?.step('λ', λ, formula, clause);
    sheet?.step('α', α, '', 'Tab. 6.1');
    sheet?.step('Φ', Φ, '0.5 × (1 + α × (λ − 0.2) + λ²)', '6.3.1.2');
    sheet?.step('χ', χ, 'min(1, 1 / (Φ + √(Φ² − λ²)))', '6.3.1.2');
  }
}

function compression(column: Column): Capacity {
  const { section, E, A, bar, sheet } = column;
  const Fy = coveredYieldStress(column);
  const s = flexuralSlenderness(column);
  const slenderness = s.governing;
  const refused = (en: string, es: string): Capacity => outOfScope(column, text(en, es), slenderness);
  if (!connectorsSuffice(column)) {
    return refused(
      `its connectors are more than 15 ri apart (${CODE} 6.4.4)`,
      `sus conectores están a más de 15 ri (${CODE} 6.4.4)`,
    );
  }
  const curves = curvesOf(section, Fy >= S460 - GRADE_SLACK);
  if (!curves) {
    return refused(
      `${CODE} has no buckling curve for a deep I section with flanges over 100 mm thick`,
      `${CODE} no tiene curva de pandeo para un perfil I peraltado con patines de más de 100 mm`,
    );
  }
  const Ae = effectiveArea(column, Fy);
  if (Ae === undefined) {
    return refused(
      'a round tube of class 4 needs the shell rules of EN 1993-1-6',
      'un tubo circular de clase 4 requiere las reglas para cascarones de EN 1993-1-6',
    );
  }

  const λ1 = Math.PI * Math.sqrt(E / Fy);
  const scale = Math.sqrt(Ae / A) / λ1;
  sheet?.step('λ1', λ1, 'π × √(E / Fy)', '6.3.1.3');
  const effective = Ae < A ? '√(Ae / A) × ' : '';
  const [strong, weak] = curves;
  const lowest = new Reductions(column);
  if (section?.shape === 'L' && bar.group.angleConnection) {
    const Lc = fastenedLength(column);
    const parallel = Math.min(section.rx, section.ry);
    const λ = Math.max(0.35 + (0.7 * scale * Lc) / section.rz, 0.5 + (0.7 * scale * Lc) / parallel);
    sheet?.given({ Lc, rg: parallel });
    const formula = `max(0.35 + 0.7 × ${effective}Lc / (r × λ1), 0.5 + 0.7 × ${effective}Lc / (rg × λ1))`;
    lowest.add('oneLeg', weak, λ, formula, 'BB.1.2');
    sheet?.note(ONE_LEG_CONDITIONS);
  } else if (strong === weak) {
    lowest.add(s.mode, weak, scale * slenderness, `${effective}s / λ1`, '6.3.1.3');
  } else {
    lowest.add('x', strong, scale * s.x, `${effective}sx / λ1`, '6.3.1.3');
    lowest.add('y', weak, scale * s.y, `${effective}sy / λ1`, '6.3.1.3');
  }
  const twist = twisting(column, s, true);
  if (twist) {
    const formula = sheet ? `√(Ae × Fy / (A × ${twistingSymbol(twist)}))` : '';
    lowest.add(twist.mode, weak, Math.sqrt((Ae * Fy) / (A * twist.Fe)), formula, '6.3.1.4');
  }

  const { gammaM0: γM0, gammaM1: γM1 } = bar.design.partialFactors ?? RECOMMENDED_FACTORS;
  const force = Ae * Fy * Math.min(lowest.χ / γM1, 1 / γM0);
  const shifted = Ae < A && section?.shape !== 'I' && section?.shape !== 'RHS';
  if (sheet) {
    sheet.heading(COMPRESSIVE_STRENGTH);
    sheet.given({ χmin: lowest.χ, γM0, γM1 });
    sheet.step('Rc', force, 'Ae × Fy × min(χmin / γM1, 1 / γM0)', '6.3.1.1, 6.2.4');
    if (shifted) {
      sheet.note(
        text(
          'The effective area shifts the centroid and adds a moment (6.2.2.5), which is not checked.',
          'El área efectiva corre el centroide y agrega un momento (6.2.2.5) que no se revisa.',
        ),
      );
    }
  }
  const clauseOf = lowest.curve[shifted ? 'shiftedClauseOf' : 'clauseOf'];
  const clause = lowest.χ / γM1 > 1 / γM0 ? SQUASHING : clauseOf(column, lowest.mode, Ae < A);
  return { force, clause, slenderness };
}

const tension = tensionRule(
  CODE,
  { clause: '6.2.3', formula: 'A × Fy / γM0' },
  { clause: '6.2.3', formula: '0.9 × U × A × Fu / γM2' },
);

export const EN_1993: DesignRules = {
  name: text(`Eurocode 3, ${CODE}`, `Eurocódigo 3, ${CODE}`),
  slenderness: {},
  tension(column) {
    const { section, sheet } = column;
    const { gammaM0: γM0, gammaM2: γM2 } = column.bar.design.partialFactors ?? RECOMMENDED_FACTORS;
    coveredYieldStress(column);
    sheet?.given({ γM0, γM2 });
    if (Math.max(section?.tf ?? 0, section?.t ?? 0) > 0.04) {
      sheet?.note(
        text(
          'The section is over 40 mm thick, where Table 3.1 lowers the strengths: Fy and Fu must be those for its thickness.',
          'El perfil pasa de 40 mm de espesor y la tabla 3.1 reduce sus resistencias: Fy y Fu deben ser los de ese espesor.',
        ),
      );
    }
    return tension(column, 1 / γM0, 0.9 / γM2);
  },
  compression,
};
