/** As much of the `electron` module as our host uses, with the rules of order that its documentation states. */
import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

export const SCREEN = { x: 0, y: 0, width: 1920, height: 1080 };

export function electronStandIn({ firstInstance = true } = {}) {
  const readiness = Promise.withResolvers();
  const windows = [];
  let ready = false;
  const when = (wanted, work = () => undefined) =>
    vi.fn((...args) => {
      if (ready !== wanted) throw new Error(`Only ${wanted ? 'after' : 'before'} the ready event.`);
      return work(...args);
    });

  class BrowserWindow extends EventEmitter {
    destroyed = false;
    loadURL = vi.fn(async () => undefined);
    focus = vi.fn();
    maximize = vi.fn();
    setDocumentEdited = vi.fn();
    isMinimized = () => false;
    isMaximized = () => true;
    isDestroyed = () => this.destroyed;
    getNormalBounds = () => ({ x: 5000, y: 40, width: 1300, height: 800 });
    webContents = Object.assign(new EventEmitter(), {
      ipc: Object.assign(new EventEmitter(), { handle: vi.fn() }),
      send: vi.fn(),
      undo: vi.fn(),
      setWindowOpenHandler: vi.fn(),
    });

    constructor(options) {
      super();
      when(true)();
      this.options = options;
      windows.push(this);
    }

    close() {
      if (isPrevented(this, 'close')) return;
      this.destroyed = true;
      this.emit('closed');
      app.emit('window-all-closed');
    }
  }

  const app = Object.assign(new EventEmitter(), {
    requestSingleInstanceLock: vi.fn(() => firstInstance),
    enableSandbox: when(false),
    setPath: when(false),
    getPath: () => '/documents',
    whenReady: () => readiness.promise,
    quit: vi.fn(),
    exit: vi.fn(),
  });
  const display = when(true, () => ({ workArea: SCREEN }));
  const defaultSession = { setPermissionCheckHandler: when(true), setPermissionRequestHandler: when(true) };

  return {
    windows,
    async becomeReady() {
      ready = true;
      readiness.resolve();
      await new Promise(setImmediate);
    },
    module: {
      app,
      BrowserWindow,
      Menu: { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() },
      dialog: {
        showOpenDialog: vi.fn(),
        showSaveDialog: vi.fn(),
        showMessageBox: vi.fn(),
        showErrorBox: vi.fn(),
      },
      nativeTheme: { shouldUseDarkColors: false },
      protocol: { registerSchemesAsPrivileged: when(false), handle: when(true) },
      screen: { getPrimaryDisplay: display, getDisplayMatching: display },
      session: { defaultSession },
    },
  };
}

/** Emits an event, and tells whether a listener prevented it. */
export function isPrevented(emitter, name, ...args) {
  const preventDefault = vi.fn();
  emitter.emit(name, { preventDefault }, ...args);
  return preventDefault.mock.calls.length > 0;
}
