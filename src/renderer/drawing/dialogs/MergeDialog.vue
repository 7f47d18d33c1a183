<script setup lang="ts">
import { ref } from 'vue';
import { mergeCoincident } from '../../../core/model/edits/merge.ts';
import { type Edited, nodesOfPart } from '../../../core/model/part.ts';
import type { Project } from '../../../core/model/project.ts';
import { JOINT_TOLERANCE } from '../../../core/model/spatial-hash.ts';
import { t } from '../../i18n/index.ts';
import { useProject } from '../../stores/project.ts';
import UiCheckbox from '../../ui/UiCheckbox.vue';
import UiNumber from '../../ui/UiNumber.vue';
import { selectedPart } from '../apply-edit.ts';
import EditDialog from './EditDialog.vue';

const nodes = nodesOfPart(useProject().project, selectedPart());
const tolerance = ref(JOINT_TOLERANCE);
const selectionOnly = ref(nodes.size > 1);

function edit(project: Project): Edited {
  return mergeCoincident(project, {
    tolerance: tolerance.value,
    nodes: selectionOnly.value ? nodes : undefined,
  });
}

const summary = ({ notes }: Edited): string => (notes.length === 0 ? t('drawing.dialog.nothingToMerge') : '');
</script>

<template>
  <EditDialog title="drawing.edit.merge" :edit :summary>
    <UiNumber
      v-model="tolerance"
      :label="t('drawing.dialog.within')"
      quantity="dimension"
      :min="0"
      :max="100"
      live
    />
    <UiCheckbox
      v-model="selectionOnly"
      :label="t('drawing.dialog.selectionOnly')"
      :disabled="nodes.size === 0"
    />
    <p class="small muted">{{ t('drawing.dialog.mergeNote') }}</p>
  </EditDialog>
</template>
