import { expect, test } from 'vitest';
import { basisFor, expectNear } from '../../tests/support/designs.ts';
import { Sheet } from '../calc/sheet.ts';
import { INCH, KSI } from '../units/units.ts';
import { readBar } from './bars.ts';

const sheet = new Sheet();
const roomy = (size, more = {}) => ({ bar: readBar(size), cover: 75, spacing: 300, concreteBelow: 75, ...more });

// Bridge Engineering Handbook, Table 9.6, Grade 420 and 28 MPa; it rounds up to 5 mm.
test.each([
  [13, 320, 245, 255],
  [16, 405, 305, 320],
  [19, 485, 365, 380],
  [22, 615, 425, 445],
  [25, 810, 485, 505],
  [29, 1025, 550, 570],
  [32, 1300, 615, 645],
  [36, 1600, 685, 710],
  [43, 1985, 820, 855],
  [57, 2700, 1095, 1140],
])('1994: No.%i develops in %i, %i and %i mm', (number, ...printed) => {
  const basis = basisFor('lrfd-1994-si', 28, 420);
  const { code } = basis;
  const embedment = roomy(`No.${number}`);
  const lengths = [
    code.tensionDevelopment(sheet, basis, embedment),
    code.compressionDevelopment(sheet, basis, embedment.bar),
    code.hookDevelopment(sheet, basis, embedment),
  ];
  for (const [i, length] of lengths.entries()) expect(Math.abs(length - printed[i])).toBeLessThanOrEqual(5);
});

test.each([
  ['lrfd-2020-us', 48, 19],
  ['lrfd-2024-us', 52.57, 38.32],
])('%s: a #8 bar with cb = 1.5 in takes %f in, or %f in hooked', (id, straight, hooked) => {
  const basis = basisFor(id, 4 * KSI, 60 * KSI);
  const embedment = roomy('#8', { cover: INCH });
  expectNear(basis.code.tensionDevelopment(sheet, basis, embedment), straight * INCH, 2e-4);
  expectNear(basis.code.hookDevelopment(sheet, basis, embedment), hooked * INCH, 2e-4);
});

test.each([
  ['lrfd-1994-si', { concreteBelow: 400 }, false, 1.4],
  ['lrfd-1994-si', { spacing: 70 }, false, 2],
  ['lrfd-2007-si', { spacing: 70 }, false, 1],
  ['lrfd-2007-si', { concreteBelow: 400 }, true, 1.7],
  ['lrfd-2020-us', { concreteBelow: 400 }, false, 1.3],
  ['lrfd-2024-us', {}, true, 1.5],
])('%s: %j, epoxy %s, lengthens a bar by %f', (id, change, epoxy, factor) => {
  const basis = basisFor(id, 28, 420);
  const length = (given, embedment) => basis.code.tensionDevelopment(sheet, given, embedment);
  expectNear(length({ ...basis, epoxy }, roomy('No.25', change)) / length(basis, roomy('No.25')), factor, 1e-9);
});
