import { z } from 'zod';
import { id, positive } from './basics.ts';

/**
 * Buckling length about an axis = factor × (stated length, or else the member's own).
 * Each value of a member overrides that of its group. x and y are the section's axes.
 */
export const bucklingSchema = z.strictObject({
  /** K for every axis that has no factor of its own. Default 1. */
  k: positive.optional(),
  kx: positive.optional(),
  ky: positive.optional(),
  lengthX: positive.optional(),
  lengthY: positive.optional(),
  /** Length free to twist, with no factor. Default: the buckling length about y. */
  lengthZ: positive.optional(),
  /** Spacing of lateral restraints: about y (out of a truss's plane) the length is at least this. */
  restraintSpacing: positive.optional(),
});

export const nodeSchema = z.strictObject({ id, x: z.number(), y: z.number(), z: z.number() });
export const memberSchema = z.strictObject({
  id,
  i: id,
  j: id,
  group: id,
  buckling: bucklingSchema.optional(),
});
/** True where the node is held. */
export const supportSchema = z.strictObject({ node: id, x: z.boolean(), y: z.boolean(), z: z.boolean() });

export type Buckling = z.infer<typeof bucklingSchema>;
export type Node = z.infer<typeof nodeSchema>;
export type Member = z.infer<typeof memberSchema>;
export type Support = z.infer<typeof supportSchema>;
