import { ContinuousBeam } from '../core/analysis/beam.ts';
import { LaneAnalysis } from '../core/analysis/lane.ts';
import { lrfd2007si } from '../core/codes/editions.ts';
import { laneResults } from '../core/members/shared/lane-results.ts';
import { record, timedInTurn } from './measure.ts';

const spansOf = (count: number) => Array.from({ length: count }, (_, i) => [24_000, 30_000, 27_000][i % 3]);

/** Everything in a `beam` result: each vehicle's envelope, the peaks, governing positions, concurrent forces and reactions. */
function envelopes(count: number) {
  const beam = new ContinuousBeam(spansOf(count).map((length) => ({ length, stiffness: 1e16 })));
  return laneResults(new LaneAnalysis(beam, lrfd2007si.loads.hl93));
}

export async function benchEnvelopes(): Promise<void> {
  const [three, thirty] = await timedInTurn([() => envelopes(3), () => envelopes(30)], 41);
  record('HL-93 envelopes, 3 spans', three, 'ms', 5);
  record('HL-93 envelopes, 30 spans', thirty, 'ms');
  record('  30 spans over 3', thirty / three, '×', 15);
}
