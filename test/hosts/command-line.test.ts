import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readProject, writeProject } from '../../src/core/formats/project-file.ts';
import { sizingFingerprint } from '../../src/core/model/fingerprint.ts';
import { packagePath } from '../../src/main/paths.ts';
import { benchmark } from '../support/benchmarks.ts';
import { armadura, scratch } from '../support/cli.ts';
import { modelT, sizingS } from '../support/models.ts';

function file(name, content) {
  writeFileSync(
    join(scratch, name),
    name.endsWith('.json') ? JSON.stringify(content) : writeProject(content),
  );
  return name;
}

const S = file('s.armadura', sizingS());
const close = (value) => expect.closeTo(value, 6);

describe('analyze', () => {
  test.each(['plane-10', 'tower-25-metric'])(
    'gives the solution of %s in its units, axes and ids',
    (name) => {
      const { solution, designs, ...model } = benchmark(name).file;
      const design = designs.find(({ id }) => id === solution.design);
      const { json, status, stderr } = armadura(
        'analyze',
        file('model.json', { ...model, areas: design.areas }),
        '--json',
      );
      expect([status, stderr]).toEqual([0, '']);
      expect(json.weight / design.weight).toBeCloseTo(1, 6);
      expect(json.cases).toHaveLength(solution.loadCases.length);
      solution.loadCases.forEach((expected, c) => {
        for (const list of ['displacements', 'forces']) {
          const near = (row) =>
            Object.fromEntries(Object.entries(row).map(([key, value]) => [key, expect.closeTo(value, 3)]));
          expect(json.cases[c][list]).toMatchObject(expected[list].map(near));
        }
        for (const key of ['fx', 'fy', 'fz']) {
          const all = [...json.cases[c].reactions, ...model.loadCases[c].loads];
          expect(all.reduce((sum, force) => sum + (force[key] ?? 0), 0)).toBeCloseTo(0, 5);
        }
      });
    },
  );

  test('prints model T for people', () => {
    const { stdout } = armadura('analyze', file('t.armadura', modelT()));
    expect(stdout).toMatch(/^C +0\.8000 +0\.0000 +-3\.1500$/m);
    expect(stdout).toMatch(/^AC +-50\.000$/m);
    expect(stdout).toContain('Mass: 141.3 kg');
  });
});

describe('optimize', () => {
  test('finds the front of sizing S, and saves it with the lightest design applied', () => {
    const { json, status } = armadura('optimize', S, '--front', '-o', 'out.armadura', '--json');
    expect(status).toBe(0);
    const [run] = json.runs;
    // By hand, in kg, mm and cm².
    expect(run).toMatchObject({ seed: 1, feasible: true, weight: close(70.65), areas: [5, 5] });
    expect(run.front).toHaveLength(7);
    expect(run.front[3]).toEqual({ weight: close(141.3), displacement: close(3.15), areas: [10, 10] });
    const saved = readProject({ name: 'out', bytes: readFileSync(join(scratch, 'out.armadura')) });
    expect(saved.groups.map(({ size }) => size.area)).toEqual([close(500e-6), close(500e-6)]);
    expect(saved.fronts).toMatchObject([{ fingerprint: sizingFingerprint(saved), points: { length: 7 } }]);
  });

  test("--node takes the length of that node's displacement", () => {
    const { front } = armadura('optimize', S, '--front', '--node', 'C', '--json').json.runs[0];
    expect(front.at(-1).displacement).toBeCloseTo(Math.hypot(0.4, 1.575), 9);
  });

  test('a study numbers its seeds, and is the same on any number of threads', () => {
    const model = file('tower.json', benchmark('tower-25').file);
    const study = (threads) =>
      armadura(
        'optimize',
        model,
        ...'--method ga --seed 5 --runs 3 --evaluations 1000 --json --threads'.split(' '),
        threads,
      ).json;
    const timeless = ({ runs }) => runs.map((run) => ({ ...run, seconds: 0 }));
    const one = study(1);
    expect(timeless(study(2))).toEqual(timeless(one));
    expect(one.runs.map(({ seed }) => seed)).toEqual([5, 6, 7]);
    expect(one.runs[0]).not.toHaveProperty('front');
    expect(one.statistics).toMatchObject({
      runs: 3,
      best: Math.min(...one.runs.map(({ weight }) => weight)),
    });
  });

  test('a lightest design that snaps through is flagged, and --stable finds one that does not', () => {
    const dome = readProject({
      name: 'dome',
      bytes: readFileSync(packagePath('examples/shallow-dome.armadura')),
    });
    const model = file('dome.armadura', { ...dome, stability: { ...dome.stability, enforce: false } });
    const light = armadura('optimize', model, '--method', 'quick', '--json');
    expect([light.json.stable, light.stderr]).toEqual([false, expect.stringContaining('--stable')]);
    expect(armadura('optimize', model, '--evaluations', 300, '--stable', '--json').json.stable).toBe(true);
  });

  test('with nothing feasible it exits 3, shows the nearest design and saves nothing', () => {
    const { json, status, stderr } = armadura(
      'optimize',
      file('thin.armadura', sizingS({}, [200, 250])),
      '-o',
      'none.armadura',
      '--json',
    );
    expect(status).toBe(3);
    expect(stderr).toMatch(/No feasible design.*\n.*rafters.*1\.33/);
    expect(json.runs[0]).toMatchObject({ feasible: false, areas: [2.5, 2.5] });
    expect(existsSync(join(scratch, 'none.armadura'))).toBe(false);
  });
});

test.each([
  ['a mechanism', ['optimize', file('loose.armadura', modelT({ supports: [] }))], 1, /mechanism/],
  ['a missing file', ['analyze', 'absent.armadura'], 1, /absent.armadura.*does not exist/],
  ['an unknown node', ['optimize', S, '--front', '--node', 'Z'], 1, /"Z"/],
  ['an output in no folder', ['optimize', S, '-o', 'absent/out.armadura'], 1, /Cannot save/],
  ['an unknown command', ['optimizes'], 2, /unknown command/],
  ['no runs', ['optimize', S, '--runs', '0'], 2, /whole number/],
  ['--node without --front', ['optimize', S, '--node', 'C'], 2, /--front/],
])('%s has its exit code and a message', (_, args, code, words) => {
  const { status, stdout, stderr } = armadura(...args);
  expect([status, stdout]).toEqual([code, '']);
  expect(stderr).toMatch(words);
});
