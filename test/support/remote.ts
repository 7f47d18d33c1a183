import { once } from 'node:events';
import { WebSocket } from 'ws';
import { apiClient } from './session.ts';

/** Calls a browser host at `address` as its page would. */
export async function connectTo(address) {
  const { host, origin, search } = new URL(address);
  const socket = new WebSocket(`ws://${host}/api${search}`, { origin });
  const client = apiClient((message) => socket.send(message));
  socket.on('message', (data) => client.deliver(String(data)));
  await once(socket, 'open');
  return { ...client, close: () => socket.terminate() };
}
