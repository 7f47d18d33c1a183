/** The largest forces that the strength combinations put in a member. */
import type { Analysis } from '../analysis/analyse.ts';
import type { Sense } from './strength.ts';
import { ZERO_FORCE } from './utilisation.ts';

export interface Demand {
  /** At least 0 in both senses. */
  force: number;
  /** The name of the combination that gives it. */
  combination: string;
}

export function memberDemands({ combinations }: Analysis): (member: number) => Record<Sense, Demand> {
  const checked = combinations
    .filter(({ strength }) => strength)
    .map(({ name, forces }) => ({
      name,
      forces,
      noise: ZERO_FORCE * forces.reduce((most, N) => Math.max(most, Math.abs(N)), 0),
    }));
  return (member) => {
    const demands = { tension: { force: 0, combination: '' }, compression: { force: 0, combination: '' } };
    for (const { name, forces, noise } of checked) {
      const force = Math.abs(forces[member]);
      const sense = forces[member] > 0 ? 'tension' : 'compression';
      if (force > Math.max(noise, demands[sense].force)) demands[sense] = { force, combination: name };
    }
    return demands;
  };
}
