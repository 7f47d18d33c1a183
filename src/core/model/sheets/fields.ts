/** The kinds of column that several sheets have. */
import { refuse } from '../../outcome.ts';
import { type Text, text } from '../../text.ts';
import { withBuckling, withOptional } from '../edits/groups.ts';
import type { Buckling, Project } from '../project.ts';
import type { NumberField, TextField } from './sheet.ts';

type KeyOf<Row, Value> = { [Key in keyof Row]-?: Row[Key] extends Value ? Key : never }[keyof Row] & string;

export function numberField<Row extends object>(
  key: KeyOf<Row, number | undefined>,
  title: Text,
  rules: Partial<NumberField<Row>>,
): NumberField<Row> {
  return {
    kind: 'number',
    key,
    title,
    get: (row) => row[key] as number | undefined,
    set: (row, value) => withOptional(row, key, value as Row[typeof key]),
    ...rules,
  };
}

export function textField<Row>(
  key: KeyOf<Row, string>,
  title: Text,
  rest: Partial<TextField<Row>>,
): TextField<Row> {
  return {
    kind: 'text',
    key,
    title,
    get: (row) => row[key] as string,
    set: (row, value) => ({ ...row, [key]: value }),
    ...rest,
  };
}

/** A column that names a node of the project. */
export function nodeField<Row>(project: Project, key: KeyOf<Row, string>, title: Text): TextField<Row> {
  let known: Set<string> | undefined;
  return textField<Row>(key, title, {
    required: true,
    set(row, id) {
      known ??= new Set(project.nodes.map((node) => node.id));
      if (!known.has(id))
        refuse('unknown-id', text(`There is no node "${id}".`, `No existe el nodo "${id}".`));
      return { ...row, [key]: id };
    },
  });
}

export function bucklingFields<Row extends { buckling?: Buckling }>(): NumberField<Row>[] {
  const field = (key: keyof Buckling, title: string, quantity?: 'length'): NumberField<Row> => ({
    kind: 'number',
    key,
    title: text(title, title),
    quantity,
    positive: true,
    optional: true,
    get: ({ buckling }) => buckling?.[key],
    set: (row, value) => withBuckling(row, key, value),
  });
  return [field('k', 'K'), field('lengthX', 'Lx', 'length'), field('lengthY', 'Ly', 'length')];
}

const folded = (name: string): string => name.trim().toLowerCase();

/**
 * A column that refers to an item by its id and shows its name, which is read in any case.
 * `missing` makes the item that an unknown name asks for, or refuses.
 */
export function referenceField<Row>(
  key: KeyOf<Row, string>,
  title: Text,
  items: readonly { id: string; name: string }[],
  missing: (name: string) => string,
): TextField<Row> {
  const names = new Map(items.map(({ id, name }) => [id, name]));
  const byName = Map.groupBy(items, ({ name }) => folded(name));
  const get = (row: Row): string => names.get(row[key] as string) ?? (row[key] as string);

  function idOf(name: string): string {
    const alike = byName.get(folded(name));
    if (!alike) {
      const id = missing(name);
      byName.set(folded(name), [{ id, name }]);
      return id;
    }
    const matches = alike.length > 1 ? alike.filter((item) => item.name === name) : alike;
    if (matches.length === 1) return matches[0].id;
    refuse(
      'ambiguous-name',
      text(
        `More than one is called "${name}": rename them.`,
        `Hay varios con el nombre "${name}": cámbielos.`,
      ),
    );
  }

  return textField<Row>(key, title, {
    suggestions: [...new Set(names.values())],
    get,
    set: (row, name) => (name === names.get(row[key] as string) ? row : { ...row, [key]: idOf(name) }),
  });
}
