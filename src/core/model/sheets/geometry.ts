import { problem } from '../../outcome.ts';
import { shortList, text } from '../../text.ts';
import { deletePart } from '../edits/delete.ts';
import { groupSource } from '../edits/groups.ts';
import { withDefaultMaterial } from '../edits/materials.ts';
import { redirectMembers, redirectNodes } from '../edits/references.ts';
import { idSource, idsOf } from '../lookup.ts';
import type { Group, Member, Node, Project, Support } from '../project.ts';
import { AXES } from '../schema/basics.ts';
import { bucklingFields, nodeField, numberField, referenceField, textField } from './fields.ts';
import type { Field, Sheet } from './sheet.ts';

const NODE = text('Node', 'Nodo');

/**
 * What refers to a renamed row follows it. But if every old id is still there, the rows were only
 * written in another order, and each reference keeps its id.
 */
function renaming(
  before: readonly { id: string }[],
  after: readonly { id: string }[],
): ((id: string) => string) | undefined {
  const changed = before.flatMap(({ id }, k) => (id === after[k].id ? [] : [[id, after[k].id] as const]));
  const present = new Set(changed.length > 0 ? idsOf(after) : []);
  if (changed.every(([id]) => present.has(id))) return undefined;
  const renamed = new Map(changed);
  return (id) => renamed.get(id) ?? id;
}

export function nodeSheet(project: Project): Sheet<Node> {
  const nextId = idSource(project.nodes);
  return {
    project,
    rows: project.nodes,
    fields: [
      textField<Node>('id', NODE, { unique: true }),
      ...AXES.map((axis) =>
        numberField<Node>(axis, text(axis.toUpperCase(), axis.toUpperCase()), { quantity: 'length' }),
      ),
    ],
    create: () => ({ id: nextId(), x: 0, y: 0, z: 0 }),
    store(nodes) {
      const rename = renaming(project.nodes, nodes);
      if (!rename) return { project: { ...project, nodes } };
      const members = project.members.map((member) => ({
        ...member,
        i: rename(member.i),
        j: rename(member.j),
      }));
      return { project: { ...redirectNodes(project, rename), nodes, members } };
    },
    remove: (nodes) => deletePart(project, { nodes: idsOf(nodes), members: [] }),
  };
}

/** A group name that is not yet known makes a new group. */
export function memberSheet(project: Project): Sheet<Member> {
  const nextId = idSource(project.members);
  const base = withDefaultMaterial(project);
  const newGroup = groupSource(base);
  const added: Group[] = [];
  const addGroup = (name?: string): string => added[added.push(newGroup(name)) - 1].id;
  return {
    project,
    rows: project.members,
    fields: [
      textField<Member>('id', text('Member', 'Barra'), { unique: true }),
      nodeField<Member>(project, 'i', text('Start node', 'Nodo inicial')),
      nodeField<Member>(project, 'j', text('End node', 'Nodo final')),
      referenceField<Member>('group', text('Group', 'Grupo'), project.groups, addGroup),
      ...bucklingFields<Member>(),
    ],
    create: () => ({
      id: nextId(),
      i: '',
      j: '',
      group: project.members.at(-1)?.group ?? project.groups[0]?.id ?? '',
    }),
    store(rows) {
      const first = rows.some(({ group }) => group === '') ? addGroup() : '';
      const members = rows.map((member) => (member.group === '' ? { ...member, group: first } : member));
      const rename = renaming(project.members, members);
      const loadCases = rename
        ? project.loadCases.map((each) => redirectMembers(each, (id) => [rename(id)]))
        : project.loadCases;
      const used = new Set(added.length > 0 ? members.map(({ group }) => group) : []);
      const groups = added.filter(({ id }) => used.has(id));
      if (groups.length === 0) return { project: { ...project, members, loadCases } };
      const list = shortList(groups.map(({ name }) => `"${name}"`));
      const message = text(
        `New group: ${list}. Check its material and section.`,
        `Grupo nuevo: ${list}. Revise su material y su perfil.`,
      );
      return {
        project: { ...base, members, loadCases, groups: base.groups.concat(groups) },
        notes: [problem('note', 'groups-added', message)],
      };
    },
    remove: (members) => deletePart(project, { nodes: [], members: idsOf(members) }),
  };
}

export function supportSheet(project: Project): Sheet<Support> {
  return {
    project,
    rows: project.supports,
    fields: [
      { ...nodeField<Support>(project, 'node', NODE), unique: true },
      ...AXES.map((axis): Field<Support> => ({
        kind: 'flag',
        key: axis,
        title: text(`Held in ${axis.toUpperCase()}`, `Fijo en ${axis.toUpperCase()}`),
        get: (support) => support[axis],
        set: (support, held) => ({ ...support, [axis]: held }),
      })),
    ],
    create: () => ({ node: '', x: true, y: true, z: true }),
    store: (supports) => ({ project: { ...project, supports } }),
    remove(rows) {
      const gone = new Set(rows);
      return { project: { ...project, supports: project.supports.filter((support) => !gone.has(support)) } };
    },
  };
}
