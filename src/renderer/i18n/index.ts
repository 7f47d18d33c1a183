import { createI18n } from 'vue-i18n';
import type { Language, Text } from '../../core/text.ts';
import { type Messages, translationOf } from './define.ts';

const files = import.meta.glob<Messages>('../**/*messages.ts', { eager: true, import: 'default' });
const messages: Messages = Object.assign({}, ...Object.values(files));

const { global: composer } = createI18n({
  legacy: false,
  locale: 'en',
  // Messages are only ever shown as text.
  warnHtmlMessage: false,
});
composer.setLocaleMessage('en', translationOf(messages, 'en'));
composer.setLocaleMessage('es', translationOf(messages, 'es'));

/** A message key, or words from the engine. */
export type Label = string | Text;

export function language(): Language {
  return composer.locale.value as Language;
}

export function setLanguage(next: Language): void {
  composer.locale.value = next;
  document.documentElement.lang = next;
}

/** Messages that take no values. Every edit asks for hundreds of them again. */
const known: Record<Language, Map<string, string>> = { en: new Map(), es: new Map() };

/** The words for a label in the window's language; reactive. A value named `n` selects `one | many`. */
export function t(label: Label, values?: Record<string, string | number>): string {
  if (typeof label !== 'string') return label[language()];
  if (values) return composer.t(label, values);
  const words = known[language()].get(label) ?? composer.t(label);
  known[language()].set(label, words);
  return words;
}
