<script setup lang="ts">
import type { Problem } from '../../core/outcome.ts';
import { t } from '../i18n/index.ts';
import UiNotice from './UiNotice.vue';

const { most = 20 } = defineProps<{ problems: readonly Problem[]; most?: number }>();
</script>

<template>
  <div v-if="problems.length > 0" class="stack">
    <UiNotice v-for="(problem, k) in problems.slice(0, most)" :key="k" :severity="problem.severity">
      {{ t(problem.message) }}
    </UiNotice>
    <p v-if="problems.length > most" class="muted">{{ t('ui.more', { n: problems.length - most }) }}</p>
  </div>
</template>
