import { z } from 'zod';
import type { Outcome } from '../core/outcome.ts';
import { takes } from './contract.ts';
import { type OpenedProject, documentSchema } from './project.ts';

export interface Snapshot {
  id: string;
  name: string;
  /** Milliseconds since 1970. */
  takenAt: number;
}

export const recoveryContract = {
  /** Keeps this window's unsaved state, in place of its last snapshot. */
  keep: takes(documentSchema).gives<undefined>(),
  /** This window has nothing unsaved: it has saved, or the user chose to discard. */
  clear: takes(z.void()).gives<undefined>(),
  /** Snapshots whose window is gone, the newest first. */
  list: takes(z.void()).gives<Snapshot[]>(),
  /** The snapshot becomes this window's own. */
  restore: takes(z.uuid()).gives<Outcome<OpenedProject>>(),
  discard: takes(z.uuid()).gives<undefined>(),
};
