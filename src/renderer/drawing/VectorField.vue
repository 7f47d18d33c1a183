<script setup lang="ts">
/** A point or an offset, as X, Y and Z in the project's length unit. */
import type { Vector } from '../../core/model/vector.ts';
import UiNumber from '../ui/UiNumber.vue';

defineProps<{
  label: string;
  /** An axis to leave out. */
  without?: number;
  live?: boolean;
}>();
const vector = defineModel<Vector>({ required: true });

/** Metres: well past any site's coordinates, and well short of losing millimetres to round-off. */
const FARTHEST = 1e8;

function set(axis: number, value: number): void {
  const [x, y, z] = vector.value.with(axis, value);
  vector.value = [x, y, z];
}
</script>

<template>
  <fieldset>
    <legend class="muted">{{ label }}</legend>
    <template v-for="(name, a) in ['X', 'Y', 'Z']" :key="name">
      <UiNumber
        v-if="a !== without"
        class="grow"
        layout="inline"
        :label="name"
        quantity="length"
        :min="-FARTHEST"
        :max="FARTHEST"
        :live
        :model-value="vector[a]"
        @update:model-value="set(a, $event)"
      />
    </template>
  </fieldset>
</template>

<style scoped>
fieldset {
  --gap: 4px;
  display: flex;
  align-items: flex-start;
  gap: 8px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}
legend {
  padding: 0 0 2px;
}
</style>
