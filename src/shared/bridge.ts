/** All that Electron's preload script gives the page, as `window.armadura`. */
export interface Bridge {
  send(message: string): void;
  receive(listener: (message: string) => void): void;
  /** The handle under which a dropped file can be saved again, if it is a file on disk. */
  handleOf(file: File): Promise<string | undefined>;
}

export const MESSAGE_CHANNEL = 'armadura:message';
export const DROP_CHANNEL = 'armadura:drop';
