// A checker with a calculator must get each printed result from the printed numbers.
import { expect, test } from 'vitest';
import { mathText } from '../core/calc/math.ts';
import { analyseDesign } from '../core/design.ts';
import { worked, workedCheck } from '../core/report/checks.ts';
import { Display } from '../core/units/format.ts';
import { unit } from '../core/units/units.ts';
import { example, exampleNames } from './support/designs.ts';

const degrees = (f) => (angle) => f((angle * Math.PI) / 180);
const KEYS = {
  sqrt: Math.sqrt,
  abs: Math.abs,
  ln: Math.log,
  min: Math.min,
  max: Math.max,
  sin: degrees(Math.sin),
  cos: degrees(Math.cos),
  tan: degrees(Math.tan),
  cot: degrees((x) => 1 / Math.tan(x)),
};

/** JavaScript's own arithmetic, not the core's. */
function calculator(node) {
  const typed = mathText(node, false)
    .replace(/×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)/g, (_, power) => `e${power.normalize('NFKC')}`)
    .replaceAll('−', '-')
    .replaceAll('×', '*')
    .replaceAll('^', '**');
  return new Function(...Object.keys(KEYS), `return ${typed}`)(...Object.values(KEYS));
}

const lastDigit = (value) => (value === 0 ? 1e-9 : 10 ** (Math.floor(Math.log10(Math.abs(value))) - 3));

test.each(
  exampleNames.flatMap((name) => [
    [name, 'SI'],
    [name, 'US'],
  ]),
)('%s in %s units', (name, system) => {
  const { analysis } = analyseDesign(example(name));
  const show = new Display(system);
  const calculations = [
    ...analysis.workings.map((working) => worked(working, show)),
    ...analysis.checks.map((check) => workedCheck(check, show)),
  ];
  const steps = calculations.flatMap(({ lines }) => lines).filter((line) => line.substituted);
  const wrong = steps.filter(({ substituted, results: [first, second = first] }) => {
    const [printed, converted] = [calculator(first), calculator(second)];
    const conversionError = Math.abs((printed * unit(first.unit).size) / unit(second.unit).size - converted);
    return !(
      Math.abs(calculator(substituted) - printed) <= 0.51 * lastDigit(printed) &&
      conversionError <= 1.1e-3 * Math.abs(converted) + 1e-9
    );
  });
  expect(
    wrong.map(
      (step) => `${step.label}: ${mathText(step.substituted)} = ${step.results.map((result) => mathText(result))}`,
    ),
  ).toEqual([]);
  expect(steps.length > 0 || analysis.checks.length === 0).toBe(true);
  // The worked sheet is a second run, and must reach the verdict that the summary gives.
  expect(calculations.slice(analysis.workings.length).map(({ conclusion }) => conclusion.ok)).toEqual(
    analysis.checks.map(({ ok }) => ok),
  );
});
