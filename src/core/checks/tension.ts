/** Tension, which has one form in every code: the lower of yielding and rupture, each with its factor. */
import { refuse } from '../outcome.ts';
import { text } from '../text.ts';
import { cite } from './clauses.ts';
import { type Capacity, type Column, yieldStress } from './column.ts';

interface LimitState {
  clause: string;
  formula: string;
}

/** The factors multiply Fy A and Fu Ae. */
type TensionRule = (column: Column, yieldFactor: number, ruptureFactor: number) => Capacity;

export function tensionRule(code: string, yielding: LimitState, rupture: LimitState): TensionRule {
  const yields = cite(text('Tensile yielding', 'Fluencia en tensión'), `${code} ${yielding.clause}`);
  const breaks = cite(text('Tensile rupture', 'Ruptura en tensión'), `${code} ${rupture.clause}`);
  return (column, yieldFactor, ruptureFactor) => {
    const { A, sheet } = column;
    const { group, profile } = column.bar;
    const { fu: Fu, name } = profile.material;
    const U = group.netAreaRatio ?? 1;
    const Ty = yieldFactor * yieldStress(column) * A;
    if (Fu === undefined) {
      if (U < 1) {
        refuse(
          'no-tensile-strength',
          text(
            `Group "${group.name}" has a net area, so its rupture must be checked: enter Fu for material "${name}".`,
            `El grupo "${group.name}" tiene área neta y debe revisarse su ruptura: indique Fu del material "${name}".`,
          ),
          { groups: [group.id] },
        );
      }
      sheet?.step('Rt', Ty, yielding.formula, yielding.clause);
      sheet?.note(
        text('Rupture is not checked: no Fu is given.', 'No se revisa la ruptura: no se indicó Fu.'),
      );
      return { force: Ty, clause: yields };
    }
    const Tu = ruptureFactor * Fu * U * A;
    sheet?.step('Ty', Ty, yielding.formula, yielding.clause);
    sheet?.given({ Fu, U });
    sheet?.step('Tu', Tu, rupture.formula, rupture.clause);
    sheet?.step('Rt', Math.min(Ty, Tu), 'min(Ty, Tu)');
    return Tu < Ty ? { force: Tu, clause: breaks } : { force: Ty, clause: yields };
  };
}
