<script setup lang="ts">
/** A button for a command: its icon alone, or with `labelled` its words too. */
import { computed } from 'vue';
import { t } from '../i18n/index.ts';
import { shortcutName } from '../ui/menu.ts';
import UiButton from '../ui/UiButton.vue';
import { findCommand, isEnabled, runCommand, shortcutsOf } from './commands.ts';
import type { Command } from './features.ts';

const props = defineProps<{ command: string; labelled?: boolean }>();
const found = computed(() => findCommand(props.command));

function tooltip(command: Command): string {
  const detail = command.detail?.();
  const [keys] = shortcutsOf(command).map(shortcutName);
  return [t(command.label), detail && t(detail), keys].filter(Boolean).join(' · ');
}
</script>

<template>
  <UiButton
    v-if="found"
    :variant="labelled ? 'normal' : 'quiet'"
    :icon="found.icon"
    :label="t(found.label)"
    :title="tooltip(found)"
    :disabled="!isEnabled(found)"
    :pressed="found.checked?.()"
    @click="runCommand(command)"
  >
    <template v-if="labelled || !found.icon" #default>{{ t(found.label) }}</template>
  </UiButton>
</template>
