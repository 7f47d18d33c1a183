import { describe, expect, it } from 'vitest';
import { readSectionTable } from '../../src/core/formats/import/section-table.ts';
import { unwrap } from '../../src/core/outcome.ts';
import { SHEETS, TABLES, workbook } from './sources.ts';
import { expectModelT, imported, library, points, refusal, results, rounded } from './support.ts';

const everyFile = (change) =>
  Object.fromEntries(Object.entries(TABLES).map(([name, csv]) => [name, change(csv)]));
const SPANISH = {
  'a.csv':
    'Armadura de cubierta\r\n\r\nZ [cm];NUDO;Coordenada X [cm]\r\n0;1;0\r\n;;\r\n0;2;800,0\r\n300;3;400\r\n',
  'b.csv':
    'Área (cm²);Nudo inicial;Nudo final;Nº de barra\r\n10;1;2;1\r\n10;1;3;2\r\n10,0;2;3;3\r\nTotal;;;\r\n',
  'c.csv': 'Nodo;Tipo de apoyo\r\n1;Articulación\r\n2;móvil\r\n',
  'd.csv': 'Caso de carga;Nodo;Dirección;Carga (kN)\r\nViva;3;-Z;59,5\r\n;3;Z;−0,5\r\n',
};

describe('model T comes out the same from', () => {
  it.each([
    ['commas', TABLES],
    ['tabs', everyFile((csv) => csv.replaceAll(',', '\t'))],
    ['spaces', everyFile((csv) => csv.replaceAll(',', '  '))],
    ['quoted, padded cells', everyFile((csv) => csv.replace(/[^,\n]+/g, '" $& "'))],
    [
      'quoted cells between semicolons',
      everyFile((csv) => csv.replace(/[^,\n]+/g, '"$&"').replaceAll(',', ';')),
    ],
    [
      'node numbers and case names spelled two ways',
      { ...TABLES, 'loads.csv': 'Case,Node,Fz (kN)\nDead,3.0,(20)\nDEAD.,3E+00,40-' },
    ],
    [
      'a sep= line and old Mac line ends',
      everyFile((csv) => `sep=|\n${csv.replaceAll(',', '|').replaceAll('\n', '\r')}`),
    ],
    ['UTF-8 with a byte-order mark', everyFile((csv) => `\ufeff${csv}`)],
    ['UTF-16', everyFile((csv) => Buffer.from(`\ufeff${csv}`, 'utf16le'))],
    ['big-endian UTF-16 with no mark', everyFile((csv) => Buffer.from(csv, 'utf16le').swap16())],
    ['Spanish, in any order', SPANISH],
    [
      'Windows-1252',
      {
        ...SPANISH,
        'b.csv': Buffer.from(SPANISH['b.csv'], 'latin1'),
        'c.csv': Buffer.from(SPANISH['c.csv'], 'latin1'),
      },
    ],
    [
      'a row of units',
      { ...TABLES, 'nodes.csv': 'node,x,y,z\n,mm,mm,mm\n1,0,0,0\n2,8000,0,0\n3,4000,0,3000' },
    ],
    [
      'units in a title and in cells',
      { ...TABLES, 'nodes.csv': 'Nodes (mm)\nid,x,y,z\n1,0,0,0\n2,8 m,0,0\n3,4000,0,3000' },
    ],
    [
      'one file of stacked tables',
      {
        'model.csv': Object.entries(TABLES)
          .map(([name, csv]) => `${name.slice(0, -4)}\n${csv}`)
          .join('\n'),
      },
    ],
    ['a workbook', { 'model.xlsx': workbook({ ...SHEETS, Cover: [['Job 12'], ['Checked', 2020]] }) }],
    [
      'tables side by side',
      {
        'a.xlsx': workbook({
          ...SHEETS,
          members: [],
          nodes: SHEETS.nodes.map((row, r) => [...row, '', ...SHEETS.members[r]]),
        }),
      },
    ],
    [
      'nodes with no numbers, counted from 0, with their supports and loads, in XY',
      {
        'nodes.csv': 'x,y,support,Fy (kN)\n0,0,xy,\n8,0,y,\n4,3,,-60',
        'bars.csv': 'i,j,A (m2)\n0,1,.001\n0,2,.001\n1,2,.001',
      },
    ],
    [
      'no headers',
      {
        'a.csv': '1,0,0,0\n2,8,0,0\n3,4,0,3',
        'b.csv': '1,1,2,0.001\n2,1,3,0.001\n3,2,3,0.001',
        'apoyos.csv': '1,1,1,1\n2,0,1,1',
        'cargas.csv': '3,0,0,-60',
      },
    ],
    [
      'tables of sections and materials',
      {
        ...TABLES,
        'members.csv': 'i,j,section\n1,2,S1\n1,3,S1\n2,3,S1',
        's.csv': 'Section,Area (cm2)\nS1,20',
        'm.csv': 'Material,E (GPa)\nAlloy,100',
      },
    ],
  ])('%s', (_, files) => expectModelT(imported(files).project));
});

