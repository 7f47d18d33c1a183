<script setup lang="ts">
import { computed, ref } from 'vue';
import { splitAtNodes, splitEqually } from '../../../core/model/edits/split.ts';
import type { Edited } from '../../../core/model/part.ts';
import type { Project } from '../../../core/model/project.ts';
import { t } from '../../i18n/index.ts';
import UiNumber from '../../ui/UiNumber.vue';
import UiSelect from '../../ui/UiSelect.vue';
import { selectedPart } from '../apply-edit.ts';
import EditDialog from './EditDialog.vue';

const MOST_PIECES = { each: 100, all: 200_000 };
const { members } = selectedPart();
const where = ref('equally');
const pieces = ref(2);
const most = Math.max(2, Math.min(MOST_PIECES.each, Math.floor(MOST_PIECES.all / members.length)));
const places = computed(() =>
  ['equally', 'atNodes'].map((value) => ({ value, label: t(`drawing.dialog.${value}`) })),
);

function edit(project: Project): Edited {
  return where.value === 'equally'
    ? splitEqually(project, members, pieces.value)
    : splitAtNodes(project, members);
}
</script>

<template>
  <EditDialog title="drawing.edit.split" :edit>
    <UiSelect v-model="where" layout="above" :label="t('drawing.dialog.where')" :options="places" />
    <template v-if="where === 'equally'">
      <UiNumber v-model="pieces" :label="t('drawing.dialog.pieces')" integer :min="2" :max="most" live />
      <p class="small muted">{{ t('drawing.dialog.splitNote') }}</p>
    </template>
  </EditDialog>
</template>
