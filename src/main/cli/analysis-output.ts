/** What `armadura analyze` prints. */
import { type Analysis, type CombinationResult, analyse } from '../../core/analysis/analyse.ts';
import { type Assessment, checkAnalysis } from '../../core/checks/assess.ts';
import { decimalsFor, formatFixed, formatQuantity } from '../../core/model/format-quantity.ts';
import type { Project } from '../../core/model/project.ts';
import { attempt, unwrap } from '../../core/outcome.ts';
import { fileId, fileTerms } from './file-terms.ts';
import { print, printJson, sayProblems, table, terminalLanguage } from './terminal.ts';

interface CaseOutput {
  name: string;
  displacements: { node: string | number; ux: number; uy: number; uz: number }[];
  forces: { member: string | number; force: number }[];
  reactions: { node: string | number; fx: number; fy: number; fz: number }[];
  residual: number;
}

function caseOutput(project: Project, result: CombinationResult): CaseOutput {
  const { amount, vector } = fileTerms(project);
  const positions = new Map(project.nodes.map(({ id }, n) => [id, n]));
  return {
    name: result.name,
    displacements: project.nodes.map(({ id }, n) => {
      const [ux, uy, uz] = vector(result.displacements, n, 'displacement');
      return { node: fileId(id), ux, uy, uz };
    }),
    forces: project.members.map(({ id }, m) => ({
      member: fileId(id),
      force: amount(result.forces[m], 'force'),
    })),
    reactions: [...new Set(project.supports.map(({ node }) => node))].map((id) => {
      const [fx, fy, fz] = vector(result.reactions, positions.get(id) ?? -1, 'force');
      return { node: fileId(id), fx, fy, fz };
    }),
    residual: result.residual,
  };
}

function checksOutput(
  project: Project,
  { passes, highestUtilisation, members, displacements }: Assessment,
): object {
  return {
    code: project.design.code,
    passes,
    highestUtilisation,
    displacementRatio: displacements.reduce((most, { ratio }) => Math.max(most, ratio), 0),
    members: members.map(({ utilisation, clause }, m) => ({
      member: fileId(project.members[m].id),
      utilisation,
      governs: clause[terminalLanguage()],
    })),
  };
}

/** Rows of an id and its numbers, all to the same decimals. */
function numberTable(rows: Record<string, string | number>[], unit: string): string {
  const [label, ...keys] = Object.keys(rows[0] ?? {});
  const numbers = rows.map((row) => keys.map((key) => Number(row[key])));
  const decimals = decimalsFor(
    numbers.flat().reduce((most, value) => Math.max(most, Math.abs(value)), 0),
    5,
  );
  return table([
    [label ?? '', ...keys.map((key) => `${key} (${unit})`)],
    ...rows.map((row, r) => [String(row[label]), ...numbers[r].map((value) => formatFixed(value, decimals))]),
  ]);
}

function printTables(project: Project, { mass }: Analysis, cases: CaseOutput[], checks?: Assessment): void {
  const { units } = project;
  for (const { name, displacements, forces, reactions, residual } of cases) {
    print(`== ${name} (equilibrium residual ${residual.toExponential(1)})\n`);
    print(`Displacements\n${numberTable(displacements, units.displacement)}\n`);
    print(`Forces, tension positive\n${numberTable(forces, units.force)}\n`);
    print(`Reactions\n${numberTable(reactions, units.force)}\n`);
  }
  print(`Mass: ${formatQuantity(mass, 'mass', units, 6)}`);
  if (!checks) return;
  const { largestDisplacement: largest, highestUtilisation, displacements, passes } = checks;
  if (largest) {
    print(
      `Largest displacement: ${formatQuantity(largest.value, 'displacement', units)}, node ${project.nodes[largest.node].id}`,
    );
  }
  print(`Highest utilisation: ${formatFixed(highestUtilisation, 3)} (${project.design.code})`);
  for (const { node, ratio } of displacements) {
    print(`Displacement ÷ limit: ${formatFixed(ratio, 3)}, node ${project.nodes[node].id}`);
  }
  print(`Member and displacement checks: ${passes ? 'pass' : 'FAIL'}`);
}

/** Throws a `Refusal` for a model that cannot be analysed. One that cannot be checked still has its forces. */
export function printAnalysis(project: Project, json: boolean): void {
  const analysis = unwrap(analyse(project));
  const checked = attempt(() => checkAnalysis(project, analysis));
  if (!checked.ok) sayProblems(checked.problems.map((each) => ({ ...each, severity: 'warning' })));
  const checks = checked.ok ? checked.value : undefined;
  const cases = analysis.combinations.map((result) => caseOutput(project, result));
  if (!json) return printTables(project, analysis, cases, checks);
  const { mass, displacement, force } = project.units;
  printJson({
    weight: fileTerms(project).amount(analysis.mass, 'mass'),
    units: { weight: mass, displacement, force },
    cases,
    checks: checks && checksOutput(project, checks),
  });
}
