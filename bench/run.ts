// Runs the benchmarks named on the command line, or all of them.
import os from 'node:os';
import { benchCommandLine } from './command-line.ts';
import { benchBaseline, benchEnvelopes } from './envelopes.ts';
import { benchGirders, benchScaling } from './girders.ts';
import { benchPackage } from './package.ts';
import { benchWindow } from './window.ts';

const BENCHMARKS = {
  envelopes: benchEnvelopes,
  baseline: benchBaseline,
  cli: benchCommandLine,
  girders: benchGirders,
  scaling: benchScaling,
  package: benchPackage,
  window: benchWindow,
};

console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}. Times are medians.\n`);
const named = process.argv.slice(2);
for (const [name, run] of Object.entries(BENCHMARKS)) if (named.length === 0 || named.includes(name)) await run();
