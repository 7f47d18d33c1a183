import { EventEmitter, once } from 'node:events';
import { onTestFinished } from 'vitest';
import { Refusal } from '../../src/core/outcome.ts';
import { openStorage } from '../../src/main/database/open.ts';
import { openSession } from '../../src/main/services/session.ts';
import { decode, encode } from '../../src/shared/messages.ts';

/** The window's end of the API over any line: it sends with `send`, and is given replies by `deliver`. */
export function apiClient(send) {
  const events = new EventEmitter();
  let lastId = 0;
  return {
    events,
    deliver(message) {
      const reply = decode(message);
      events.emit(reply.event ?? `reply ${reply.id}`, reply.event ? reply.payload : reply);
    },
    async call(name, input = undefined) {
      const id = ++lastId;
      const [service, call] = name.split('.');
      const answered = once(events, `reply ${id}`);
      send(encode({ id, service, call, input }));
      const [reply] = await answered;
      if (reply.problems) throw new Refusal(reply.problems);
      return reply.output;
    },
  };
}

/** The services as a window sees them: `call('files.save', input)`, and `events.on('files.download', …)`. */
export function testSession(host = {}) {
  const client = apiClient((message) => session.receive(message));
  const session = openSession({ ...host, storage: host.storage ?? openStorage(':memory:') }, client.deliver);
  onTestFinished(session.close);
  return { ...client, ...session };
}
