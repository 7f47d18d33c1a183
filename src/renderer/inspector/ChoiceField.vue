<script setup lang="ts">
/** A value that a command's dialog changes. */
import { Pencil } from '@lucide/vue';
import { runCommand } from '../app/commands.ts';
import UiField from '../ui/UiField.vue';

defineProps<{ label: string; value: string; command: string; layout?: 'above' }>();
</script>

<template>
  <UiField v-slot="control" :label :layout>
    <button
      v-bind="control"
      type="button"
      class="plain control row"
      :title="value"
      @click="runCommand(command)"
    >
      <span class="grow truncate">{{ value }}</span>
      <Pencil class="muted" aria-hidden="true" />
    </button>
  </UiField>
</template>
