<script setup lang="ts">
import type { SizedDesign, Violation } from '../../core/sizing/report.ts';
import { t } from '../i18n/index.ts';
import { useSelection } from '../stores/selection.ts';
import UiButton from '../ui/UiButton.vue';
import UiNotice from '../ui/UiNotice.vue';
import { useChoice } from './choice-store.ts';
import { pointName } from './wording.ts';

defineProps<{ nearest: SizedDesign; violations: readonly Violation[] }>();
const choice = useChoice();

function showPlace({ node, group }: Violation): void {
  useSelection().selectPlace({
    nodes: node === undefined ? [] : [node],
    groups: group === undefined ? [] : [group],
  });
}
</script>

<template>
  <div class="stack page">
    <UiNotice severity="error">
      <strong>{{ t('optimise.infeasible') }}</strong>
      {{ t('optimise.nearest', { design: pointName(nearest) }) }}
      <template #actions>
        <UiButton :disabled="choice.isApplied(nearest)" @click="choice.apply(nearest)">{{
          t('optimise.applyNearest')
        }}</UiButton>
      </template>
    </UiNotice>
    <ol>
      <li v-for="(violation, k) in violations" :key="k">
        <button type="button" class="plain" @click="showPlace(violation)">
          <strong v-if="k === 0">{{ t('optimise.governs') }}</strong> {{ t(violation.message) }}
        </button>
      </li>
    </ol>
    <p class="muted">{{ t('optimise.infeasibleAdvice') }}</p>
  </div>
</template>

<style scoped>
.page {
  gap: var(--gap);
  overflow: auto;
  padding: var(--gap);
}
ol {
  margin: 0;
  padding: 0;
  list-style: none;
}
li button {
  width: 100%;
  padding: 3px var(--gap);
  border-radius: var(--radius);
}
li button:hover {
  background: var(--hover);
}
p {
  padding: 0 var(--gap);
}
</style>
