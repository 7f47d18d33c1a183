import { z } from 'zod';
import { type ImportNote, type Imported, importOptionsSchema } from '../core/formats/import/contract.ts';
import { type Project, projectSchema } from '../core/model/project.ts';
import type { Outcome } from '../core/outcome.ts';
import type { Section } from '../core/sections/section.ts';
import { LANGUAGES } from '../core/text.ts';
import { takes } from './contract.ts';
import { incomingFileSchema } from './files.ts';

/** Nothing here changes the open project. A new call stops the one before it, which then gives nothing. */
export const importContract = {
  /** With `into`, `merged` is that project with the files' model added. */
  read: takes(
    z.strictObject({
      files: z.array(incomingFileSchema).min(1),
      options: importOptionsSchema,
      language: z.enum(LANGUAGES),
      into: projectSchema.optional(),
    }),
  ).gives<Outcome<Imported & { merged?: Project }> | undefined>(),
  /** A user's table of sections. */
  sections: takes(incomingFileSchema).gives<Outcome<{ sections: Section[]; notes: ImportNote[] }>>(),
};
