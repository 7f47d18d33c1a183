/** Calls and events of the API. A call that the main process refuses rejects with a `Refusal`. */
import { Refusal, problem } from '../../core/outcome.ts';
import { text } from '../../core/text.ts';
import type { Api, Events } from '../../shared/api.ts';
import { type Reply, decode, keepingEncoder } from '../../shared/messages.ts';
import { connect, disconnected } from './connection.ts';

type Listener = (payload: never) => void;

const pending = new Map<number, PromiseWithResolvers<unknown>>();
const listeners = new Map<string, Set<Listener>>();
const encode = keepingEncoder();
let lastId = 0;
let send: ((message: string) => void) | undefined;

function connectionLost(): Refusal {
  const message = text(
    'Armadura has stopped. Start it again and open its new address: it will offer the last unsaved changes that reached it.',
    'Armadura se detuvo. Inícielo de nuevo y abra su nueva dirección: ofrecerá los últimos cambios sin guardar que recibió.',
  );
  return new Refusal([problem('error', 'disconnected', message)]);
}

function receive(message: string): void {
  const reply = decode(message) as Reply;
  if ('event' in reply) {
    listeners.get(reply.event)?.forEach((listener) => listener(reply.payload as never));
    return;
  }
  const call = pending.get(reply.id);
  pending.delete(reply.id);
  if ('problems' in reply) call?.reject(new Refusal(reply.problems));
  else call?.resolve(reply.output);
}

function failPending(): void {
  pending.forEach(({ reject }) => reject(connectionLost()));
  pending.clear();
}

async function request(service: string, call: string, input: unknown): Promise<unknown> {
  if (disconnected.value) throw connectionLost();
  const id = ++lastId;
  send ??= connect(receive, failPending);
  send(encode({ id, service, call, input }));
  const answer = Promise.withResolvers<unknown>();
  pending.set(id, answer);
  return answer.promise;
}

const byName = (make: (name: string) => unknown): unknown =>
  new Proxy({}, { get: (_target, name) => (typeof name === 'string' ? make(name) : undefined) });

export const api = byName((service) =>
  byName((call) => (input: unknown) => request(service, call, input)),
) as Api;

/** Returns the function that stops listening. */
export function listen<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): () => void {
  const set = listeners.get(name) ?? new Set();
  listeners.set(name, set.add(listener));
  return () => void set.delete(listener);
}
