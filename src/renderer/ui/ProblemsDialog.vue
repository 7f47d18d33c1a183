<script setup lang="ts">
import type { Problem } from '../../core/outcome.ts';
import { t } from '../i18n/index.ts';
import UiButton from './UiButton.vue';
import UiDialog from './UiDialog.vue';
import UiProblems from './UiProblems.vue';

defineProps<{ title: string; problems: readonly Problem[] }>();
defineEmits<{ close: [] }>();
</script>

<template>
  <UiDialog :title :width="560">
    <UiProblems :problems :most="100" tabindex="0" />
    <template #footer>
      <UiButton variant="primary" autofocus @click="$emit('close')">{{ t('common.ok') }}</UiButton>
    </template>
  </UiDialog>
</template>
