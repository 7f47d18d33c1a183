<script setup lang="ts">
/** One line on the current design's overall stability. A click opens the details. */
import { CircleAlert, CircleCheck, CircleDashed } from '@lucide/vue';
import { computed } from 'vue';
import { formatNumber } from '../../core/model/format-quantity.ts';
import { runCommand } from '../app/commands.ts';
import { t } from '../i18n/index.ts';
import { showFactor } from './factor.ts';
import { useStabilityStore } from './store.ts';

const stability = useStabilityStore();
const look = computed(() => {
  if (stability.status === 'passes') return { icon: CircleCheck, tone: 'success' };
  return stability.status === 'fails'
    ? { icon: CircleAlert, tone: 'danger' }
    : { icon: CircleDashed, tone: 'muted' };
});
const words = computed(() => {
  const { result, status } = stability;
  if (!result) return t(status === 'checking' ? 'stability.flag.checking' : 'stability.flag.unchecked');
  if (!result.governing) return t('stability.flag.noLoss');
  return t(`stability.flag.${status}`, {
    factor: showFactor(result.governing.factor),
    required: formatNumber(result.requiredFactor),
  });
});
</script>

<template>
  <button
    type="button"
    class="plain row flag"
    :class="look.tone"
    :title="t('stability.flag.hint')"
    @click="runCommand('stability.check')"
  >
    <component :is="look.icon" aria-hidden="true" />
    <span class="truncate">{{ words }}</span>
  </button>
</template>

<style scoped>
.flag {
  gap: 4px;
}
.flag:hover span {
  text-decoration: underline;
}
</style>
