// The plain method, sharing no code with the core: step each vehicle along the beam and solve by slope-deflection.
// It is the benchmark's baseline and the tests' independent check.

export interface PlainBeam {
  spans: number[];
  EI: number[];
  /** Rotational springs; a very large one stands for a fixed support. */
  springs: number[];
}

type Forces = { M: Float64Array; V: Float64Array };

/** Moment and shear at every tenth point under a unit load at `x`. A load on a station counts as just beyond it if `side` is 1. */
export function solveUnitLoad({ spans, EI, springs }: PlainBeam, x: number, side = 1): Forces {
  const n = spans.length;
  const forces = { M: new Float64Array(11 * n), V: new Float64Array(11 * n) };
  let [loaded, a] = [0, x + side * 1e-7];
  while (loaded < n && a > spans[loaded]) a -= spans[loaded++];
  if (a < 0 || loaded === n) return forces;
  const b = spans[loaded] - a;
  const fixedEnd = [(-a * b * b) / spans[loaded] ** 2, (a * a * b) / spans[loaded] ** 2];
  const k = spans.map((length, i) => (2 * EI[i]) / length);
  const diagonal = springs.map((spring, i) => spring + 2 * (k[i - 1] ?? 0) + 2 * (k[i] ?? 0));
  const rotation = springs.map((_, i) => -(fixedEnd[i - loaded] ?? 0));
  for (let i = 1; i <= n; i++) {
    rotation[i] -= (k[i - 1] / diagonal[i - 1]) * rotation[i - 1];
    diagonal[i] -= k[i - 1] ** 2 / diagonal[i - 1];
  }
  for (let i = n; i >= 0; i--) rotation[i] = (rotation[i] - (i < n ? k[i] * rotation[i + 1] : 0)) / diagonal[i];
  for (const [i, length] of spans.entries()) {
    const left = k[i] * (2 * rotation[i] + rotation[i + 1]) + (i === loaded ? fixedEnd[0] : 0);
    const right = -(k[i] * (rotation[i] + 2 * rotation[i + 1]) + (i === loaded ? fixedEnd[1] : 0));
    const shear = (right - left + (i === loaded ? b : 0)) / length;
    for (let tenth = 0; tenth <= 10; tenth++) {
      const beyond = i === loaded ? Math.max(0, (tenth * length) / 10 - a) : 0;
      forces.M[11 * i + tenth] = left + (shear * tenth * length) / 10 - beyond;
      forces.V[11 * i + tenth] = shear - (beyond > 0 ? 1 : 0);
    }
  }
  return forces;
}

export type PlainEnvelope = Record<'Mmax' | 'Mmin' | 'Vmax' | 'Vmin', Float64Array>;

/** The envelope of every given axle layout, both ways. Each axle also stands on either side of every station. */
export function stepVehicle(
  beam: PlainBeam,
  axles: number[],
  layouts: number[][],
  step: number,
  drop = true,
): PlainEnvelope {
  const count = 11 * beam.spans.length;
  const blank = () => new Float64Array(count);
  const envelope = { Mmax: blank(), Mmin: blank(), Vmax: blank(), Vmin: blank() };
  const starts = beam.spans.map((_, i) => beam.spans.slice(0, i).reduce((a, b) => a + b, 0));
  const stations = beam.spans.flatMap((length, i) =>
    Array.from({ length: 11 }, (_, tenth) => starts[i] + (tenth * length) / 10),
  );
  for (const spacings of layouts) {
    for (const heading of [1, -1]) {
      const offsets = axles.map((_, i) => heading * spacings.slice(0, i).reduce((a, b) => a + b, 0));
      const reach = Math.abs(offsets.at(-1)!);
      const steps = Array.from({ length: Math.ceil((stations.at(-1)! + 2 * reach) / step) }, (_, i) => [
        i * step - reach,
        1,
      ]);
      const onStations = stations.flatMap((x) =>
        offsets.flatMap((offset) => [
          [x - offset, 1],
          [x - offset, -1],
        ]),
      );
      for (const [front, side] of [...steps, ...onStations]) {
        const solved = offsets.map((offset) => solveUnitLoad(beam, front + offset, side));
        for (const force of ['M', 'V'] as const) {
          for (let i = 0; i < count; i++) {
            let [up, down] = [0, 0];
            for (let j = 0; j < axles.length; j++) {
              const effect = axles[j] * solved[j][force][i];
              if (effect > 0 || !drop) up += effect;
              if (effect < 0 || !drop) down += effect;
            }
            const [max, min] = force === 'M' ? [envelope.Mmax, envelope.Mmin] : [envelope.Vmax, envelope.Vmin];
            max[i] = Math.max(max[i], up);
            min[i] = Math.min(min[i], down);
          }
        }
      }
    }
  }
  return envelope;
}
