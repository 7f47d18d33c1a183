import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { writeProject } from '../../src/core/formats/project-file.ts';
import { MIGRATIONS } from '../../src/main/database/migrations.ts';
import { openStorage } from '../../src/main/database/open.ts';
import { scratch } from '../support/cli.ts';
import { modelT } from '../support/models.ts';
import { testSession } from '../support/session.ts';

function databaseFile(sql = '') {
  const path = join(mkdtempSync(join(scratch, 'database-')), 'armadura.sqlite');
  openStorage(path).database.exec(sql).close();
  return path;
}

const spoiled = (spoil) => {
  const path = databaseFile();
  writeFileSync(path, spoil(readFileSync(path)));
  return path;
};

test('a database that lacks a step gets it, and keeps its rows', () => {
  const path = databaseFile(`
    INSERT INTO preferences VALUES ('page', '{}');
    DROP TABLE recent_files; DELETE FROM migrations WHERE name = 'recent-files'`);
  const { database, problem } = openStorage(path);
  const count = (table) => database.prepare(`SELECT count(*) FROM ${table}`).pluck().get();
  expect(problem).toBeUndefined();
  expect(['migrations', 'preferences', 'recent_files'].map(count)).toEqual([
    Object.keys(MIGRATIONS).length,
    1,
    0,
  ]);
});

test.each([
  [
    'that is no database',
    'database-damaged',
    () => spoiled(() => 'not a database, but long enough to have a header'),
  ],
  ['cut short', 'database-damaged', () => spoiled((bytes) => bytes.subarray(0, 6000))],
  ['with a ruined page', 'database-damaged', () => spoiled((bytes) => bytes.fill(0xaa, 8192, 12_288))],
  ['from a newer version', 'database-newer', () => databaseFile("INSERT INTO migrations VALUES ('beams')")],
])('a file %s is explained and left as it is, and the services work', async (_, code, make) => {
  const path = make();
  const before = readFileSync(path);
  const { call } = testSession({ storage: openStorage(path) });
  const [problem] = (await call('app.info')).problems;
  expect(problem).toMatchObject({ code, message: { en: expect.stringContaining(path) } });
  expect((await call('project.open', { name: 'a.armadura', bytes: writeProject(modelT()) })).ok).toBe(true);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('a data folder that cannot be made is explained', () => {
  expect(openStorage(join(databaseFile(), 'below', 'armadura.sqlite')).problem.code).toBe(
    'database-unavailable',
  );
});

test('a full database stops recovery, and says so, but not saving', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const storage = openStorage(databaseFile());
  storage.database.pragma('max_page_count = 1');
  const { call } = testSession({ storage });
  const document = { project: modelT({ description: 'x'.repeat(20_000) }), name: 'roof' };
  await expect(call('recovery.keep', document)).rejects.toMatchObject({
    problems: [{ code: 'database-failed' }],
  });
  expect((await call('project.save', document)).ok).toBe(true);
});
