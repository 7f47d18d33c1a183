import {
  lstatSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { readProject, writeProject } from '../../src/core/formats/project-file.ts';
import { scratch } from '../support/cli.ts';
import { modelT } from '../support/models.ts';
import { testSession } from '../support/session.ts';

let folder;
let path;
const nameIn = (file) => readProject({ name: file, bytes: readFileSync(file) }).name;
const codes = (outcome) => outcome.problems.map(({ code }) => code);

beforeEach(() => {
  folder = mkdtempSync(join(scratch, 'project-'));
  path = join(folder, 'roof.armadura');
  writeFileSync(path, writeProject(modelT({ name: 'first' })), { mode: 0o640 });
});

async function opened(file = path, host = {}) {
  const session = testSession({ startFile: () => file, ...host });
  const outcome = await session.call('project.openStartFile');
  const save = (name, rest = {}) =>
    session.call('project.save', {
      project: modelT({ name }),
      name: 'roof',
      handle: outcome.value?.handle,
      ...rest,
    });
  return { ...session, outcome, save };
}

test('a save keeps the previous version and the permissions, and saving twice does not cost it', async () => {
  const { save } = await opened();
  const outcomes = await Promise.all([save('second'), save('third'), save('third')]);
  expect(outcomes.map(({ ok }) => ok)).toEqual([true, true, true]);
  expect([nameIn(path), nameIn(`${path}.bak`)]).toEqual(['third', 'second']);
  expect(readdirSync(folder)).toHaveLength(2);
  if (process.platform !== 'win32') expect(statSync(path).mode & 0o777).toBe(0o640);
});

test.skipIf(process.platform === 'win32')('a link stays a link', async () => {
  const link = join(folder, 'link.armadura');
  symlinkSync(path, link);
  await (await opened(link)).save('second');
  expect([lstatSync(link).isSymbolicLink(), nameIn(path)]).toEqual([true, 'second']);
});

test('a file changed on disk is overwritten only when asked, and is then the previous version', async () => {
  const { save } = await opened();
  writeFileSync(path, writeProject(modelT({ name: 'other' })));
  expect(codes(await save('mine'))).toEqual(['changed-on-disk']);
  expect(nameIn(path)).toBe('other');
  expect((await save('mine', { overwrite: true })).ok).toBe(true);
  expect([nameIn(path), nameIn(`${path}.bak`)]).toEqual(['mine', 'other']);
});

test('a file deleted meanwhile is written again', async () => {
  const { save } = await opened();
  rmSync(path);
  await save('second');
  expect(nameIn(path)).toBe('second');
});

test('a damaged project is explained, points to its previous version, and is never overwritten', async () => {
  const first = await opened();
  await first.save('second');
  truncateSync(path, 300);
  const damaged = readFileSync(path);

  const { outcome, save } = await opened(path, { dialogs: { save: async () => path } });
  expect(codes(outcome)).toEqual(['bad-json', 'previous-version']);
  expect(codes(await save('as'))[0]).toBe('would-overwrite');
  expect(codes(await first.save('over', { overwrite: true }))[0]).toBe('would-overwrite');
  expect(readFileSync(path)).toEqual(damaged);

  const previous = (await opened(`${path}.bak`)).outcome.value;
  expect(previous).toMatchObject({ project: { name: 'first' }, name: 'roof.armadura', modified: true });
  expect(previous.handle).toBeUndefined();
});

test('a project that could not be opened again is not saved', async () => {
  const { save } = await opened();
  expect(codes(await save('x', { project: modelT({ groups: [] }) }))).toEqual(['unknown-id']);
  expect(nameIn(path)).toBe('first');
});

test('Save as adds the extension, and later saves go to the new file', async () => {
  const answers = [undefined, join(folder, 'copy')];
  const { save } = await opened(path, { dialogs: { save: async () => answers.shift() } });
  expect(await save('cancelled', { handle: undefined })).toEqual({ ok: true, value: undefined });
  const { name, handle } = (await save('second', { handle: undefined })).value;
  await save('third', { handle });
  expect([name, nameIn(join(folder, name)), nameIn(path)]).toEqual(['copy.armadura', 'third', 'first']);
});

test('Save as does not replace a file that the dialog never asked about', async () => {
  const { save } = await opened(path, { dialogs: { save: async () => join(folder, 'roof') } });
  expect(codes(await save('second', { handle: undefined }))).toEqual(['name-taken']);
  expect(nameIn(path)).toBe('first');
});

test('without dialogs a save is a download, and the recent list keeps a copy', async () => {
  const { call, events } = testSession();
  const downloads = [];
  events.on('files.download', (file) => downloads.push(file));
  await call('project.save', { project: modelT(), name: '../../roof' });
  expect(downloads.map(({ name }) => name)).toEqual(['-..-roof.armadura']);
  expect(readProject(downloads[0])).toEqual(modelT());
  const [recent] = await call('project.recent');
  expect((await call('project.openRecent', recent.id)).value.project).toEqual(modelT());
});

test('the recent list tells of a file that has become empty', async () => {
  const { call } = await opened();
  truncateSync(path);
  const [recent] = await call('project.recent');
  expect(recent).toMatchObject({ name: 'roof.armadura', folder, trouble: { en: 'The file is empty.' } });
  expect(codes(await call('project.openRecent', recent.id))).toEqual(['empty-file']);
  await call('project.forgetRecent', recent.id);
  expect(await call('project.recent')).toEqual([]);
});

test('a file above the size limit is refused unread', async () => {
  truncateSync(path, 2 ** 31);
  expect(codes((await opened()).outcome)).toEqual(['file-too-large']);
});

test('examples open in either language, by their id and never by a path', async () => {
  const { call } = testSession();
  const [english, spanish] = [await call('project.examples', 'en'), await call('project.examples', 'es')];
  expect(english.map(({ id }) => id)).toContain('dome');
  spanish.forEach(({ description }, k) => expect(description).not.toBe(english[k].description));
  const open = (id) => call('project.openExample', { id, language: 'es' });
  expect((await open('dome')).value.project.language).toBe('es');
  expect(codes(await open('../test/fixtures/format-1'))).toEqual(['unknown-example']);
});
