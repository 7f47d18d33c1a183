/** Files on their way in and out. No call takes a path. */
import { z } from 'zod';
import { emits, takes } from './contract.ts';

const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
const name = z.string().min(1).max(1000);

export const incomingFileSchema = z.strictObject({
  name,
  bytes,
  /** Stands for the place on disk, which only the main process knows. An upload has none. */
  handle: z.uuid().optional(),
});
const outgoingFileSchema = z.strictObject({ name, bytes });

const fileChoiceSchema = z.strictObject({
  /** What the dialog calls this kind of file. */
  label: z.string().max(200),
  /** Without the dot. */
  extensions: z.array(z.string().regex(/^[\w$]{1,16}$/)).max(50),
  multiple: z.boolean().optional(),
});

export type IncomingFile = z.infer<typeof incomingFileSchema>;
export type OutgoingFile = z.infer<typeof outgoingFileSchema>;
export type FileChoice = z.infer<typeof fileChoiceSchema>;

export const filesContract = {
  /** Shows the native dialog. The window calls `pickFiles`, which also serves the browser host. */
  pick: takes(fileChoiceSchema).gives<IncomingFile[]>(),
  /** Gives the name under which the file was saved, or nothing if the user cancelled. */
  save: takes(outgoingFileSchema).gives<string | undefined>(),
  download: emits<OutgoingFile>(),
};
