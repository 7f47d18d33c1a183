/** JSON from users' files, with errors that say where. */
import { visit } from 'jsonc-parser';
import { z } from 'zod';
import { Refusal, problem, refuse } from '../outcome.ts';
import { type Text, text } from '../text.ts';

/** Parsing costs memory by the value, not by the byte. A project of 100,000 members has about 1.2 million. */
const MOST_VALUES = 6_000_000;
const MOST_IN_ONE_LIST = 500_000;
const DEEPEST = 64;
const MOST_ISSUES = 5;
/** Without this, zod describes every bad item of a list, which for millions takes gigabytes. */
const STOP_EARLY: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true, reportInput: true };

function refuseTooLarge(name: string, most: number, what: Text): never {
  const count = most.toLocaleString('en-US');
  refuse(
    'file-too-large',
    text(
      `${name} is past the limit of ${count} ${what.en}: split the model or remove saved fronts.`,
      `${name} supera el límite de ${count} ${what.es}: divida el modelo o quite frentes guardados.`,
    ),
  );
}

/** Counts before the parser allocates. */
function requireModestSize(content: string, name: string): void {
  /** The commas met in each list or object that is still open. */
  const open = [0];
  let values = 0;
  for (let k = 0, quoted = false; k < content.length; k++) {
    const character = content[k];
    if (character === '"') quoted = !quoted;
    else if (quoted) k += Number(character === '\\');
    else if (character === ']' || character === '}') open.length = Math.max(1, open.length - 1);
    else if (character === '[' || character === '{') {
      if (open.push(0) > DEEPEST + 1)
        refuseTooLarge(name, DEEPEST, text('nested levels', 'niveles anidados'));
      values++;
    } else if (character === ',') {
      if (++open[open.length - 1] >= MOST_IN_ONE_LIST) {
        refuseTooLarge(name, MOST_IN_ONE_LIST, text('items in one list', 'elementos en una lista'));
      }
      values++;
    }
    if (values > MOST_VALUES) refuseTooLarge(name, MOST_VALUES, text('values', 'valores'));
  }
}

/** The offset of the first syntax error. JSON.parse does not always tell it. */
function faultOffset(content: string): number {
  let found = 0;
  const stop = new RangeError();
  const onError = (_code: unknown, offset: number): never => {
    found = offset;
    throw stop;
  };
  try {
    visit(content, { onError }, { disallowComments: true });
  } catch (error) {
    // Ours, or the stack's on nesting that no real file has.
    if (!(error instanceof RangeError)) throw error;
  }
  return found;
}

/** Throws a `Refusal` that gives the line and column of the fault. */
export function parseJson(content: string, name: string): unknown {
  requireModestSize(content, name);
  if (content.trim() === '') {
    refuse('empty-file', text(`${name} is empty: use another copy.`, `${name} está vacío: use otra copia.`));
  }
  try {
    return JSON.parse(content);
  } catch {
    const offset = faultOffset(content);
    let line = 1;
    let start = 0;
    for (let k = content.indexOf('\n'); k >= 0 && k < offset; k = content.indexOf('\n', k + 1)) {
      line++;
      start = k + 1;
    }
    const column = offset - start + 1;
    const cut = !/[}\]]$/.test(content.trimEnd()) && content.length - offset < 1000;
    const { en, es } = cut
      ? text('it ends too early, at', 'termina antes de tiempo, en la')
      : text('it is not valid JSON at', 'no es JSON válido en la');
    refuse(
      'bad-json',
      text(
        `${name} is damaged: ${en} line ${line}, column ${column}. Correct it in a text editor or use another copy.`,
        `${name} está dañado: ${es} línea ${line}, columna ${column}. Corríjalo en un editor de texto o use otra copia.`,
      ),
    );
  }
}

/** `members[41].i`, with the id of the item on the way, since that is what people can search for. */
function describePath(json: unknown, path: PropertyKey[]): string {
  const item = path.slice(0, 2).reduce((at, key) => (at as Record<PropertyKey, unknown> | null)?.[key], json);
  const id = (item as { id?: unknown } | null)?.id;
  return z.core.toDotPath(path) + (typeof id === 'string' ? ` (id "${id.slice(0, 60)}")` : '');
}

const isAbsent = (issue: z.core.$ZodIssue): boolean => issue.path.length > 0 && issue.input === undefined;

/** Of a value that fits none of several forms, the fault in the form that it came closest to. */
function innermost(issue: z.core.$ZodIssue): Pick<z.core.$ZodIssue, 'path' | 'message'> {
  const forms = issue.code === 'invalid_union' ? issue.errors.filter((faults) => faults.length > 0) : [];
  const [closest] = forms.toSorted(
    (a, b) => Number(isAbsent(a[0])) - Number(isAbsent(b[0])) || a.length - b.length,
  );
  if (!closest) return issue;
  const { path, message } = innermost(closest[0]);
  return { path: [...issue.path, ...path], message };
}

/** Throws a `Refusal` that names the first few fields at fault. */
export function checkJson<T>(schema: z.ZodType<T>, json: unknown, name: string): T {
  const parsed = schema.safeParse(json, STOP_EARLY);
  if (parsed.success) return parsed.data;
  const spanish = schema.safeParse(json, { ...STOP_EARLY, error: z.locales.es().localeError }).error?.issues;
  throw new Refusal(
    parsed.error.issues.slice(0, MOST_ISSUES).map((issue, k) => {
      const field = describePath(json, innermost(issue).path);
      const place = field
        ? text(`the field ${field}`, `el campo ${field}`)
        : text('its top level', 'su primer nivel');
      const [en, es] = [issue, spanish?.[k] ?? issue].map((each) => innermost(each).message.slice(0, 300));
      return problem(
        'error',
        'bad-field',
        text(`${name}: correct ${place.en}. ${en}.`, `${name}: corrija ${place.es}. ${es}.`),
      );
    }),
  );
}
