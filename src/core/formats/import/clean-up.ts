/** Joins what an imported file leaves apart, and points out what it may have meant to join. */
import { coincidentNodes, mergeCoincident } from '../../model/edits/merge.ts';
import { splitAtNodes } from '../../model/edits/split.ts';
import { nodesOnMembers } from '../../model/nodes-on-members.ts';
import { endsKey } from '../../model/part.ts';
import type { Project } from '../../model/project.ts';
import { JOINT_TOLERANCE } from '../../model/spatial-hash.ts';
import { norm } from '../../model/vector.ts';
import type { Draft } from './draft.ts';

/**
 * Shares of the median member length, so that the result is the same in any unit. Lines in a drawing
 * miss each other by a little; numbered nodes coincide only by round-off.
 */
const TOLERANCE = { drawn: 1e-3, numbered: 1e-5 };

/** With members shorter than this, m, a joint's tolerance would put nodes on every one of them. */
const SHORTEST_JOINED = 50 * JOINT_TOLERANCE;

function medianLength(draft: Draft): number {
  const lengths = Float64Array.from(draft.members.values(), (member) => norm(draft.span(member))).sort();
  return lengths[lengths.length >> 1];
}

/** Numbered members that share their ends are meant, as in a doubled bar, so only merged nodes' members may merge. */
function mergeScope(project: Project, tolerance: number): Set<string> {
  const scope = new Set([...coincidentNodes(project, { tolerance })].flat());
  for (const { i, j } of project.members) if (i === j) scope.add(i);
  return scope;
}

export function cleanUp(whole: Project, draft: Draft): Project {
  const { notes } = draft;
  const typical = medianLength(draft);
  const usual = Number((typical * TOLERANCE[draft.drawn ? 'drawn' : 'numbered']).toPrecision(1));
  const tolerance = (draft.settings.mergeTolerance = draft.options.mergeTolerance ?? usual);
  const merged = mergeCoincident(whole, {
    tolerance,
    nodes: draft.drawn ? undefined : mergeScope(whole, tolerance),
  });
  notes.addMerges(merged.notes);
  let { project } = merged;

  const meshed = new Set(draft.meshed);
  const crossing = typical < SHORTEST_JOINED ? [] : [...nodesOnMembers(project).keys()];
  for (const id of crossing) notes.add(meshed.has(id) ? 'split-members' : 'unjoined-nodes', id);
  const toSplit = crossing.filter((id) => meshed.has(id));
  if (toSplit.length > 0) {
    const split = splitAtNodes(project, toSplit);
    notes.addMerges(split.notes);
    project = split.project;
  }

  const spans = new Set<string>();
  for (const member of project.members) {
    const key = endsKey(member);
    if (spans.has(key)) notes.add('parallel-members', member.id);
    spans.add(key);
  }
  return project;
}
