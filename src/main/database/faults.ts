/** A database that opened can still fail later: a full disk, or another instance that holds it too long. */
import { Refusal, problem } from '../../core/outcome.ts';
import { text } from '../../core/text.ts';

export function isDatabaseError(error: unknown): error is Error {
  return error instanceof Error && error.name === 'SqliteError';
}

export function databaseRefusal({ message }: Error): Refusal {
  const words = text(
    `Armadura's database cannot be updated (${message}), so crash recovery is not keeping your edits: save the project, and check the disk's free space.`,
    `No se puede actualizar la base de datos de Armadura (${message}), así que la recuperación no está conservando sus cambios: guarde el proyecto y revise el espacio libre del disco.`,
  );
  return new Refusal([problem('error', 'database-failed', words)]);
}

/** For bookkeeping that must never stand in the way of opening or saving a project. */
export function ifPossible(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!isDatabaseError(error)) throw error;
    console.error(`The database was not updated: ${error.message}`);
  }
}
