import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { example, examplePath } from '../tests/support/designs.ts';
import { pdfText, soffit } from '../tests/support/files.ts';
import { scratch } from '../tests/support/scratch.ts';

const slab = example('slab-handbook');
const lines = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('the exit status is the worst of all the designs, and a refused one does not stop the rest', () => {
  const { at } = scratch();
  const [good, thin, bad] = [
    at('good.json', slab),
    at('thin.json', { ...slab, depth: '260 mm' }),
    at('bad.json', { ...slab, concrete: { fc: '4000 ksi' } }),
  ];
  expect([[good], [good, thin]].map((files) => soffit(['check', ...files]).status)).toEqual([0, 1]);
  const all = soffit(['check', bad, at('missing.json'), thin, good, '--json']);
  expect(all.status).toBe(2);
  expect(lines(all).map(({ status }) => status)).toEqual(['error', 'error', 'fail', 'pass']);
  expect(lines(all)[0]).toEqual({
    status: 'error',
    errors: [{ path: 'concrete.fc', message: expect.stringContaining('not plausible') }],
  });
});

test('readable output, help and misuse', () => {
  expect(soffit(['check', examplePath('slab-handbook')]).stdout).toMatch(/Flexure, sagging.*kN·m\/m[^]*PASS/);
  expect(soffit(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/check[^]*new[^]*add[^]*report[^]*open/),
  });
  expect(soffit(['chekc']).status).toBe(2);
});

test('new and add make one file; new never overwrites, and a refused design changes nothing', () => {
  const { at, folder } = scratch();
  const project = at('a.soffit');
  expect(soffit(['new', project, examplePath('slab-handbook')]).status).toBe(0);
  expect(soffit(['add', project, examplePath('beam-permit-truck')]).status).toBe(0);
  const before = fs.readFileSync(project);
  expect(soffit(['new', project, examplePath('slab-handbook')]).status).toBe(2);
  expect(soffit(['add', project, examplePath('slab-handbook'), at('bad.json', '{')]).status).toBe(2);
  expect(fs.readFileSync(project).equals(before)).toBe(true);
  expect(lines(soffit(['check', project, '--json'])).map(({ kind }) => kind)).toEqual(['slab', 'beam']);
  expect(fs.readdirSync(folder).toSorted()).toEqual(['a.soffit', 'bad.json']);
});

test('the report is searchable, numbered on every sheet, with embedded fonts and no images', () => {
  const { at } = scratch();
  const name = `Creek <b>"1"</b>'); DROP TABLE items;--`;
  expect(soffit(['report', at('a.json', { ...slab, name }), '-o', at('a.pdf')]).status).toBe(0);
  const pages = pdfText(at('a.pdf'), '-layout').split('\f').slice(0, -1);
  for (const [i, page] of pages.entries()) expect(page).toContain(`Sheet ${i + 1} of ${pages.length}`);
  for (const text of [name, 'Design basis', 'Live-load deflection', '3287 mm', 'φ', '5.7.3.4', '†'])
    expect(pages.join('')).toContain(text);
  const fonts = execFileSync('pdffonts', [at('a.pdf')], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .slice(2);
  expect(fonts.filter((font) => !/DejaVu.* yes +yes +yes/.test(font))).toEqual([]);
  expect(fs.readFileSync(at('a.pdf'), 'latin1')).not.toContain('/Subtype /Image');
});
