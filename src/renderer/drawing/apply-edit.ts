import type { Edited, Part } from '../../core/model/part.ts';
import type { Project } from '../../core/model/project.ts';
import type { Label } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import { toastProblems } from '../ui/toasts.ts';
import { useView } from './view-store.ts';

export function selectedPart(): Part {
  const { nodes, members } = useSelection();
  return { nodes: [...nodes], members: [...members] };
}

/** Makes a geometry edit one undo step, says what else it did, and brings what it made into sight. */
export function applyEdit(label: Label, edit: (project: Project) => Edited): Edited | undefined {
  let result: Edited | undefined;
  useProject().edit(label, (project) => (result = edit(project)).project);
  if (!result) return undefined;
  toastProblems(result.notes);
  if (result.created.nodes.length > 0) useView().wanted = { part: result.created, closeUp: false };
  return result;
}
