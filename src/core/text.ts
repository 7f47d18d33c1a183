/** Words that the engine says to people. Both languages travel together, so the reader picks late. */
export const LANGUAGES = ['en', 'es'] as const;
export type Language = (typeof LANGUAGES)[number];
export type Text = Record<Language, string>;

export function text(en: string, es: string): Text {
  return { en, es };
}

/** "1, 2, 3 (+14)": the first few names of a list that may be long. */
export function shortList(names: readonly string[], most: number = 8): string {
  const shown = names.slice(0, most).join(', ');
  return names.length > most ? `${shown} (+${names.length - most})` : shown;
}
