// Both sides of each change between editions, with values worked from the rules as published.
import { expect, test } from 'vitest';
import { basisFor, expectNear } from '../../tests/support/designs.ts';
import { Sheet } from '../calc/sheet.ts';
import { FOOT, INCH, KSI, unit } from '../units/units.ts';
import { readBar } from './bars.ts';
import { EDITIONS } from './editions.ts';

const sheet = new Sheet();
const us = (id, more) => basisFor(id, 4 * KSI, 60 * KSI, more);

test('modulus of concrete', () => {
  expectNear(basisFor('lrfd-2007-si', 28, 420).Ec, 26_752, 1e-4);
  expectNear(us('lrfd-2007-us').Ec, 3644 * KSI, 1e-4);
  expectNear(us('lrfd-2020-us').Ec, 3986.5 * KSI, 1e-4);
});

test('low-density concrete', () => {
  const density = 110 * unit('pcf').size;
  expectNear(us('lrfd-2020-us', { density }).fr, 0.24 * 0.825 * 2 * KSI, 1e-9);
  expectNear(us('lrfd-2007-us', { density, lowDensity: 'sand' }).fr, 0.4 * KSI, 1e-9);
  expect(us('lrfd-2007-us', { density }).lambda).toBe(0.75);
});

test('resistance factor between the strain limits', () => {
  const phi = (id, strain) => EDITIONS[id].flexure.phi(sheet, us(id), strain);
  expect([phi('lrfd-1994-si', 0.0035), phi('lrfd-2007-us', 0.001), phi('lrfd-2007-us', 0.005)]).toEqual([
    0.9, 0.75, 0.9,
  ]);
  expectNear(phi('lrfd-2024-us', 0.0035), 0.825, 1e-9);
});

test.each([
  ['lrfd-1994-si', 161.5 - 33],
  ['lrfd-2007-si', 166 - 33],
  ['lrfd-2007-us', 24 * KSI - 33],
  ['lrfd-2020-us', (26 - 2200 / 420) * KSI],
])('%s: fatigue threshold at 100 MPa', (id, expected) => {
  expectNear(EDITIONS[id].fatigue.threshold.evaluate({ fmin: 100, fy: 420 }), expected, 1e-9);
});

test('effective inertia and long-term factor', () => {
  const [before, after] = [EDITIONS['lrfd-2020-us'], EDITIONS['lrfd-2024-us']];
  const section = { Mcr: 3, Ma: 4, Ig: 10, Icr: 4 };
  expectNear(before.effectiveInertia(sheet, before, section), 4 + (6 * 27) / 64, 1e-9);
  expectNear(after.effectiveInertia(sheet, after, section), 4 / (1 - 0.25 * 0.6), 1e-9);
  const steel = { As: 2000, AsPrime: 1000, b: 200, d: 500 };
  expectNear(before.longTerm(sheet, before, steel), 2.4, 1e-9);
  expectNear(after.longTerm(sheet, after, steel), 1 + 2 / 1.5, 1e-9);
});

test('cover by exposure, coating and water-cement ratio', () => {
  const cover = (basis, more) => basis.code.cover(sheet, basis, { bar: readBar('#8'), situation: 'coastal', ...more });
  expect(cover(basisFor('lrfd-1994-si', 28, 420), { waterCementRatio: 0.5 })).toBe(90);
  expect(cover(basisFor('lrfd-1994-si', 28, 420), { waterCementRatio: 0.4, stirrup: true })).toBe(48);
  expectNear(cover({ ...us('lrfd-2024-us'), epoxy: true }), 2 * INCH, 1e-9);
});

test('design lanes', () => {
  const lanes = (feet) => EDITIONS['lrfd-2020-us'].loads.lanes(feet * FOOT).count;
  expect([11, 19.9, 20, 35.9, 36].map(lanes)).toEqual([1, 1, 2, 2, 3]);
});

test('articles are renumbered from 2020, and doubtful provisions stay marked', () => {
  expect([EDITIONS['lrfd-2007-us'], EDITIONS['lrfd-2020-us']].map(({ cite }) => cite.crackControl.article)).toEqual([
    '5.7.3.4',
    '5.6.7',
  ]);
  expect(Object.values(EDITIONS).map(({ cite }) => cite.edgeStrip.standing)).toEqual([
    'confirmed',
    'unconfirmed',
    'unconfirmed',
    'recalled',
    'confirmed',
  ]);
});
