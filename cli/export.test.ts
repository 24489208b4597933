import DxfParser from 'dxf-parser';
import fs from 'node:fs';
import papa from 'papaparse';
import { expect, test } from 'vitest';
import { example, expectNear, run } from '../tests/support/designs.ts';
import { soffit } from '../tests/support/files.ts';
import { scratch } from '../tests/support/scratch.ts';

function exported(design) {
  const { at } = scratch();
  expect(soffit(['export', at('a.json', design), '--dxf', at('a.dxf'), '--bars', at('a.csv')]).status).toBe(0);
  return {
    dxf: new DxfParser().parseSync(fs.readFileSync(at('a.dxf'), 'utf8')),
    rows: papa.parse(fs.readFileSync(at('a.csv'), 'utf8'), { header: true, skipEmptyLines: true }).data,
  };
}

const extent = ({ vertices }, axis) =>
  Math.max(...vertices.map((v) => v[axis])) - Math.min(...vertices.map((v) => v[axis]));

test.each([
  ['SI', 4, 1],
  ['US', 1, 25.4],
])('another reader gets the geometry back, true size, in %s units', (units, code, size) => {
  const { dxf } = exported({ ...example('slab-handbook'), units, spans: ['9 m'], width: '11 m', depth: '500 mm' });
  expect(dxf.header.$INSUNITS).toBe(code);
  expect(Object.keys(dxf.tables.layer.layers)).toEqual(
    expect.arrayContaining(['CONCRETE', 'REBAR', 'DIMENSIONS', 'TEXT']),
  );
  const outlines = dxf.entities
    .filter(({ layer }) => layer === 'CONCRETE')
    .map((entity) => ['x', 'y'].map((axis) => Math.round(size * extent(entity, axis))));
  expect(outlines).toContainEqual([11_000, 500]);
  expect(dxf.entities.some(({ type, layer }) => type === 'CIRCLE' && layer === 'REBAR')).toBe(true);
});

test.each(['slab-three-span', 't-beam-simple-span', 'box-three-span'])(
  'the schedule of %s adds up to its quantities',
  (name) => {
    const design = { ...example(name), units: 'SI' };
    const total = exported(design).rows.reduce((sum, row) => sum + Number(row['Weight (kg)']), 0);
    expectNear(total, run(design).quantities.steelWeight / 9.80665, 1e-4);
  },
);

test('a name stays text in a spreadsheet and in CAD', () => {
  const { dxf, rows } = exported({ ...example('slab-handbook'), name: '=1+1,"x" %%c' });
  expect(rows[0].Item).toBe(`'=1+1,"x" %%c`);
  expect(dxf.entities.map(({ text }) => text).join()).toContain('=1+1,"x" %%%%%%c');
});
