import { refuse } from '../outcome.ts';
import { text } from '../text.ts';

const NOUNS = {
  node: text('node', 'el nodo'),
  member: text('member', 'la barra'),
  group: text('group', 'el grupo'),
  material: text('material', 'el material'),
  section: text('section', 'el perfil'),
  loadCase: text('load case', 'el caso de carga'),
} as const;

/** Finds the position of an item from its id, and refuses an id that is unknown or stands twice. */
export function positionFinder(ids: readonly string[], kind: keyof typeof NOUNS): (id: string) => number {
  const { en, es } = NOUNS[kind];
  const positions = new Map<string, number>();
  ids.forEach((id, position) => {
    if (positions.has(id)) {
      refuse(
        'repeated-id',
        text(
          `There is more than one ${en} "${id}": rename one.`,
          `Se repite ${es} "${id}": cambie un nombre.`,
        ),
      );
    }
    positions.set(id, position);
  });
  return (id) =>
    positions.get(id) ??
    refuse(
      'unknown-id',
      text(
        `The model refers to ${en} "${id}", which does not exist: add it or remove the reference.`,
        `El modelo menciona ${es} "${id}", que no existe: corrija o quite la referencia.`,
      ),
    );
}

export function idsOf(items: readonly { id: string }[]): string[] {
  return items.map(({ id }) => id);
}

/** Hands out whole-number ids above every numeric id of `items`. */
export function idSource(items: readonly { id: string }[]): () => string {
  let last = 0;
  for (const { id } of items) if (/^\d{1,15}$/.test(id)) last = Math.max(last, Number(id));
  return () => String(++last);
}
