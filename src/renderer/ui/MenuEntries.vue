<script setup lang="ts">
/** The inside of a drop-down menu or of a menu of the menu bar; reka-ui builds both from the same parts. */
import { Check, ChevronRight } from '@lucide/vue';
import {
  DropdownMenuCheckboxItem,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuSeparator,
  DropdownMenuSub,
  DropdownMenuSubContent,
  DropdownMenuSubTrigger,
} from 'reka-ui';
import { type MenuEntry, shortcutName } from './menu.ts';

defineProps<{ entries: readonly MenuEntry[] }>();
</script>

<template>
  <template v-for="(entry, k) in entries" :key="k">
    <DropdownMenuSeparator v-if="entry === 'separator'" />
    <DropdownMenuSub v-else-if="entry.submenu">
      <DropdownMenuSubTrigger :disabled="entry.disabled" data-reka-menubar-subtrigger>
        <span class="mark" />
        <span class="grow truncate">{{ entry.label }}</span>
        <ChevronRight aria-hidden="true" />
      </DropdownMenuSubTrigger>
      <DropdownMenuPortal>
        <DropdownMenuSubContent class="menu"><MenuEntries :entries="entry.submenu" /></DropdownMenuSubContent>
      </DropdownMenuPortal>
    </DropdownMenuSub>
    <component
      :is="entry.checked === undefined ? DropdownMenuItem : DropdownMenuCheckboxItem"
      v-else
      :model-value="entry.checked"
      :disabled="entry.disabled"
      @select="entry.run?.()"
    >
      <span class="mark"><Check v-if="entry.checked" aria-hidden="true" /></span>
      <span class="grow truncate">{{ entry.label }}</span>
      <span v-if="entry.shortcut" class="shortcut small muted" aria-hidden="true">
        {{ shortcutName(entry.shortcut) }}
      </span>
    </component>
  </template>
</template>

<style scoped>
.mark {
  display: flex;
  flex: none;
  width: 16px;
}
.shortcut {
  padding-left: 20px;
}
</style>
