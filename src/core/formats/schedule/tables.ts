/** The schedule's tables in the project's units and language. */
import type { ScheduleTable } from '../export-options.ts';
import { type Table, tabulate } from '../table.ts';
import { cutColumns, groupColumns, memberColumns, sectionColumns } from './columns.ts';
import type { Results } from './review.ts';
import { type GroupRow, cutRows, groupRows, memberRows, sectionRows } from './schedule.ts';

const fails = ({ check }: Pick<GroupRow, 'check'>): boolean => !check.passes;

/** The default `mostIds` fits a spreadsheet's cell even with the longest ids. */
export function scheduleTable(
  { project, assessment }: Results,
  name: ScheduleTable,
  mostIds: number = 150,
): Table {
  switch (name) {
    case 'groups':
      return tabulate(project, groupColumns(project), groupRows(project, assessment), fails);
    case 'sections':
      return tabulate(project, sectionColumns(project), sectionRows(project, assessment));
    case 'cuts':
      return tabulate(project, cutColumns(project, mostIds), cutRows(project, assessment));
    case 'members':
      return tabulate(project, memberColumns(project), memberRows(project, assessment), fails);
  }
}
