<script setup lang="ts">
import { t } from '../i18n/index.ts';
import UiButton from './UiButton.vue';
import UiDialog from './UiDialog.vue';

defineProps<{ title: string; message: string; answers: Record<string, string> }>();
defineEmits<{ close: [answer?: string] }>();
</script>

<template>
  <UiDialog :title :width="500">
    <p>{{ message }}</p>
    <template #footer>
      <UiButton @click="$emit('close')">{{ t('common.cancel') }}</UiButton>
      <UiButton
        v-for="(label, answer, k) in answers"
        :key="answer"
        v-bind="k === Object.keys(answers).length - 1 ? { variant: 'primary', autofocus: true } : {}"
        @click="$emit('close', answer)"
      >
        {{ label }}
      </UiButton>
    </template>
  </UiDialog>
</template>
