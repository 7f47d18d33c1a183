<script setup lang="ts">
import { onMounted, ref, useId, useTemplateRef } from 'vue';

const props = defineProps<{
  label: string;
  initial: string;
  /** Begun by typing over the cell, so that the arrow keys leave it, as in a spreadsheet. */
  typedOver: boolean;
  invalid: boolean;
  suggestions?: readonly string[];
}>();
/** `key` is the one that ended the edit; none if the focus left. */
const emit = defineEmits<{ commit: [entry: string, key?: KeyboardEvent]; cancel: [] }>();

const MOST_SUGGESTIONS = 500;
const entry = ref(props.initial);
const input = useTemplateRef<HTMLInputElement>('input');
const list = useId();

onMounted(() => {
  input.value?.focus({ preventScroll: true });
  if (!props.typedOver) input.value?.select();
});

function press(event: KeyboardEvent): void {
  const arrow = props.suggestions ? /^Arrow(Left|Right)$/ : /^Arrow/;
  const leaves = event.key === 'Enter' || event.key === 'Tab' || (props.typedOver && arrow.test(event.key));
  if (event.isComposing || (!leaves && event.key !== 'Escape')) return;
  event.preventDefault();
  event.stopPropagation();
  if (leaves) emit('commit', entry.value, event);
  else emit('cancel');
}
</script>

<template>
  <input
    ref="input"
    v-model="entry"
    :aria-label="label"
    :aria-invalid="invalid"
    :list="suggestions && list"
    autocomplete="off"
    spellcheck="false"
    @keydown="press"
    @blur="emit('commit', entry)"
    @mousedown.stop
    @dblclick.stop
  />
  <datalist v-if="suggestions" :id="list">
    <option v-for="value in suggestions.slice(0, MOST_SUGGESTIONS)" :key="value" :value />
  </datalist>
</template>

<style scoped>
input {
  position: absolute;
  inset: 0;
  width: 100%;
  padding: 0 8px;
  border: 0;
  background: var(--surface);
  color: var(--text);
  text-align: inherit;
}
input[aria-invalid='true'] {
  outline-color: var(--danger);
}
</style>
