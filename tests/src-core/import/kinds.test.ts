import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { inspectFile } from '@core/import/inspect';
import { readProfile } from '@core/import/profile';
import { encode } from '../../support/files/encodings';
import { openWorkbook, workbook } from '../../support/files/workbook';

const POINTS = [
  [0, 457.2],
  [254, 457.454],
  [762, 457.708],
  [1016, 457.454],
  [1270, 457.2],
];
const mapped = (spell) => POINTS.map(([z, d], row) => spell(z, d, row));
const rows = (spell) => mapped(spell).join('\n');
const inch = (mm) => Number((mm / 25.4).toFixed(6));
const um = (mm) => Math.round(mm * 1000);
const INCHES = rows((z, d) => `${inch(z)},${inch(d)}`);
const MICRONS = rows((z, d) => `${z};${um(d)}`);
const PLAIN = rows((z, d) => `${z};${d}`);
const LIST = [0, 1, 2, 3, 4].map((row) => [200 * row, POINTS[row][1]]);

const read = (file, options) =>
  readProfile('file', typeof file === 'string' ? encode(file) : file, options);
const pointsOf = async (file, options) => (await read(file, options)).curve.points;
const codesOf = (file, options) =>
  read(file, options)
    .catch((failure) => failure)
    .then(({ findings }) => findings.map(({ code }) => code));
const gives = (files, points = POINTS) =>
  it.each(Object.entries(files))('%s', async (_, file) =>
    expect(await pointsOf(file)).toEqual(points),
  );

