import { pruneSections } from '../../core/model/edits/sections.ts';
import type { Group } from '../../core/model/project.ts';
import { useProject } from '../stores/project.ts';
import { useSelection } from '../stores/selection.ts';
import { type Binding, binding } from './shared-value.ts';

/** Changes every selected group, as one undo step. */
export function editGroups(change: (group: Group) => Group): void {
  const chosen = new Set(useSelection().groups);
  useProject().edit('inspector.editGroup', (project) =>
    pruneSections({
      ...project,
      groups: project.groups.map((group) => (chosen.has(group) ? change(group) : group)),
    }),
  );
}

/** For a property that a group may lack. */
export function optionalOfGroups<Value>(
  get: (group: Group) => Value | undefined,
  set: (group: Group, value: Value | undefined) => Group,
  placeholder?: string,
): Binding<Value> {
  return binding(
    useSelection().groups,
    get,
    (value) => editGroups((group) => set(group, value)),
    placeholder,
  );
}

export function ofGroups<Value>(
  get: (group: Group) => Value | undefined,
  set: (group: Group, value: Value) => Group,
): Binding<Value> {
  return optionalOfGroups(get, (group, value) => (value === undefined ? group : set(group, value)));
}
