<script setup lang="ts" generic="Value extends number | undefined">
/**
 * A number, or with `quantity` an SI value shown and typed in the project's units. It reports valid
 * values only, on Enter or on leaving; with `live`, at each key.
 */
import { computed, ref, watch } from 'vue';
import { editableNumber } from '../../core/model/format-quantity.ts';
import { readNumber } from '../../core/model/number-rules.ts';
import type { Quantity } from '../../core/model/units.ts';
import { t } from '../i18n/index.ts';
import { inUnits, unitOf } from '../i18n/quantities.ts';
import { useProject } from '../stores/project.ts';
import UiField from './UiField.vue';

const props = defineProps<{
  modelValue: Value;
  label: string;
  quantity?: Quantity;
  /** The unit of a pure number, such as ° or %. */
  suffix?: string;
  positive?: boolean;
  integer?: boolean;
  min?: number;
  max?: number;
  /** An empty field gives undefined. */
  optional?: boolean;
  live?: boolean;
  layout?: 'bare' | 'inline' | 'above';
  hint?: string;
  placeholder?: string;
  disabled?: boolean;
}>();
const emit = defineEmits<{ 'update:modelValue': [value: Value] }>();

const SHOWN_DIGITS = 7;
const draft = ref<string>();
const error = ref<string>();
let reported: number | undefined;

const unit = computed(() => (props.quantity ? unitOf(props.quantity) : props.suffix));
const shown = computed(() => {
  const { modelValue, quantity, integer } = props;
  if (modelValue === undefined) return '';
  if (integer) return String(modelValue);
  return editableNumber(quantity ? inUnits(modelValue, quantity) : modelValue, SHOWN_DIGITS);
});

function reset(): void {
  draft.value = error.value = undefined;
}
watch(unit, reset);
watch(
  () => props.modelValue,
  (value) => (props.live && value === reported) || reset(),
);

/** Reports the draft, or returns what is wrong with it. */
function report(entry: string): string | undefined {
  const read =
    props.optional && entry.trim() === '' ? undefined : readNumber(entry, props, useProject().units);
  if (read?.ok === false) return t(read.problems[0].message);
  reported = read?.value;
  if (reported !== props.modelValue) emit('update:modelValue', reported as Value);
  return undefined;
}

function type(event: Event): void {
  draft.value = (event.target as HTMLInputElement).value;
  error.value = undefined;
  if (props.live) report(draft.value);
}

function commit(): void {
  if (draft.value === undefined) return;
  error.value = draft.value === shown.value ? undefined : report(draft.value);
  if (!error.value) reset();
}

function abandon(event: KeyboardEvent): void {
  if (draft.value !== undefined) event.stopPropagation();
  reset();
}
</script>

<template>
  <UiField v-slot="control" :label :layout :hint :error>
    <div class="control box" :class="{ invalid: error, disabled }">
      <input
        v-bind="control"
        :value="draft ?? shown"
        :placeholder
        :disabled
        :aria-invalid="!!error"
        :aria-description="unit"
        autocomplete="off"
        spellcheck="false"
        @input="type"
        @focus="($event.target as HTMLInputElement).select()"
        @blur="commit"
        @keydown.enter="commit"
        @keydown.esc="abandon"
      />
      <span v-if="unit" class="small muted">{{ unit }}</span>
    </div>
  </UiField>
</template>

<style scoped>
.box {
  display: flex;
  align-items: center;
  gap: 5px;
  white-space: nowrap;
}
.box:focus-within {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
.box.invalid {
  outline: 2px solid var(--danger);
  outline-offset: -2px;
}
.disabled {
  border-color: var(--border);
  background: var(--chrome);
  color: var(--muted);
}
input {
  width: 100%;
  min-width: 0;
  height: 100%;
  padding: 0;
  border: 0;
  outline: none;
  background: none;
  text-align: right;
}
</style>
