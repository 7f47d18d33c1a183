/** Results in the terms of the file that the model came from: its units, its axes and its ids. */
import type { Project } from '../../core/model/project.ts';
import { type Quantity, fromSI } from '../../core/model/units.ts';

export interface FileTerms {
  amount(value: number, quantity: Quantity): number;
  /** The x, y and z of one node, from an array that holds three values a node. */
  vector(values: Float64Array, node: number, quantity: Quantity): number[];
}

/** Ids are text inside. One written as a plain whole number goes out as a number. */
export function fileId(id: string): string | number {
  return /^(0|-?[1-9]\d{0,14})$/.test(id) ? Number(id) : id;
}

export function fileTerms({ units, sourceUpAxis }: Project): FileTerms {
  // Fifteen digits drop the round-off of the two conversions, so a listed area comes back as it was written.
  const amount = (value: number, quantity: Quantity): number =>
    Number(fromSI(value, quantity, units).toPrecision(15));
  return {
    amount,
    vector(values, node, quantity) {
      const [x, y, z] = values.subarray(3 * node, 3 * node + 3);
      return (sourceUpAxis === 'y' ? [x, z, -y] : [x, y, z]).map((value) => amount(value, quantity));
    },
  };
}
