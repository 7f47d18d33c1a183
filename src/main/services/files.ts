import type { Service } from '../../shared/api.ts';
import { readUserFile } from '../files/read.ts';
import type { Context } from './context.ts';

export function filesService({ host, handles, saveFile }: Context): Service<'files'> {
  return {
    async pick(choice) {
      const paths = (await host.dialogs?.open(choice)) ?? [];
      return Promise.all(
        paths.map(async (path) => ({ ...(await readUserFile(path)), handle: handles.grant({ path }) })),
      );
    },
    save: saveFile,
  };
}
