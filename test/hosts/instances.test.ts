/** Two real instances of the built application on one database and one file, and a crash. */
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import build from '../../scripts/build.js';
import { readProject, writeProject } from '../../src/core/formats/project-file.ts';
import { scratch } from '../support/cli.ts';
import { modelT } from '../support/models.ts';
import { connectTo } from '../support/remote.ts';
import { serve } from '../support/serve.ts';

let folder;
let path;
const nameOnDisk = () => readProject({ name: path, bytes: readFileSync(path) }).name;
const edited = (name, { handle }) => ({ project: modelT({ name }), name: 'roof.armadura', handle });

beforeAll(build, 300_000);
beforeEach(() => {
  folder = mkdtempSync(join(scratch, 'instances-'));
  path = join(folder, 'roof.armadura');
  writeFileSync(path, writeProject(modelT()));
});

async function instance() {
  const server = await serve(folder, path);
  onTestFinished(server.kill);
  const client = await connectTo(server.address);
  return { ...server, ...client, open: async () => (await client.call('project.openStartFile')).value };
}

test('of two instances that save at once, one succeeds and the other is told', async () => {
  const both = await Promise.all([instance(), instance()]);
  for (const { call } of both) expect((await call('app.info')).problems).toEqual([]);
  for (let round = 0; round < 20; round++) {
    const opened = await Promise.all(both.map(({ open }) => open()));
    const saved = await Promise.all(
      both.map(({ call }, k) => call('project.save', edited(`${round}-${k}`, opened[k]))),
    );
    const winner = saved.findIndex(({ ok }) => ok);
    expect(saved[1 - winner]).toMatchObject({ problems: [{ code: 'changed-on-disk' }] });
    expect(nameOnDisk()).toBe(`${round}-${winner}`);
  }
});

test('unsaved edits come back after a crash, and not while their window lives', async () => {
  const [first, second] = await Promise.all([instance(), instance()]);
  await first.call('recovery.keep', edited('unsaved', await first.open()));
  await second.call('recovery.keep', edited('another', {}));
  await second.call('recovery.clear');
  expect(await second.call('recovery.list')).toEqual([]);

  await first.kill();
  const [snapshot] = await second.call('recovery.list');
  const restored = (await second.call('recovery.restore', snapshot.id)).value;
  expect(restored).toMatchObject({ project: modelT({ name: 'unsaved' }), modified: true });
  expect(await second.call('recovery.list')).toEqual([]);

  // The recovered edits are still unsaved, so they outlive their second window too, with their file.
  second.close();
  const third = await connectTo(second.address);
  await expect.poll(() => third.call('recovery.list')).toHaveLength(1);
  const [again] = await third.call('recovery.list');
  await third.call('project.save', edited('unsaved', (await third.call('recovery.restore', again.id)).value));
  expect(nameOnDisk()).toBe('unsaved');
  third.close();
});
