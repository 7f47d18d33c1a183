<script setup lang="ts">
import type { Component } from 'vue';

const {
  variant = 'normal',
  pressed = undefined,
  icon = undefined,
  label = undefined,
} = defineProps<{
  variant?: 'normal' | 'primary' | 'quiet' | 'danger';
  icon?: Component;
  /** Name and tooltip of a button that shows only its icon. */
  label?: string;
  /** Makes it a toggle. */
  pressed?: boolean;
}>();
</script>

<template>
  <button
    type="button"
    class="button"
    :class="[`is-${variant}`, { square: !$slots.default }]"
    :aria-label="label"
    :title="label"
    :aria-pressed="pressed"
  >
    <component :is="icon" v-if="icon" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control);
  padding: 0 10px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface);
  white-space: nowrap;
  cursor: pointer;
}
.square {
  width: var(--control);
  padding: 0;
}
.is-quiet {
  border-color: transparent;
  background: none;
}
.button:hover:enabled {
  background: var(--hover);
}
.button.is-primary,
.button.is-primary:hover:enabled {
  border-color: var(--accent);
  outline-offset: 1px;
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}
.is-primary:hover:enabled {
  filter: brightness(1.08);
}
.is-danger {
  color: var(--danger);
}
.button[aria-pressed='true']:enabled {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--accent);
}
.button:disabled {
  opacity: 0.45;
  cursor: default;
}
</style>
