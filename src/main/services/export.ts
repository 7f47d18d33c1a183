import { TABLE_TITLES } from '../../core/formats/export-options.ts';
import type { Service } from '../../shared/api.ts';
import { runTask } from '../workers/pool.ts';
import type { Context } from './context.ts';

export function exportService({ closed, saveFile }: Context): Service<'export'> {
  let checking: AbortController | undefined;
  return {
    async verdict(project) {
      checking?.abort();
      const own = (checking = new AbortController());
      try {
        return await runTask('verdict', [project], AbortSignal.any([own.signal, closed]));
      } catch (error) {
        if (own.signal.aborted) return undefined;
        throw error;
      }
    },
    async save({ project, ...options }) {
      const { bytes, verdict } = await runTask('deliverable', [project, options], closed);
      const table =
        options.format === 'csv' && options.table !== 'groups'
          ? ` - ${TABLE_TITLES[options.table][project.language]}`
          : '';
      const name = await saveFile({
        name: `${project.name.slice(0, 80) || 'armadura'}${table}.${options.format}`,
        bytes,
      });
      return name === undefined ? undefined : { name, verdict };
    },
  };
}
