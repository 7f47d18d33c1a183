import { openDialog } from './dialogs.ts';
import QuestionDialog from './QuestionDialog.vue';

/** Resolves with the key of the chosen answer, or undefined for Cancel. The last answer is the default. */
export function ask<Answer extends string>(
  title: string,
  message: string,
  answers: Record<Answer, string>,
): Promise<Answer | undefined> {
  return openDialog<Answer>(QuestionDialog, { title, message, answers });
}
