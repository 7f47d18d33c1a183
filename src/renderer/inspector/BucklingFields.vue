<script setup lang="ts">
import type { Buckling } from '../../core/model/project.ts';
import { t } from '../i18n/index.ts';
import UiNumber from '../ui/UiNumber.vue';
import { binding } from './shared-value.ts';

defineProps<{ items: readonly { buckling?: Buckling }[]; inherited?: boolean }>();
const emit = defineEmits<{ change: [key: keyof Buckling, value: number | undefined] }>();

const FACTORS: (keyof Buckling)[] = ['k', 'kx', 'ky'];
const KEYS: (keyof Buckling)[] = [...FACTORS, 'lengthX', 'lengthY', 'lengthZ', 'restraintSpacing'];
</script>

<template>
  <UiNumber
    v-for="key in KEYS"
    :key
    v-bind="
      binding(
        items,
        ({ buckling }) => buckling?.[key],
        (value) => emit('change', key, value),
        t(inherited ? 'inspector.asGroup' : `inspector.bucklingDefault.${key}`),
      )
    "
    :label="t(`inspector.bucklingField.${key}`)"
    :quantity="FACTORS.includes(key) ? undefined : 'length'"
    positive
    optional
  />
</template>
