/** Runs tasks on worker threads. A thread that has finished is kept, with its compiled code, for the next. */
import { Worker } from 'node:worker_threads';
import { type Outcome, refuse, unwrap } from '../../core/outcome.ts';
import { text } from '../../core/text.ts';
import { packagePath } from '../paths.ts';
import type { Task, TaskName } from './tasks.ts';

const MOST_IDLE = 2;
const ENTRY = packagePath(
  import.meta.url.endsWith('.ts') ? 'src/main/workers/worker.ts' : 'out/main/worker.js',
);

const idle = new Set<Worker>();

export function startThread(): Worker {
  const thread = new Worker(ENTRY);
  // With no listener, the error of a thread between tasks would end the whole process.
  return thread.on('error', (error) => console.error(error)).on('exit', () => idle.delete(thread));
}

function refuseCrash(cause: string): never {
  refuse(
    'worker-crashed',
    text(
      `A calculation stopped unexpectedly (${cause}). The project is unchanged: try again.`,
      `Un cálculo se detuvo de forma inesperada (${cause}). El proyecto no cambió: intente de nuevo.`,
    ),
  );
}

/** Runs one task on `thread`, which must be free. Throws the task's `Refusal`, or one for a crash. */
export async function runOn<Name extends TaskName>(
  thread: Worker,
  name: Name,
  args: Parameters<Task<Name>>,
): Promise<Awaited<ReturnType<Task<Name>>>> {
  const { promise, resolve } = Promise.withResolvers<Outcome<Awaited<ReturnType<Task<Name>>>> | string>();
  const onError = (error: Error): void => resolve(error.message);
  const onExit = (code: number): void => resolve(`exit code ${code}`);
  thread.on('message', resolve).on('error', onError).on('exit', onExit);
  try {
    thread.postMessage({ name, args });
    const answer = await promise;
    return typeof answer === 'string' ? refuseCrash(answer) : unwrap(answer);
  } finally {
    thread.off('message', resolve).off('error', onError).off('exit', onExit);
  }
}

/** Runs a task of tasks.ts off the main thread. Aborting ends the thread and throws the signal's reason. */
export async function runTask<Name extends TaskName>(
  name: Name,
  args: Parameters<Task<Name>>,
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<Task<Name>>>> {
  signal?.throwIfAborted();
  const [thread = startThread()] = idle;
  idle.delete(thread);
  const stop = (): void => void thread.terminate();
  signal?.addEventListener('abort', stop);
  thread.ref();
  try {
    const result = await runOn(thread, name, args);
    signal?.throwIfAborted();
    if (idle.size < MOST_IDLE) idle.add(thread);
    else stop();
    return result;
  } catch (error) {
    stop();
    throw signal?.aborted ? signal.reason : error;
  } finally {
    signal?.removeEventListener('abort', stop);
    thread.unref();
  }
}
