<script setup lang="ts">
/** The chosen buckling mode, animated, in place of the 3D view. */
import { computed } from 'vue';
import { LOSS_NAMES } from '../../core/analysis/stability/wording.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import UiSelect from '../ui/UiSelect.vue';
import ModelView from '../viewer/ModelView.vue';
import { showFactor } from './factor.ts';
import { useStabilityStore } from './store.ts';

const store = useProject();
const stability = useStabilityStore();

const options = computed(() => {
  const { modes = [], critical } = stability.combination ?? {};
  const linear = modes.map(({ factor }, k) => ({
    value: k,
    label: `${t('stability.linearMode', { n: k + 1 })} · ${showFactor(factor)}`,
  }));
  if (!critical || critical.kind === 'linear') return linear;
  return [
    { value: undefined, label: `${t(LOSS_NAMES[critical.kind])} · ${showFactor(critical.factor)}` },
    ...linear,
  ];
});
const chosen = computed({
  get: () => (options.value.find(({ value }) => value === stability.modeIndex) ?? options.value[0])?.value,
  set: (index) => (stability.modeIndex = index),
});
</script>

<template>
  <div class="mode-view">
    <div class="toolbar">
      <UiSelect v-model="chosen" :label="t('stability.mode')" :options layout="inline" />
      <span class="muted truncate">{{ stability.combination?.name }}</span>
    </div>
    <div class="grow">
      <ModelView
        :project="store.project"
        :motion="stability.mode?.shape"
        :colouring="{ by: 'plain' }"
        members="lines"
        :label="t('stability.mode')"
        no-legend
      />
    </div>
  </div>
</template>

<style scoped>
.mode-view {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.toolbar {
  background: var(--chrome);
}
/* The model's own view is hidden, not removed, so that it keeps its camera. */
:global(.mode-view ~ *) {
  display: none !important;
}
</style>
