/** What the window does with a run that ends badly, which no click can bring about. */
import { createPinia, setActivePinia } from 'pinia';
import { beforeEach, expect, test, vi } from 'vitest';
import { nextTick } from 'vue';
import { useFronts } from '../../src/renderer/optimise/fronts-store.ts';
import { useRun } from '../../src/renderer/optimise/run-store.ts';
import { useProject } from '../../src/renderer/stores/project.ts';
import { sizingS } from '../support/models.ts';
import { optimise } from '../support/sizing.ts';

const main = vi.hoisted(() => ({ tell: undefined }));
vi.mock('../../src/renderer/api/index.ts', () => ({
  api: { run: { start: async () => {}, discard: async () => {} } },
  listen: (_, listener) => (main.tell = listener),
}));

const runs = [{ index: 0, seed: 1, seconds: 0, report: optimise(sizingS(), { goal: 'front' }) }];
const update = (id, status, changes = {}) =>
  main.tell({ id, status, progress: 0.5, runs: [], problems: [], ...changes });

beforeEach(() => {
  setActivePinia(createPinia());
  useProject().load(sizingS());
  useFronts().start();
});

test('a crashed worker is reported, its designs are saved, and the run can be resumed', async () => {
  const run = useRun();
  update(run.job.id, 'running', { runs });
  update(run.job.id, 'failed', { problems: [{ code: 'worker-crashed' }] });
  await nextTick();
  expect(run).toMatchObject({ status: 'failed', canResume: true, problems: [{ code: 'worker-crashed' }] });
  expect(useProject().project.fronts.map(({ points }) => points.length)).toEqual([7]);
});

test('a late report never reaches a project opened since', async () => {
  const { id } = useRun().job;
  useProject().load(sizingS());
  update(id, 'done', { runs });
  await nextTick();
  expect(useFronts().all).toEqual([]);
  expect(useProject().modified).toBe(false);
});
