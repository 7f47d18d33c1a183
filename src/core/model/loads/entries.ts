/** A load case as a short list for people: equal nodal loads or settlements stand together as one entry. */
import type { AreaLoad, LineLoad, LoadCase, TemperatureLoad } from '../project.ts';
import type { Vector } from '../vector.ts';

export const LOAD_TYPES = ['nodal', 'area', 'line', 'temperature', 'settlement'] as const;
export type LoadType = (typeof LOAD_TYPES)[number];

export type LoadEntry =
  | { type: 'nodal'; nodes: string[]; vector: Vector }
  | { type: 'settlement'; nodes: string[]; vector: Vector }
  | ({ type: 'area' } & AreaLoad)
  | ({ type: 'line' } & LineLoad)
  | ({ type: 'temperature' } & TemperatureLoad);

type Loads = Pick<LoadCase, 'nodal' | 'area' | 'line' | 'temperature' | 'settlements'>;

function gather(type: 'nodal' | 'settlement', loads: [node: string, vector: Vector][]): LoadEntry[] {
  const entries = new Map<string, LoadEntry & { nodes: string[] }>();
  for (const [node, vector] of loads) {
    const entry = entries.get(vector.join());
    if (entry) entry.nodes.push(node);
    else entries.set(vector.join(), { type, nodes: [node], vector });
  }
  return [...entries.values()];
}

export function entriesOf({ nodal, area, line, temperature, settlements }: Loads): LoadEntry[] {
  return [
    ...area.map((load) => ({ type: 'area' as const, ...load })),
    ...line.map((load) => ({ type: 'line' as const, ...load })),
    ...temperature.map((load) => ({ type: 'temperature' as const, ...load })),
    ...gather(
      'settlement',
      settlements.map(({ node, ux, uy, uz }) => [node, [ux, uy, uz]]),
    ),
    ...gather(
      'nodal',
      nodal.map(({ node, fx, fy, fz }) => [node, [fx, fy, fz]]),
    ),
  ];
}

export function loadsOf(entries: readonly LoadEntry[]): Loads {
  const loads: Loads = { nodal: [], area: [], line: [], temperature: [], settlements: [] };
  for (const entry of entries) {
    if (entry.type === 'area')
      loads.area.push({ faces: entry.faces, pressure: entry.pressure, basis: entry.basis });
    else if (entry.type === 'line')
      loads.line.push({ members: entry.members, intensity: entry.intensity, basis: entry.basis });
    else if (entry.type === 'temperature')
      loads.temperature.push({ members: entry.members, change: entry.change });
    else {
      const [x, y, z] = entry.vector;
      for (const node of entry.nodes) {
        if (entry.type === 'nodal') loads.nodal.push({ node, fx: x, fy: y, fz: z });
        else loads.settlements.push({ node, ux: x, uy: y, uz: z });
      }
    }
  }
  return loads;
}

/** The nodes or members on which an entry acts. */
export function placeOf(entry: LoadEntry): { nodes?: string[]; members?: string[] } {
  if ('faces' in entry) return { nodes: [...new Set(entry.faces.flat())] };
  return 'nodes' in entry ? { nodes: entry.nodes } : { members: entry.members };
}
