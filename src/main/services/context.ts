/** What a service may use. Each window has its own context and its own instance of every service. */
import type { Database } from 'better-sqlite3';
import type { Events } from '../../shared/api.ts';
import type { MenuBar } from '../../shared/app.ts';
import type { FileChoice, OutgoingFile } from '../../shared/files.ts';
import type { Storage } from '../database/open.ts';
import type { Handles } from '../files/handles.ts';

export interface Dialogs {
  open(choice: FileChoice): Promise<string[]>;
  /** Suggests `name`. Gives the chosen path, or nothing if the user cancels. */
  save(name: string): Promise<string | undefined>;
}

export interface NativeWindow {
  setMenus(bar: MenuBar): void;
  setModified(modified: boolean): void;
  close(): void;
}

/** What differs between Electron and the browser. */
export interface Host {
  storage: Storage;
  /** Absent in the browser, where files come as uploads and go as downloads. */
  dialogs?: Dialogs;
  window?: NativeWindow;
  /** The file named on the command line. */
  startFile?(): string | undefined;
}

export interface Context {
  host: Host;
  database: Database;
  handles: Handles;
  /** Aborts when the window closes or reloads. */
  closed: AbortSignal;
  emit<Name extends keyof Events>(name: Name, payload: Events[Name]): void;
  /** Hands a file to the user. Gives the name that it took, or nothing if the user cancelled. */
  saveFile(file: OutgoingFile): Promise<string | undefined>;
}
