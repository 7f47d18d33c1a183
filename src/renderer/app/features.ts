/**
 * How a feature joins the window: its folder holds a `feature.ts` whose default export is a `Feature`.
 * Functions such as `when` and `enabled` may use any store, and are reactive.
 */
import type { Component } from 'vue';
import type { Label } from '../i18n/index.ts';
import type { MenuEntry } from '../ui/menu.ts';

export const WORKSPACES = ['model', 'analyse', 'optimise', 'schedule'] as const;
export type Workspace = (typeof WORKSPACES)[number];

export const MENUS = ['file', 'edit', 'view', 'model', 'loads', 'design', 'help'] as const;

export interface Command {
  id: string;
  label: Label;
  icon?: Component;
  /** As in `Mod+Shift+S`, `F` or `Delete`. The first is the one that menus show. */
  shortcut?: string | string[];
  menu?: (typeof MENUS)[number];
  /** Commands of one menu with the same `submenu` are gathered under it. */
  submenu?: Label;
  /** Place in the menu. A line parts one hundred from the next. Default 500. */
  order?: number;
  /** Puts it on the start screen, with this line under its label. */
  start?: Label;
  /** It works with no project open, as those of the start screen do. */
  always?: boolean;
  enabled?: () => boolean;
  checked?: () => boolean;
  /** What it would act on now, for its button's tooltip. */
  detail?: () => Label | undefined;
  /** Makes it a submenu whose entries change, such as the recent files. */
  entries?: () => MenuEntry[];
  run?: () => unknown;
}

export interface Panel {
  id: string;
  /**
   * `outline` and `inspector`: stacked at the left and right, each usually a `UiSection`. `view`: the
   * centre. `bottom`: a tab under it. `page`: the whole workspace. `settings`: a tab of the project
   * settings. `toolbar` and `status`: a small item at the right of the top and bottom bars.
   */
  place: 'outline' | 'view' | 'inspector' | 'bottom' | 'page' | 'settings' | 'toolbar' | 'status';
  component: Component;
  props?: Record<string, unknown>;
  /** Of its tab. */
  title?: Label;
  badge?: () => string | number | undefined;
  /** Default: all. */
  workspaces?: readonly Workspace[];
  /** Default 500. */
  order?: number;
  when?: () => boolean;
}

export interface Feature {
  commands?: Command[];
  panels?: Panel[];
  /** Takes dropped files that are not projects. */
  importFiles?: (files: File[]) => unknown;
  /** Runs once, before the window appears. */
  setup?: () => void;
}

const DEFAULT_ORDER = 500;
let features: readonly Feature[] = [];
let commands: readonly Command[] = [];
let panels: readonly Panel[] = [];

export function defineFeature(feature: Feature): Feature {
  return feature;
}

export function orderOf({ order = DEFAULT_ORDER }: { order?: number }): number {
  return order;
}

export function registerFeatures(all: readonly Feature[]): void {
  features = all;
  commands = all.flatMap((each) => each.commands ?? []).sort((a, b) => orderOf(a) - orderOf(b));
  panels = all.flatMap((each) => each.panels ?? []).sort((a, b) => orderOf(a) - orderOf(b));
  for (const { setup } of all) setup?.();
}

export function allCommands(): readonly Command[] {
  return commands;
}

export function allPanels(place: Panel['place']): Panel[] {
  return panels.filter((panel) => panel.place === place);
}

export function visiblePanels(place: Panel['place'], workspace: Workspace): Panel[] {
  return allPanels(place).filter(
    ({ workspaces = WORKSPACES, when }) => workspaces.includes(workspace) && (when?.() ?? true),
  );
}

export function fileImporter(): Feature['importFiles'] {
  return features.find(({ importFiles }) => importFiles)?.importFiles;
}
