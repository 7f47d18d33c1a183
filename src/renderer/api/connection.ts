/** The line to the main process: Electron's bridge, or a WebSocket to the browser host. */
import { readonly, ref } from 'vue';
import type { Bridge } from '../../shared/bridge.ts';

export const bridge = (globalThis as { armadura?: Bridge }).armadura;
export const host: 'electron' | 'browser' = bridge ? 'electron' : 'browser';

const lost = ref(false);
/** True once the browser host has stopped. Calls fail from then on, until the page is opened anew. */
export const disconnected = readonly(lost);

/** Opens the line, and returns the function that sends on it. */
export function connect(receive: (message: string) => void, close: () => void): (message: string) => void {
  if (bridge) {
    bridge.receive(receive);
    return bridge.send;
  }
  const socket = new WebSocket(`ws://${location.host}/api${location.search}`);
  const waiting: string[] = [];
  socket.onopen = () => waiting.splice(0).forEach((message) => socket.send(message));
  socket.onmessage = ({ data }) => receive(data);
  socket.onclose = () => {
    lost.value = true;
    close();
  };
  return (message) => {
    if (socket.readyState === WebSocket.CONNECTING) waiting.push(message);
    else socket.send(message);
  };
}
