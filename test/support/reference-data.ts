import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../../../shared/', import.meta.url);

/** Third-party samples and section tables are not ours to ship. Tests that need them skip without them. */
export const hasReferenceData = existsSync(new URL('samples', root));
export const referencePath = (path) => fileURLToPath(new URL(path, root));
