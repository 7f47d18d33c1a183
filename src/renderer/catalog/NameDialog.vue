<script setup lang="ts">
/** Asks for a catalog's name, and stays open until `save` accepts it. */
import { ref } from 'vue';
import type { Problem } from '../../core/outcome.ts';
import { t } from '../i18n/index.ts';
import UiDialog from '../ui/UiDialog.vue';
import UiProblems from '../ui/UiProblems.vue';
import UiText from '../ui/UiText.vue';

const props = defineProps<{
  title: string;
  initial: string;
  /** What the catalog will hold, and what its reader assumed or skipped. */
  notes: readonly Problem[];
  save: (name: string) => Promise<boolean>;
}>();
const emit = defineEmits<{ close: [] }>();
const name = ref(props.initial);

async function confirm(): Promise<void> {
  if (await props.save(name.value.trim().slice(0, 200))) emit('close');
}
</script>

<template>
  <UiDialog :title :confirm="t('common.ok')" :disabled="!name.trim()" @confirm="confirm">
    <UiText v-model="name" layout="above" :label="t('common.name')" live />
    <UiProblems :problems="notes" />
  </UiDialog>
</template>
