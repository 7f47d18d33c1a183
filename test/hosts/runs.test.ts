import { EventEmitter, on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import build from '../../scripts/build.js';
import { packagePath } from '../../src/main/paths.ts';
import { Study } from '../../src/main/runs/study.ts';
import { benchmark } from '../support/benchmarks.ts';
import { modelT, sizingS } from '../support/models.ts';
import { testSession } from '../support/session.ts';
import { optimise } from '../support/sizing.ts';

const { project } = benchmark('tower-25');
const settings = { ...project.search, method: 'ispaes', goal: 'front', seed: 7, evaluations: 20_000 };

beforeAll(build, 300_000);

/** The first update from now on that meets `wanted`. */
async function update(events, name, wanted) {
  for await (const [each] of on(events, name)) if (wanted(each)) return each;
}

/** On the built worker, which starts sooner, and a single step at a time. */
function study(request) {
  const events = new EventEmitter();
  const threads = [];
  const newThread = () => threads[threads.push(new Worker(packagePath('out/main/worker.js'))) - 1];
  const it = new Study({ project, settings, runs: 1, ...request }, (each) => events.emit('update', each), {
    newThread,
    slice: 0,
  });
  onTestFinished(() => it.cancel());
  const until = (wanted) =>
    update(events, 'update', typeof wanted === 'string' ? ({ status }) => status === wanted : wanted);
  return { it, events, threads, until, reports: () => it.runs.map(({ report }) => report) };
}

async function finished(request) {
  const { it, until, reports } = study(request);
  it.resume();
  await until('done');
  return reports();
}

const advanced = ({ runs }) => runs.length > 0;

test('a study gives the same on one thread, on three, and run by run without threads', async () => {
  const short = { ...settings, evaluations: 1500 };
  const alone = [0, 1, 2, 3].map((k) => optimise(project, { ...short, seed: 7 + k }));
  expect(await finished({ settings: short, runs: 4, threads: 1 })).toEqual(alone);
  expect(await finished({ settings: short, runs: 4, threads: 3 })).toEqual(alone);
});

test('a pause, a crashed worker and a cancel leave no trace in the result', async () => {
  const { it, events, threads, until, reports } = study({});
  const told = [];
  events.on('update', ({ runs }) => told.push(...runs.map(({ report }) => report.evaluations)));

  it.resume();
  it.pause();
  expect(await until(advanced)).toMatchObject({ status: 'paused' });
  const [paused] = reports();

  it.resume();
  const failure = until('failed');
  await threads[0].terminate();
  expect((await failure).problems[0].code).toBe('worker-crashed');
  expect(reports()[0].evaluations).toBeGreaterThanOrEqual(paused.evaluations);

  it.resume();
  await until(advanced);
  it.cancel();
  expect(reports()[0].best).toBeDefined();

  it.resume();
  await until('done');
  expect(reports()).toEqual([optimise(project, settings)]);
  expect(told).toEqual(told.toSorted((a, b) => a - b));
});

test('an extension gives the same whenever it is asked for', async () => {
  const request = { settings: { ...settings, evaluations: 2000 }, runs: 2, threads: 1 };
  const [early, late] = [study(request), study(request)];
  early.it.resume();
  early.it.extend(2000);
  await early.until('done');
  late.it.resume();
  await late.until('done');
  late.it.extend(2000);
  await late.until('done');
  expect(late.reports()).toEqual(early.reports());
  expect(late.reports().map(({ evaluations }) => evaluations)).toEqual([4000, 4000]);
});

test('the window is told of a cancel before its call returns, without waiting for the worker', async () => {
  const { call, events } = testSession();
  await call('run.start', { id: 'a', project, settings: { ...settings, evaluations: 1e9 } });
  await update(events, 'run.update', advanced);
  const told = [];
  events.on('run.update', ({ status }) => told.push(status));
  await call('run.cancel', 'a');
  expect(told).toEqual(['cancelled']);
});

test('the run service gives the front of sizing S, and refuses a mechanism', async () => {
  const { call, events } = testSession();
  const end = async (id, model) => {
    const last = update(events, 'run.update', (each) => each.id === id && each.status !== 'running');
    await call('run.start', { id, project: model, settings: model.search });
    return last;
  };
  const { runs } = await end('a', sizingS());
  // By hand, kg.
  expect(runs[0].report.front.map(({ mass }) => +mass.toFixed(2))).toEqual([
    70.65, 102.05, 109.9, 141.3, 204.1, 219.8, 282.6,
  ]);
  expect(await end('b', modelT({ supports: [] }))).toMatchObject({ status: 'failed', runs: [] });
  await call('run.discard', 'a');
  await expect(call('run.resume', 'a')).rejects.toMatchObject({ problems: [{ code: 'unknown-run' }] });
});
