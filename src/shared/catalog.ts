/** The section catalogs: those that come with Armadura, and the user's own. */
import { z } from 'zod';
import type { CatalogEntry } from '../core/sections/families.ts';
import { sectionSchema } from '../core/sections/section.ts';
import { type AllowedSections, type SubsetId, SUBSETS } from '../core/sections/subsets.ts';
import { LANGUAGES } from '../core/text.ts';
import { takes } from './contract.ts';

export interface OwnCatalog {
  id: string;
  name: string;
}

export interface CatalogContents {
  own: OwnCatalog[];
  /** The built-in sections, then the user's. */
  entries: CatalogEntry[];
}

const catalog = z.string().max(100);
const name = z.string().trim().min(1).max(200);

export const catalogContract = {
  list: takes(z.void()).gives<CatalogContents>(),
  subset: takes(
    z.strictObject({
      id: z.enum(Object.keys(SUBSETS) as SubsetId[]),
      language: z.enum(LANGUAGES).optional(),
    }),
  ).gives<AllowedSections>(),
  /** Gives the new catalog's id. */
  addCatalog: takes(z.strictObject({ name, sections: z.array(sectionSchema).optional() })).gives<string>(),
  renameCatalog: takes(z.strictObject({ catalog, name })).gives<undefined>(),
  removeCatalog: takes(z.strictObject({ catalog })).gives<undefined>(),
  /** Adds a section, or puts it in place of the one named `replaces`. */
  saveSection: takes(
    z.strictObject({ catalog, section: sectionSchema, replaces: z.string().max(200).optional() }),
  ).gives<undefined>(),
  removeSection: takes(z.strictObject({ catalog, name: z.string().max(200) })).gives<undefined>(),
};
