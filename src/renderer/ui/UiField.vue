<script setup lang="ts">
/** A label beside a control, with room for a hint or an error. The slot gets the control's attributes. */
import { useId } from 'vue';

defineProps<{
  label: string;
  /** `bare` keeps the label for screen readers only; `inline` sizes it to its words; `above` stacks it. */
  layout?: 'bare' | 'inline' | 'above';
  hint?: string;
  error?: string;
}>();
const id = useId();
</script>

<template>
  <div class="field" :class="layout">
    <label :for="id" :class="{ 'visually-hidden': layout === 'bare' }">{{ label }}</label>
    <slot v-bind="{ id, 'aria-describedby': error || hint ? `${id}-note` : undefined }" />
    <p v-if="error" :id="`${id}-note`" class="small danger" role="alert">{{ error }}</p>
    <p v-else-if="hint" :id="`${id}-note`" class="small muted">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: grid;
  grid-template-columns: var(--label-width, 46%) minmax(0, 1fr);
  align-items: center;
  gap: 2px var(--gap);
  min-width: 0;
}
.inline {
  grid-template-columns: auto minmax(0, 1fr);
}
.bare,
.above {
  grid-template-columns: minmax(0, 1fr);
}
label {
  color: var(--muted);
  line-height: 1.2;
}
p {
  grid-column: 1 / -1;
}
</style>
