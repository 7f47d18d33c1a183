<script setup lang="ts">
import { computed } from 'vue';
import { decimalsFor } from '../../core/model/format-quantity.ts';
import { AXES } from '../../core/model/schema/basics.ts';
import { t } from '../i18n/index.ts';
import { inUnits, titleWithUnit } from '../i18n/quantities.ts';
import { useResults } from '../stores/results.ts';
import type { TableColumn } from '../ui/table-column.ts';
import UiSection from '../ui/UiSection.vue';
import UiTable from '../ui/UiTable.vue';

const props = defineProps<{ node: string; supported: boolean }>();
const results = useResults();

type Row = (typeof results.combinations)[number];
const KINDS = [
  { key: 'displacements', title: 'common.displacement', symbol: 'U', quantity: 'displacement' },
  { key: 'reactions', title: 'inspector.reaction', symbol: 'R', quantity: 'force' },
] as const;

const tables = computed(() => {
  const n = results.shown.nodes.findIndex(({ id }) => id === props.node);
  return KINDS.slice(0, props.supported ? 2 : 1).map(({ key, title, symbol, quantity }) => {
    const values = results.combinations.flatMap((each) =>
      [...each[key].subarray(3 * n, 3 * n + 3)].map(Math.abs),
    );
    const decimals = Math.min(4, decimalsFor(inUnits(Math.max(...values), quantity)));
    const columns: TableColumn<Row>[] = [
      { key: 'name', title: t('common.combination'), value: ({ name }) => name },
      ...AXES.map((axis, a) => ({
        key: axis,
        title: symbol + axis,
        decimals,
        value: (row: Row) => inUnits(row[key][3 * n + a], quantity),
      })),
    ];
    return { key, title: titleWithUnit(t(title), quantity), columns };
  });
});
</script>

<template>
  <template v-if="results.assessment">
    <UiSection v-for="{ key, title, columns } in tables" :key :title>
      <UiTable class="small" :label="title" :columns :rows="results.combinations" />
    </UiSection>
  </template>
</template>
