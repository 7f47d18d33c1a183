import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { OpenedProject, RecentFile } from '../../shared/project.ts';
import { api } from '../api/index.ts';
import { t } from '../i18n/index.ts';
import { useLayout } from '../stores/layout.ts';
import { useProject } from '../stores/project.ts';
import { ask } from '../ui/ask.ts';
import { explain } from '../ui/explain.ts';
import { toast } from '../ui/toasts.ts';

/** The open project as a file: what it is called, where it is saved, and the guard on unsaved work. */
export const useDocument = defineStore('document', () => {
  const store = useProject();
  /** Absent until the project has come from a file or gone to one. */
  const fileName = ref<string>();
  const handle = ref<string>();
  /** The file named on the command line, if any, is still being read. */
  const starting = ref(true);
  const recent = shallowRef<RecentFile[]>([]);

  const name = (): string => fileName.value ?? (store.project.name || t('files.untitled'));

  async function refreshRecent(): Promise<void> {
    recent.value = await api.project.recent();
  }

  /** True once the project is in a file. */
  async function save({ asNew = false, overwrite = false } = {}): Promise<boolean> {
    const { project, generation } = store;
    const saved = await api.project.save({
      project,
      name: name(),
      handle: asNew ? undefined : handle.value,
      overwrite,
    });
    if (!saved.ok) {
      const conflict = saved.problems.find(({ code }) => code === 'changed-on-disk');
      const answer = await ask(
        t(conflict ? 'files.changedOnDisk' : 'files.notSaved'),
        saved.problems.map(({ message }) => t(message)).join(' '),
        { ...(conflict && { overwrite: t('files.overwrite') }), elsewhere: t('files.saveAs') } as Record<
          string,
          string
        >,
      );
      return (
        answer !== undefined && save({ asNew: answer === 'elsewhere', overwrite: answer === 'overwrite' })
      );
    }
    if (!saved.value) return false;
    if (generation === store.generation) {
      fileName.value = saved.value.name;
      handle.value = saved.value.handle;
      store.markSaved(project);
    }
    toast(t('files.saved', { name: saved.value.name }), 'success');
    void refreshRecent();
    return true;
  }

  /** Asks about unsaved changes. True if the open project may go. */
  async function mayLeave(): Promise<boolean> {
    if (!store.modified) return true;
    const answer = await ask(t('files.unsaved'), t('files.unsavedQuestion', { name: name() }), {
      discard: t('files.discard'),
      save: t('files.save'),
    });
    return answer === 'save' ? save() : answer === 'discard';
  }

  function adopt(opened: Pick<OpenedProject, 'project' | 'modified'> & Partial<OpenedProject>): void {
    fileName.value = opened.name;
    handle.value = opened.handle;
    store.load(opened.project, opened);
    useLayout().workspace = 'model';
    if (opened.notes?.length) void explain(t('files.notes'), opened.notes);
    void refreshRecent();
  }

  async function close(): Promise<void> {
    if (await mayLeave()) store.close();
  }

  return { fileName, handle, starting, recent, name, refreshRecent, save, mayLeave, adopt, close };
});
