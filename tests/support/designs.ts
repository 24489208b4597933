import assert from 'node:assert';
import fs from 'node:fs';
import path from 'node:path';
import { Sheet } from '../../core/calc/sheet.ts';
import { EDITIONS } from '../../core/codes/editions.ts';
import { basisOf } from '../../core/codes/materials.ts';
import { checkDesign } from '../../core/design.ts';
import { withValue } from '../../core/input/edit.ts';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const examplePath = (name) => path.join(ROOT, 'assets/examples', `${name}.json`);
export const example = (name) => JSON.parse(fs.readFileSync(examplePath(name), 'utf8'));
export const exampleNames = fs
  .readdirSync(path.join(ROOT, 'assets/examples'))
  .filter((file) => file.endsWith('.json'))
  .map((file) => file.slice(0, -5));

/** The result as the command line gives it; a refusal is an exception. */
export function run(design) {
  const result = JSON.parse(JSON.stringify(checkDesign(design)));
  if (result.errors) throw new Error(JSON.stringify(result.errors));
  return result;
}

export const errorsOf = (design) => checkDesign(design).errors ?? [];
export const failing = (result) => [...new Set(result.checks.filter(({ ok }) => !ok).map(({ id }) => id))];
export const checkOf = (result, title, member) =>
  result.checks.find((check) => (check.title === title || check.id === title) && (!member || check.member === member));
export const stationOf = ({ stations }, span, at) =>
  stations.find((station) => station.span === span && Math.abs(station.at - at) < 1e-9);
export const basisFor = (code, fc, fy, more = {}) =>
  basisOf(new Sheet(), EDITIONS[code], { concrete: { fc, ...more }, steel: { fy } });

export function expectNear(actual, expected, tolerance = 0.002) {
  assert.ok(Math.abs(actual - expected) <= tolerance * Math.abs(expected), `${actual} should be ${expected}`);
}

/** A seeded source of sensible values. */
export function dice(seed) {
  let state = seed * 7919 + 13;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  next();
  const between = (least, greatest, step = 1) =>
    Number((least + step * Math.floor(next() * (Math.round((greatest - least) / step) + 1))).toFixed(6));
  return { between, pick: (choices) => choices[between(0, choices.length - 1)] };
}

/** A design with the values at these dotted routes replaced. */
export const changed = (design, changes) =>
  Object.entries(changes).reduce(
    (held, [route, value]) =>
      withValue(
        held,
        route.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key)),
        value,
      ),
    design,
  );

export const failingTitles = (design) =>
  run(design)
    .checks.filter(({ ok }) => !ok)
    .map(({ title }) => title);
