/** The projects that ship in examples/. */
import { readdir } from 'node:fs/promises';
import { PROJECT_EXTENSION, readProject } from '../../core/formats/project-file.ts';
import type { Project } from '../../core/model/project.ts';
import { refuse } from '../../core/outcome.ts';
import { text } from '../../core/text.ts';
import type { Example } from '../../shared/project.ts';
import { readUserFile } from '../files/read.ts';
import { packagePath } from '../paths.ts';

const SUFFIX = `.${PROJECT_EXTENSION}`;

async function exampleIds(): Promise<string[]> {
  return (await readdir(packagePath('examples')))
    .filter((name) => name.endsWith(SUFFIX))
    .map((name) => name.slice(0, -SUFFIX.length))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

export async function readExample(id: string): Promise<Project> {
  if (!(await exampleIds()).includes(id)) {
    refuse('unknown-example', text(`There is no example "${id}".`, `No existe el ejemplo "${id}".`));
  }
  return readProject(await readUserFile(packagePath('examples', id + SUFFIX)));
}

async function describe(id: string): Promise<Example> {
  const { name, description, nodes, members, groups } = await readExample(id);
  const places = new Map(nodes.map((node) => [node.id, [node.x, node.y, node.z]]));
  const lines = Float32Array.from(
    members.flatMap(({ i, j }) => [i, j].flatMap((end) => places.get(end) ?? [])),
  );
  return {
    id,
    name,
    description,
    nodes: nodes.length,
    members: members.length,
    groups: groups.length,
    lines,
  };
}

export async function listExamples(): Promise<Example[]> {
  return Promise.all((await exampleIds()).map(describe));
}
