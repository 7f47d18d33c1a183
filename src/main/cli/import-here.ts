import type { ImportOptions, Imported, SourceFile } from '../../core/formats/import/contract.ts';
import { unwrap } from '../../core/outcome.ts';
import type { CatalogEntry } from '../../core/sections/families.ts';
import { CatalogStore } from '../catalog/store.ts';
import { openStorage } from '../database/open.ts';
import { importFiles } from '../files/import-files.ts';
import { terminalLanguage } from './terminal.ts';

function storedCatalogs(): CatalogEntry[] {
  const { database } = openStorage();
  try {
    return new CatalogStore(database).contents().entries;
  } finally {
    database.close();
  }
}

/** Imports on this thread, and opens the database only if the files need a catalog. Throws a `Refusal`. */
export function importHere(files: SourceFile[], options: ImportOptions = {}): Imported {
  return unwrap(importFiles(files, options, storedCatalogs, terminalLanguage()));
}