describe('a unit is read from', () =>
  gives({
    'a row of units with a flag': `Z;D;ok\n[mm];[µm];[1/0]\n${rows((z, d) => `${z};${um(d)};1`)}`,
    'a row of units with an unknown one': `Z;D;Load\nmm;um;kgf\n${rows((z, d) => `${z};${um(d)};7`)}`,
    'a labelled row of units': `Name;Z;D\nUnit;mm;µm\n${rows((z, d) => `;${z};${um(d)}`)}`,
    'a row of units above the names': `in,in\nZ,D\n${INCHES}`,
    'a row of units above a row of comments': `Z,D\nin,in\nfrom drive end,by caliper\n${INCHES}`,
    'a row of units above the columns’ numbers': `Z;D\nмм;мкм\n(1);(2)\n${MICRONS}`,
    'a header above the columns’ letters': `Z, мм;D, мкм\nА;Б\n${MICRONS}`,
    'a row with one unit': `Z;D\n;µm\n${MICRONS}`,
    'a column of units': `Unit,Z,D\n${rows((z, d) => `inch,${inch(z)},${inch(d)}`)}`,
    'a column of units filled once': `Z,D,UoM\n${INCHES.replace('\n', ',in\n')}`,
    'a column of microns': `Z;D;Ед. изм.\n${rows((z, d) => `${z};${um(d)};мкм`)}`,
    'two columns of units': rows((z, d) => `${z / 1000} m ${um(d)} um`),
    'two named columns of units': `Z,Z unit,D,D unit\n${rows((z, d) => `${z / 10},cm,${inch(d)},in`)}`,
    'a column of mixed units': `Z (mm),D,Unit\n${rows((z, d, row) => (row % 2 ? `${z},${um(d)},um` : `${z},${d},mm`))}`,
    'camel case': `positionInches,diameterInch\n${INCHES}`,
    capitals: `zMM;DiameterMicroMeters\n${MICRONS}`,
    'capitals throughout': `ZMM;DIAMETERUM\n${MICRONS}`,
    'small letters throughout': `posinch,diain\n${INCHES}`,
    'a header, not from a least diameter': `Z;DIAMIN\n${PLAIN}`,
    'a header, not from a name that ends as inches do': `Z;Diameter Devin\n${PLAIN}`,
    'a G code for inches': `N10 G90 G20\nZ,D\n${INCHES}`,
    'a header, not from a machine’s name': `Grinder G20\nZ;D\n${PLAIN}`,
    'a glued word': `Zмм;Dмкм\n${MICRONS}`,
    'a slash': `Z/mm;D/µm\n${MICRONS}`,
    'a µ saved twice': `Z;D (Âµm)\n${MICRONS}`,
    'a line for each axis': `D unit: um\nZ unit: mm\nZ;D\n${MICRONS}`,
    'a line for one axis': `Y Units;µm\nZ;D\n${MICRONS}`,
    'a numbered title': `Roll 12 - all dimensions in inches\nZ,D\n${INCHES}`,
    'a system’s name': `Units: Imperial\nZ,D\n${INCHES}`,
    'a line of one word': `(inches)\nZ,D\n${INCHES}`,
    'a line about a column': `Z in mm, diameter in µm\nZ;Diameter\n${MICRONS}`,
    'a line about a column, in Russian': `Диаметры в мкм\nZ;Диаметр\n${MICRONS}`,
    'a line of microns over deviations': `Units: µm\nZ;Deviation\n${MICRONS}`,
    'a setting beside the names': `Z,D,,Unit,inch\n${INCHES}`,
    'a header, not from remarks of in and out': `Z;D;Check\n${rows((z, d, row) => `${z};${d};${row ? 'in' : 'out'}`)}`,
    'a header, not from a line on tolerances': `Diameter tolerance in µm\nZ;Diameter\n${PLAIN}`,
    'a header, not from its tolerance': `Z;D (±0.01 mm)\n${PLAIN}`,
    'a header, not from its temperature': `Z;D at 20 °C\n${PLAIN}`,
    'a header, not from an empty column’s': `Z;D;Ra readings (µm)\n${PLAIN}`,
    'cells that change it': rows((z, d) => `${z < 1000 ? `${z} mm` : `${z / 1000} m`};${d}`),
    'a sheet of settings': workbook({
      Info: [['Units', 'inch']],
      Data: mapped((z, d) => [inch(z), inch(d)]),
    }),
    'a hidden row of units': workbook(
      { A: [['Z', 'D'], ['mm', 'µm'], ...mapped((z, d) => [z, um(d)])] },
      { hiddenRows: [2] },
    ),
    'a format with more words': workbook(
      { A: mapped((z, d) => [z, um(d)]) },
      { formats: ['0', '0"µm dia"'] },
    ),
    ...Object.fromEntries(
      [
        '[my]',
        'in Mikrometern',
        '(µ m)',
        '(micro-m)',
        '(Î¼m)',
        '($\\mu$m)',
        'in µm from 0 mm',
        '(1/1000 mm)',
        '(mm/1000)',
        '(x0.001mm)',
        '(10^-3 mm)',
        '(1e-6 m)',
        ', тысячные мм',
      ].map((unit) => [`D ${unit}`, `Z (mm);D ${unit}\n${MICRONS}`]),
    ),
    ...Object.fromEntries(
      ['(.001 in)', '(thousandths of an inch)'].map((unit) => [
        `D ${unit}`,
        `Z;D ${unit}\n${rows((z, d) => `${z};${Math.round(1000 * inch(d))}`)}`,
      ]),
    ),
    'a footnote': `Z,D\n${INCHES}\nAll dimensions in inches`,
    ...Object.fromEntries(
      [
        'µ"',
        'µ″',
        "u''",
        'µin.',
        'µ-in',
        'micro-inches',
        'micro inch',
        'uIn',
        'in x 10-6',
        '10^-6 in',
        'millionths',
        'мкдюйм',
      ].map((unit) => [
        unit,
        `Z (mm);D (${unit})\n${rows((z, d) => `${z};${Math.round(inch(d) * 1e6)}`)}`,
      ]),
    ),
    'a quoted format': workbook(
      { A: mapped((z, d) => [z, um(d)]) },
      { formats: ['0', '+0" мкм";-0" мкм"'] },
    ),
    'an escaped format': workbook(
      { A: mapped((z, d) => [inch(z), inch(d)]) },
      { formats: ['0.00\\"', '[Red]0.0\\ \\i\\n'] },
    ),
    'a format in thousands': workbook(
      { A: mapped((z, d) => [z, um(d)]) },
      { formats: ['General', '0.000," mm"'] },
    ),
    'what an ODS cell shows': openWorkbook([
      ['Z', 'D'],
      ...mapped((z, d) => [z, [um(d), `${um(d)} µm`]]),
    ]),
  }));

