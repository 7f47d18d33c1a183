<script setup lang="ts">
import { computed } from 'vue';
import { type Restraint, setSupports } from '../../core/model/edits/supports.ts';
import type { Axis } from '../../core/model/project.ts';
import { AXES } from '../../core/model/schema/basics.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import UiButton from '../ui/UiButton.vue';
import UiCheckbox from '../ui/UiCheckbox.vue';
import UiNumber from '../ui/UiNumber.vue';
import UiSection from '../ui/UiSection.vue';
import NodeResults from './NodeResults.vue';
import { binding, sharedValue } from './shared-value.ts';

const PRESETS = {
  free: { x: false, y: false, z: false },
  pinned: { x: true, y: true, z: true },
  roller: { x: false, y: true, z: true },
} satisfies Record<string, Restraint>;

const store = useProject();
const selection = useSelection();
const nodes = computed(() => store.project.nodes.filter(({ id }) => selection.nodes.has(id)));
const restraints = computed(() => {
  const supports = new Map(store.project.supports.map((support) => [support.node, support]));
  return nodes.value.map(({ id }) => supports.get(id) ?? { node: id, ...PRESETS.free });
});
const held = (axis: Axis): boolean | undefined => sharedValue(restraints.value, (each) => each[axis]);

function place(axis: Axis, value: number | undefined): void {
  if (value === undefined) return;
  store.edit('inspector.moveNodes', (project) => ({
    ...project,
    nodes: project.nodes.map((node) => (selection.nodes.has(node.id) ? { ...node, [axis]: value } : node)),
  }));
}

function restrain(change: Partial<Restraint>): void {
  const supports = restraints.value
    .map((each) => ({ ...each, ...change }))
    .filter(({ x, y, z }) => x || y || z);
  store.edit('common.supports', (project) => {
    const freed = setSupports(project, [...selection.nodes], PRESETS.free);
    return { ...freed, supports: freed.supports.concat(supports) };
  });
}
</script>

<template>
  <UiSection
    :title="
      nodes.length === 1 ? `${t('common.node')} ${nodes[0].id}` : t('common.nodeCount', { n: nodes.length })
    "
  >
    <UiNumber
      v-for="axis in AXES"
      :key="axis"
      v-bind="
        binding(
          nodes,
          (node) => node[axis],
          (value) => place(axis, value),
        )
      "
      :label="axis.toUpperCase()"
      quantity="length"
    />
  </UiSection>
  <UiSection :title="t('common.support')">
    <div class="row">
      <UiButton
        v-for="(preset, name) in PRESETS"
        :key="name"
        class="preset"
        :pressed="AXES.every((axis) => held(axis) === preset[axis])"
        @click="restrain(preset)"
      >
        {{ t(`inspector.restraint.${name}`) }}
      </UiButton>
    </div>
    <div class="row">
      <UiCheckbox
        v-for="axis in AXES"
        :key="axis"
        class="grow"
        :label="t('inspector.held', { axis: axis.toUpperCase() })"
        :model-value="held(axis) ?? false"
        :mixed="held(axis) === undefined"
        @update:model-value="restrain({ [axis]: $event })"
      />
    </div>
  </UiSection>
  <NodeResults v-if="nodes.length === 1" :node="nodes[0].id" :supported="AXES.some(held)" />
</template>

<style scoped>
.row > .preset {
  flex: 1;
}
</style>
