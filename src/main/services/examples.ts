/** The projects that ship in examples/. */
import { readFile, readdir } from 'node:fs/promises';
import { PROJECT_EXTENSION, readProject } from '../../core/formats/project-file.ts';
import type { Project } from '../../core/model/project.ts';
import { refuse } from '../../core/outcome.ts';
import { type Language, text } from '../../core/text.ts';
import type { Example } from '../../shared/project.ts';
import { packagePath } from '../paths.ts';

const SUFFIX = `.${PROJECT_EXTENSION}`;

async function exampleIds(): Promise<string[]> {
  return (await readdir(packagePath('examples')))
    .filter((name) => name.endsWith(SUFFIX))
    .map((name) => name.slice(0, -SUFFIX.length))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

/** The files are in English; spanish.json has the Spanish of each name and description. */
async function inSpanish(project: Project): Promise<Project> {
  const phrases = new Map<string, string>(
    Object.entries(JSON.parse(await readFile(packagePath('examples', 'spanish.json'), 'utf8'))),
  );
  const say = (phrase: string): string => phrases.get(phrase) ?? phrase;
  const named = <T extends { name: string }>(item: T): T => ({ ...item, name: say(item.name) });
  return {
    ...named(project),
    language: 'es',
    description: say(project.description),
    materials: project.materials.map(named),
    groups: project.groups.map(({ sizing, ...group }) => ({
      ...named(group),
      sizing: sizing.type === 'catalog' ? { ...sizing, label: say(sizing.label) } : sizing,
    })),
    loadCases: project.loadCases.map(named),
    combinations: project.combinations.map(named),
  };
}

export async function readExample(id: string, language: Language): Promise<Project> {
  if (!(await exampleIds()).includes(id)) {
    refuse('unknown-example', text(`There is no example "${id}".`, `No existe el ejemplo "${id}".`));
  }
  const project = readProject({
    name: id + SUFFIX,
    bytes: await readFile(packagePath('examples', id + SUFFIX)),
  });
  return language === 'es' ? inSpanish(project) : project;
}

async function describe(id: string, language: Language): Promise<Example> {
  const { name, description, nodes, members, groups } = await readExample(id, language);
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

export async function listExamples(language: Language): Promise<Example[]> {
  return Promise.all((await exampleIds()).map((id) => describe(id, language)));
}
