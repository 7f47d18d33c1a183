<script setup lang="ts">
import type { Calculation } from '../../core/checks/worked/calculation.ts';
import { t } from '../i18n/index.ts';
import UiDialog from '../ui/UiDialog.vue';
import CalculationSteps from './CalculationSteps.vue';

defineProps<{ subject: string; calculation: Calculation }>();
</script>

<template>
  <UiDialog :title="`${subject} · ${t(calculation.code)}`" :width="1000">
    <CalculationSteps :parts="calculation.parts" wide tabindex="0" autofocus />
  </UiDialog>
</template>