describe('the data is found among', () =>
  gives({
    'lathe axes': `X (mm);Z (mm)\n${rows((z, d) => `${d};${z}`)}`,
    'diameters first, which look like thousands': `Diameter (mm),Z (mm)\n${rows((z, d) => `${d.toFixed(3)},${z}`)}`,
    'numbers with their letters': rows((z, d, row) => `N${row} X${d} Z${z}`),
    'numbers with letters and signs': rows((z, d) => `z = ${z}; d = ${d}`.replace('.', ',')),
    'numbered stations': `Pos.;Abstand;Durchmesser\n${rows((z, d, row) => `${row + 1};${z};${d}`)}`,
    'a reference and a reading': `Z;Reference diameter;Gauge\n${rows((z, d) => `${z};457;${d}`)}`,
    'columns numbered from zero': `0;1\n${PLAIN}`,
    'columns numbered on from others': `Z;D\n3;4\n${PLAIN}`,
    'columns numbered above their units': `Z;D\n1;2\nмм;мкм\n${MICRONS}`,
    'names padded with zeros': `Z\0\0;D\0\0\n${PLAIN}`,
    'lines that a spreadsheet did not split': workbook({ A: mapped((z, d) => [`${z};${d}`]) }),
    'an overview': workbook({
      Übersicht: [
        [4711, 1800],
        [4712, 1900],
      ],
      Messwerte: POINTS,
    }),
    'a sheet of targets': workbook({ Nominal: mapped((z) => [z, 457]), Measured: POINTS }),
    'diameters first, with no header': rows((z, d) => `${d};${z}`),
    'a nominal and an actual': `Z;Nominal;Actual;Deviation\n${rows((z, d) => `${z};457;${d};${d - 457}`)}`,
    'an actual first': `Pos;Measured dia;Design dia;Tol\n${rows((z, d) => `${z};${d};457;0.01`)}`,
    'a plain name and a measured one': `Z;Diameter;Measured\n${rows((z, d) => `${z};457;${d}`)}`,
    'a target and a plain name': `Z;Target diameter;Caliper\n${rows((z, d) => `${z};457;${d}`)}`,
    'Russian names': `№;Z;Dном;Dфакт\n${rows((z, d, row) => `${row + 1};${z};457;${d}`)}`,
    'German names': `Position;Solldurchmesser;Istdurchmesser\n${rows((z, d) => `${z};457;${d}`)}`,
    'nominal and actual positions': `Z nom;D nom;Z act;D act\n${rows((z, d) => `${z + 1};457;${z};${d}`)}`,
    'a merged header': `Z, mm;Diameter, µm;\n;Target;Actual\n${rows((z, d) => `${z};457000;${um(d)}`)}`,
    'numbered columns': `№;Z;D\n1;2;3\n${rows((z, d, row) => `${row + 1};${z};${d}`)}`,
    'columns numbered on each page': `Z;D\n1;2\n${PLAIN.replace('\n762', '\nZ;D\n1;2\n762')}`,
    'settings on the left': rows(
      (z, d, row) => `${['Stand;3', 'Max;457.7', 'Shift;2', 'Crew;4'][row] ?? ';'};;${z};${d}`,
    ),
    'settings on the right': `Z;D\n${rows((z, d, row) => `${z};${d}${[';;Stand;3', ';;Shift;2'][row] ?? ''}`)}`,
    'a hidden sheet': workbook(
      { Old: mapped((z) => [z, 460]), New: POINTS },
      { hiddenSheets: ['Old'] },
    ),
    'a hidden column': workbook({ A: mapped((z, d) => [z, 460, d]) }, { hiddenColumns: [2] }),
    'hidden rows': workbook(
      { A: POINTS.toSpliced(1, 0, [9, 9], [10, 'x']) },
      { hiddenRows: [2, 3] },
    ),
    'a hidden ODS row': openWorkbook(POINTS.toSpliced(2, 0, [300, 400]), [3]),
    'a sheet of figures': workbook({
      A: [
        ['Crown', 0.5, 0.4],
        ['Taper', 0, 0.1],
      ],
      B: POINTS,
    }),
    'a summary sheet': workbook({
      Summary: [
        [1, 457],
        [2, 458],
      ],
      Points: POINTS,
    }),
  }));

