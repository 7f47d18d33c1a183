<script setup lang="ts">
/** A button for a command: its icon alone, or with `labelled` its words too. */
import { computed } from 'vue';
import { t } from '../i18n/index.ts';
import { shortcutName } from '../ui/menu.ts';
import UiButton from '../ui/UiButton.vue';
import { findCommand, isEnabled, runCommand, shortcutsOf } from './commands.ts';

const props = defineProps<{ command: string; labelled?: boolean }>();
const found = computed(() => findCommand(props.command));
const keys = computed(() => (found.value ? shortcutsOf(found.value).slice(0, 1).map(shortcutName) : []));
</script>

<template>
  <UiButton
    v-if="found"
    :variant="labelled ? 'normal' : 'quiet'"
    :icon="found.icon"
    :label="t(found.label)"
    :title="[t(found.label), ...keys].join('  ·  ')"
    :disabled="!isEnabled(found)"
    :pressed="found.checked?.()"
    @click="runCommand(command)"
  >
    <template v-if="labelled || !found.icon" #default>{{ t(found.label) }}</template>
  </UiButton>
</template>
