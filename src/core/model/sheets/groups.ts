import { refuse } from '../../outcome.ts';
import { type Text, text } from '../../text.ts';
import { deleteGroups, groupSource, withStressLimit } from '../edits/groups.ts';
import { deleteMaterials, materialSource, withDefaultMaterial } from '../edits/materials.ts';
import { idsOf } from '../lookup.ts';
import type { Group, Material, Project } from '../project.ts';
import { bucklingFields, numberField, referenceField, textField } from './fields.ts';
import type { Field, Sheet } from './sheet.ts';

const MATERIAL = text('Material', 'Material');

function sizeFields({ sections }: Project): Field<Group>[] {
  const areas = new Map(sections.map(({ name, area }) => [name, area]));
  const areaOf = ({ size }: Group): number | undefined =>
    'area' in size ? size.area : areas.get(size.section);
  const withArea = (group: Group, area?: number): Group => (area ? { ...group, size: { area } } : group);
  return [
    {
      kind: 'text',
      key: 'section',
      title: text('Section', 'Perfil'),
      optional: true,
      suggestions: [...areas.keys()],
      get: ({ size }) => ('section' in size ? size.section : ''),
      set(group, section) {
        if (section === '') return withArea(group, areaOf(group));
        if (areas.has(section)) return { ...group, size: { section } };
        refuse(
          'unknown-id',
          text(
            `The project has no section "${section}": choose it from the catalog in the inspector.`,
            `El proyecto no tiene el perfil "${section}": elíjalo del catálogo en el inspector.`,
          ),
        );
      },
    },
    {
      kind: 'number',
      key: 'area',
      title: text('Area', 'Área'),
      quantity: 'area',
      positive: true,
      get: areaOf,
      // A row pasted whole repeats its section's area, to a few digits, and keeps the section.
      set: (group, area = 0) =>
        'section' in group.size && Math.abs(area / (areaOf(group) ?? 0) - 1) < 1e-3
          ? group
          : withArea(group, area),
    },
  ];
}

function stressField(sense: 'tension' | 'compression', title: Text): Field<Group> {
  return {
    kind: 'number',
    key: sense,
    title,
    quantity: 'stress',
    positive: true,
    optional: true,
    get: ({ stressLimit }) => stressLimit?.[sense],
    set: (group, value) => withStressLimit(group, sense, value),
  };
}

export function groupSheet(project: Project): Sheet<Group> {
  const base = withDefaultMaterial(project);
  const newGroup = groupSource(base);
  return {
    project,
    rows: project.groups,
    fields: [
      textField<Group>('name', text('Group', 'Grupo'), { unique: true }),
      referenceField<Group>('material', MATERIAL, base.materials, (name) =>
        refuse('unknown-id', text(`There is no material "${name}".`, `No existe el material "${name}".`)),
      ),
      ...sizeFields(project),
      stressField('tension', text('Ft', 'Ft')),
      stressField('compression', text('Fc', 'Fc')),
      ...bucklingFields<Group>(),
    ],
    create: () => newGroup(),
    store: (groups) => ({ project: { ...base, groups } }),
    remove: (groups) => ({ project: deleteGroups(project, idsOf(groups)) }),
  };
}

const MILLION = 1e6;

export function materialSheet(project: Project): Sheet<Material> {
  const stress = (key: 'E' | 'G' | 'fy' | 'fu', title: string): Field<Material> =>
    numberField<Material>(key, text(title, title), {
      quantity: 'stress',
      positive: true,
      optional: key !== 'E',
    });
  const expansion = numberField<Material>('thermalExpansion', text('α (10⁻⁶/°C)', 'α (10⁻⁶/°C)'), {
    optional: true,
  });
  return {
    project,
    rows: project.materials,
    fields: [
      textField<Material>('name', MATERIAL, { unique: true }),
      {
        kind: 'flag',
        key: 'kind',
        title: text('Steel', 'Acero'),
        get: ({ kind }) => kind === 'steel',
        set: (material, steel) => ({ ...material, kind: steel ? 'steel' : 'other' }),
      },
      stress('E', 'E'),
      stress('G', 'G'),
      stress('fy', 'Fy'),
      stress('fu', 'Fu'),
      numberField<Material>('density', text('Density', 'Densidad'), { quantity: 'density', min: 0 }),
      {
        ...expansion,
        get: ({ thermalExpansion }) => thermalExpansion && thermalExpansion * MILLION,
        set: (material: Material, value?: number) => expansion.set(material, value && value / MILLION),
      },
    ],
    create: materialSource(project),
    store: (materials) => ({ project: { ...project, materials } }),
    remove: (materials) => ({ project: deleteMaterials(project, idsOf(materials)) }),
  };
}
