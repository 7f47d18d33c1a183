<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { editableNumber } from '../../core/model/format-quantity.ts';
import { readNumberList } from '../../core/model/number-rules.ts';
import { t } from '../i18n/index.ts';
import { inUnits, titleWithUnit } from '../i18n/quantities.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import UiText from '../ui/UiText.vue';
import { editGroups } from './group-editing.ts';
import { sharedValue } from './shared-value.ts';

const selection = useSelection();
const refused = ref<{ entry: string; error: string }>();
const listed = computed(() =>
  sharedValue(selection.groups, ({ sizing }) =>
    (sizing.type === 'areas' ? sizing.areas : [])
      .map((area) => editableNumber(inUnits(area, 'area'), 7))
      .join('; '),
  ),
);
watch(listed, () => (refused.value = undefined));

function write(entry: string): void {
  const read = readNumberList(entry, { quantity: 'area', positive: true }, useProject().units);
  refused.value = read.ok ? undefined : { entry, error: t(read.problems[0].message) };
  if (!read.ok) return;
  const areas = [...new Set(read.value)].sort((a, b) => a - b);
  editGroups((group) => ({ ...group, sizing: { type: 'areas', areas } }));
}
</script>

<template>
  <UiText
    layout="above"
    :rows="2"
    :label="titleWithUnit(t('inspector.areas'), 'area')"
    :model-value="refused?.entry ?? listed ?? ''"
    :placeholder="t('inspector.mixed')"
    :hint="t('inspector.areasHint')"
    :error="refused?.error"
    @update:model-value="write"
  />
</template>
