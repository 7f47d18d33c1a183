<script setup lang="ts">
/** A drop-down menu, opened by the one button in its slot. */
import { DropdownMenuContent, DropdownMenuPortal, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui';
import type { MenuEntry } from './menu.ts';
import MenuEntries from './MenuEntries.vue';

defineProps<{ entries: readonly MenuEntry[] }>();
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="menu" align="start" :side-offset="2">
        <MenuEntries :entries />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
