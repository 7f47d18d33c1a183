/** The window's size and place, remembered between starts. */
import type { Database } from 'better-sqlite3';
import { type BrowserWindow, screen } from 'electron';
import { z } from 'zod';
import { ifPossible } from '../database/faults.ts';
import { readPreference, writePreference } from '../database/preferences.ts';

const KEY = 'placement';
const FIRST_SIZE = { width: 1440, height: 900 };

const placementSchema = z.object({
  x: z.int(),
  y: z.int(),
  width: z.int().positive(),
  height: z.int().positive(),
  maximised: z.boolean(),
});

/** Always within a screen that is connected now. */
export function lastPlacement(database: Database): z.infer<typeof placementSchema> {
  const saved = readPreference(database, KEY, placementSchema);
  const area = (saved ? screen.getDisplayMatching(saved) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min((saved ?? FIRST_SIZE).width, area.width);
  const height = Math.min((saved ?? FIRST_SIZE).height, area.height);
  const within = (wanted: number | undefined, start: number, slack: number): number =>
    Math.round(Math.min(Math.max(wanted ?? start + slack / 2, start), start + slack));
  return {
    x: within(saved?.x, area.x, area.width - width),
    y: within(saved?.y, area.y, area.height - height),
    width,
    height,
    maximised: saved?.maximised ?? false,
  };
}

export function rememberPlacement(database: Database, window: BrowserWindow): void {
  ifPossible(() =>
    writePreference(database, KEY, { ...window.getNormalBounds(), maximised: window.isMaximized() }),
  );
}
