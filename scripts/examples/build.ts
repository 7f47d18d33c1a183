/** Writes examples/: the projects of the start screen, and the Spanish of their names and descriptions. */
import { writeFileSync } from 'node:fs';
import { PROJECT_EXTENSION, writeProject } from '../../src/core/formats/project-file.ts';
import { packagePath } from '../../src/main/paths.ts';
import { paperExamples } from './papers.ts';
import { practicalExamples } from './practical.ts';
import { spanish } from './words.ts';

const files = Object.entries({ ...paperExamples(), ...practicalExamples() }).map(([id, project]) => {
  const bytes = writeProject(project);
  writeFileSync(packagePath('examples', `${id}.${PROJECT_EXTENSION}`), bytes);
  return new TextDecoder().decode(bytes);
});
const used = [...spanish].filter(([en]) => files.some((file) => file.includes(JSON.stringify(en))));
writeFileSync(packagePath('examples', 'spanish.json'), `${JSON.stringify(Object.fromEntries(used), null, 2)}\n`);
console.log(`Wrote ${files.length} examples.`);
