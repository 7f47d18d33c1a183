<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue';

const { severity = 'note' } = defineProps<{ severity?: 'error' | 'warning' | 'note' | 'success' }>();
const ICONS = { error: CircleAlert, warning: TriangleAlert, note: Info, success: CircleCheck };
</script>

<template>
  <div class="notice" :class="`is-${severity}`" :role="severity === 'error' ? 'alert' : 'status'">
    <component :is="ICONS[severity]" class="icon" aria-hidden="true" />
    <div class="grow"><slot /></div>
    <slot name="actions" />
  </div>
</template>

<style scoped>
.notice {
  --tone: var(--accent);
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--gap);
  padding: 6px 8px;
  border-radius: var(--radius);
  background: var(--accent-soft);
  overflow-wrap: anywhere;
}
.icon {
  color: var(--tone);
}
.is-error {
  --tone: var(--danger);
  background: var(--danger-soft);
}
.is-warning {
  --tone: var(--warning);
  background: var(--warning-soft);
}
.is-success {
  --tone: var(--success);
  background: var(--success-soft);
}
</style>
