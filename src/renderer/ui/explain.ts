import type { Problem } from '../../core/outcome.ts';
import { openDialog } from './dialogs.ts';
import ProblemsDialog from './ProblemsDialog.vue';

/** Shows problems that the user must not miss, as one might a toast. */
export function explain(title: string, problems: readonly Problem[]): Promise<unknown> {
  return openDialog(ProblemsDialog, { title, problems });
}
