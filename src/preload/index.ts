/** Exposes the API's channel to the page, and nothing else. */
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { type Bridge, DROP_CHANNEL, MESSAGE_CHANNEL } from '../shared/bridge.ts';

const bridge: Bridge = {
  send: (message) => ipcRenderer.send(MESSAGE_CHANNEL, message),
  receive(listener) {
    ipcRenderer.on(MESSAGE_CHANNEL, (_event, message: string) => listener(message));
  },
  // The path goes from here to the main process; the page never sees or chooses it.
  handleOf: (file) => ipcRenderer.invoke(DROP_CHANNEL, webUtils.getPathForFile(file)),
};

contextBridge.exposeInMainWorld('armadura', bridge);
