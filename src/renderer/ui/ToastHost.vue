<script setup lang="ts">
import { X } from '@lucide/vue';
import { t } from '../i18n/index.ts';
import { dismissToast, toasts } from './toasts.ts';
import UiButton from './UiButton.vue';
import UiNotice from './UiNotice.vue';
</script>

<template>
  <section class="toasts stack" aria-live="polite" :aria-label="t('ui.notifications')">
    <UiNotice v-for="{ id, message, severity } in toasts" :key="id" :severity class="toast">
      {{ message }}
      <template #actions>
        <UiButton variant="quiet" :icon="X" :label="t('common.close')" @click="dismissToast(id)" />
      </template>
    </UiNotice>
  </section>
</template>

<style scoped>
.toasts {
  position: fixed;
  left: 12px;
  bottom: 36px;
  z-index: 40;
  width: 380px;
  pointer-events: none;
}
.toast {
  border: 1px solid var(--border);
  box-shadow: var(--shadow);
}
.toast button {
  pointer-events: auto;
}
</style>
