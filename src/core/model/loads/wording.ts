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

const REVERSED_NAMES: typeof BASIS_NAMES = {
  plan: text('upward, on plan', 'hacia arriba, en planta'),
  surface: text('upward, on the slope', 'hacia arriba, sobre la pendiente'),
  normal: text('normal, outward', 'normal, hacia fuera'),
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
    const amount = formatQuantity(Math.abs(value), quantity, units);
    const { en, es } = (value < 0 ? REVERSED_NAMES : BASIS_NAMES)[basis];
    return text(`${amount} ${en}`, `${amount} ${es}`);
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
