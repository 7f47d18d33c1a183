<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import type { ImportNote } from '../../core/formats/import/contract.ts';
import { t } from '../i18n/index.ts';

defineProps<{ notes: ImportNote[] }>();
</script>

<template>
  <section class="notes" tabindex="0" :aria-label="t('import.notes')">
    <p v-if="notes.length === 0" class="empty">{{ t('import.nothingNoted') }}</p>
    <ul v-else>
      <li v-for="(note, k) in notes" :key="k" :class="`is-${note.severity}`">
        <TriangleAlert v-if="note.severity === 'warning'" class="warning" aria-hidden="true" />
        <span class="kind">{{ t(`import.${note.kind}`) }}</span>
        <span>{{ t(note.message) }}</span>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.notes {
  flex: none;
  height: 200px;
  overflow-y: auto;
  border-top: 1px solid var(--border);
}
ul {
  padding: 0;
  list-style: none;
}
li {
  display: grid;
  grid-template-columns: 15px 68px minmax(0, 1fr);
  gap: var(--gap);
  padding: 4px 12px;
  border-bottom: 1px solid var(--border);
  overflow-wrap: anywhere;
}
.warning {
  margin-top: 1px;
}
.kind {
  grid-column: 2;
  font-weight: 600;
}
.is-warning {
  background: var(--warning-soft);
}
</style>
