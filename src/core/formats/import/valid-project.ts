import { z } from 'zod';
import { type Project, type ProjectInput, createProject } from '../../model/project.ts';
import { fail } from './where.ts';

/** The last gate of an import: no value outside the project's schema, and so none that is not finite, gets through. */
export function validProject(file: string, parts: ProjectInput): Project {
  try {
    return createProject(parts);
  } catch (error) {
    if (!(error instanceof z.ZodError)) throw error;
    const field = z.core.toDotPath(error.issues[0].path);
    fail(
      { file },
      'bad-value',
      `a value or name is out of range (${field}): look for a zero or negative property, or a very long name.`,
      `un valor o nombre está fuera de intervalo (${field}): busque una propiedad nula o negativa, o un nombre muy largo.`,
    );
  }
}
