<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../i18n/index.ts';
import UiTabs from '../ui/UiTabs.vue';
import type { Panel } from './features.ts';

const props = defineProps<{ label: string; panels: readonly Panel[]; vertical?: boolean }>();
const wanted = defineModel<string>();
const chosen = computed(() => props.panels.find(({ id }) => id === wanted.value) ?? props.panels[0]);
const tabs = computed(() =>
  props.panels.map(({ id, title, badge }) => ({ value: id, label: title ? t(title) : id, badge: badge?.() })),
);
</script>

<template>
  <UiTabs
    v-if="panels.length > 1"
    :model-value="chosen.id"
    :label
    :tabs
    :vertical
    @update:model-value="wanted = $event"
  >
    <div :class="vertical ? 'stack padded' : 'bare'">
      <component :is="chosen.component" v-bind="chosen.props" />
    </div>
    <template #actions><slot /></template>
  </UiTabs>
  <component :is="chosen.component" v-else-if="chosen" v-bind="chosen.props" />
</template>

<style scoped>
.bare {
  display: contents;
}
.padded {
  gap: var(--gap);
  padding: 14px 16px;
}
</style>
