<script setup lang="ts">
/** What the optimiser may choose for the selected groups. */
import { computed } from 'vue';
import { withOptional } from '../../core/model/edits/groups.ts';
import { withRangeEnd, withSizingType } from '../../core/model/edits/sizing.ts';
import type { Group, Sizing } from '../../core/model/project.ts';
import { runCommand } from '../app/commands.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import UiNumber from '../ui/UiNumber.vue';
import UiSection from '../ui/UiSection.vue';
import UiSelect from '../ui/UiSelect.vue';
import AreaList from './AreaList.vue';
import ChoiceField from './ChoiceField.vue';
import { editGroups, ofGroups, optionalOfGroups } from './group-editing.ts';
import { sharedValue } from './shared-value.ts';

const TYPES = ['catalog', 'areas', 'range', 'fixed'] as const;
const store = useProject();
const selection = useSelection();
const type = computed(() => sharedValue(selection.groups, ({ sizing }) => sizing.type));
const allowed = computed(
  () =>
    sharedValue(
      selection.groups,
      ({ sizing }) => sizing.type === 'catalog' && `${sizing.label} (${sizing.sections.length})`,
    ) || t('inspector.mixed'),
);

function choose(next: Sizing['type'] | undefined): void {
  if (next === 'catalog') void runCommand('sections.allow');
  else if (next) editGroups((group) => withSizingType(store.project, group, next));
}

function limitDepth(group: Group, depth: number | undefined): Group {
  return group.sizing.type === 'catalog'
    ? { ...group, sizing: withOptional(group.sizing, 'maxDepth', depth) }
    : group;
}
</script>

<template>
  <UiSection :title="t('inspector.sizing')">
    <UiSelect
      :label="t('inspector.sizedFrom')"
      :options="TYPES.map((value) => ({ value, label: t(`inspector.sizingType.${value}`) }))"
      :placeholder="t('inspector.mixed')"
      :model-value="type"
      @update:model-value="choose"
    />
    <template v-if="type === 'catalog'">
      <ChoiceField :label="t('inspector.allowed')" :value="allowed" command="sections.allow" layout="above" />
      <UiNumber
        v-bind="
          optionalOfGroups(
            ({ sizing }) => (sizing.type === 'catalog' ? sizing.maxDepth : undefined),
            limitDepth,
            t('common.none'),
          )
        "
        :label="t('inspector.maxDepth')"
        quantity="dimension"
        positive
        optional
      />
    </template>
    <AreaList v-else-if="type === 'areas'" />
    <template v-else-if="type === 'range'">
      <UiNumber
        v-for="end in ['min', 'max'] as const"
        :key="end"
        v-bind="
          ofGroups(
            ({ sizing }) => (sizing.type === 'range' ? sizing[end] : undefined),
            (group, area) => withRangeEnd(group, end, area),
          )
        "
        :label="t(`inspector.${end}Area`)"
        quantity="area"
        positive
      />
    </template>
    <UiNumber
      v-bind="
        optionalOfGroups(
          ({ maxUtilisation }) => maxUtilisation,
          (group, cap) => withOptional(group, 'maxUtilisation', cap),
          '1',
        )
      "
      :label="t('inspector.maxUtilisation')"
      :max="1"
      positive
      optional
    />
  </UiSection>
</template>
