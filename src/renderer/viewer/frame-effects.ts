import { ReactiveEffect, onScopeDispose } from 'vue';

/**
 * Like `watchEffect` for each job, but those whose inputs have changed run together, in order, at the next
 * frame. So drawing never lengthens the task of an edit, and a still view costs nothing.
 */
export function watchPerFrame(jobs: readonly (() => unknown)[]): void {
  let frame: number | undefined;
  let started = false;
  const effects = jobs.map((job) => Object.assign(new ReactiveEffect(job), { scheduler: request }));

  function request(): void {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      for (const effect of effects) if (!started || effect.dirty) effect.run();
      started = true;
    });
  }

  request();
  onScopeDispose(() => frame !== undefined && cancelAnimationFrame(frame));
}
