// Moment against curvature for plane sections. Depths are from the compression face; tension is positive.
import { findRoot, times } from '../numeric/numeric.ts';
import type { Profile } from './profile.ts';

export interface ConcreteCurve {
  stress(strain: number): number;
  crackingStrain: number;
  crushingStrain: number;
}

export interface SteelCurve {
  area: number;
  depth: number;
  /** Given the concrete's strain beside the steel, and at the compression face. */
  stress(strain: number, topStrain: number): number;
  /** The concrete's strain beside the steel when the steel breaks. */
  ruptureStrain: number;
}

export interface CurvePoint {
  curvature: number;
  moment: number;
  topStrain: number;
}

export interface MomentCurvature {
  points: CurvePoint[];
  end: CurvePoint & { by: 'crushing' | 'rupture' };
}

const [SLICES, POINTS] = [32, 70];

/** Popovics' curve in compression, which starts at slope Ec; in tension, linear until it cracks. */
export function concreteCurve(fc: number, Ec: number, fr: number): ConcreteCurve {
  const peak = Math.max(0.002, (1.3 * fc) / Ec);
  const n = Ec / (Ec - fc / peak);
  return {
    crackingStrain: fr / Ec,
    crushingStrain: 0.003,
    stress: (strain) => (strain >= 0 ? Ec * strain : (fc * n * (strain / peak)) / (n - 1 + (-strain / peak) ** n)),
  };
}

export const BAR_CURVE = { hardensAt: 0.006, breaksAt: 0.15, hardeningShare: 0.02 };

/** Elastic, a short plateau, then Mander's power curve up to the tensile strength. */
export function hardeningBar(Es: number, fy: number, fu: number): (strain: number) => number {
  const { hardensAt, breaksAt, hardeningShare } = BAR_CURVE;
  const power = (hardeningShare * Es * (breaksAt - hardensAt)) / (fu - fy);
  return (strain) =>
    strain <= hardensAt || fu <= fy
      ? Math.max(-fy, Math.min(fy, Es * strain))
      : fu - (fu - fy) * (Math.max(0, breaksAt - strain) / (breaksAt - hardensAt)) ** power;
}

/** Undefined where the concrete cannot balance the steel. */
export function momentCurvature(
  profile: Profile,
  concrete: ConcreteCurve,
  steel: SteelCurve,
): MomentCurvature | undefined {
  const { crackingStrain, crushingStrain } = concrete;
  function resultants(topStrain: number, curvature: number): { force: number; moment: number } {
    const uncracked = Math.min(profile.depth, Math.max(0, (crackingStrain - topStrain) / curvature));
    let force = steel.area * steel.stress(topStrain + curvature * steel.depth, topStrain);
    let moment = force * steel.depth;
    let above = profile.above(0);
    for (let slice = 1; slice <= SLICES; slice++) {
      const next = profile.above((uncracked * slice) / SLICES);
      const [area, first] = [next.area - above.area, next.first - above.first];
      const stress = area > 0 ? concrete.stress(topStrain + (curvature * first) / area) : 0;
      force += stress * area;
      moment += stress * first;
      above = next;
    }
    return { force, moment };
  }
  const point = (topStrain: number, curvature: number): CurvePoint => ({
    curvature,
    topStrain,
    moment: resultants(topStrain, curvature).moment,
  });
  /** The balanced state in which the strain at one depth has a given value. */
  function pivoted(depth: number, strain: number): CurvePoint {
    const curvatureFor = (topStrain: number) => (strain - topStrain) / depth;
    const topStrain = findRoot((trial) => resultants(trial, curvatureFor(trial)).force, -crushingStrain, 0);
    return point(topStrain, curvatureFor(topStrain));
  }

  const c = findRoot(
    (trial) => resultants(-crushingStrain, crushingStrain / trial).force,
    1e-9 * profile.depth,
    2 * profile.depth,
  );
  const breaks = (crushingStrain * (steel.depth - c)) / c > steel.ruptureStrain;
  const end = breaks ? pivoted(steel.depth, steel.ruptureStrain) : point(-crushingStrain, crushingStrain / c);
  if (!Number.isFinite(end.moment)) return undefined;
  const cracking = pivoted(profile.depth, crackingStrain);
  const first = Math.min(end.curvature, crackingStrain / profile.depth) / 50;
  const between = times(POINTS, (i) => {
    const curvature = first * (end.curvature / first) ** Math.sqrt(i / POINTS);
    return point(
      findRoot((trial) => resultants(trial, curvature).force, -crushingStrain, 0),
      curvature,
    );
  });
  const points = [...between, cracking, end].filter(
    ({ moment, curvature }) => Number.isFinite(moment) && curvature <= end.curvature,
  );
  return {
    points: points.toSorted((a, b) => a.curvature - b.curvature),
    end: { ...end, by: breaks ? 'rupture' : 'crushing' },
  };
}
