import { openDialog } from '../ui/dialogs.ts';
import SettingsDialog from './SettingsDialog.vue';

/** `panel` is the id of the tab to show. */
export function openSettings(panel?: string): Promise<unknown> {
  return openDialog(SettingsDialog, { panel });
}
