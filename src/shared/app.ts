import { z } from 'zod';
import type { Problem } from '../core/outcome.ts';
import { LANGUAGES } from '../core/text.ts';
import { emits, takes } from './contract.ts';

const label = z.string().max(1000);
const separator = z.literal('separator');
const commandSchema = z.strictObject({
  id: label,
  label,
  /** In Electron's spelling, such as `CmdOrCtrl+Shift+S`. The menu shows it; the page handles the key. */
  accelerator: label.optional(),
  enabled: z.boolean().default(true),
  checked: z.boolean().optional(),
});
const submenuSchema = z.strictObject({ label, items: z.array(z.union([separator, commandSchema])).max(200) });
const menuSchema = z.strictObject({
  /** The menus `file`, `edit` and `view` also get the system's items, such as Exit and Paste. */
  id: label.optional(),
  label,
  items: z.array(z.union([separator, commandSchema, submenuSchema])).max(200),
});
const menuBarSchema = z.strictObject({ language: z.enum(LANGUAGES), menus: z.array(menuSchema).max(20) });

const preferencesSchema = z
  .record(z.string(), z.json())
  .refine((value) => JSON.stringify(value).length <= 100_000, 'Too large');

export type Menu = z.input<typeof menuSchema>;
export type MenuBar = z.infer<typeof menuBarSchema>;
export type Preferences = z.infer<typeof preferencesSchema>;

export interface AppInfo {
  version: string;
  cores: number;
  preferences: Preferences;
  /** Such as a damaged database. */
  problems: Problem[];
}

/** Menus, `setModified` and `close` do nothing in the browser host, where the page has its own. */
export const appContract = {
  info: takes(z.void()).gives<AppInfo>(),
  setPreferences: takes(preferencesSchema).gives<undefined>(),
  setMenus: takes(menuBarSchema).gives<undefined>(),
  /** The id of the native menu's item that was chosen. */
  command: emits<string>(),
  /** While this is true, closing the window emits `closeRequested` and waits for `close`. */
  setModified: takes(z.boolean()).gives<undefined>(),
  closeRequested: emits<undefined>(),
  close: takes(z.void()).gives<undefined>(),
};