describe('numbers', () => {
  const nodes = (content, options = {}) =>
    points(
      imported({ 'nodes.csv': content, 'members.csv': 'i,j\n1,3' }, { upAxis: 'z', ...options }).project,
    );

  it('reads 3;4,5;0;3,25; as node 3', () => {
    expect(nodes('1;0;0;0;\n3;4,5;0;3,25;')[1]).toEqual([4.5, 0, 3.25]);
  });

  it('settles 1,250 by the other numbers, or by the option, and otherwise asks', () => {
    expect(nodes('n\tx\ty\n1\t0,5\t0\n3\t1,250\t0')[1][0]).toBe(1.25);
    expect(nodes('n\tx\ty\n1\t0.5\t0\n3\t1,250\t0')[1][0]).toBe(1250);
    const open = 'n\tx\ty\n1\t0\t0\n3\t1,250\t0';
    expect(nodes(open, { decimalMark: '.' })[1][0]).toBe(1250);
    expect(refusal({ 'nodes.csv': open, 'members.csv': 'i,j\n1,3' })).toContain(
      'row 3, column 2 (x): "1,250" could be 1250 or 1.25',
    );
  });
});

describe('refusals name the file, row and column', () => {
  it.each([
    ['nodes.csv', ['4,0,3', '4,O,3'], 'nodes.csv, row 4, column 3 (Y (m)): "O" is not a number'],
    ['nodes.csv', ['4,0,3', '4,,3'], 'nodes.csv, row 4, column 3 (Y (m)): a number is missing'],
    ['nodes.csv', ['4,0,3', '4,5,0,3'], 'nodes.csv, row 4, column 5: this row has more values'],
    ['nodes.csv', ['4,0,3', '1e999,0,3'], 'row 4, column 2'],
    ['nodes.csv', ['3,4', '2,4'], 'nodes.csv, row 4, column 1 (Node): "2" is defined twice'],
    ['nodes.csv', ['X (m)', 'X (kN)'], 'column 2 (X (kN)): "kN" is not a known unit'],
    ['nodes.csv', ['Y (m)', 'x (m)'], 'means the same as column 2'],
    ['members.csv', ['3,2,3', '3,2,9'], 'members.csv, row 4, column 3 (End): there is no node "9"'],
    [
      'members.csv',
      ['2,3,1000', '2,3,0'],
      'members.csv, row 4, column 4 (Area (mm2)): this value must be greater than zero',
    ],
    ['members.csv', ['2,3,1000', '2,3,'], 'members.csv, row 4, column 4 (Area (mm2)): a number is missing'],
    ['members.csv', ['Start,End', 'Foo,Bar'], 'members.csv, row 1: no table'],
    ['supports.csv', ['2,0', '2,maybe'], 'supports.csv, row 3, column 2 (Ux): "maybe"'],
    ['loads.csv', ['-60', '#REF!'], 'loads.csv, row 2, column 4 (Fz (kN)): "#REF!"'],
    ['loads.csv', ['3,0', '"3,0'], 'loads.csv, row 2: a quotation mark'],
  ])('%s with %j', (name, [from, to], message) => {
    expect(refusal({ ...TABLES, [name]: TABLES[name].replace(from, to) })).toContain(message);
  });

  it('in a workbook, for a date or an uncalculated formula', () => {
    const styles = {
      'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>',
    };
    const withCell = (cell) => ({
      'a.xlsx': workbook({ ...SHEETS, loads: [SHEETS.loads[0], [3, 0, 0, cell]] }, styles),
    });
    expect(refusal(withCell('<c s="1"><v>45778</v></c>'))).toContain(
      'a.xlsx, sheet "loads", row 2, column 4 (Fz (kN)): "2025-05-01"',
    );
    expect(refusal(withCell('<c><f>A1*2</f></c>'))).toContain('"=A1*2"');
  });

  it('or the table that is missing', () => {
    expect(refusal({ 'nodes.csv': TABLES['nodes.csv'] })).toContain('a table of members');
  });
});

