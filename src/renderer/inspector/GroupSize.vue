<script setup lang="ts">
import { computed } from 'vue';
import type { Group } from '../../core/model/project.ts';
import { runCommand } from '../app/commands.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import UiField from '../ui/UiField.vue';
import UiNumber from '../ui/UiNumber.vue';
import { areaOf } from '../../core/model/edits/sizing.ts';
import { ofGroups } from './group-editing.ts';
import { sharedValue } from './shared-value.ts';

const store = useProject();
const selection = useSelection();
const sectionOf = ({ size }: Group): string => ('section' in size ? size.section : t('inspector.bareArea'));
const section = computed(() => sharedValue(selection.groups, sectionOf) ?? t('inspector.mixed'));
</script>

<template>
  <UiField v-slot="control" :label="t('common.section')">
    <button
      v-bind="control"
      type="button"
      class="plain control row"
      :title="section"
      @click="runCommand('sections.choose')"
    >
      <span class="grow truncate">{{ section }}</span>
      <span aria-hidden="true">…</span>
    </button>
  </UiField>
  <UiNumber
    v-bind="
      ofGroups(
        (group) => areaOf(store.project, group),
        (group, area) => ({ ...group, size: { area } }),
      )
    "
    :label="t('common.area')"
    :title="t('inspector.areaHint')"
    quantity="area"
    positive
  />
</template>
