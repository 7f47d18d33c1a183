import type { Project } from '../../core/model/project.ts';
import { loadModel } from '../files/load-model.ts';
import { readUserFile } from '../files/read.ts';
import { sayProblems } from './terminal.ts';

/** A command's FILE: a project, or anything that imports as a model. An import's warnings are told. */
export async function loadProject(path: string): Promise<Project> {
  const file = await readUserFile(path);
  const { project, notes } = await loadModel(file, path, async () =>
    (await import('./import-here.ts')).importHere([file]),
  );
  sayProblems(notes.filter(({ severity }) => severity !== 'note'));
  return project;
}
