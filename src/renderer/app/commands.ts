import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import type { MenuEntry, MenuItem } from '../ui/menu.ts';
import { reportFault } from '../ui/toasts.ts';
import { type Command, MENUS, allCommands, orderOf } from './features.ts';

export function findCommand(id: string): Command | undefined {
  return allCommands().find((command) => command.id === id);
}

export function isEnabled({ always, start, enabled }: Command): boolean {
  return (!!always || !!start || useProject().isOpen) && (enabled?.() ?? true);
}

export async function runCommand(id: string): Promise<void> {
  const command = findCommand(id);
  try {
    if (command && isEnabled(command)) await command.run?.();
  } catch (error) {
    reportFault(error);
  }
}

export function shortcutsOf({ shortcut = [] }: Command): string[] {
  return [shortcut].flat();
}

export function itemOf(command: Command): MenuItem {
  const { id, label, checked, entries } = command;
  const submenu = entries?.();
  return {
    id,
    label: t(label),
    shortcut: shortcutsOf(command)[0],
    disabled: !isEnabled(command) || submenu?.length === 0,
    checked: checked?.(),
    submenu,
    run: () => runCommand(id),
  };
}

function entriesOf(commands: readonly Command[], nested: boolean = false): MenuEntry[] {
  const entries: MenuEntry[] = [];
  const gathered = new Set<string>();
  let block: number | undefined;
  for (const command of commands) {
    const label = command.submenu && !nested ? t(command.submenu) : undefined;
    if (label && gathered.has(label)) continue;
    const own = Math.floor(orderOf(command) / 100);
    if (block !== undefined && own !== block) entries.push('separator');
    block = own;
    if (label) {
      gathered.add(label);
      const inside = commands.filter(({ submenu }) => submenu && t(submenu) === label);
      const disabled = !inside.some(isEnabled);
      entries.push({ id: `${command.id}.submenu`, label, disabled, submenu: entriesOf(inside, true) });
    } else entries.push(itemOf(command));
  }
  return entries;
}

/** The menu bar as it stands now, for the page or for the host's native menus. */
export function menuBar(): { id: string; label: string; entries: MenuEntry[] }[] {
  return MENUS.map((id) => ({
    id,
    label: t(`menu.${id}`),
    entries: entriesOf(allCommands().filter(({ menu }) => menu === id)),
  })).filter(({ entries }) => entries.length > 0);
}
