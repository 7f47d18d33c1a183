/** A front as rows for a spreadsheet, in the project's units and language. */
import type { Project, SavedFront } from '../model/project.ts';
import { fromSI } from '../model/units.ts';
import { priceOfStiffness } from '../sizing/choosing.ts';
import { text } from '../text.ts';
import { type Cell, type Column, tabulate } from './table.ts';

/** The price of stiffness in the project's units, such as kg/mm. */
export function priceColumn({ units }: Project, { points }: Pick<SavedFront, 'points'>): Column<number> {
  const unit = `${units.mass}/${units.displacement}`;
  const factor = fromSI(1, 'mass', units) / fromSI(1, 'displacement', units);
  return {
    title: text(`Mass per displacement saved (${unit})`, `Masa por desplazamiento ahorrado (${unit})`),
    value(k) {
      const price = priceOfStiffness(points, k);
      return price && price * factor;
    },
  };
}

/** A column per group, with its section or area. A row is the index of a point. */
export function sizeColumns(project: Project, { groups, points }: SavedFront): Column<number>[] {
  const names = new Map(project.groups.map(({ id, name }) => [id, name]));
  return groups.map((id, g) => ({
    title: text(names.get(id) ?? id, names.get(id) ?? id),
    value(k) {
      const size = points[k].sizes[g];
      return size && ('area' in size ? size.area : size.section);
    },
    quantity: points.some(({ sizes }) => sizes[g] && 'area' in sizes[g]) ? 'area' : undefined,
  }));
}

const STATES = {
  current: text('Feasible', 'Factible'),
  stale: text('OUT OF DATE: the model has changed', 'DESACTUALIZADO: el modelo cambió'),
};

export function frontRows(project: Project, front: SavedFront, outOfDate: boolean): Cell[][] {
  const { points } = front;
  const columns: Column<number>[] = [
    { title: text('Design', 'Diseño'), value: (k) => k + 1 },
    { title: text('Mass', 'Masa'), value: (k) => points[k].mass, quantity: 'mass' },
    {
      title: text('Displacement', 'Desplazamiento'),
      value: (k) => points[k].displacement,
      quantity: 'displacement',
    },
    priceColumn(project, front),
    { title: text('State', 'Estado'), value: () => (outOfDate ? STATES.stale : STATES.current) },
    ...sizeColumns(project, front),
  ];
  const { headings, rows } = tabulate(project, columns, [...points.keys()]);
  return [headings, ...rows];
}
