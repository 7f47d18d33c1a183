/**
 * Normas Técnicas Complementarias para Diseño y Construcción de Estructuras Metálicas, Mexico City,
 * 2004, as the AHMSA manual (2013, pp. 98-109) gives them. Sections of type 4 are out of scope.
 */
import { text } from '../../text.ts';
import { connectedSlenderness } from '../buckling/one-leg.ts';
import { plateRatio, platesOf, tubeRatio } from '../buckling/plates.ts';
import { twisting, twistingSymbol } from '../buckling/twisting.ts';
import { bucklingClauses } from '../clauses.ts';
import { type Capacity, type Column, type DesignRules, outOfScope, yieldStress } from '../column.ts';
import { tensionRule } from '../tension.ts';

const CODE = 'NTC-2004';
const clauseOf = bucklingClauses(CODE, {
  flexural: '3.2.2.1',
  twisting: '3.2.2.2',
  oneLeg: '3.2.2.1',
  local: '3.2.2.3',
});

/** The exponent of the column curve for rolled shapes and tubes. */
const N = 1.4;
/** An element is of type 4 beyond k √(E/Fy). */
const TYPE_3 = { leg: 0.45, flange: 0.58, stem: 0.77, web: 1.47, wall: 1.47 };

function isType4(column: Column, Fy: number): boolean {
  const { E, sheet } = column;
  const Dt = tubeRatio(column);
  if (Dt > 0) {
    sheet?.step('λr', (0.115 * E) / Fy, '0.115 × E / Fy', '2.3.2');
    return Dt > (0.115 * E) / Fy;
  }
  return platesOf(column).some((plate) => {
    const bt = plateRatio(column, plate);
    const λr = TYPE_3[plate.kind] * Math.sqrt(E / Fy);
    sheet?.step('λr', λr, `${TYPE_3[plate.kind]} × √(E / Fy)`, '2.3.2');
    return bt > λr;
  });
}

function resistance({ A }: Column, Fy: number, λ: number, FR: number): number {
  return FR * Fy * A * Math.min(1, (1 + λ ** (2 * N) - 0.15 ** (2 * N)) ** (-1 / N));
}

function resistanceFormula(FR: number): string {
  return `${FR} × Fy × A / max(1, (1 + λ^${2 * N} − 0.15^${2 * N})^(1/${N}))`;
}

function compression(column: Column): Capacity {
  const { E, sheet } = column;
  const Fy = yieldStress(column);
  const flexure = connectedSlenderness(column, 'raises');
  const slenderness = flexure.governing;
  if (flexure.outOfScope) return outOfScope(column, flexure.outOfScope, slenderness);
  if (isType4(column, Fy)) {
    const reason = text(
      `it is a slender section (type 4), whose effective area under ${CODE} Armadura does not compute`,
      `es una sección esbelta (tipo 4), cuya área efectiva según ${CODE} no calcula Armadura`,
    );
    return outOfScope(column, reason, slenderness);
  }

  const twist = twisting(column, flexure);
  const λ = slenderness * Math.sqrt(Fy / (Math.PI ** 2 * E));
  const Rf = resistance(column, Fy, λ, 0.9);
  sheet?.heading(text('Compressive strength', 'Resistencia en compresión'));
  sheet?.step('λ', λ, 's × √(Fy / (π² × E))', '3.2.2.1');
  sheet?.step(twist ? 'Rf' : 'Rc', Rf, resistanceFormula(0.9), '3.2.2.1');
  if (!twist) return { force: Rf, clause: clauseOf(column, flexure.mode, false), slenderness };

  const λe = Math.sqrt(Fy / twist.Fe);
  const Rft = resistance(column, Fy, λe, 0.85);
  sheet?.step('λ', λe, `√(Fy / ${twistingSymbol(twist)})`, '3.2.2.2');
  sheet?.step('Rft', Rft, resistanceFormula(0.85), '3.2.2.2');
  sheet?.step('Rc', Math.min(Rf, Rft), 'min(Rf, Rft)');
  const mode = Rft < Rf ? twist.mode : flexure.mode;
  return { force: Math.min(Rf, Rft), clause: clauseOf(column, mode, false), slenderness };
}

const tension = tensionRule(
  CODE,
  { clause: '3.1.2', formula: '0.9 × Fy × A' },
  { clause: '3.1.2', formula: '0.75 × Fu × U × A' },
);

export const NTC_2004: DesignRules = {
  name: text('NTC-2004 (Mexico City)', 'NTC-2004 (Ciudad de México)'),
  slenderness: { compression: 200, tension: 240 },
  tension: (column) => tension(column, 0.9, 0.75),
  compression,
};
