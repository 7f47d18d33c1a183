<script setup lang="ts">
/** The fields of the materials table, for one row. */
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { deleteMaterials } from '../../core/model/edits/materials.ts';
import { materialSheet } from '../../core/model/sheets/groups.ts';
import type { CellValue } from '../../core/model/sheets/sheet.ts';
import { writeCells } from '../../core/model/sheets/write.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import { toast } from '../ui/toasts.ts';
import UiButton from '../ui/UiButton.vue';
import UiCheckbox from '../ui/UiCheckbox.vue';
import UiNumber from '../ui/UiNumber.vue';
import UiSection from '../ui/UiSection.vue';
import UiText from '../ui/UiText.vue';

const store = useProject();
const selection = useSelection();
const sheet = computed(() => materialSheet(store.project));
const material = computed(() => sheet.value.rows.find(({ id }) => id === selection.item?.id));

function write(key: string, entry: CellValue): void {
  const row = sheet.value.rows.findIndex((each) => each === material.value);
  const result = writeCells(sheet.value, [{ row, key, entry }]);
  if ('errors' in result) toast(t(result.errors[0].message), 'error');
  else store.edit('common.material', () => result.project);
}

function remove(id: string): void {
  store.edit('inspector.deleteMaterial', (project) => deleteMaterials(project, [id]));
}
</script>

<template>
  <UiSection v-if="material" :title="`${t('common.material')}: ${material.name}`">
    <template #actions>
      <UiButton
        variant="quiet"
        :icon="Trash2"
        :label="t('inspector.deleteMaterial')"
        @click="remove(material.id)"
      />
    </template>
    <template v-for="field in sheet.fields" :key="field.key">
      <UiText
        v-if="field.kind === 'text'"
        :label="t('common.name')"
        :model-value="field.get(material)"
        @update:model-value="write(field.key, $event)"
      />
      <UiCheckbox
        v-else-if="field.kind === 'flag'"
        :label="t('inspector.isSteel')"
        :model-value="field.get(material)"
        @update:model-value="write(field.key, $event)"
      />
      <UiNumber
        v-else
        :label="t(field.title)"
        :quantity="field.quantity"
        :positive="field.positive"
        :optional="field.optional"
        :min="field.min"
        :model-value="field.get(material)"
        @update:model-value="write(field.key, $event)"
      />
    </template>
  </UiSection>
</template>
