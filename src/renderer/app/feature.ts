import { Redo2, Undo2 } from '@lucide/vue';
import { text } from '../../core/text.ts';
import { useLayout } from '../stores/layout.ts';
import { THEMES, usePreferences } from '../stores/preferences.ts';
import { useProject } from '../stores/project.ts';
import {
  LANGUAGE_OPTIONS,
  UNIT_SYSTEM_OPTIONS,
  currentUnitSystem,
  switchLanguage,
  switchUnits,
} from './choices.ts';
import { type Command, WORKSPACES, defineFeature } from './features.ts';
import { feedNativeMenus } from './native-menus.ts';

export default defineFeature({
  setup: feedNativeMenus,
  commands: [
    {
      id: 'edit.undo',
      label: 'app.undo',
      icon: Undo2,
      shortcut: 'Mod+Z',
      menu: 'edit',
      order: 0,
      enabled: () => useProject().undoLabel !== undefined,
      detail: () => useProject().undoLabel,
      run: () => useProject().undo(),
    },
    {
      id: 'edit.redo',
      label: 'app.redo',
      icon: Redo2,
      shortcut: ['Mod+Shift+Z', 'Mod+Y'],
      menu: 'edit',
      order: 1,
      enabled: () => useProject().redoLabel !== undefined,
      detail: () => useProject().redoLabel,
      run: () => useProject().redo(),
    },
    ...WORKSPACES.map((workspace, k): Command => ({
      id: `workspace.${workspace}`,
      label: `workspace.${workspace}`,
      shortcut: `Mod+${k + 1}`,
      menu: 'view',
      order: 0,
      checked: () => useLayout().workspace === workspace,
      run: () => (useLayout().workspace = workspace),
    })),
    ...UNIT_SYSTEM_OPTIONS.map(({ value, label }): Command => ({
      id: `units.${value}`,
      label: text(label, label),
      menu: 'view',
      submenu: 'app.units',
      order: 900,
      always: true,
      checked: () => currentUnitSystem() === value,
      run: () => switchUnits(value),
    })),
    ...LANGUAGE_OPTIONS.map(({ value, label }): Command => ({
      id: `language.${value}`,
      label: text(label, label),
      menu: 'view',
      submenu: 'app.language',
      order: 900,
      always: true,
      checked: () => usePreferences().language === value,
      run: () => switchLanguage(value),
    })),
    ...THEMES.map((theme): Command => ({
      id: `theme.${theme}`,
      label: `theme.${theme}`,
      menu: 'view',
      submenu: 'app.theme',
      order: 900,
      always: true,
      checked: () => usePreferences().theme === theme,
      run: () => (usePreferences().theme = theme),
    })),
  ],
});
