/** The words in which a service's contract is written: calls that it takes, and events that it emits. */
import type { z } from 'zod';

export interface Call<Input extends z.ZodType = z.ZodType, Output = unknown> {
  input: Input;
  /** Never set: it only carries the type. */
  output?: Output;
}

export interface Event<Payload = unknown> {
  event: true;
  /** Never set: it only carries the type. */
  payload?: Payload;
}

/** A call with one argument, which the main process checks against `input`. */
export function takes<Input extends z.ZodType>(input: Input): { gives<Output>(): Call<Input, Output> } {
  return { gives: () => ({ input }) };
}

export function emits<Payload>(): Event<Payload> {
  return { event: true };
}

type Calls<Contract> = { [K in keyof Contract as Contract[K] extends Call ? K : never]: Contract[K] };

/** A contract as the window calls it. */
export type Client<Contract> = {
  [K in keyof Calls<Contract>]: Calls<Contract>[K] extends Call<infer Input, infer Output>
    ? (input: z.input<Input>) => Promise<Output>
    : never;
};

/** A contract as the main process fulfils it. */
export type Implementation<Contract> = {
  [K in keyof Calls<Contract>]: Calls<Contract>[K] extends Call<infer Input, infer Output>
    ? (input: z.output<Input>) => Output | Promise<Output>
    : never;
};
