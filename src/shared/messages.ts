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
  // A long list inside another may be shared, as groups share their sections, and JSON would repeat it.
  if (Array.isArray(value)) return value.length < LONG_LIST && itemsFitJson(value);
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    if (item !== undefined && !fitsJson(item)) return false;
  }
  return true;
}

const itemsFitJson = (list: unknown[]): boolean => list.findIndex((item) => !fitsJson(item)) < 0;

/** The nodes, members and checks of a large model travel with every edit, and JSON is several times faster. */
const asJson = (value: unknown): string | false =>
  Array.isArray(value) && value.length >= LONG_LIST && itemsFitJson(value) && JSON.stringify(value);

/** One accent makes Chromium read a whole message several times more slowly, so JSON's escapes stand in. */
const asAscii = (json: string): string =>
  json.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const encode = (message: Request | Reply): string => asAscii(stringify(message, { json: asJson }));
export const decode = (message: string): unknown => parse(message, { json: JSON.parse });

/**
 * An edit leaves most lists of the frozen project as they were. The receiver keeps the last few large ones in
 * numbered slots, which the sender fills and names, so a list that it already holds travels as a number.
 */
const SLOTS = 16;
const KEPT_LIST = 500;

/** For one connection, whose other end is one `keepingDecoder`. Every string made must be sent, in order. */
export function keepingEncoder(): (message: Request) => string {
  /** The slot of each list that the receiver holds, the least recently used first. */
  let held = new Map<unknown, number>();
  return (message) => {
    const unused = new Map(held);
    const used = new Map<unknown, number>();
    const freeSlot = (): number => {
      if (unused.size + used.size < SLOTS) return unused.size + used.size;
      const [[oldest, slot]] = unused;
      unused.delete(oldest);
      return slot;
    };
    const kept = (list: unknown): string | false => {
      if (!Array.isArray(list) || list.length < KEPT_LIST || !Object.isFrozen(list)) return false;
      const json = unused.has(list) ? '' : used.size < SLOTS && asJson(list);
      if (json === false) return false;
      const slot = unused.get(list) ?? freeSlot();
      unused.delete(list);
      used.set(list, slot);
      return `${slot} ${json}`;
    };
    const encoded = stringify(message, { kept, json: asJson });
    held = new Map([...unused, ...used]);
    return encoded;
  };
}

export function keepingDecoder(): (message: string) => unknown {
  const slots = new Map<number, unknown>();
  const kept = (entry: string): unknown => {
    const gap = entry.indexOf(' ');
    const slot = Number(entry.slice(0, gap));
    if (gap + 1 < entry.length && Number.isInteger(slot) && slot >= 0 && slot < SLOTS)
      slots.set(slot, JSON.parse(entry.slice(gap + 1)));
    return slots.get(slot);
  };
  return (message) => parse(message, { kept, json: JSON.parse });
}
