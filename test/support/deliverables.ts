import { spawnSync } from 'node:child_process';
import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/node';
import { sizingFingerprint } from '../../src/core/model/fingerprint.ts';
import { makeDeliverable } from '../../src/main/export/deliverable.ts';

export async function exported(project, format, options = {}) {
  return Buffer.from(
    (await makeDeliverable(project, { format, table: 'groups', decimal: 'point', ...options })).bytes,
  );
}

export const csvRows = (bytes, delimiter = ',') =>
  Papa.parse(bytes.toString(), { delimiter, skipEmptyLines: true }).data;

/** Rows by the name of their sheet. */
export async function sheetsOf(bytes) {
  return Object.fromEntries((await readXlsxFile(bytes)).map(({ sheet, data }) => [sheet, data]));
}

/** Poppler and ezdxf read our files independently. The tests that need them skip where they are not installed. */
export const hasPoppler = !spawnSync('pdftotext', ['-v']).error;

/** The words of each page, with single spaces between them. */
export function pdfPages(bytes) {
  const { stdout } = spawnSync('pdftotext', ['-layout', '-', '-'], { input: bytes, encoding: 'utf8' });
  return stdout
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' '));
}

export const PYTHON = '/usr/bin/python3';
export const hasEzdxf =
  spawnSync(PYTHON, ['-c', 'import importlib.util as u; assert u.find_spec("ezdxf")']).status === 0;

/** Sizing S with three points of its exact front, the last of which is its current design. */
export function withFront(project) {
  const point = (rafters, tie, mass, mm) => ({
    mass,
    displacement: mm / 1000,
    sizes: [{ area: rafters }, { area: tie }],
  });
  const points = [
    point(5e-4, 5e-4, 70.65, 6.3),
    point(1e-3, 5e-4, 109.9, 4.217),
    point(1e-3, 1e-3, 141.3, 3.15),
  ];
  const settings = { ...project.search, seed: 4711 };
  const stamp = { id: '1', name: 'Front', fingerprint: sizingFingerprint(project), appVersion: '0.0.7' };
  return {
    ...project,
    fronts: [{ ...stamp, settings, evaluations: 16, groups: ['rafters', 'tie'], points }],
  };
}
