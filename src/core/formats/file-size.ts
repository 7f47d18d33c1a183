import { refuse } from '../outcome.ts';
import { text } from '../text.ts';

const MEGABYTE = 2 ** 20;
/** No file above this is read at all. A reader may set a lower limit of its own. */
export const MAX_FILE_BYTES = 100 * MEGABYTE;

export function requireFileSize(name: string, size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  const [found, most] = [size, MAX_FILE_BYTES].map((bytes) => Math.ceil(bytes / MEGABYTE));
  refuse(
    'file-too-large',
    text(
      `${name} has ${found} MB, and the limit is ${most} MB: save the structure alone in a smaller file.`,
      `${name} tiene ${found} MB y el límite es de ${most} MB: guarde solo la estructura en un archivo más pequeño.`,
    ),
  );
}
