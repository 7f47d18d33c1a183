/** The tables of the model: a sheet's own columns, and some that follow from them. */
import { decimalsFor } from '../../core/model/format-quantity.ts';
import { nodePositions } from '../../core/model/part.ts';
import { memberSheet, nodeSheet, supportSheet } from '../../core/model/sheets/geometry.ts';
import { groupSheet, materialSheet } from '../../core/model/sheets/groups.ts';
import { loadSheet } from '../../core/model/sheets/loads.ts';
import type { Field, Sheet } from '../../core/model/sheets/sheet.ts';
import { norm, subtract } from '../../core/model/vector.ts';
import { t } from '../i18n/index.ts';
import { inUnits } from '../i18n/quantities.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import type { GridColumn, GridModel } from './grid-model.ts';

const EXPLAINED = new Set([
  'k',
  'lengthX',
  'lengthY',
  'tension',
  'compression',
  'E',
  'G',
  'fy',
  'fu',
  'thermalExpansion',
  'kind',
]);
const MOST_DIGITS = 5;

/** Lengths show millimetres in any unit. */
export function lengthDecimals(): number {
  return decimalsFor(inUnits(0.001, 'length'), 1);
}

/** The fewest decimals that show every value of a column, up to five digits of the largest. */
function decimalsOf<Row>(field: Field<Row>, rows: readonly Row[]): number | undefined {
  if (field.kind !== 'number') return undefined;
  if (field.quantity === 'length') return lengthDecimals();
  const scale = field.quantity ? inUnits(1, field.quantity) : 1;
  const values = [...new Set(rows.map(field.get))].map((value = 0) => Math.abs(value * scale));
  const most = decimalsFor(
    values.reduce((a, b) => Math.max(a, b), 0),
    MOST_DIGITS,
  );
  const exact = (places: number): boolean =>
    values.every((value) => Math.abs(Number(value.toFixed(places)) - value) <= 1e-9 * value);
  let places = 0;
  while (places < most && !exact(places)) places++;
  return places;
}

function modelOf<Row>(sheet: Sheet<Row>, kind: GridModel['kind'], idOf: (row: Row) => string): GridModel {
  const { rows, fields } = sheet;
  const columns = fields.map((field): GridColumn => ({
    key: field.key,
    title: t(field.title),
    meaning: EXPLAINED.has(field.key) ? t(`tables.meaning.${field.key}`) : undefined,
    value: (row) => field.get(rows[row]),
    numeric: field.kind === 'number',
    quantity: field.kind === 'number' ? field.quantity : undefined,
    decimals: decimalsOf(field, rows) ?? 0,
    field,
  }));
  return { count: rows.length, columns, sheet, kind, idOf: (row) => idOf(rows[row]) };
}

function members(): GridModel {
  const { project } = useProject();
  const model = modelOf(memberSheet(project), 'members', ({ id }) => id);
  const positions = nodePositions(project);
  const value = (row: number): number | undefined => {
    const [from, to] = [positions.get(project.members[row].i), positions.get(project.members[row].j)];
    return from && to && norm(subtract(to, from));
  };
  model.columns.push({
    key: 'length',
    title: t('common.length'),
    numeric: true,
    quantity: 'length',
    decimals: lengthDecimals(),
    value,
  });
  return model;
}

function groups(): GridModel {
  const { project } = useProject();
  const model = modelOf(groupSheet(project), 'group', ({ id }) => id);
  const byGroup = Map.groupBy(project.members, ({ group }) => group);
  const value = (row: number): number => byGroup.get(project.groups[row].id)?.length ?? 0;
  model.columns.push({ key: 'count', title: t('common.members'), numeric: true, value });
  return model;
}

function loads(): GridModel {
  const { item } = useSelection();
  const sheet = loadSheet(useProject().project, item?.kind === 'loadCase' ? item.id : undefined);
  return { ...modelOf(sheet, 'nodes', ({ node }) => node), note: t('tables.loadsNote') };
}

export const INPUT_TABLES: Record<string, () => GridModel> = {
  nodes: () => modelOf(nodeSheet(useProject().project), 'nodes', ({ id }) => id),
  members,
  supports: () => modelOf(supportSheet(useProject().project), 'nodes', ({ node }) => node),
  groups,
  materials: () => modelOf(materialSheet(useProject().project), 'material', ({ id }) => id),
  loads,
};
