<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { ref } from 'vue';
import { t } from '../i18n/index.ts';
import { openDialogs } from '../ui/dialogs.ts';
import { openDropped } from './open.ts';

const hovering = ref(false);
const carriesFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');

// Left to itself, the browser would leave the page to show the file.
useEventListener('dragover', (event) => {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  hovering.value = openDialogs.value.length === 0;
});
useEventListener('dragleave', ({ relatedTarget }) => relatedTarget || (hovering.value = false));
useEventListener('drop', (event) => {
  hovering.value = false;
  if (!carriesFiles(event) || event.defaultPrevented) return;
  event.preventDefault();
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length > 0 && openDialogs.value.length === 0) void openDropped(files);
});
</script>

<template>
  <div v-if="hovering" class="drop">{{ t('files.drop') }}</div>
</template>

<style scoped>
.drop {
  position: fixed;
  inset: 8px;
  z-index: 50;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: 8px;
  background: color-mix(in srgb, var(--accent-soft) 88%, transparent);
  font-size: 18px;
  pointer-events: none;
}
</style>
