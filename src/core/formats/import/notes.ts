/** Collects what an import merged, assumed and skipped: one note of each kind, however many items it concerns. */
import { type Problem, problem } from '../../outcome.ts';
import { shortList, text } from '../../text.ts';
import { type ImportNote, NOTE_KINDS } from './contract.ts';
import { NOTE_TEXTS } from './note-texts.ts';

type NoteCode = keyof typeof NOTE_TEXTS;

const LONGEST_ITEM = 120;
const ITEMS_SHOWN = 12;

export class Notes {
  private readonly items = new Map<NoteCode, Set<string>>();
  private readonly merges: ImportNote[] = [];

  add(code: NoteCode, item: string = ''): void {
    const items = this.items.get(code) ?? new Set();
    this.items.set(code, items.add(item.slice(0, LONGEST_ITEM)));
  }

  addMerges(problems: Problem[]): void {
    for (const each of problems) this.merges.push({ ...each, kind: 'merged' });
  }

  /** Warnings first. */
  list(): ImportNote[] {
    const notes = [...this.items].map(([code, items]): ImportNote => {
      const [kind, severity, en, es] = NOTE_TEXTS[code];
      const fill = (words: string): string =>
        words
          .replace('{count}', String(items.size))
          .replace('{list}', () => shortList([...items], ITEMS_SHOWN));
      return { ...problem(severity, code, text(fill(en), fill(es))), kind };
    });
    const rank = ({ severity, kind }: ImportNote): number =>
      (severity === 'note' ? NOTE_KINDS.length : 0) + NOTE_KINDS.indexOf(kind);
    return [...this.merges, ...notes].sort((a, b) => rank(a) - rank(b));
  }
}
