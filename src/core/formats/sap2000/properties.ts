/** Materials and frame sections of a SAP2000 model. */
import { STEEL_DENSITY, type SectionInput } from '../../sections/geometry.ts';
import type { Shape } from '../../sections/section.ts';
import type { Draft, DraftMaterial, DraftSize } from '../import/draft.ts';
import { shapedSize } from '../import/shaped-size.ts';
import type { Scales } from '../import/stated-units.ts';
import { fail, positiveAt, quoted } from '../import/where.ts';
import type { Row, Tables } from './tables.ts';

export interface Model {
  draft: Draft;
  tables: Tables;
  scales: Scales;
}

interface FrameSection {
  size: DraftSize;
  material: string;
  /** Factors on axial stiffness and on weight. */
  modifiers: [area: number, weight: number];
}

const SHAPES: [RegExp, Shape][] = [
  [/^I\/Wide/i, 'I'],
  [/^Channel/i, 'C'],
  [/^Tee/i, 'T'],
  [/^Angle/i, 'L'],
  [/^Double Angle/i, '2L'],
  [/^Box/i, 'RHS'],
  [/^Pipe/i, 'CHS'],
];

/** Versions spread a material over different tables, so each is searched for every field. */
function materialsOf({ tables, scales }: Model): Map<string, DraftMaterial> {
  const materials = new Map<string, DraftMaterial>();
  for (const row of tables.rows(/^MATERIAL PROPERTIES( 0?[1-3][ACD]? - .*)?$/)) {
    const name = row.text('Material');
    const material = materials.get(name) ?? { name };
    const stress = (...fields: string[]): number | undefined =>
      (row.optional(...fields) ?? 0) * scales.stress || undefined;
    const [weight, alpha] = [row.optional('UnitWeight'), row.optional('A1', 'A')];
    material.E ??= stress('E1', 'E');
    material.G ??= stress('G12');
    material.fy ??= stress('Fy', 'Fty');
    material.fu ??= stress('Fu', 'Ftu');
    if (weight !== undefined) material.density ??= weight * scales.density;
    if (alpha !== undefined) material.thermalExpansion ??= alpha / scales.degree;
    materials.set(name, material);
  }
  return materials;
}

/** Nothing for a shape whose plates are unequal, which our design rules do not cover. */
function platesOf(row: Row, shape: Shape, length: number): Partial<SectionInput> | undefined {
  const [d, b, tf, tw, bottomWidth, bottomFlange, gap] = ['t3', 't2', 'tf', 'tw', 't2b', 'tfb', 'dis'].map(
    (field) => (row.optional(field) ?? 0) * length,
  );
  if (shape === 'CHS') return { D: d, t: tw };
  if (shape === 'I' && ((bottomWidth || b) !== b || (bottomFlange || tf) !== tf)) return undefined;
  if (shape === 'I' || shape === 'C' || shape === 'T') return { d, b, tf, tw };
  if (tf !== tw) return undefined;
  if (shape === '2L') return { d, b: (b - gap) / 2, t: tf, gap };
  return shape === 'L' ? { d: Math.max(d, b), b: Math.min(d, b), t: tf } : { d, b, t: tf };
}

function sizeOf(row: Row, density: number, { draft, scales }: Model): DraftSize {
  const name = row.text('SectionName');
  const given = row.optional('Area');
  const area =
    given === undefined ? undefined : positiveAt(given, { ...row.where, field: 'Area' }) * scales.area;
  const section = draft.catalogSection([row.text('SectInFile'), name].filter(Boolean), area);
  if (section) return { name, section };

  const [rx, ry] = ['I33', 'I22'].map(
    (field) => (given && Math.sqrt((row.optional(field) ?? 0) / given) * scales.length) || undefined,
  );
  const shape = SHAPES.find(([pattern]) => row.is('Shape', pattern))?.[1];
  const plates = shape && platesOf(row, shape, scales.length);
  // An angle's least radius is about an inclined axis, which only its plates give.
  if (shape && plates)
    return shapedSize({
      name,
      shape,
      ...plates,
      area,
      mass: area && area * density,
      ...(shape !== 'L' && { rx, ry }),
    });
  const [d = 0, b = 0] = [row.optional('t3'), row.optional('t2')];
  const solid = row.is('Shape', /^Rect/i) ? d * b : row.is('Shape', /^Circle/i) ? (Math.PI * d * d) / 4 : 0;
  return {
    name,
    area: area ?? (solid * scales.area || undefined),
    radius: shape === 'L' ? undefined : Math.min(rx ?? 0, ry ?? 0),
  };
}

function sectionsOf(
  model: Model,
  materials: Map<string, DraftMaterial>,
): (name: string) => FrameSection | undefined {
  const rows = new Map(
    model.tables
      .all(/^FRAME SECTION PROPERTIES( 0?1 - GENERAL)?$/)
      .map((row) => [row.text('SectionName'), row]),
  );
  const made = new Map<string, FrameSection>();
  return (name) => {
    const row = rows.get(name);
    if (!row || made.has(name)) return made.get(name);
    const material = row.text('Material');
    const density = materials.get(material)?.density || STEEL_DENSITY;
    const size = sizeOf(row, density, model);
    let weight = row.optional('WMod') ?? 1;
    // A modifier that only brings a section to its nominal mass is in the catalog's mass already.
    if (size.section && Math.abs((weight * size.section.area * density) / size.section.mass - 1) < 1e-5)
      weight = 1;
    made.set(name, { size, material, modifiers: [row.optional('AMod') ?? 1, weight] });
    return made.get(name);
  };
}

export function assignProperties(model: Model): void {
  const { draft, tables } = model;
  const materials = materialsOf(model);
  const sectionNamed = sectionsOf(model, materials);
  const modified = new Map(tables.all('FRAME PROPERTY MODIFIERS').map((row) => [row.text('Frame'), row]));
  for (const row of tables.rows('FRAME SECTION ASSIGNMENTS')) {
    const member = draft.member(row.text('Frame'), row.where);
    const name = row.text('AnalSect');
    const section = sectionNamed(name);
    member.size = section?.size ?? { name };
    if (!section) continue;
    const materialName = row.is('MatProp', /^(default)?$/i) ? section.material : row.text('MatProp');
    const material = materials.get(materialName);
    if (!material?.E) {
      fail(
        row.where,
        'unknown-material',
        `material ${quoted(materialName)} has no modulus in this file. Export the model with all its tables.`,
        `el material ${quoted(materialName)} no tiene módulo en este archivo. Exporte el modelo con todas sus tablas.`,
      );
    }
    const own = modified.get(member.id);
    const stiffness = section.modifiers[0] * (own?.optional('AMod') ?? 1);
    const weight = section.modifiers[1] * (own?.optional('WMod', 'WeightMod') ?? 1);
    member.material = material;
    if (stiffness === 1 && weight === 1) continue;
    draft.notes.add('modifiers', name);
    const E = material.E * positiveAt(stiffness, { ...row.where, field: 'AMod' });
    member.material = {
      ...material,
      kind: 'other',
      E,
      density: material.density && material.density * weight,
    };
  }
}
