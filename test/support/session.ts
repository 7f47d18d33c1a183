import { EventEmitter, once } from 'node:events';
import { onTestFinished } from 'vitest';
import { Refusal } from '../../src/core/outcome.ts';
import { openStorage } from '../../src/main/database/open.ts';
import { openSession } from '../../src/main/services/session.ts';
import { decode, encode } from '../../src/shared/messages.ts';

/** The services as a window sees them: `call('files.save', input)`, and `events.on('files.download', …)`. */
export function testSession(host = {}) {
  const events = new EventEmitter();
  const session = openSession({ ...host, storage: host.storage ?? openStorage(':memory:') }, (message) => {
    const reply = decode(message);
    events.emit(reply.event ?? `reply ${reply.id}`, reply.event ? reply.payload : reply);
  });
  onTestFinished(session.close);
  let lastId = 0;
  async function call(name, input = undefined) {
    const id = ++lastId;
    const [service, method] = name.split('.');
    const answered = once(events, `reply ${id}`);
    session.receive(encode({ id, service, call: method, input }));
    const [reply] = await answered;
    if (reply.problems) throw new Refusal(reply.problems);
    return reply.output;
  }
  return { call, events, ...session };
}
