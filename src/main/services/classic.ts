import type { Service } from '../../shared/api.ts';
import { classicStudy } from '../runs/classic-study.ts';
import type { Context } from './context.ts';

export function classicService({ closed }: Context): Service<'classic'> {
  let current: AbortController | undefined;
  return {
    async solve(request) {
      current?.abort();
      current = new AbortController();
      const signal = AbortSignal.any([current.signal, closed]);
      try {
        return await classicStudy(request, undefined, signal);
      } catch (error) {
        if (signal.aborted) return undefined;
        throw error;
      }
    },
    cancel: () => void current?.abort(),
  };
}
