/**
 * A process that saves, for tests that kill it or deny it: `saver.js MODE PATH`.
 * A project's name is the number of its version.
 */
import { readFileSync, writeSync } from 'node:fs';
import { readProject } from '../../../src/core/formats/project-file.ts';
import { attemptAsync } from '../../../src/core/outcome.ts';
import { saveProject } from '../../../src/main/files/save-project.ts';

const NOBODY = 65_534;
const [mode, path] = process.argv.slice(2);
const project = readProject({ name: path, bytes: readFileSync(path) });
let version = Number(project.name);

if (mode === 'forever') {
  for (let expected; ;) {
    writeSync(1, `${version}\n`);
    expected = await saveProject(path, { ...project, name: String(++version) }, { expected });
  }
}
// Permissions do not bind root.
if (mode === 'unprivileged' && process.getuid() === 0) process.setuid(NOBODY);
const larger = { ...project, name: String(version + 1), description: 'x'.repeat(20_000) };
const outcome = await attemptAsync(() => saveProject(path, larger));
console.log(outcome.ok ? 'saved' : outcome.problems[0].message.en);
