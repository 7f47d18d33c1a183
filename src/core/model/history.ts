/** Undo and redo. Projects are immutable and share what an edit left alone, so a step is a whole project. */
import type { Project } from './project.ts';

interface Step<Label> {
  project: Project;
  /** The edit that lies between this project and its neighbour towards the present. */
  label: Label;
}

export interface History<Label> {
  past: readonly Step<Label>[];
  present: Project;
  future: readonly Step<Label>[];
}

const MOST_STEPS = 500;

export function startHistory<Label>(present: Project): History<Label> {
  return { past: [], present, future: [] };
}

export function record<Label>(history: History<Label>, present: Project, label: Label): History<Label> {
  if (present === history.present) return history;
  const past = [...history.past.slice(1 - MOST_STEPS), { project: history.present, label }];
  return { past, present, future: [] };
}

export function undone<Label>(history: History<Label>): History<Label> {
  const { past, present, future } = history;
  const step = past.at(-1);
  if (!step) return history;
  return {
    past: past.slice(0, -1),
    present: step.project,
    future: [...future, { project: present, label: step.label }],
  };
}

export function redone<Label>({ past, present, future }: History<Label>): History<Label> {
  const mirrored = undone({ past: future, present, future: past });
  return { past: mirrored.future, present: mirrored.present, future: mirrored.past };
}
