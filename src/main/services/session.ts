/** One window's conversation with the services. Every argument is checked here, before a service sees it. */
import { setMaxListeners } from 'node:events';
import { basename } from 'node:path';
import { z } from 'zod';
import { Refusal, problemsOf, refuse } from '../../core/outcome.ts';
import { text } from '../../core/text.ts';
import { type ServiceName, contracts } from '../../shared/api.ts';
import type { Call, Event } from '../../shared/contract.ts';
import { type Request, encode, keepingDecoder } from '../../shared/messages.ts';
import { databaseRefusal, isDatabaseError } from '../database/faults.ts';
import { Handles } from '../files/handles.ts';
import { safeFileName } from '../files/names.ts';
import { writeAtomically } from '../files/write.ts';
import type { Context, Host } from './context.ts';
import { services } from './index.ts';

export interface Session {
  context: Context;
  receive(message: unknown): Promise<void>;
  close(): void;
}

type Instance = Record<string, (input: unknown) => unknown>;

const requestSchema = z.object({
  id: z.int(),
  service: z.string(),
  call: z.string(),
  input: z.unknown().optional(),
});

function readRequest(message: unknown, decode: (message: string) => unknown): Request | undefined {
  try {
    return requestSchema.parse(decode(z.string().parse(message)));
  } catch {
    return undefined;
  }
}

function checkedInput({ service, call, input }: Request): unknown {
  const known: Record<string, Record<string, Call | Event>> = contracts;
  const term = Object.hasOwn(known, service) && Object.hasOwn(known[service], call) && known[service][call];
  const parsed = term && 'input' in term ? term.input.safeParse(input) : undefined;
  if (parsed?.success) return parsed.data;
  const issue = parsed?.error.issues[0];
  const detail = issue ? `${z.core.toDotPath(issue.path)}: ${issue.message}` : 'no such call';
  refuse(
    'bad-request',
    text(
      `The request ${service}.${call} was refused (${detail}).`,
      `Se rechazó la solicitud ${service}.${call} (${detail}).`,
    ),
  );
}

function createContext(host: Host, send: (message: string) => void, closed: AbortSignal): Context {
  const emit: Context['emit'] = (event, payload) => send(encode({ event, payload }));
  return {
    host,
    database: host.storage.database,
    handles: new Handles(),
    closed,
    emit,
    async saveFile(file) {
      const name = safeFileName(file.name);
      if (!host.dialogs) {
        emit('files.download', { name, bytes: file.bytes });
        return name;
      }
      const path = await host.dialogs.save(name);
      if (path === undefined) return undefined;
      await writeAtomically(path, file.bytes);
      return basename(path);
    },
  };
}

export function openSession(host: Host, sendToWindow: (message: string) => void): Session {
  const closing = new AbortController();
  // Every task in progress listens to it.
  setMaxListeners(0, closing.signal);
  const send = (message: string): void => {
    if (!closing.signal.aborted) sendToWindow(message);
  };
  const context = createContext(host, send, closing.signal);
  const decode = keepingDecoder();
  const instances: Partial<Record<ServiceName, Instance>> = {};

  return {
    context,
    async receive(message) {
      const request = readRequest(message, decode);
      // Without an id there is nobody to answer.
      if (!request) return;
      const { id, call } = request;
      try {
        const input = checkedInput(request);
        const name = request.service as ServiceName;
        const instance = (instances[name] ??= services[name](context) as unknown as Instance);
        send(encode({ id, output: await instance[call](input) }));
      } catch (thrown) {
        const error = isDatabaseError(thrown) ? databaseRefusal(thrown) : thrown;
        if (!(error instanceof Refusal) && !closing.signal.aborted) console.error(error);
        send(encode({ id, problems: problemsOf(error) }));
      }
    },
    close: () => closing.abort(),
  };
}
