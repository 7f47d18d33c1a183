/** Allowable stresses alone, and with Euler's formula, as the sizing literature uses them. */
import { text } from '../../text.ts';
import { eulerStress, flexuralSlenderness } from '../buckling/flexure.ts';
import type { DesignRules } from '../column.ts';

const EULER_BUCKLING = text('Euler buckling', 'Pandeo de Euler');

export const STRESS: DesignRules = {
  name: text('Allowable stress only', 'Solo esfuerzo permisible'),
  slenderness: {},
};

export const EULER: DesignRules = {
  name: text('Allowable stress and Euler buckling', 'Esfuerzo permisible y pandeo de Euler'),
  slenderness: {},
  compression(column) {
    const { E, A, sheet } = column;
    const FS = column.bar.design.eulerSafetyFactor ?? 1;
    const slenderness = flexuralSlenderness(column).governing;
    const Fe = eulerStress(E, slenderness);
    const force = (Fe * A) / FS;
    sheet?.step('Fe', Fe, 'π² × E / s²');
    sheet?.given({ FS });
    sheet?.step('Rc', force, 'Fe × A / FS');
    return { force, clause: EULER_BUCKLING, slenderness };
  },
};
