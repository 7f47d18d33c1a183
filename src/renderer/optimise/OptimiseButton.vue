<script setup lang="ts">
import CommandButton from '../app/CommandButton.vue';
import { t } from '../i18n/index.ts';
import { useRun } from './run-store.ts';

const run = useRun();
</script>

<template>
  <!-- One button throughout, so that it keeps the keyboard's focus. -->
  <CommandButton
    :command="run.running ? 'optimise.cancel' : 'optimise.start'"
    class="go"
    :variant="run.running ? 'normal' : 'primary'"
    :style="run.running ? { '--done': `${100 * run.progress}%` } : undefined"
    :class="{ running: run.running }"
    :aria-description="run.running ? t('optimise.status.running') : undefined"
    labelled
  />
</template>

<style scoped>
.go {
  min-width: 104px;
}
.go.running {
  background: linear-gradient(to right, var(--accent-soft) var(--done), var(--surface) var(--done));
}
</style>
