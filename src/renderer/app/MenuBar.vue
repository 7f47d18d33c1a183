<script setup lang="ts">
import { MenubarContent, MenubarMenu, MenubarPortal, MenubarRoot, MenubarTrigger } from 'reka-ui';
import { t } from '../i18n/index.ts';
import MenuEntries from '../ui/MenuEntries.vue';
import { menuBar } from './commands.ts';
</script>

<template>
  <MenubarRoot class="bar" :aria-label="t('app.menu')">
    <MenubarMenu v-for="{ id, label, entries } in menuBar()" :key="id" :value="id">
      <MenubarTrigger class="plain trigger">{{ label }}</MenubarTrigger>
      <MenubarPortal>
        <MenubarContent class="menu" :side-offset="2"><MenuEntries :entries /></MenubarContent>
      </MenubarPortal>
    </MenubarMenu>
  </MenubarRoot>
</template>

<style scoped>
.bar {
  display: flex;
}
.trigger {
  height: var(--control);
  padding: 0 7px;
  border-radius: var(--radius);
}
.trigger:is(:hover, [data-state='open']) {
  background: var(--hover);
}
</style>
