import { availableParallelism } from 'node:os';
import type { Service } from '../../shared/api.ts';
import { appContract } from '../../shared/app.ts';
import { ifPossible } from '../database/faults.ts';
import { readPreference, writePreference } from '../database/preferences.ts';
import { APP_VERSION } from '../paths.ts';
import type { Context } from './context.ts';

const KEY = 'page';

export function appService({ host: { storage, window }, database }: Context): Service<'app'> {
  return {
    info: () => ({
      version: APP_VERSION,
      cores: availableParallelism(),
      preferences: readPreference(database, KEY, appContract.setPreferences.input) ?? {},
      problems: storage.problem ? [storage.problem] : [],
    }),
    setPreferences: (preferences) => void ifPossible(() => writePreference(database, KEY, preferences)),
    setMenus: (bar) => void window?.setMenus(bar),
    setModified: (modified) => void window?.setModified(modified),
    close: () => void window?.close(),
  };
}
