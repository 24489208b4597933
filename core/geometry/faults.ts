import {
  boundsOf,
  distance,
  distanceToEdge,
  edgesOf,
  pointBetween,
  ringContains,
  ringsOf,
  signedArea,
  turn,
  type Point,
  type Region,
  type Ring,
} from './polygon.ts';

export interface RegionFault {
  /** 0 for the outline, then each void. */
  ring: number;
  at: Point;
  message: string;
}

type Edge = [Point, Point];
const TOUCHING = 1e-6;

/** Where two edges cross or touch, if they do. */
function meeting(p: Edge, q: Edge): Point | undefined {
  const [first, second] = [turn(q[0], q[1], p[0]), turn(q[0], q[1], p[1])];
  if (first * second < 0 && turn(p[0], p[1], q[0]) * turn(p[0], p[1], q[1]) < 0)
    return pointBetween(p[0], p[1], first / (first - second));
  return (
    p.find((point) => distanceToEdge(q, point) < TOUCHING) ?? q.find((point) => distanceToEdge(p, point) < TOUCHING)
  );
}

const withoutRepeats = (ring: Ring): Ring =>
  ring.filter((point, i) => distance(point, ring[(i + 1) % ring.length]) > TOUCHING);

function crossings(rings: readonly Ring[]): RegionFault[] {
  const edges = rings
    .flatMap((points, ring) => edgesOf(points).map((edge, index) => ({ edge, ring, index, box: boundsOf(edge) })))
    .toSorted((a, b) => a.box.left - b.box.left);
  const faults = new Map<number, RegionFault>();
  for (const [i, a] of edges.entries()) {
    for (let j = i + 1; j < edges.length && edges[j].box.left <= a.box.right + TOUCHING; j++) {
      const b = edges[j];
      const ring = Math.max(a.ring, b.ring);
      const neighbours = a.ring === b.ring && [1, rings[ring].length - 1].includes(Math.abs(a.index - b.index));
      if (neighbours || faults.has(ring) || b.box.bottom > a.box.top + TOUCHING || a.box.bottom > b.box.top + TOUCHING)
        continue;
      const at = meeting(a.edge, b.edge);
      const other = a.ring === b.ring ? 'itself' : Math.min(a.ring, b.ring) === 0 ? 'the outline' : 'another void';
      if (at)
        faults.set(ring, {
          ring,
          at,
          message: `${ring === 0 ? 'The outline' : 'This void'} crosses or touches ${other}: move a vertex clear.`,
        });
    }
  }
  return [...faults.values()];
}

/** Whatever keeps a region from being one piece of concrete with holes in it. */
export function regionFaults(region: Region): RegionFault[] {
  const rings = ringsOf(region).map(withoutRepeats);
  const crossed = rings.every((ring) => ring.length >= 3) ? crossings(rings) : [];
  if (crossed.length > 0) return crossed;
  return rings.flatMap((points, ring): RegionFault[] => {
    const fault = (message: string) => [{ ring, at: ringsOf(region)[ring][0], message }];
    if (points.length < 3 || Math.abs(signedArea(points)) < 1)
      return fault('These vertices enclose no area: give three or more that do not lie on a line.');
    if (ring === 0 || rings[0].length < 3) return [];
    if (!ringContains(rings[0], points[0]))
      return fault('This void lies outside the outline: move it in, or remove it.');
    return rings.some((other, i) => i > 0 && i !== ring && other.length >= 3 && ringContains(other, points[0]))
      ? fault('This void lies inside another: remove one.')
      : [];
  });
}
