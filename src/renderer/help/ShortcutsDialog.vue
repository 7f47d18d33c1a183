<script setup lang="ts">
import { shortcutsOf } from '../app/commands.ts';
import { MENUS, allCommands } from '../app/features.ts';
import { t } from '../i18n/index.ts';
import { shortcutName } from '../ui/menu.ts';
import UiDialog from '../ui/UiDialog.vue';

const TABLE_KEYS = {
  edit: 'F2',
  range: 'Shift+↑↓←→',
  rows: 'Shift+Space',
  copy: 'Mod+C',
  paste: 'Mod+V',
  fill: 'Mod+D',
  sort: 'Alt+↓',
  erase: 'Delete',
};

const blocks = [
  ...MENUS.map((menu) => ({
    title: `menu.${menu}`,
    keys: allCommands()
      .filter((command) => command.menu === menu && command.shortcut)
      .map((command) => ({ label: command.label, key: shortcutsOf(command)[0] })),
  })),
  {
    title: 'help.tables',
    keys: Object.entries(TABLE_KEYS).map(([name, key]) => ({ label: `help.table.${name}`, key })),
  },
].filter(({ keys }) => keys.length > 0);
</script>

<template>
  <UiDialog :title="t('help.shortcuts')" :width="920">
    <div class="columns" tabindex="0" role="group" :aria-label="t('help.shortcuts')">
      <div v-for="{ title, keys } in blocks" :key="title">
        <h3>{{ t(title) }}</h3>
        <dl class="facts">
          <template v-for="({ label, key }, k) in keys" :key="k">
            <dt>{{ t(label) }}</dt>
            <dd>{{ shortcutName(key) }}</dd>
          </template>
        </dl>
      </div>
    </div>
  </UiDialog>
</template>

<style scoped>
.columns {
  columns: 250px;
  column-gap: 32px;
}
.columns > div {
  padding-bottom: 12px;
  break-inside: avoid;
}
dl {
  grid-template-columns: 1fr auto;
}
</style>
