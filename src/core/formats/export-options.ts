/** What can be exported. This file imports no writer, so that menus and help can list the choices cheaply. */
import { type Text, text } from '../text.ts';

export const EXPORT_FORMATS = ['xlsx', 'csv', 'pdf', 'dxf', 's2k', 'std'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const SCHEDULE_TABLES = ['groups', 'sections', 'cuts', 'members'] as const;
export type ScheduleTable = (typeof SCHEDULE_TABLES)[number];

export const TABLE_TITLES: Record<ScheduleTable, Text> = {
  groups: text('Section schedule', 'Lista de perfiles'),
  sections: text('Totals by section', 'Totales por perfil'),
  cuts: text('Cut list', 'Lista de corte'),
  members: text('Members', 'Barras'),
};
