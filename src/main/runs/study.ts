/**
 * Seeded runs on worker threads. A run lives on one thread and advances in slices, so pausing is only
 * not asking for the next slice, and neither slices nor threads can change a result. A run whose thread
 * is gone is repeated from its seed; its last report stands until the repeat has caught up.
 */
import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { type Problem, problemsOf } from '../../core/outcome.ts';
import type { RunStatus, RunUpdate, SeededRun, StudyRequest } from '../../shared/run.ts';
import { runOn, startThread } from '../workers/pool.ts';

export type StudyUpdate = Omit<RunUpdate, 'id'>;

interface Lane {
  thread?: Worker;
  /** The index of the run that the thread holds. */
  holds?: number;
  busy: boolean;
}

interface Pace {
  /** Between a run's reports, ms. */
  slice: number;
  newThread(): Worker;
}

export class Study {
  /** The latest report of each run that has begun, by index. */
  readonly runs: (SeededRun | undefined)[];
  private status: RunStatus = 'paused';
  private problems: Problem[] = [];
  private readonly lanes: Lane[];
  private readonly extensions: number[] = [];
  private readonly unfinished: Set<number>;
  private readonly request: StudyRequest;
  private readonly listener: (update: StudyUpdate) => void;
  private readonly pace: Pace;

  constructor(request: StudyRequest, listener: (update: StudyUpdate) => void, pace: Partial<Pace> = {}) {
    const { runs, threads = availableParallelism() } = request;
    this.request = request;
    this.listener = listener;
    this.pace = { slice: 100, newThread: startThread, ...pace };
    this.runs = Array.from({ length: runs }, () => undefined);
    this.unfinished = new Set(this.runs.keys());
    this.lanes = Array.from({ length: Math.min(runs, threads) }, () => ({ busy: false }));
  }

  /** Also the way to begin. */
  resume(): void {
    if (this.status === 'running') return;
    this.problems = [];
    this.setStatus(this.unfinished.size > 0 ? 'running' : 'done');
    this.dispatch();
  }

  pause(): void {
    if (this.status === 'running') this.setStatus('paused');
  }

  extend(evaluations: number): void {
    this.extensions.push(evaluations);
    for (const index of this.runs.keys()) this.unfinished.add(index);
    this.resume();
    this.dispatch();
  }

  /** Ends the threads. The reports stay, and the study can still be resumed or extended. */
  cancel(): void {
    this.lanes.forEach((lane) => this.release(lane));
    if (this.status === 'running' || this.status === 'paused') this.setStatus('cancelled');
  }

  private release(lane: Lane): void {
    void lane.thread?.terminate();
    Object.assign(lane, { thread: undefined, holds: undefined, busy: false });
  }

  private setStatus(status: RunStatus): void {
    this.status = status;
    this.tell([]);
  }

  private tell(runs: SeededRun[]): void {
    const progress = this.runs.reduce((sum, run) => sum + (run?.report.progress ?? 0), 0) / this.runs.length;
    this.listener({ status: this.status, progress, runs, problems: this.problems });
  }

  private nextFor({ holds }: Lane): number | undefined {
    if (holds !== undefined && this.unfinished.has(holds)) return holds;
    for (const index of this.unfinished) if (!this.lanes.some((lane) => lane.holds === index)) return index;
    return undefined;
  }

  private dispatch(): void {
    for (const lane of this.lanes) {
      const index = this.status === 'running' && !lane.busy ? this.nextFor(lane) : undefined;
      if (index !== undefined) void this.advance(lane, index);
    }
  }

  private threadFor(lane: Lane): Worker {
    const thread = this.pace.newThread();
    // A thread that dies while it waits is replaced when it is next needed.
    const forget = (): void => void (lane.thread === thread && !lane.busy && this.release(lane));
    return thread.on('error', forget).on('exit', forget);
  }

  private async advance(lane: Lane, index: number): Promise<void> {
    const { project, settings } = this.request;
    const seed = settings.seed + index;
    const slice = {
      project: lane.thread ? undefined : project,
      settings: lane.holds === index ? undefined : { ...settings, seed },
      extensions: this.extensions,
      milliseconds: this.pace.slice,
    };
    const thread = lane.thread ?? this.threadFor(lane);
    Object.assign(lane, { thread, holds: index, busy: true });
    try {
      const { report, seconds, extended } = await runOn(thread, 'advanceRun', [slice]);
      if (lane.thread !== thread) return;
      lane.busy = false;
      const finished = report.done && extended === this.extensions.length;
      if (finished) this.unfinished.delete(index);
      if (this.unfinished.size === 0) this.status = 'done';
      this.dispatch();
      if (!finished && report.evaluations < (this.runs[index]?.report.evaluations ?? 0)) return;
      this.runs[index] = { index, seed, seconds, report };
      this.tell([this.runs[index]]);
    } catch (error) {
      if (lane.thread !== thread) return;
      this.release(lane);
      if (this.status === 'failed') return;
      this.problems = problemsOf(error);
      this.setStatus('failed');
    }
  }
}
