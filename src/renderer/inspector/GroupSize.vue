<script setup lang="ts">
import { computed } from 'vue';
import type { Group } from '../../core/model/project.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import UiNumber from '../ui/UiNumber.vue';
import { areaOf } from '../../core/model/edits/sizing.ts';
import ChoiceField from './ChoiceField.vue';
import { ofGroups } from './group-editing.ts';
import { sharedValue } from './shared-value.ts';

const store = useProject();
const selection = useSelection();
const sectionOf = ({ size }: Group): string => ('section' in size ? size.section : t('inspector.bareArea'));
const section = computed(() => sharedValue(selection.groups, sectionOf) ?? t('inspector.mixed'));
</script>

<template>
  <ChoiceField :label="t('common.section')" :value="section" command="sections.choose" />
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
