/** The window, and its line to the services. */
import { BrowserWindow, dialog, nativeTheme } from 'electron';
import { attemptAsync } from '../../core/outcome.ts';
import { type Language, text } from '../../core/text.ts';
import { DROP_CHANNEL, MESSAGE_CHANNEL } from '../../shared/bridge.ts';
import type { Storage } from '../database/open.ts';
import { packagePath } from '../paths.ts';
import type { Host } from '../services/context.ts';
import { openPath } from '../services/project.ts';
import { type Session, openSession } from '../services/session.ts';
import { nativeDialogs } from './dialogs.ts';
import { showMenus } from './menus.ts';
import { lastPlacement, rememberPlacement } from './placement.ts';
import { PAGE_ADDRESS, forbidNavigation, isFromPage } from './security.ts';

const CRASHED = text(
  'The window stopped unexpectedly. Armadura will open it again and offer your unsaved changes.',
  'La ventana se detuvo de forma inesperada. Armadura la abrirá de nuevo y ofrecerá sus cambios sin guardar.',
);
const CRASH_ANSWERS = [text('Open again', 'Abrir de nuevo'), text('Exit', 'Salir')];

function createWindow({ database }: Storage): BrowserWindow {
  const { maximised, ...bounds } = lastPlacement(database);
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 960,
    minHeight: 600,
    title: 'Armadura',
    icon: packagePath('build', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#20252d' : '#ffffff',
    webPreferences: {
      preload: packagePath('out', 'preload', 'index.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximised) window.maximize();
  forbidNavigation(window.webContents);
  return window;
}

export class DesktopWindow {
  private readonly window: BrowserWindow;
  private readonly host: Host;
  private session: Session;
  /** The file to open first. Undefined once the page has asked for it, and so listens for others. */
  private waiting: { file?: string } | undefined;
  private language: Language = 'en';
  private modified = false;
  private responsive = true;

  constructor(storage: Storage, startFile: string | undefined) {
    const window = createWindow(storage);
    this.window = window;
    this.waiting = { file: startFile };
    this.host = {
      storage,
      dialogs: nativeDialogs(window, startFile),
      startFile: () => {
        const file = this.waiting?.file;
        this.waiting = undefined;
        return file;
      },
      window: {
        setMenus: (bar) => {
          this.language = bar.language;
          showMenus(bar, window.webContents, (id) => this.session.context.emit('app.command', id));
        },
        setModified: (modified) => {
          this.modified = modified;
          if (process.platform === 'darwin') window.setDocumentEdited(modified);
        },
        close: () => {
          this.modified = false;
          window.close();
        },
      },
    };
    this.session = this.connect();
    this.listenToPage();
    this.guardClosing();
    void window.loadURL(PAGE_ADDRESS);
  }

  /** Comes to the front, with a file to open or without. */
  show(file: string | undefined): void {
    if (this.window.isDestroyed()) return;
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
    if (file === undefined) return;
    const { context } = this.session;
    if (this.waiting) this.waiting = { file };
    else
      void attemptAsync(() => openPath(context, file)).then((opened) =>
        context.emit('project.opened', opened),
      );
  }

  private connect(): Session {
    return openSession(this.host, (message) => {
      if (!this.window.isDestroyed()) this.window.webContents.send(MESSAGE_CHANNEL, message);
    });
  }

  private listenToPage(): void {
    const { webContents } = this.window;
    webContents.ipc.on(MESSAGE_CHANNEL, (event, message: unknown) => {
      if (isFromPage(event)) void this.session.receive(message);
    });
    webContents.ipc.handle(DROP_CHANNEL, (event, path: unknown) =>
      isFromPage(event) && typeof path === 'string' && path
        ? this.session.context.handles.grant({ path })
        : undefined,
    );
    webContents.on('render-process-gone', (_event, { reason }) => {
      if (reason !== 'clean-exit' && !this.window.isDestroyed()) void this.recover();
    });
  }

  private guardClosing(): void {
    const { window } = this;
    window.on('unresponsive', () => (this.responsive = false));
    window.on('responsive', () => (this.responsive = true));
    window.on('close', (event) => {
      rememberPlacement(this.host.storage.database, window);
      // A page that hangs cannot ask. Its recovery snapshot keeps the work.
      if (!this.modified || !this.responsive) return;
      event.preventDefault();
      this.session.context.emit('app.closeRequested', undefined);
    });
    // The page has had its say by then; a `beforeunload` meant for browsers would block without a word.
    window.webContents.on('will-prevent-unload', (event) => event.preventDefault());
    window.on('closed', () => this.session.close());
  }

  /** Closing the dead page's session hands its snapshot to the next one. */
  private async recover(): Promise<void> {
    this.session.close();
    this.session = this.connect();
    this.waiting ??= {};
    this.modified = false;
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'error',
      message: CRASHED[this.language],
      buttons: CRASH_ANSWERS.map((answer) => answer[this.language]),
      defaultId: 0,
      cancelId: 0,
    });
    if (response === 0) void this.window.loadURL(PAGE_ADDRESS);
    else this.window.close();
  }
}
