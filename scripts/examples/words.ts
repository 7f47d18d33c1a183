/** The examples are stored in English. Each phrase given here is also kept in Spanish, for a Spanish window. */
export const spanish = new Map<string, string>();

export function words(en: string, es: string): string {
  if (en !== es) spanish.set(en, es);
  return en;
}

/** Sentences joined into one phrase. */
export function joined(...phrases: string[]): string {
  return words(phrases.join(' '), phrases.map((phrase) => spanish.get(phrase) ?? phrase).join(' '));
}
