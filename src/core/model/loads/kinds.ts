import { type Text, text } from '../../text.ts';
import type { LoadCase } from '../project.ts';

export type LoadKind = LoadCase['kind'];

export const LOAD_KIND_NAMES: Record<LoadKind, Text> = {
  dead: text('Dead', 'Muerta'),
  live: text('Live', 'Viva'),
  'roof-live': text('Roof live', 'Viva de cubierta'),
  snow: text('Snow', 'Nieve'),
  wind: text('Wind', 'Viento'),
  seismic: text('Seismic', 'Sismo'),
  temperature: text('Temperature', 'Temperatura'),
  other: text('Other', 'Otra'),
};
