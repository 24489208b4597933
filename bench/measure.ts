export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time of `work` in milliseconds, after it has run long enough to be warm. */
export async function timed(work: () => unknown, { warmUp = 800, runs = 31 } = {}): Promise<number> {
  for (const start = performance.now(); performance.now() - start < warmUp;) await work();
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times);
}

export function record(name: string, value: number, unit: string, target?: number): void {
  const verdict = target === undefined ? '' : `${value < target ? 'under' : 'OVER'} ${target}`;
  console.log(
    `${name.padEnd(66)}${value.toPrecision(3).replace(/.*e.*/, value.toFixed(0)).padStart(8)} ${unit.padEnd(4)}${verdict}`,
  );
}

/** The median times of several works, run in turn so that a busy machine slows them alike. */
export async function timedInTurn(works: (() => unknown)[], rounds = 15): Promise<number[]> {
  for (const work of works) await timed(work, { runs: 1 });
  const times = works.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, work] of works.entries()) times[i].push(await timed(work, { warmUp: 0, runs: 3 }));
  }
  return times.map(median);
}
