import { promiseTimeout } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Assessment } from '../../core/checks/assess.ts';
import { displacementFailures } from '../../core/formats/schedule/verdict.ts';
import { FAULT_FINDERS } from '../../core/model/diagnostics.ts';
import { combinationWarnings } from '../../core/model/loads/warnings.ts';
import { idsOf } from '../../core/model/lookup.ts';
import type { Project } from '../../core/model/project.ts';
import { type Problem, problem } from '../../core/outcome.ts';
import { shortList, text } from '../../core/text.ts';
import { useProject } from '../stores/project.ts';
import { useResults } from '../stores/results.ts';

/** The geometry is searched after the edit has been drawn, and once for a burst of edits. */
const DELAY_MS = 60;

function failingMembers({ members }: Project, assessment: Assessment): Problem[] {
  const failing = idsOf(members.filter((_, m) => !assessment.members[m].passes));
  if (failing.length === 0) return [];
  const list = shortList(failing);
  const message = text(
    `Members that fail their check: ${list}. Optimise, or give their groups larger sections.`,
    `Barras que no cumplen su revisión: ${list}. Optimice, o dé perfiles mayores a sus grupos.`,
  );
  return [problem('error', 'members-fail', message, { members: failing })];
}

/** All that is wrong with the open project. Faults of drawing come first, since they often cause the rest. */
export const useProblems = defineStore('problems', () => {
  const [store, results] = [useProject(), useResults()];
  const drawn = shallowRef<Problem[]>([]);
  const searching = ref(true);

  watch(
    [() => store.project.nodes, () => store.project.members],
    async ([nodes, members], _, onCleanup) => {
      let superseded = false;
      onCleanup(() => (superseded = true));
      searching.value = true;
      const found: Problem[] = [];
      // Each search takes a task of its own, so that a large model does not hold the window.
      for (const [k, find] of FAULT_FINDERS.entries()) {
        await promiseTimeout(k === 0 ? DELAY_MS : 0);
        if (superseded) return;
        found.push(...find({ nodes, members }, found));
      }
      [drawn.value, searching.value] = [found, false];
    },
    { immediate: true },
  );
  /** The faults of drawing, or undefined while they are being looked for. */
  const faults = computed(() => (searching.value ? undefined : drawn.value));

  const all = computed((): Problem[] => {
    const analysed = results.problems.map(({ code }) => code);
    return [
      drawn.value.filter(({ code }) => !analysed.includes(code)),
      results.problems,
      combinationWarnings(store.project),
      results.assessment ? failingMembers(results.shown, results.assessment) : [],
      results.assessment ? displacementFailures(results.shown, results.assessment) : [],
    ].flat();
  });
  return { all, faults };
});
