<script setup lang="ts">
/** The section schedule of a design. `assessment` must be that of `project`. */
import { CircleAlert, CircleCheck } from '@lucide/vue';
import { computed } from 'vue';
import type { Assessment } from '../../core/checks/assess.ts';
import { CHECK_COLUMNS, groupColumns } from '../../core/formats/schedule/columns.ts';
import { type GroupRow, groupRows } from '../../core/formats/schedule/schedule.ts';
import { formatFixed } from '../../core/model/format-quantity.ts';
import type { Project } from '../../core/model/project.ts';
import { t } from '../i18n/index.ts';
import { useSelection } from '../stores/selection.ts';
import TotalledTable from './TotalledTable.vue';

const props = defineProps<{ project: Project; assessment: Assessment }>();
const selection = useSelection();

const columns = computed(() => groupColumns(props.project));
const rows = computed(() => groupRows(props.project, props.assessment));
const utilisationSlot = computed(() => `cell-${columns.value.indexOf(CHECK_COLUMNS.utilisation)}`);
const resultSlot = computed(() => `cell-${columns.value.indexOf(CHECK_COLUMNS.result)}`);

const isSelected = ({ group }: GroupRow): boolean =>
  selection.item?.kind === 'group' && selection.item.id === group.id;
const select = ({ group }: GroupRow): void => selection.selectItem({ kind: 'group', id: group.id });
</script>

<template>
  <TotalledTable :label="t('schedule.groups')" :columns :rows :selected="isSelected" @select="select">
    <template #[utilisationSlot]="{ row: { check } }">
      <span class="gauge" :class="{ danger: !check.passes }" aria-hidden="true">
        <span :style="{ width: `${100 * Math.min(check.utilisation, 1)}%` }" />
      </span>
      <span :class="{ danger: !check.passes }">{{
        check.utilisation > 99 ? '> 99' : formatFixed(check.utilisation, 3)
      }}</span>
    </template>
    <template #[resultSlot]="{ row: { check } }">
      <span class="row result" :class="check.passes ? 'success' : 'danger'">
        <component :is="check.passes ? CircleCheck : CircleAlert" aria-hidden="true" />
        {{ t(check.passes ? 'common.passes' : 'common.fails') }}
      </span>
    </template>
  </TotalledTable>
</template>

<style scoped>
.gauge {
  display: inline-block;
  width: 44px;
  height: 6px;
  margin-right: 6px;
  background: var(--hover);
  vertical-align: middle;
}
.gauge span {
  display: block;
  height: 100%;
  background: var(--accent);
}
.gauge.danger span {
  background: var(--danger);
}
.result {
  gap: 4px;
  white-space: nowrap;
}
</style>