describe('the model', () => {
  it('keeps the roller and load of a node entered twice', () => {
    const { project, notes } = imported({
      ...TABLES,
      'nodes.csv': `${TABLES['nodes.csv']}4,8,0,0`,
      'supports.csv': 'Node,Support\n1,pin\n4,YZ',
      'loads.csv': `${TABLES['loads.csv']}4,0,0,-5`,
    });
    expect(rounded(results(project)[0].reactions, 1e3)[5]).toBe(35);
    expect(notes['merged-nodes']).toContain('4 → 2');
  });

  it('warns of every load that it could not take', () => {
    const { notes } = imported({ ...TABLES, 'loads.csv': 'Node,Fz (kN),My,Wind\n3,-60,2,7' });
    expect([notes.moments, notes['unread-loads']]).toEqual([
      expect.stringContaining(': 3.'),
      expect.stringContaining('Wind'),
    ]);
  });

  it('finds sections in the catalogs, and keeps odd names as text', () => {
    const members = 'i,j,group,section\n1,2,__proto__,L2x2x1/4\n1,3,=1+1,IPE 200\n2,3,=1+1,Mystery';
    const { project, notes } = imported({ ...TABLES, 'members.csv': members }, {}, library);
    expect(project.groups.map(({ name }) => name)).toEqual(['__proto__', '=1+1', '=1+1 (2)']);
    expect(project.groups.slice(0, 2).map(({ size }) => size.section)).toEqual(['L2X2X1/4', 'IPE 200']);
    expect(notes['unknown-section']).toContain('Mystery');
  });
});

describe('section tables', () => {
  const read = (content) => readSectionTable({ name: 's.csv', bytes: new TextEncoder().encode(content) });

  it('computes what they leave out', () => {
    const { sections } = unwrap(
      read(
        'Mis perfiles\nPerfil;Forma;D (mm);Espesor (mm);Área (cm²);r (cm)\nTubo 1;tubo circular;60;2,5;;\nBarra;;;;5;1,2',
      ),
    );
    // π (60 − 2.5) 2.5 mm², and √(60² + 55²) / 4 mm.
    expect(rounded([sections[0].area * 1e6, sections[0].rz * 1e3], 1, 2)).toEqual([451.6, 20.35]);
    expect(sections[1]).toMatchObject({ shape: 'generic', area: 5e-4, rz: 0.012, mass: 3.925 });
  });

  it('reads a European table, whose y is the strong axis and whose h is the depth', () => {
    const header = 'Name;h (mm);b (mm);tw (mm);tf (mm);r (mm);A (cm2);Iy (cm4);Iz (cm4);iy (cm);iz (cm)';
    const [section] = unwrap(read(`${header}\nIPE 200;200;100;5,6;8,5;12;28,5;1943;142;8,26;2,24`)).sections;
    expect(section).toMatchObject({ shape: 'I', d: 0.2, root: 0.012, rx: 0.0826, ry: 0.0224, rz: 0.0224 });
  });

  it.each([
    ['Name,A,r (cm)\nS,5,1', 's.csv, column 2 (A): this column states no unit'],
    ['Name,A (cm2),r (cm)\nS,5,x', 's.csv, row 2, column 3'],
    ['Name,Shape,D (mm),t (mm),A (mm2)\nS,CHS,60,2.5,4.5', 'row 2, column 5 (A (mm2)): the area, mass'],
    ['Name,Shape,D (mm),t (mm)\nS,CHS,6,25', 'row 2: Section "S": its thicknesses'],
  ])('refuses %j', (content, message) => {
    expect(read(content).problems[0].message.en).toContain(message);
  });
});
