import { usePreferences } from '../stores/preferences.ts';

/** The colour of a design token such as `accent`, for a canvas. Reactive: it follows the theme. */
export function themeColour(token: string): string {
  void usePreferences().dark;
  return getComputedStyle(document.documentElement).getPropertyValue(`--${token}`).trim();
}
