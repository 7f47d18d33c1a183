import { language } from '../i18n/index.ts';

/** A moment, given in milliseconds since 1970, in the window's language. */
export function when(moment: number): string {
  return new Date(moment).toLocaleString(language() === 'es' ? 'es-MX' : 'en-GB', {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
}
