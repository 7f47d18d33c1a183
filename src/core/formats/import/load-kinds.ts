/** The kind of a load case, from the words that programs and people use for it. */
import type { LoadCase } from '../../model/project.ts';
import { plain } from './unit-names.ts';

const KINDS: [LoadCase['kind'], RegExp][] = [
  ['dead', /dead|muerta|permanent|^(d|dl|cm)$/],
  ['roof-live', /roof ?live|^lr$/],
  ['live', /live|viva|^(l|ll|cv)$/],
  ['snow', /snow|nieve|granizo/],
  ['wind', /wind|viento|^wl?$/],
  ['seismic', /seismic|quake|sismo/],
  ['temperature', /temperatur|thermal/],
];

export function loadKindNamed(name: string): LoadCase['kind'] {
  const words = plain(name);
  return KINDS.find(([, pattern]) => pattern.test(words))?.[0] ?? 'other';
}
