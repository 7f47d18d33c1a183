<script setup lang="ts">
import { computed } from 'vue';
import { LITERAL_PARAMETERS, ispaesParametersSchema } from '../../core/search/parameters.ts';
import { MOST_RUNS } from '../../shared/run.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import UiNumber from '../ui/UiNumber.vue';
import UiSelect from '../ui/UiSelect.vue';
import { useRun } from './run-store.ts';
import { changeSearch } from './settings.ts';

type Name = keyof typeof LITERAL_PARAMETERS;

const MOST_SEED = 2 ** 48;
const NAMES = Object.keys(LITERAL_PARAMETERS) as Name[];
/** Unless set, these follow from the budget. The others have the papers' values. */
const DERIVED: Name[] = ['alpha', 'shrinkInterval', 'eta'];

const store = useProject();
const run = useRun();
const search = computed(() => store.project.search);
const presets = computed(() =>
  ['tuned', 'literal'].map((value) => ({ value, label: t(`optimise.presets.${value}`) })),
);

function rulesOf(name: Name): { integer: boolean; positive: boolean; min?: number; max?: number } {
  const { minValue, maxValue } = ispaesParametersSchema.shape[name].unwrap();
  const whole = name !== 'alpha';
  return { integer: whole, positive: !whole, min: minValue ?? undefined, max: maxValue ?? undefined };
}

function placeholderOf(name: Name): string {
  return DERIVED.includes(name) && !search.value.ispaes.literal
    ? t('optimise.automatic')
    : String(LITERAL_PARAMETERS[name]);
}
</script>

<template>
  <div class="stack fields">
    <UiNumber
      :label="t('optimise.seed')"
      :model-value="search.seed"
      integer
      :min="0"
      :max="MOST_SEED"
      @update:model-value="changeSearch({ seed: $event })"
    />
    <UiNumber
      v-model="run.runCount"
      :label="t('optimise.runs')"
      :title="t('optimise.runsHint')"
      integer
      :min="1"
      :max="MOST_RUNS"
    />
    <UiNumber
      :label="t('optimise.evaluations')"
      :model-value="search.evaluations"
      :placeholder="t('optimise.automatic')"
      optional
      integer
      :min="1"
      :max="Number.MAX_SAFE_INTEGER"
      @update:model-value="changeSearch({ evaluations: $event })"
    />
    <template v-if="search.method === 'ispaes'">
      <UiSelect
        :label="t('optimise.preset')"
        :options="presets"
        :model-value="search.ispaes.literal ? 'literal' : 'tuned'"
        :hint="search.ispaes.literal ? t('optimise.literalHint') : undefined"
        @update:model-value="changeSearch({ ispaes: $event === 'literal' ? { literal: true } : {} })"
      />
      <UiNumber
        v-for="name in NAMES"
        :key="name"
        v-bind="rulesOf(name)"
        :label="t(`optimise.parameters.${name}`)"
        :title="t(`optimise.parameterHints.${name}`)"
        :model-value="search.ispaes[name]"
        :placeholder="placeholderOf(name)"
        optional
        @update:model-value="changeSearch({ ispaes: { ...search.ispaes, [name]: $event } })"
      />
    </template>
    <p v-else class="small muted">{{ t('optimise.parametersElsewhere') }}</p>
  </div>
</template>

<style scoped>
.fields {
  --label-width: 52%;
}
</style>
