import { analyseDesign, checkDesign } from '../core/design.ts';
import { example, withDesignedBars } from './examples.ts';
import { record, timed } from './measure.ts';

export async function benchGirders(): Promise<void> {
  const flared = example('box-three-span');
  const box = { ...flared, flares: undefined, diaphragms: undefined };
  const [reinforced, flaredReinforced] = [box, flared].map(withDesignedBars);
  record('Three-span box, checked', await timed(() => analyseDesign(reinforced), { warmUp: 3000, runs: 61 }), 'ms', 30);
  record('  with its whole JSON result', await timed(() => checkDesign(reinforced)), 'ms');
  record('  with flares and diaphragms', await timed(() => analyseDesign(flaredReinforced)), 'ms');
  record(
    'Three-span box, designed and checked',
    await timed(() => analyseDesign(box), { warmUp: 2000, runs: 15 }),
    'ms',
    200,
  );
}