describe('a list with a stated step:', () =>
  gives(
    {
      'above the name': `Step: 200 mm\nDiameter\n${rows((_, d) => d)}`,
      'under the name, with decimal commas': `Диаметр\nШаг, мм: 200\n${rows((_, d) => `${d}0`.replace('.', ','))}`,
      'in a sentence': `Замеры через 200 мм\nДиаметр\n${rows((_, d) => d)}`,
      'in the name': `Diameter (step 200 mm)\n${rows((_, d) => d)}`,
      'in a column': `Step (mm);D\n${rows((_, d) => `200;${d}`)}`,
      'after another kind of step': `Step height: 2 mm\nСредний шаг: 9 мм\nAbstand: 200 mm\n${rows((_, d) => d)}`,
      'in the unit of its axis': `Step: 20\nX unit: cm\n${rows((_, d) => d)}`,
      'with row numbers': `Spacing;0.2;m\nNo;D\n${rows((_, d, row) => `${row + 1};${d}`)}`,
      'on another sheet': workbook({ Info: [['Pitch (cm)', 20]], Data: mapped((_, d) => [d]) }),
    },
    LIST,
  ));

it.each([
  ['a taper', 'X,Z\n450,0\n445,-900\n440,-1800', [-1800, 440, -900, 445, 0, 450]],
  ['shoulders', 'X,Z\n300,0\n450,0\n450,900\n300,900', [0, 300, 0, 450, 900, 450, 900, 300]],
  ['a short taper', 'X,Z\n20,0\n24,-10\n40,-30', [-30, 40, -10, 24, 0, 20]],
  ['a rising crown', 'X,Z\n0,0\n0.1,450\n0.3,1800', [0, 0, 450, 0.1, 1800, 0.3]],
  ['a first point of 0 and 1', '0,1\n10,25\n20,40', [0, 1, 10, 25, 20, 40]],
  ['a rising flank', 'X,Z\n0,0\n1,5\n2,12', [0, 0, 1, 5, 2, 12]],
  [
    'whole numbers under a title',
    'Roll 12\n0,450\n900,451\n1800,450',
    [0, 450, 900, 451, 1800, 450],
  ],
  [
    'whole numbers under a name',
    'Diameter\n50,450\n900,451\n1750,450',
    [50, 450, 900, 451, 1750, 450],
  ],
  ['a closed outline', 'Section\n0,0\n10,0\n10,5\n0,5', [0, 0, 10, 0, 10, 5, 0, 5]],
  ['a first point of 1 and 2', 'z,h\n1,2\n3,4\n4,2.5', [1, 2, 3, 4, 4, 2.5]],
])('keeps the axes of %s', async (_, text, numbers) => {
  expect((await pointsOf(text)).flat()).toEqual(numbers);
});

