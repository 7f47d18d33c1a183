/** The loads of a SAP2000 model. Its load patterns are our load cases. */
import { type Vector, cross, norm, normalise, scale, UNIT_VECTORS } from '../../model/vector.ts';
import { memberAxes } from '../import/axes.ts';
import { type DraftCase, vectorOf } from '../import/draft.ts';
import { loadKindNamed } from '../import/load-kinds.ts';
import { type SpanTarget, addPointLoad, addSpreadLoad } from '../import/span-loads.ts';
import type { Model } from './properties.ts';
import type { Row } from './tables.ts';

const GLOBAL_OR_LOCAL = /^(global|local)?$/i;

function patternOf(row: Row, { draft }: Model): DraftCase {
  return draft.loadCase(row.text('LoadPat', 'LoadCase'));
}

function noteUnread(row: Row, { draft }: Model): void {
  draft.notes.add('unread-loads', `${draft.file}:${row.where.line}`);
}

/** Up to version 11, patterns were called load cases, and load cases analysis cases. */
function readPatterns({ draft, tables }: Model): void {
  for (const row of tables.rows(/^LOAD (PATTERN|CASE) DEFINITIONS$/)) {
    const name = row.text('LoadPat', 'LoadCase');
    if (!name) continue;
    const { weights } = draft.loadCase(name, name, loadKindNamed(row.text('DesignType')));
    const weight = row.optional('SelfWtMult');
    if (weight) weights.push({ factor: [0, 0, -weight] });
    if (!row.is('AutoLoad', /^(none)?$/i))
      draft.notes.add('unread-loads', `${name} (${row.text('AutoLoad')})`);
  }
}

function readJointLoads(model: Model, turned: ReadonlySet<string>): void {
  const { draft, tables, scales } = model;
  const kinds = [
    ['JOINT LOADS - FORCE', 'F', 'M', scales.force],
    ['JOINT LOADS - GROUND DISPLACEMENT', 'U', 'R', scales.length],
  ] as const;
  for (const [table, along, about, factor] of kinds) {
    for (const row of tables.rows(table)) {
      const [joint, loadCase] = [row.text('Joint'), patternOf(row, model)];
      const parts = (prefix: string): Vector => vectorOf((a) => row.optional(`${prefix}${a + 1}`) ?? 0);
      if (norm(parts(about)) > 0) draft.notes.add('moments', `${loadCase.name}: ${joint}`);
      if (!row.is('CoordSys', turned.has(joint) ? /^global$/i : GLOBAL_OR_LOCAL)) noteUnread(row, model);
      else if (along === 'F') draft.addForce(loadCase, joint, scale(parts(along), factor), row.where);
      else draft.addSettlement(loadCase, joint, scale(parts(along), factor), row.where);
    }
  }
}

/** The direction of a load on a frame, shortened if the load is given per projected length. */
function directionOf(row: Row, span: Vector, roll: number): Vector | undefined {
  const [, name = '', projected] = /^(\w+?)(?:ity)? ?(proj.*)?$/i.exec(row.text('Dir')) ?? [];
  if (!row.is('CoordSys', GLOBAL_OR_LOCAL) || norm(span) === 0) return undefined;
  if (/^[123]$/.test(name)) return memberAxes(span, UNIT_VECTORS[2], UNIT_VECTORS[0], roll)[Number(name) - 1];
  const direction: Vector | undefined = /^grav$/i.test(name)
    ? [0, 0, -1]
    : UNIT_VECTORS[['X', 'Y', 'Z'].indexOf(name.toUpperCase())];
  return direction && projected ? scale(direction, norm(cross(normalise(span), direction))) : direction;
}

function readSpanLoads(model: Model): void {
  const { draft, tables, scales } = model;
  const rolls = new Map(
    tables
      .all(/^FRAME LOCAL AXES ASSIGNMENTS 1/)
      .map((row) => [row.text('Frame'), row.is('AdvanceAxes') ? NaN : (row.optional('Angle') ?? 0)]),
  );
  for (const row of tables.rows(/^FRAME LOADS - (DISTRIBUTED|POINT)$/)) {
    const member = draft.member(row.text('Frame'), row.where);
    const target: SpanTarget = { draft, loadCase: patternOf(row, model), member, where: row.where };
    const span = draft.span(member);
    const direction = directionOf(row, span, rolls.get(member.id) ?? 0);
    const share = (end: string): number =>
      row.is('DistType', /^abs/i)
        ? (row.number(`AbsDist${end}`) * scales.length) / norm(span)
        : row.number(`RelDist${end}`);
    if (row.is('Type', /^moment/i)) draft.notes.add('moments', `${target.loadCase.name}: ${member.id}`);
    else if (!direction?.every(Number.isFinite)) noteUnread(row, model);
    else if (row.text('Force'))
      addPointLoad(target, scale(direction, row.number('Force') * scales.force), share(''));
    else {
      const along = scale(direction, scales.force / scales.length);
      addSpreadLoad(target, along, [row.number('FOverLA'), row.number('FOverLB')], [share('A'), share('B')]);
    }
  }
}

function readBodyLoads(model: Model): void {
  const { draft, tables, scales } = model;
  for (const row of tables.rows('FRAME LOADS - TEMPERATURE')) {
    const [member, loadCase] = [draft.member(row.text('Frame'), row.where), patternOf(row, model)];
    if (!row.is('Type', /^(temperature)?$/i)) draft.notes.add('moments', `${loadCase.name}: ${member.id}`);
    else if (!row.is('JtPattern', /^(none)?$/i)) noteUnread(row, model);
    else draft.addTemperature(loadCase, member, row.number('Temp') * scales.degree);
  }
  for (const row of tables.rows('FRAME LOADS - GRAVITY')) {
    const factor = vectorOf((a) => row.optional(`Multiplier${'XYZ'[a]}`) ?? 0);
    const members = [draft.member(row.text('Frame'), row.where)];
    if (row.is('CoordSys', /^(global)?$/i)) patternOf(row, model).weights.push({ factor, members });
    else noteUnread(row, model);
  }
}

/** `turned`: the joints whose local axes are not the global ones. */
export function readLoads(model: Model, turned: ReadonlySet<string>): void {
  readPatterns(model);
  readJointLoads(model, turned);
  readSpanLoads(model);
  readBodyLoads(model);
}
