/** A worker thread: runs one task at a time for the pool. */
import { parentPort } from 'node:worker_threads';
import { attemptAsync } from '../../core/outcome.ts';
import { TASKS, type TaskName } from './tasks.ts';

// An error that is no refusal ends the thread, and the pool reports it.
parentPort?.on('message', async ({ name, args }: { name: TaskName; args: unknown[] }) => {
  const task = (await TASKS[name]()) as (...args: unknown[]) => unknown;
  parentPort?.postMessage(await attemptAsync(() => task(...args)));
});
