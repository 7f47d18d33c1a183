/** Our side of the rows that time a search. */
import { assess } from '../../src/core/checks/assess.ts';
import { withSizes } from '../../src/core/model/profile.ts';
import type { Project, SearchSettings, Size } from '../../src/core/model/project.ts';
import { unwrap } from '../../src/core/outcome.ts';
import type { RunReport } from '../../src/core/sizing/report.ts';
import { createSizingRun } from '../../src/core/sizing/run.ts';
import { processorSeconds, requireAgreement, timed } from '../contest.ts';

/** Seconds from the project to the first report that satisfies `reached`, set-up included and reporting not. */
export function timeToReach(
  project: Project,
  settings: Partial<SearchSettings>,
  reached: (report: RunReport) => boolean,
): { seconds: number; report: RunReport } {
  const start = processorSeconds();
  const run = unwrap(createSizingRun(project, { ...project.search, ...settings }));
  let seconds = processorSeconds() - start;
  for (;;) {
    seconds += timed(() => run.step());
    const report = run.report();
    if (reached(report)) return { seconds, report };
    if (run.done) return { seconds: Infinity, report };
  }
}

/** Stops the benchmark unless a fresh analysis passes the design and confirms its mass. */
export function requireFeasible(what: string, project: Project, sizes: Size[], mass: number): void {
  const { passes, analysis } = unwrap(assess(withSizes(project, sizes)));
  if (!passes) throw new Error(`${what}: the design fails a fresh analysis.`);
  requireAgreement(what, [analysis.mass], [mass], 1e-8);
}
