/** What `armadura import` does and prints. */
import type { ImportOptions, SourceFile } from '../../core/formats/import/contract.ts';
import { requireFileSize } from '../../core/formats/file-size.ts';
import { requireWithin } from '../../core/formats/import/limits.ts';
import { overallSize, totalLength } from '../../core/formats/import/measures.ts';
import { formatNumber } from '../../core/model/format-quantity.ts';
import { readUserFile } from '../files/read.ts';
import { saveProject } from '../files/save-project.ts';
import { importHere } from './import-here.ts';
import { print, printJson, say, terminalLanguage } from './terminal.ts';

export async function importToProject(
  paths: string[],
  options: ImportOptions,
  output: string,
  json: boolean,
): Promise<void> {
  requireWithin('files', paths.length, 'import');
  const files: SourceFile[] = [];
  for (const path of paths) {
    files.push(await readUserFile(path));
    requireFileSize(
      paths.slice(0, files.length).join(' + '),
      files.reduce((sum, { bytes }) => sum + bytes.length, 0),
    );
  }
  const { project, format, notes } = importHere(files, options);
  await saveProject(output, project);

  const language = terminalLanguage();
  for (const { kind, severity, message } of notes)
    say(`${severity === 'warning' ? 'warning' : kind}: ${message[language]}`);
  const summary = {
    nodes: project.nodes.length,
    members: project.members.length,
    totalLength: totalLength(project),
    notes: notes.map(({ message }) => message[language]),
    format,
    size: overallSize(project),
    groups: project.groups.length,
    supports: project.supports.length,
    loadCases: project.loadCases.length,
    details: notes.map(({ kind, severity, code }) => ({ kind, severity, code })),
  };
  if (json) return printJson(summary);
  const size = summary.size.map((side) => formatNumber(side)).join(' × ');
  print(
    `${output}: ${summary.nodes} nodes, ${summary.members} members, ${summary.groups} groups, ${summary.supports} supports, ${summary.loadCases} load cases\n` +
      `Overall size ${size} m; total length ${formatNumber(summary.totalLength)} m`,
  );
}
