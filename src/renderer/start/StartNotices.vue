<script setup lang="ts">
/** What the start screen would have said, for a window that opened straight on a file. */
import { X } from '@lucide/vue';
import { t } from '../i18n/index.ts';
import { useSession } from '../stores/session.ts';
import UiButton from '../ui/UiButton.vue';
import UiProblems from '../ui/UiProblems.vue';
import RecoveryOffers from './RecoveryOffers.vue';

const session = useSession();
</script>

<template>
  <div v-if="!session.noticesSeen" class="toolbar notices">
    <div class="stack grow">
      <UiProblems :problems="session.problems" />
      <RecoveryOffers />
    </div>
    <UiButton variant="quiet" :icon="X" :label="t('common.close')" @click="session.noticesSeen = true" />
  </div>
</template>

<style scoped>
.notices:has(> .stack:empty) {
  display: none;
}
</style>
