<script setup lang="ts">
/** What the inspector shows when nothing is selected. */
import { computed } from 'vue';
import { AXES } from '../../core/model/schema/basics.ts';
import CommandButton from '../app/CommandButton.vue';
import { t } from '../i18n/index.ts';
import { show } from '../i18n/quantities.ts';
import { useProject } from '../stores/project.ts';
import UiSection from '../ui/UiSection.vue';

const store = useProject();
const extent = computed(() =>
  AXES.map((axis) => {
    const values = store.project.nodes.map((node) => node[axis]);
    return show(values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b)), 'length');
  }).join(' × '),
);
</script>

<template>
  <UiSection :title="store.project.name || t('inspector.project')">
    <dl class="facts">
      <template v-for="list in ['nodes', 'members', 'supports'] as const" :key="list">
        <dt>{{ t(`common.${list}`) }}</dt>
        <dd>{{ store.project[list].length }}</dd>
      </template>
      <template v-if="store.project.nodes.length > 1">
        <dt>{{ t('inspector.extent') }}</dt>
        <dd>{{ extent }}</dd>
      </template>
      <dt>{{ t('settings.selfWeightShort') }}</dt>
      <dd>{{ t(store.project.selfWeight ? 'inspector.included' : 'inspector.leftOut') }}</dd>
    </dl>
    <CommandButton command="project.settings" labelled />
    <p class="small muted description">{{ store.project.description || t('inspector.hint') }}</p>
  </UiSection>
</template>

<style scoped>
.description {
  white-space: pre-line;
  overflow-wrap: anywhere;
}
</style>
