/** Seeded runs on worker threads, as the window and the command line make them. */
import { Refusal } from '../src/core/outcome.ts';
import { Study } from '../src/main/runs/study.ts';
import type { SeededRun, StudyRequest } from '../src/shared/run.ts';

export async function runStudy(request: StudyRequest): Promise<SeededRun[]> {
  const { promise, resolve, reject } = Promise.withResolvers<undefined>();
  const study = new Study(request, ({ status, problems }) => {
    if (status === 'done') resolve(undefined);
    if (status === 'failed') reject(new Refusal(problems));
  });
  study.resume();
  await promise.finally(() => study.cancel());
  return study.runs.filter((run) => run !== undefined);
}
