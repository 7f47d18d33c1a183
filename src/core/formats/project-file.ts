/** The `.armadura` file: the project as UTF-8 JSON, one item a line so that versions compare well. */
import { FORMAT_VERSION, type Project, projectSchema } from '../model/project.ts';
import { refuse } from '../outcome.ts';
import { text } from '../text.ts';
import { decodeText } from './decode.ts';
import { checkJson, parseJson } from './json.ts';
import { requireReferences } from './project-references.ts';

export const PROJECT_EXTENSION = 'armadura';

/** A project, or the previous version that a save keeps beside it. */
export function isProjectName(name: string): boolean {
  return /\.armadura(\.bak)?$/i.test(name);
}

export function isProjectJson(json: unknown): json is { version?: unknown } {
  return (json as { format?: unknown } | null)?.format === 'armadura';
}

/** Takes parsed JSON. Throws a `Refusal` that names the file and the place. */
export function projectFromJson(json: unknown, name: string): Project {
  if (!isProjectJson(json)) {
    refuse(
      'not-a-project',
      text(
        `${name} is not an Armadura project: it lacks "format": "armadura". Import it, if it is another kind of model.`,
        `${name} no es un proyecto de Armadura: le falta "format": "armadura". Impórtelo, si es otro tipo de modelo.`,
      ),
    );
  }
  if (typeof json.version === 'number' && json.version > FORMAT_VERSION) {
    refuse(
      'newer-format',
      text(
        `${name} is in project format ${json.version}, newer than the format ${FORMAT_VERSION} that this version reads: update Armadura.`,
        `${name} está en el formato de proyecto ${json.version}, más reciente que el formato ${FORMAT_VERSION} que lee esta versión: actualice Armadura.`,
      ),
    );
  }
  const project = checkJson(projectSchema, json, name);
  requireReferences(project, name);
  return project;
}

export function readProject({ name, bytes }: { name: string; bytes: Uint8Array }): Project {
  return projectFromJson(parseJson(decodeText(bytes).text, name), name);
}

export function writeProject(project: Project): Uint8Array {
  const fields = Object.entries(project)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const content =
        Array.isArray(value) && value.length > 0
          ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`
          : JSON.stringify(value);
      return `  ${JSON.stringify(key)}: ${content}`;
    });
  return new TextEncoder().encode(`{\n${fields.join(',\n')}\n}\n`);
}
