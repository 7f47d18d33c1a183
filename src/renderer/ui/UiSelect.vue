<script setup lang="ts" generic="Value">
import { computed } from 'vue';
import UiField from './UiField.vue';

const props = defineProps<{
  modelValue: Value;
  label: string;
  options: readonly { value: Value; label: string; disabled?: boolean }[];
  layout?: 'bare' | 'inline' | 'above';
  hint?: string;
  /** Shown when no option has the value. */
  placeholder?: string;
  disabled?: boolean;
}>();
const emit = defineEmits<{ 'update:modelValue': [value: Value] }>();

const chosen = computed(() => props.options.findIndex(({ value }) => value === props.modelValue));
const keyOf = (value: Value, position: number): string =>
  typeof value === 'object' || value === undefined ? `#${position}` : String(value);

function choose(event: Event): void {
  const select = event.target as HTMLSelectElement;
  const offset = chosen.value < 0 ? 1 : 0;
  const { value } = props.options[select.selectedIndex - offset];
  // The owner of the value may decline the change.
  select.selectedIndex = chosen.value + offset;
  emit('update:modelValue', value);
}
</script>

<template>
  <UiField v-slot="control" :label :layout :hint>
    <select
      v-bind="control"
      class="control truncate"
      :value="chosen < 0 ? '' : keyOf(modelValue, chosen)"
      :title="layout === 'bare' ? label : undefined"
      :disabled
      @change="choose"
    >
      <option v-if="chosen < 0" value="" disabled>{{ placeholder }}</option>
      <option
        v-for="(option, k) in options"
        :key="k"
        :value="keyOf(option.value, k)"
        :disabled="option.disabled"
      >
        {{ option.label }}
      </option>
    </select>
  </UiField>
</template>
