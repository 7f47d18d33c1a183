import { attempt } from '../../outcome.ts';
import { type SectionInput, completeSection } from '../../sections/geometry.ts';
import type { DraftSize } from './draft.ts';

/** A section from a file's dimensions or, if they make no such shape, whatever area the file gives. */
export function shapedSize(input: SectionInput): DraftSize {
  const made = attempt(() => completeSection(input));
  const { name, area, rx = 0, ry = 0 } = input;
  return made.ok ? { name, section: made.value } : { name, area, radius: Math.min(rx, ry) };
}