it('takes the nominal for a profile, and a step or a hidden sheet on request', async () => {
  const both = `Z;Nominal;Actual\n${rows((z, d) => `${z};${d};457`)}`;
  expect(await codesOf(`Z;Nominal\n${PLAIN}`, { origin: 'actual' })).toEqual(['table.onlyNominal']);
  expect(await pointsOf(both, { origin: 'nominal' })).toEqual(POINTS);
  expect(
    await pointsOf(
      rows((_, d) => d),
      { stepMm: 200 },
    ),
  ).toEqual(LIST);
  const hidden = workbook({ Old: POINTS }, { hiddenSheets: ['Old'] });
  expect(await codesOf(hidden)).toEqual(['table.hiddenSheet']);
  expect(await pointsOf(hidden, { sheet: 'Old' })).toEqual(POINTS);
});

it('names a column that a spreadsheet turned into dates', async () => {
  expect(await codesOf('Z;D\n0;01.Feb\n100;02.Mrz')).toEqual(['table.oneColumn', 'table.unread']);
});

it('says so where a named axis was taken for a count', async () => {
  expect(await codesOf('Step: 2 mm\nZ;H\n0;5.5\n1;6.5\n2;5')).toEqual(['table.counted']);
});

it('says so where X was only likely to be a diameter', async () => {
  expect(await codesOf('X,Z\n20,0\n24,-10\n40,-30')).toEqual(['table.swapped']);
});

it('leaves out a header’s multiple where the unit is chosen', async () => {
  const options = { units: [undefined, 'um'] };
  expect(await pointsOf(`Z;D (0.001 mm)\n${MICRONS}`, options)).toEqual(POINTS);
});

it('offers the other sheets where one is refused', async () => {
  const bytes = workbook({
    A: [
      [0, 1],
      [5, 2],
      [7, 2],
      ['z', 'r'],
      [9, 3],
    ],
    B: POINTS,
  });
  const { table, findings } = await inspectFile({ name: '', bytes, options: {} });
  expect([table.sheets, findings[0].code]).toEqual([['A', 'B'], 'table.badRow']);
});

it.each([
  ['table.oneColumn', '450,12\n450,17\n449,98'],
  ['table.oneColumn', 'D, мм\n450,1\n451,2\n452,4'],
  ['table.oneColumn', 'Отклонение\n0,12\n-0,17\n0,2'],
  ['table.oneColumn', 'Диаметр\n448,5\n449,2\n450,1\n451,7'],
  ['table.oneColumn', 'Abweichung\n12,5\n18,5\n25,1'],
  ['table.oneColumn', 'Point,Diameter\n1,450.02\n2,450.17\n3,450.22'],
  ['table.oneColumn', '450.12\n450.17\n449.98'],
  ['table.columns', `Z;Diameter;Second pass\n${rows((z, d) => `${z};${d};457`)}`],
  ['table.unit', 'Z,D,Unit\n0,17.7,in\n10,177,tenths\n20,17.7,in'],
  ['table.decimal', 'Z\tD\n0\t450\n900\t451\n1.800\t450'],
  ['table.unit', `Z;D (resolution 0.001 mm)\n${PLAIN}`],
  ['table.allHidden', workbook({ A: POINTS }, { hiddenRows: [1, 2, 3, 4, 5] })],
  ['import.otherKind', '%PDF-1.7\n1 0 obj\n2 0 obj'],
  ['import.otherKind', '<html><table><tr><td>0</td><td>450</td></tr></table></html>'],
  ['import.otherKind', '{ "format": "crossgrind" }'],
  ['import.otherKind', 'ISO-10303-21;\nHEADER;'],
])('refuses with %s: %j', async (code, file) => expect(await codesOf(file)).toEqual([code]));

it.each([
  ['xlsb', 'xl/_rels/workbook.bin.rels'],
  ['document', 'word/document.xml'],
  ['other', 'roll.csv'],
  ['damaged', 'xl/workbook.xml'],
])('names an archive that is %s', async (cause, part) => {
  await expect(read(zipSync({ [part]: encode('<a/>') }))).rejects.toThrow(`archive.${cause}`);
});
