<script setup lang="ts">
import CommandButton from '../app/CommandButton.vue';
import { allCommands } from '../app/features.ts';
</script>

<template>
  <div class="empty stack">
    <h1>Armadura</h1>
    <CommandButton
      v-for="{ id } in allCommands().filter(({ start }) => start)"
      :key="id"
      :command="id"
      labelled
    />
  </div>
</template>
