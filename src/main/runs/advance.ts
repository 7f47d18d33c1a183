/** A worker thread's side of a sizing run: it holds one run, and advances it a slice of time at a call. */
import type { Project, SearchSettings } from '../../core/model/project.ts';
import { unwrap } from '../../core/outcome.ts';
import type { RunReport, SizingRun } from '../../core/sizing/report.ts';
import { createSizingRun } from '../../core/sizing/run.ts';

export interface Slice {
  /** Sent with a thread's first slice only. */
  project?: Project;
  /** Starts a new run. Absent: the run that the thread holds goes on. */
  settings?: SearchSettings;
  /** Every extension asked so far. Each takes effect when the budget before it is spent. */
  extensions: number[];
  milliseconds: number;
}

export interface Advanced {
  report: RunReport;
  seconds: number;
  /** How many of the extensions have taken effect. */
  extended: number;
}

let project: Project | undefined;
let held: { run: SizingRun; milliseconds: number; extended: number } | undefined;

export function advanceRun(slice: Slice): Advanced {
  const start = performance.now();
  project = slice.project ?? project;
  if (project && slice.settings) {
    held = { run: unwrap(createSizingRun(project, slice.settings)), milliseconds: 0, extended: 0 };
  }
  if (!held) throw new Error('No run was started on this thread.');
  const { run } = held;
  do {
    if (!run.done) run.step();
    else if (held.extended < slice.extensions.length) run.extend(slice.extensions[held.extended++]);
    else break;
  } while (performance.now() - start < slice.milliseconds);
  held.milliseconds += performance.now() - start;
  return { report: run.report(), seconds: held.milliseconds / 1000, extended: held.extended };
}
