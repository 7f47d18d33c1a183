<script setup lang="ts">
import { computed } from 'vue';
import { overallSize, totalLength } from '../../core/formats/import/measures.ts';
import { formatNumber, formatQuantity } from '../../core/model/format-quantity.ts';
import type { Project } from '../../core/model/project.ts';
import { fromSI } from '../../core/model/units.ts';
import { t } from '../i18n/index.ts';

const { project } = defineProps<{ project: Project }>();

const size = computed(() => {
  const sides = overallSize(project).map((side) => formatNumber(fromSI(side, 'length', project.units)));
  return `${sides.join(' × ')} ${project.units.length}`;
});
const length = computed(() => formatQuantity(totalLength(project), 'length', project.units));
const COUNTED = ['nodes', 'members', 'groups', 'supports', 'loadCases', 'combinations'] as const;
</script>

<template>
  <dl class="facts">
    <dt>{{ t('import.size') }}</dt>
    <dd>{{ size }}</dd>
    <dt>{{ t('import.totalLength') }}</dt>
    <dd>{{ length }}</dd>
    <template v-for="list in COUNTED" :key="list">
      <dt>{{ t(`common.${list}`) }}</dt>
      <dd>{{ project[list].length }}</dd>
    </template>
  </dl>
</template>
