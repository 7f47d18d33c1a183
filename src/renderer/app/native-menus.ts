import { computed, watch } from 'vue';
import type { Menu } from '../../shared/app.ts';
import { api, host, listen } from '../api/index.ts';
import { language } from '../i18n/index.ts';
import { openDialogs } from '../ui/dialogs.ts';
import type { MenuEntry, MenuItem } from '../ui/menu.ts';
import { menuBar } from './commands.ts';
import { commitTyping } from './shortcuts.ts';

type NativeCommand = Extract<Menu['items'][number], { id: string }>;

/** A native menu has no dialog over it to stop a click, so its items are disabled meanwhile. */
function nativeCommand({ id, label, shortcut, disabled, checked }: MenuItem): NativeCommand {
  const accelerator = shortcut
    ?.replace('Mod', 'CmdOrCtrl')
    .replace('Arrow', '')
    .replace(/(^|\+)\+$/, '$1Plus');
  return { id, label, accelerator, checked, enabled: !disabled && openDialogs.value.length === 0 };
}

function nativeEntry(entry: MenuEntry): Menu['items'][number] {
  if (entry === 'separator') return entry;
  if (!entry.submenu?.length) return nativeCommand(entry);
  return {
    label: entry.label,
    items: entry.submenu.map((each) => (each === 'separator' ? each : nativeCommand(each))),
  };
}

function itemsOf(entries: MenuEntry[]): MenuItem[] {
  return entries.flatMap((entry) => (entry === 'separator' ? [] : [entry, ...itemsOf(entry.submenu ?? [])]));
}

/** In Electron, keeps the system's menu bar equal to the one that a browser draws in the page. */
export function feedNativeMenus(): void {
  if (host !== 'electron') return;
  const bar = computed(() => ({
    language: language(),
    menus: menuBar().map(({ id, label, entries }) => ({ id, label, items: entries.map(nativeEntry) })),
  }));
  watch(
    () => JSON.stringify(bar.value),
    () => api.app.setMenus(bar.value),
    { immediate: true },
  );
  listen('app.command', (id) => {
    commitTyping();
    itemsOf(menuBar().flatMap(({ entries }) => entries))
      .find((item) => item.id === id)
      ?.run?.();
  });
}
