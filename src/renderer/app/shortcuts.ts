import { openDialogs } from '../ui/dialogs.ts';
import { IS_MAC } from '../ui/menu.ts';
import { isEnabled, runCommand, shortcutsOf } from './commands.ts';
import { allCommands } from './features.ts';

/** With these, a text field edits its own text. */
const TEXT_SHORTCUTS = /^Mod\+(Shift\+)?([ACVXYZ]|Arrow\w+|Home|End|Backspace|Delete)$/;
const TEXT_FIELDS = 'textarea, input:not([type="checkbox"], [type="radio"], [type="range"])';

function shortcutOf(event: KeyboardEvent): string {
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  // Which symbols need Shift depends on the keyboard.
  const shift = event.shiftKey && /^[A-Z]/.test(key);
  const mod = IS_MAC ? event.metaKey : event.ctrlKey;
  return [mod && 'Mod', event.altKey && 'Alt', shift && 'Shift', key].filter(Boolean).join('+');
}

/** A field reports its value on losing the focus: let it, so that Save includes what was just typed. */
export function commitTyping(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLElement) || !field.matches(TEXT_FIELDS)) return;
  field.blur();
  field.focus();
}

export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || !event.key || openDialogs.value.length > 0) return;
  const shortcut = shortcutOf(event);
  const target = event.target instanceof Element ? event.target : document.body;
  const plain = !/^(Mod\+|F\d)/.test(shortcut);
  if (plain && (target.matches(`${TEXT_FIELDS}, select`) || document.querySelector('[role="menu"]'))) return;
  if (target.matches(TEXT_FIELDS) && TEXT_SHORTCUTS.test(shortcut)) return;

  const bound = allCommands().filter((command) => shortcutsOf(command).includes(shortcut));
  const command = bound.find(isEnabled);
  if (command || (bound.length > 0 && !plain)) event.preventDefault();
  if (!command) return;
  commitTyping();
  void runCommand(command.id);
}
