/**
 * What travels between window and main process. Both hosts carry the same strings, so what works in
 * one works in the other. Plain data survives: typed arrays, maps, undefined and infinities too.
 */
import { parse, stringify } from 'devalue';
import type { Problem } from '../core/outcome.ts';

export interface Request {
  id: number;
  service: string;
  call: string;
  input?: unknown;
}

export type Reply =
  { id: number; output: unknown } | { id: number; problems: Problem[] } | { event: string; payload: unknown };

export const encode: (message: Request | Reply) => string = stringify;
export const decode: (message: string) => unknown = parse;
