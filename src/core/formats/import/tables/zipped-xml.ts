/** The XML parts of a workbook, unzipped within the limit whatever sizes the archive declares. */
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { Refusal } from '../../../outcome.ts';
import type { SourceFile } from '../contract.ts';
import { budget } from '../limits.ts';
import { fail } from '../where.ts';

/** Deflate expands at most about 1000 times, so one step can add only a few megabytes. */
const STEP = 2 ** 13;
const DEEPEST = 100;
const WANTED =
  /^\/?xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedStrings\.xml|styles\.xml|worksheets\/[^/]+\.xml)$/i;

export function failWorkbook(file: string): never {
  fail(
    { file },
    'bad-workbook',
    'this is not a readable XLSX workbook. Open it in a spreadsheet and save it again as XLSX or CSV.',
    'no es un libro XLSX legible. Ábralo en una hoja de cálculo y guárdelo de nuevo como XLSX o CSV.',
  );
}

/** By path in lower case, without the leading `xl/`. */
export function unzipParts({ name, bytes }: SourceFile): Map<string, string> {
  const parts = new Map<string, string>();
  const declare = budget('unzippedBytes', name);
  const spend = budget('unzippedBytes', name);
  const countEntry = budget('rows', name);
  const unzip = new Unzip((entry) => {
    if (!WANTED.test(entry.name)) return;
    const decoder = new TextDecoder();
    let content = '';
    entry.ondata = (error, chunk, final) => {
      if (error) throw error;
      spend(chunk.length);
      content += decoder.decode(chunk, { stream: !final });
      if (final) parts.set(entry.name.toLowerCase().replace(/^\/?xl\//, ''), content);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  try {
    unzipSync(bytes, {
      filter(entry) {
        countEntry();
        if (WANTED.test(entry.name)) declare(entry.originalSize);
        return false;
      },
    });
    for (let at = 0; at < bytes.length; at += STEP)
      unzip.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    failWorkbook(name);
  }
  return parts;
}

export interface XmlVisitor {
  /** Tags come without their namespace prefix. */
  open(
    tag: string,
    attributes: () => Partial<Record<string, string>>,
    decode: (text: string) => string,
  ): void;
  /** `content` is the text since the last tag opened. */
  close?(tag: string, content: string): void;
}

export function visitXml(xml: string | undefined, file: string, visitor: XmlVisitor): void {
  if (!xml) return;
  const local = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  let content = '';
  let depth = 0;
  new Parser()
    .on('openTag', (tag, attributes, decode) => {
      if (++depth > DEEPEST) failWorkbook(file);
      content = '';
      visitor.open(local(tag), attributes, decode);
    })
    .on('text', (piece, decode) => (content += decode(piece)))
    .on('closeTag', (tag) => {
      depth--;
      visitor.close?.(local(tag), content);
    })
    .on('error', () => failWorkbook(file))
    .parse(xml);
}
