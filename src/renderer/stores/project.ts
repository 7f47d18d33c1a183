import { freeze, produce } from 'immer';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { record, redone, startHistory, undone } from '../../core/model/history.ts';
import { type Project, createProject } from '../../core/model/project.ts';
import { type Units, UNIT_SYSTEMS } from '../../core/model/units.ts';
import { attempt } from '../../core/outcome.ts';
import type { Label } from '../i18n/index.ts';
import { toastProblems } from '../ui/toasts.ts';
import { usePreferences } from './preferences.ts';

/** The open project: frozen plain data, replaced whole by each edit. Parts left alone keep their identity. */
export const useProject = defineStore('project', () => {
  const history = shallowRef(startHistory<Label>(freeze(createProject(), true)));
  /** The project as it was opened or last saved; undefined if it has never been in a file as it is. */
  const clean = shallowRef<Project | undefined>(history.value.present);
  const isOpen = ref(false);
  /** Rises whenever another project takes the window. */
  const generation = ref(0);

  const project = computed(() => history.value.present);

  /**
   * The one route of every edit, and one undo step. If `transform` refuses, the user is told why,
   * nothing changes, and the answer is false.
   */
  function edit(label: Label, transform: (project: Project) => Project): boolean {
    const next = attempt(() => transform(project.value));
    if (!next.ok) {
      toastProblems(next.problems);
      return false;
    }
    history.value = record(history.value, freeze(next.value, true), label);
    return true;
  }

  /** An edit written as assignments to a draft. For bulk changes `edit` is faster. */
  function change(label: Label, recipe: (draft: Project) => unknown): boolean {
    return edit(label, (current) => produce(current, (draft) => void recipe(draft)));
  }

  /** Puts a project in the window with no history, without asking. Features call `startProject` instead. */
  function load(next: Project, { modified = false } = {}): void {
    history.value = startHistory(freeze(next, true));
    clean.value = modified ? undefined : next;
    isOpen.value = true;
    generation.value++;
  }

  function close(): void {
    load(createProject());
    isOpen.value = false;
  }

  return {
    project,
    /** With no project open, those that a new one would have. */
    units: computed((): Units =>
      isOpen.value ? project.value.units : UNIT_SYSTEMS[usePreferences().unitSystem],
    ),
    isOpen,
    generation,
    modified: computed(() => project.value !== clean.value),
    undoLabel: computed(() => history.value.past.at(-1)?.label),
    redoLabel: computed(() => history.value.future.at(-1)?.label),
    edit,
    change,
    undo: (): void => void (history.value = undone(history.value)),
    redo: (): void => void (history.value = redone(history.value)),
    markSaved: (saved: Project): void => void (clean.value = saved),
    load,
    close,
  };
});
