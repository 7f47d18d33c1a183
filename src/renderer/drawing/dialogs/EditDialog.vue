<script setup lang="ts">
/** The frame of a geometry edit: its fields, a preview of the outcome, and what it would report. */
import { promiseTimeout } from '@vueuse/core';
import { computed, onMounted, ref } from 'vue';
import type { Edited, Part } from '../../../core/model/part.ts';
import type { Project } from '../../../core/model/project.ts';
import { attempt } from '../../../core/outcome.ts';
import { t } from '../../i18n/index.ts';
import { useProject } from '../../stores/project.ts';
import { useSelection } from '../../stores/selection.ts';
import UiDialog from '../../ui/UiDialog.vue';
import UiProblems from '../../ui/UiProblems.vue';
import ModelView from '../../viewer/ModelView.vue';
import { applyEdit } from '../apply-edit.ts';

const props = defineProps<{
  /** A message key, which also names the undo step. */
  title: string;
  /** Reactive. It returns the same project when there is nothing to do. */
  edit: (project: Project) => Edited;
  /** What the preview marks. Default: what the edit makes. */
  marked?: Part;
  /** Replaces the count of what the edit makes. */
  summary?: (edited: Edited) => string;
}>();
const emit = defineEmits<{ close: [] }>();

const { project } = useProject();
/** A larger model would be a blur in the preview, and slow down each keystroke. */
const previewed = project.members.length <= 4000;
/** On a large model, opening, working out the edit, showing it and closing each take a task of their own. */
const pause = async (): Promise<void> => (previewed ? undefined : promiseTimeout(0));
const opened = ref(previewed);
let applied = false;
onMounted(() => pause().then(() => (opened.value = true)));

const outcome = computed(() => (opened.value ? attempt(() => props.edit(project)) : undefined));
const edited = computed(() => (outcome.value?.ok ? outcome.value.value : undefined));
const changes = computed(() => edited.value !== undefined && edited.value.project !== project);

const words = computed(() => {
  if (!edited.value) return '';
  if (props.summary) return props.summary(edited.value);
  const added = (list: 'nodes' | 'members'): number =>
    (edited.value?.project[list].length ?? 0) - project[list].length;
  if (!changes.value) return t('drawing.dialog.nothing');
  return t('drawing.dialog.adds', {
    nodes: t('common.nodeCount', { n: added('nodes') }),
    members: t('common.memberCount', { n: added('members') }),
  });
});

async function confirm(): Promise<void> {
  const result = edited.value;
  if (!result || applied) return;
  applied = true;
  applyEdit(props.title, () => result);
  await pause();
  if (result.created.nodes.length + result.created.members.length > 0) useSelection().select(result.created);
  await pause();
  emit('close');
}
</script>

<template>
  <UiDialog
    :title="t(title)"
    :width="previewed ? 780 : 380"
    :confirm="t('common.apply')"
    :disabled="!changes"
    @confirm="confirm"
  >
    <div :class="{ columns: previewed }">
      <div class="stack fields">
        <slot />
        <p class="summary" role="status">{{ words }}</p>
        <UiProblems v-if="outcome" :problems="outcome.ok ? outcome.value.notes : outcome.problems" />
      </div>
      <div v-if="previewed" class="preview">
        <ModelView
          :project="edited?.project ?? project"
          :selected="marked ?? edited?.created"
          :label="t('drawing.dialog.preview')"
          members="lines"
          no-legend
        />
      </div>
    </div>
  </UiDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 330px minmax(0, 1fr);
  gap: 14px;
  height: 330px;
}
.fields {
  gap: var(--gap);
  overflow-y: auto;
}
.summary {
  margin-top: auto;
  font-weight: 600;
}
.preview {
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
</style>
