<script setup lang="ts">
/** Gives groups a section. */
import { computed, shallowRef } from 'vue';
import { setSection } from '../../core/model/edits/sections.ts';
import { idsOf } from '../../core/model/lookup.ts';
import type { Group } from '../../core/model/project.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import UiDialog from '../ui/UiDialog.vue';
import CatalogBrowser from './CatalogBrowser.vue';
import { allowedEntries, currentEntry, currentTrial, groupsTitle, viewOf } from './group-context.ts';

const { groups } = defineProps<{ groups: readonly Group[] }>();
const emit = defineEmits<{ close: [] }>();
const store = useProject();

const current = shallowRef(currentEntry(groups[0]));
const start = viewOf([...new Set([...allowedEntries(groups[0]), ...(current.value ? [current.value] : [])])]);
const trial = computed(() => currentTrial(groups));

function apply(): void {
  const section = current.value?.section;
  if (section && store.edit('catalog.chooseEdit', (project) => setSection(project, idsOf(groups), section)))
    emit('close');
}
</script>

<template>
  <UiDialog
    :title="t('catalog.sectionOf', { name: groupsTitle(groups) })"
    :width="1140"
    :height="680"
    :confirm="t('catalog.use')"
    :disabled="!current"
    flush
    @confirm="apply"
  >
    <CatalogBrowser v-model="current" :start :trial @activate="apply" />
    <template #footer>
      <span class="grow small muted">{{ trial ? t('catalog.trialHint') : '' }}</span>
    </template>
  </UiDialog>
</template>
