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

const LONG_LIST = 64;

/** JSON would bring it back, but for keys that hold undefined and the sign of a zero. */
function fitsJson(value: unknown): boolean {
  if (typeof value !== 'object') {
    return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  }
  if (value === null) return true;
  if (Array.isArray(value)) return value.findIndex((item) => !fitsJson(item)) < 0;
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    if (item !== undefined && !fitsJson(item)) return false;
  }
  return true;
}

/** The nodes, members and checks of a large model travel with every edit, and JSON is several times faster. */
const asJson = (value: unknown): string | false =>
  Array.isArray(value) && value.length >= LONG_LIST && fitsJson(value) && JSON.stringify(value);

export const encode = (message: Request | Reply): string => stringify(message, { json: asJson });
export const decode = (message: string): unknown => parse(message, { json: JSON.parse });
