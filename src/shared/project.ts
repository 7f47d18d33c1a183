import { z } from 'zod';
import { type Project, projectSchema } from '../core/model/project.ts';
import type { Outcome, Problem } from '../core/outcome.ts';
import { LANGUAGES, type Text } from '../core/text.ts';
import { emits, takes } from './contract.ts';
import { incomingFileSchema } from './files.ts';

export interface OpenedProject {
  project: Project;
  /** The file's name, or the one to suggest. */
  name: string;
  /** Present when saving can go back to the same file on disk. */
  handle?: string;
  /** It exists in no project file as it is now: it was imported or recovered. */
  modified: boolean;
  /** What an import merged, assumed or skipped. */
  notes: Problem[];
}

/** A project as a window holds it. */
export const documentSchema = z.strictObject({
  project: projectSchema,
  name: z.string().max(1000),
  handle: z.uuid().optional(),
});

export interface Example {
  /** The file's name without its extension. */
  id: string;
  name: string;
  description: string;
  nodes: number;
  members: number;
  groups: number;
  /** For a thumbnail: x, y, z of both ends of every member. */
  lines: Float32Array;
}

export interface RecentFile {
  id: number;
  name: string;
  /** Absent for a file that the browser uploaded or downloaded: Armadura then opens the copy that it kept. */
  folder?: string;
  /** Milliseconds since 1970. */
  usedAt: number;
  /** Why it will not open, where that shows without reading it. */
  trouble?: Text;
}

const language = z.enum(LANGUAGES);

export const projectContract = {
  /** The file named on the command line, if any. */
  openStartFile: takes(z.void()).gives<Outcome<OpenedProject> | undefined>(),
  /** A project, or any file that imports as a model with no questions asked. */
  open: takes(incomingFileSchema).gives<Outcome<OpenedProject>>(),
  /** The system asked Electron to open a file: a double click, or a second start. */
  opened: emits<Outcome<OpenedProject>>(),
  /**
   * With a handle, back to its file; without, through a dialog or as a download. Gives nothing if the
   * user cancels. The problem `changed-on-disk` can be answered with `overwrite`.
   */
  save: takes(documentSchema.extend({ overwrite: z.boolean().optional() })).gives<
    Outcome<Pick<OpenedProject, 'name' | 'handle'> | undefined>
  >(),
  examples: takes(language).gives<Example[]>(),
  openExample: takes(z.strictObject({ id: z.string().max(200), language })).gives<Outcome<OpenedProject>>(),
  /** The newest first. */
  recent: takes(z.void()).gives<RecentFile[]>(),
  openRecent: takes(z.int()).gives<Outcome<OpenedProject>>(),
  forgetRecent: takes(z.int()).gives<undefined>(),
};
