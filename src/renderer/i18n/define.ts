import type { Language } from '../../core/text.ts';

/** Each leaf is `[English, Spanish]` in vue-i18n's syntax, so no key can lack a language. */
export interface Messages {
  [key: string]: readonly [en: string, es: string] | Messages;
}

export interface Translation {
  [key: string]: string | Translation;
}

/** The default export of any file named `*messages.ts`. Its top-level keys belong to that file alone. */
export function defineMessages(messages: Messages): Messages {
  return messages;
}

export function translationOf(messages: Messages, language: Language): Translation {
  return Object.fromEntries(
    Object.entries(messages).map(([key, value]) => [
      key,
      Array.isArray(value) ? value[language === 'en' ? 0 : 1] : translationOf(value as Messages, language),
    ]),
  );
}
