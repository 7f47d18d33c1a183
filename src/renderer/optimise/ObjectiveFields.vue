<script setup lang="ts">
/** Which displacement a front trades against mass. */
import { MousePointer2 } from '@lucide/vue';
import { computed } from 'vue';
import type { Objective } from '../../core/model/project.ts';
import { AXES } from '../../core/model/schema/basics.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { useResults } from '../stores/results.ts';
import { useSelection } from '../stores/selection.ts';
import { toast } from '../ui/toasts.ts';
import UiButton from '../ui/UiButton.vue';
import UiSelect from '../ui/UiSelect.vue';
import UiText from '../ui/UiText.vue';
import { changeSearch } from './settings.ts';

const store = useProject();
const selection = useSelection();
const objective = computed(() => store.project.search.objective);
const selected = computed(() => (selection.nodes.size === 1 ? [...selection.nodes][0] : undefined));

const scopes = computed(() => [
  { value: 'any', label: t('optimise.anyNode') },
  { value: 'one', label: t('optimise.oneNode'), disabled: store.project.nodes.length === 0 },
]);
const directions = computed(() => [
  { value: undefined, label: t('common.total') },
  ...AXES.map((value) => ({ value, label: value.toUpperCase() })),
]);

const exists = (node: string): boolean => store.project.nodes.some(({ id }) => id === node);
const change = (changes: Objective): void => changeSearch({ objective: { ...objective.value, ...changes } });

/** The selected node, or else the one that moves most. */
function likelyNode(): string {
  return selected.value ?? store.project.nodes[useResults().assessment?.largestDisplacement?.node ?? 0].id;
}

function chooseNode(node: string): void {
  if (!exists(node)) return toast(t('optimise.noSuchNode', { node }), 'error');
  change({ node });
  selection.select({ nodes: [node] });
}
</script>

<template>
  <UiSelect
    :label="t('optimise.measureAt')"
    :title="t('optimise.measureHint')"
    :options="scopes"
    :model-value="objective.node === undefined ? 'any' : 'one'"
    @update:model-value="$event === 'one' ? chooseNode(likelyNode()) : change({ node: undefined })"
  />
  <div v-if="objective.node !== undefined" class="node">
    <UiText
      :label="t('common.node')"
      :model-value="objective.node"
      :error="exists(objective.node) ? undefined : t('optimise.noSuchNode', { node: objective.node })"
      @update:model-value="chooseNode($event.trim())"
    />
    <UiButton
      variant="quiet"
      :icon="MousePointer2"
      :label="t('optimise.useSelected')"
      :disabled="selected === undefined || selected === objective.node"
      @click="selected !== undefined && chooseNode(selected)"
    />
  </div>
  <UiSelect
    :label="t('optimise.direction')"
    :options="directions"
    :model-value="objective.direction"
    @update:model-value="change({ direction: $event })"
  />
</template>

<style scoped>
.node {
  position: relative;
}
.node button {
  position: absolute;
  top: 0;
  right: 0;
}
</style>
