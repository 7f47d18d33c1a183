import { shallowRef } from 'vue';
import { type Problem, Refusal, problemsOf } from '../../core/outcome.ts';
import { t } from '../i18n/index.ts';

interface Toast {
  id: number;
  message: string;
  severity: Problem['severity'] | 'success';
}

const MOST_SHOWN = 3;
const LIFE_MS = { success: 3500, note: 5000, warning: 10_000, error: 20_000 };
let lastId = 0;

export const toasts = shallowRef<Toast[]>([]);

export function dismissToast(id: number): void {
  toasts.value = toasts.value.filter((each) => each.id !== id);
}

export function toast(message: string, severity: Toast['severity'] = 'note'): void {
  const id = ++lastId;
  const others = toasts.value.filter((each) => each.message !== message);
  toasts.value = [...others, { id, message, severity }].slice(-MOST_SHOWN);
  setTimeout(() => dismissToast(id), LIFE_MS[severity]);
}

export function toastProblems(problems: readonly Problem[]): void {
  for (const { message, severity } of problems.slice(0, MOST_SHOWN)) toast(t(message), severity);
}

/** An error that nobody caught: show it rather than seem to ignore the user. */
export function reportFault(error: unknown): void {
  toastProblems(problemsOf(error));
  if (!(error instanceof Refusal)) reportError(error);
}
