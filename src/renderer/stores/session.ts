import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import { type Problem, problemsOf } from '../../core/outcome.ts';
import { api } from '../api/index.ts';
import { usePreferences } from './preferences.ts';

/** What the main process says as the window starts. */
export const useSession = defineStore('session', () => {
  const version = ref('');
  /** Such as a damaged database. */
  const problems = shallowRef<Problem[]>([]);

  /** The user has had the problems and the offers of recovery in view. */
  const noticesSeen = ref(false);

  async function begin(): Promise<void> {
    const preferences = usePreferences();
    try {
      const info = await api.app.info();
      version.value = info.version;
      problems.value = info.problems;
      preferences.load(info.preferences);
    } catch (error) {
      problems.value = problemsOf(error);
    }
  }

  return { version, problems, noticesSeen, begin };
});
