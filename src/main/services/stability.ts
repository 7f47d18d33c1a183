import type { Service } from '../../shared/api.ts';
import { runTask } from '../workers/pool.ts';
import type { Context } from './context.ts';

/** A check of a large model takes minutes, so a new one ends the one under way. */
export function stabilityService({ closed }: Context): Service<'stability'> {
  let latest: AbortController | undefined;
  return {
    async check(project) {
      latest?.abort();
      const { signal } = (latest = new AbortController());
      try {
        return await runTask('checkStability', [project], AbortSignal.any([closed, signal]));
      } catch (error) {
        if (signal.aborted) return undefined;
        throw error;
      }
    },
  };
}
