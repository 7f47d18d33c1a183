/** Loads and combinations in words, for the window and the report. */
import { type Text, text } from '../../text.ts';
import { formatQuantity } from '../format-quantity.ts';
import type { AreaLoad, Combination } from '../project.ts';
import type { Quantity, Units } from '../units.ts';
import type { Vector } from '../vector.ts';
import type { LoadEntry } from './entries.ts';

export const BASIS_NAMES: Record<AreaLoad['basis'], Text> = {
  plan: text('downward, on plan', 'hacia abajo, en planta'),
  surface: text('downward, on the slope', 'hacia abajo, sobre la pendiente'),
  normal: text('normal, inward', 'normal, hacia dentro'),
};

export const USE_NAMES: Record<Combination['use'], Text> = {
  strength: text('Strength', 'Resistencia'),
  service: text('Service', 'Servicio'),
  both: text('Both', 'Ambos'),
};

/** "Fz = -60 kN": the components that are not round-off beside the largest. */
export function describeVector(symbol: string, vector: Vector, quantity: Quantity, units: Units): string {
  const noise = 1e-9 * Math.max(...vector.map(Math.abs));
  const parts = vector.flatMap((part, a) =>
    Math.abs(part) > noise ? [`${symbol}${'xyz'[a]} = ${formatQuantity(part, quantity, units)}`] : [],
  );
  return parts.join(', ') || formatQuantity(0, quantity, units);
}

function counted({ length }: unknown[], en: string, es: string): Text {
  const s = length === 1 ? '' : 's';
  return text(`${length} ${en}${s}`, `${length} ${es}${s}`);
}

/** How much, and on what. */
export function describeEntry(entry: LoadEntry, units: Units): { amount: Text; place: Text } {
  const spread = (value: number, quantity: Quantity, basis: AreaLoad['basis']): Text => {
    const amount = formatQuantity(value, quantity, units);
    return text(`${amount} ${BASIS_NAMES[basis].en}`, `${amount} ${BASIS_NAMES[basis].es}`);
  };
  if (entry.type === 'area') {
    return {
      amount: spread(entry.pressure, 'pressure', entry.basis),
      place: counted(entry.faces, 'face', 'cara'),
    };
  }
  if ('members' in entry) {
    const place = counted(entry.members, 'member', 'barra');
    if (entry.type === 'line') return { amount: spread(entry.intensity, 'lineLoad', entry.basis), place };
    const amount = `ΔT = ${formatQuantity(entry.change, 'temperature', units)}`;
    return { amount: text(amount, amount), place };
  }
  const amount =
    entry.type === 'nodal'
      ? describeVector('F', entry.vector, 'force', units)
      : describeVector('u', entry.vector, 'displacement', units);
  return { amount: text(amount, amount), place: counted(entry.nodes, 'node', 'nodo') };
}
