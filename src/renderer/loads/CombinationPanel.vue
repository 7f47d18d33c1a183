<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { USE_NAMES } from '../../core/model/loads/wording.ts';
import type { Combination } from '../../core/model/project.ts';
import { runCommand } from '../app/commands.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import UiButton from '../ui/UiButton.vue';
import UiNumber from '../ui/UiNumber.vue';
import UiSection from '../ui/UiSection.vue';
import UiSelect from '../ui/UiSelect.vue';
import UiText from '../ui/UiText.vue';
import { optionsOf } from './choices.ts';
import { factorOf, revised, withFactor } from './factors.ts';

const store = useProject();
const selection = useSelection();
const at = computed(() => store.project.combinations.findIndex(({ id }) => id === selection.item?.id));
const combination = computed((): Combination | undefined => store.project.combinations[at.value]);

function update(changes: Partial<Combination>): void {
  store.edit('loads.editCombination', (project) => ({
    ...project,
    combinations: project.combinations.with(
      at.value,
      revised(project.combinations[at.value], changes, project.loadCases),
    ),
  }));
}

function remove(): void {
  store.edit('loads.deleteCombination', (project) => ({
    ...project,
    combinations: project.combinations.toSpliced(at.value, 1),
  }));
}
</script>

<template>
  <UiSection v-if="combination" :title="t('common.combination')">
    <template #actions>
      <UiButton variant="quiet" :icon="Trash2" :label="t('loads.deleteCombination')" @click="remove" />
    </template>
    <UiText
      :model-value="combination.name"
      :label="t('common.name')"
      @update:model-value="update({ name: $event })"
    />
    <UiSelect
      :model-value="combination.use"
      :label="t('loads.use')"
      :options="optionsOf(USE_NAMES)"
      @update:model-value="update({ use: $event })"
    />
    <UiNumber
      :model-value="combination.selfWeight"
      :label="t('loads.selfWeight')"
      :disabled="!store.project.selfWeight"
      suffix="×"
      @update:model-value="update({ selfWeight: $event })"
    />
    <UiNumber
      v-for="{ id, name } in store.project.loadCases"
      :key="id"
      :model-value="factorOf(combination, id)"
      :label="name"
      suffix="×"
      optional
      @update:model-value="update(withFactor(combination, id, $event))"
    />
    <UiButton @click="runCommand('loads.combinations')">{{ t('loads.command.combinations') }}</UiButton>
  </UiSection>
</template>
