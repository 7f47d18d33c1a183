import { refuse } from '../../outcome.ts';
import { steelMaterial } from '../../sections/grades.ts';
import { shortList, text } from '../../text.ts';
import { idSource } from '../lookup.ts';
import type { Material, Project } from '../project.ts';
import { nameSource } from './names.ts';

/** Hands out new materials like `like`, each with an id and a name of its own. */
export function materialSource(
  project: Project,
  like: Omit<Material, 'id'> = steelMaterial(''),
): () => Material {
  const [nextId, freeName] = [idSource(project.materials), nameSource(project.materials)];
  return () => ({ ...like, id: nextId(), name: freeName(like.name) });
}

export function addMaterial(project: Project, like?: Omit<Material, 'id'>): { project: Project; id: string } {
  const material = materialSource(project, like)();
  return { project: { ...project, materials: [...project.materials, material] }, id: material.id };
}

export function withDefaultMaterial(project: Project): Project {
  return project.materials.length > 0 ? project : addMaterial(project).project;
}

export function deleteMaterials(project: Project, ids: readonly string[]): Project {
  const gone = new Set(ids);
  const users = project.groups.filter(({ material }) => gone.has(material));
  if (users.length > 0) {
    const list = shortList(users.map(({ name }) => `"${name}"`));
    refuse(
      'material-in-use',
      text(
        `The material is in use: first give another one to ${list}.`,
        `El material está en uso: asigne primero otro a ${list}.`,
      ),
      { groups: users.map(({ id }) => id) },
    );
  }
  return { ...project, materials: project.materials.filter(({ id }) => !gone.has(id)) };
}
