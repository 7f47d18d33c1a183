import Sqlite from 'better-sqlite3';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInEntries, builtInSection } from '../../src/main/catalog/built-in.ts';
import { CatalogStore } from '../../src/main/catalog/store.ts';
import { openStorage } from '../../src/main/database/open.ts';
import { scratch } from '../support/cli.ts';
import { testSession } from '../support/session.ts';

const mine = { ...builtInSection('LI 51 x 6'), name: "=1+1'); DROP TABLE sections; --" };
const ownOf = ({ entries }) => entries.slice(builtInEntries().length).map(({ section }) => section.name);

test("the built-in catalogs are stored once, and rebuilt when they change without touching the user's", () => {
  const { database } = openStorage(':memory:');
  const contents = () => new CatalogStore(database).contents();
  new CatalogStore(database).addCatalog('Mine', [mine]);
  const first = contents();
  const changes = () => database.prepare('SELECT total_changes()').pluck().get();
  const before = changes();
  expect(JSON.stringify(contents())).toBe(JSON.stringify(first));
  expect(changes()).toBe(before);

  database.exec(
    "UPDATE catalogs SET digest = 'older' WHERE id = 'aisc'; DELETE FROM sections WHERE name = 'W14X90'",
  );
  contents();
  expect(JSON.stringify(contents())).toBe(JSON.stringify(first));
  expect(ownOf(first)).toEqual([mine.name]);
});

test('a database that cannot be written still serves the built-in catalogs', () => {
  const path = join(scratch, 'read-only.sqlite');
  openStorage(path).database.close();
  const database = new Sqlite(path, { readonly: true });
  expect(new CatalogStore(database).contents().entries).toHaveLength(builtInEntries().length);
  database.close();
});

test("the user's sections are added, replaced and removed, and a refused change loses nothing", async () => {
  const { call } = testSession();
  const own = async () => ownOf(await call('catalog.list'));
  const catalog = await call('catalog.addCatalog', { name: 'Mine' });
  const save = (name, replaces) =>
    call('catalog.saveSection', { catalog, section: { ...mine, name }, replaces });
  await save('A');
  await save('__proto__');
  await expect(save('__proto__', 'A')).rejects.toThrow(/already has a section "__proto__"/);
  await expect(call('catalog.addCatalog', { name: 'Mine' })).rejects.toThrow(/already a catalog/);
  expect(await own()).toEqual(['A', '__proto__']);

  await save('B', 'A');
  await call('catalog.removeSection', { catalog, name: '__proto__' });
  await call('catalog.renameCatalog', { catalog, name: 'Shop' });
  expect([await own(), (await call('catalog.list')).own]).toEqual([['B'], [{ id: catalog, name: 'Shop' }]]);
  await call('catalog.removeCatalog', { catalog });
  expect(await own()).toEqual([]);
});

test('a built-in catalog cannot be changed, and a section with no area is not taken', async () => {
  const { call } = testSession();
  expect((await call('catalog.subset', { id: 'rolled-by-ahmsa', language: 'es' })).label).toBe(
    'Laminados por AHMSA',
  );
  await expect(call('catalog.removeCatalog', { catalog: 'mexico' })).rejects.toThrow(/built in/);
  await expect(call('catalog.saveSection', { catalog: 'mexico', section: mine })).rejects.toThrow(/built in/);
  const catalog = await call('catalog.addCatalog', { name: 'Mine' });
  await expect(call('catalog.saveSection', { catalog, section: { ...mine, area: 0 } })).rejects.toThrow(
    /area/,
  );
});
