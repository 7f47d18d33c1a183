export interface MenuItem {
  id: string;
  label: string;
  /** As in `Mod+Shift+S`, where Mod is Command on a Mac and Ctrl elsewhere. */
  shortcut?: string;
  disabled?: boolean;
  checked?: boolean;
  run?: () => unknown;
  submenu?: MenuEntry[];
}

export type MenuEntry = MenuItem | 'separator';

export const IS_MAC = navigator.userAgent.includes('Mac');

export function shortcutName(shortcut: string): string {
  return shortcut.replace('Mod+', IS_MAC ? '⌘' : 'Ctrl+');
}
