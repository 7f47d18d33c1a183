/** Tables that a benchmark prints and keeps in a page of the docs. */
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

export const HARDWARE = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, Node ${process.versions.node.split('.')[0]}`;

export function markdownTable(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Replaces what stands between the comments `<!-- name -->` and `<!-- /name -->` of docs/`page`. */
export async function rewriteDoc(page: string, name: string, content: string): Promise<void> {
  const filepath = fileURLToPath(new URL(`../docs/${page}`, import.meta.url));
  const [before, rest] = readFileSync(filepath, 'utf8').split(`<!-- ${name} -->`);
  const after = rest?.split(`<!-- /${name} -->`)[1];
  if (after === undefined) throw new Error(`docs/${page} has no place marked "${name}".`);
  const source = `${before}<!-- ${name} -->\n\n${content}\n\n<!-- /${name} -->${after}`;
  writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
}
