<script setup lang="ts">
/** Reports its text on Enter or on leaving; with `live`, at each key. */
import { ref, watch } from 'vue';
import UiField from './UiField.vue';

const props = defineProps<{
  modelValue: string;
  label: string;
  layout?: 'bare' | 'inline' | 'above';
  hint?: string;
  error?: string;
  placeholder?: string;
  /** Makes it a text area. */
  rows?: number;
  live?: boolean;
  disabled?: boolean;
}>();
const emit = defineEmits<{ 'update:modelValue': [value: string] }>();

/** The lengths that the project format allows a name and a description. */
const LONGEST = { line: 500, area: 20_000 };
const draft = ref<string>();
watch(
  () => props.modelValue,
  () => (draft.value = undefined),
);

function type(event: Event): void {
  draft.value = (event.target as HTMLInputElement).value;
  if (props.live) commit();
}

function commit(): void {
  if (draft.value !== undefined && draft.value !== props.modelValue) emit('update:modelValue', draft.value);
  draft.value = undefined;
}
</script>

<template>
  <UiField v-slot="control" :label :layout :hint :error>
    <component
      :is="rows ? 'textarea' : 'input'"
      v-bind="control"
      class="control"
      :value="draft ?? modelValue"
      :maxlength="rows ? LONGEST.area : LONGEST.line"
      :rows
      :placeholder
      :disabled
      :aria-invalid="!!error"
      autocomplete="off"
      spellcheck="false"
      @input="type"
      @blur="commit"
      @keydown.enter="rows || commit()"
    />
  </UiField>
</template>

<style scoped>
textarea.control {
  height: auto;
  padding: 4px 6px;
  resize: vertical;
}
</style>
