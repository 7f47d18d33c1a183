/** The columns of the catalog browser. */
import { NO_STRENGTH_RATIO, PASSING_RATIO } from '../../core/checks/utilisation.ts';
import { decimalsFor, formatFixed } from '../../core/model/format-quantity.ts';
import type { CellValue } from '../../core/model/sheets/sheet.ts';
import type { Quantity } from '../../core/model/units.ts';
import type { CatalogEntry } from '../../core/sections/families.ts';
import { type Section, depthOf } from '../../core/sections/section.ts';
import { t } from '../i18n/index.ts';
import { inUnits } from '../i18n/quantities.ts';
import type { TableColumn } from '../ui/table-column.ts';

export interface SectionColumn extends TableColumn<CatalogEntry> {
  /** A CSS grid track. */
  width: string;
  numeric?: boolean;
  hint?: string;
  format?: (cell: CellValue) => string;
  /** A class for the cell. */
  tone?: (entry: CatalogEntry) => string | undefined;
}

/** Its decimals give three figures of `small`, a value at the low end of the catalogs. */
function measure(
  key: string,
  quantity: Quantity,
  small: number,
  value: (section: Section) => number,
): SectionColumn {
  return {
    key,
    title: t(`catalog.column.${key}`),
    quantity,
    decimals: decimalsFor(inUnits(small, quantity), 3),
    value: ({ section }) => value(section) || undefined,
    width: '104px',
    numeric: true,
  };
}

function trialColumn(trial: (section: Section) => number): SectionColumn {
  return {
    key: 'trial',
    title: t('catalog.column.trial'),
    hint: t('catalog.trialHint'),
    value: ({ section }) => trial(section),
    format(cell) {
      const ratio = Number(cell);
      if (ratio >= NO_STRENGTH_RATIO) return t('catalog.outOfScope');
      return `${ratio > PASSING_RATIO ? '✕ ' : ''}${formatFixed(ratio, 2)}`;
    },
    tone: ({ section }) => (trial(section) > PASSING_RATIO ? 'danger' : undefined),
    width: '92px',
    numeric: true,
  };
}

export function sectionColumns(trial?: (section: Section) => number): SectionColumn[] {
  return [
    {
      key: 'name',
      title: t('common.section'),
      value: ({ section }) => section.name,
      width: 'minmax(120px, 1fr)',
    },
    {
      key: 'alias',
      title: t('catalog.column.alias'),
      value: ({ aliases }) => aliases[0],
      tone: () => 'muted',
      width: 'minmax(60px, 1fr)',
    },
    measure('mass', 'massPerLength', 2, ({ mass }) => mass),
    measure('area', 'area', 2e-4, ({ area }) => area),
    measure('radius', 'dimension', 0.02, ({ rz }) => rz),
    measure('depth', 'dimension', 0.05, depthOf),
    ...(trial ? [trialColumn(trial)] : []),
  ];
}
