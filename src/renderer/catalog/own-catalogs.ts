/** Adding, changing and deleting the user's own catalogs and sections. These are not edits of the project. */
import { type Problem, attemptAsync, unwrap } from '../../core/outcome.ts';
import type { CatalogEntry } from '../../core/sections/families.ts';
import type { OwnCatalog } from '../../shared/catalog.ts';
import { api, pickFiles } from '../api/index.ts';
import { t } from '../i18n/index.ts';
import { ask } from '../ui/ask.ts';
import { openDialog } from '../ui/dialogs.ts';
import type { MenuEntry } from '../ui/menu.ts';
import { toastProblems } from '../ui/toasts.ts';
import { useCatalogs } from './catalog-store.ts';
import NameDialog from './NameDialog.vue';
import SectionEditor from './SectionEditor.vue';

type GoTo = (catalog: string | undefined, entry?: CatalogEntry) => void;

export function editSection(props: {
  entry?: CatalogEntry;
  replace?: boolean;
  catalog?: string;
}): Promise<CatalogEntry | undefined> {
  return openDialog<CatalogEntry>(SectionEditor, props);
}

async function confirmDeletion(title: string, name: string): Promise<boolean> {
  return !!(await ask(t(title), t('catalog.deleteQuestion', { name }), { delete: t('common.delete') }));
}

export async function removeSection({ catalog, section: { name } }: CatalogEntry): Promise<void> {
  if (await confirmDeletion('catalog.deleteSection', name))
    await useCatalogs().update(() => api.catalog.removeSection({ catalog, name }));
}

async function addSection(catalog: string | undefined, goTo: GoTo): Promise<void> {
  const entry = await editSection({ catalog });
  if (entry) goTo(entry.catalog, entry);
}

function askName(
  title: string,
  initial: string,
  change: (name: string) => Promise<unknown>,
  notes: Problem[] = [],
): Promise<unknown> {
  const save = (name: string): Promise<boolean> => useCatalogs().update(() => change(name));
  return openDialog(NameDialog, { title, initial, notes, save });
}

async function importCatalog(goTo: GoTo): Promise<void> {
  const read = await attemptAsync(async () => {
    const [file] = await pickFiles({ label: t('catalog.tables'), extensions: ['csv', 'tsv', 'txt', 'xlsx'] });
    return file && { ...unwrap(await api.import.sections(file)), name: file.name.replace(/\.\w+$/, '') };
  });
  if (!read.ok) return toastProblems(read.problems);
  if (!read.value) return;
  const { sections, notes } = read.value;
  const add = async (name: string): Promise<void> => goTo(await api.catalog.addCatalog({ name, sections }));
  await askName(t('catalog.importTitle', { n: sections.length }), read.value.name, add, notes);
}

async function removeCatalog({ id, name }: OwnCatalog, goTo: GoTo): Promise<void> {
  if (!(await confirmDeletion('catalog.deleteCatalog', name))) return;
  if (await useCatalogs().update(() => api.catalog.removeCatalog({ catalog: id }))) goTo(undefined);
}

/** `shown` is the catalog that the browser is on. */
export function ownCatalogMenu(shown: string | undefined, goTo: GoTo): MenuEntry[] {
  const own = useCatalogs().own.find(({ id }) => id === shown);
  const item = (id: string, run: (() => unknown) | undefined): MenuEntry => ({
    id,
    label: `${t(`catalog.${id}`)}…`,
    disabled: !run,
    run,
  });
  return [
    item('newSectionTitle', () => addSection(shown, goTo)),
    item('newCatalog', () =>
      askName(t('catalog.newCatalog'), '', async (name) => goTo(await api.catalog.addCatalog({ name }))),
    ),
    item('importCatalog', () => importCatalog(goTo)),
    'separator',
    item(
      'renameCatalog',
      own &&
        (() =>
          askName(t('catalog.renameCatalog'), own.name, (name) =>
            api.catalog.renameCatalog({ catalog: own.id, name }),
          )),
    ),
    item('deleteCatalog', own && (() => removeCatalog(own, goTo))),
  ];
}
