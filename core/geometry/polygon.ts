// Plane figures, with y upward. A ring is closed without repeating its first point.
import { sum } from '../numeric/numeric.ts';

export type Point = readonly [x: number, y: number];
export type Ring = readonly Point[];

export interface Region {
  readonly outline: Ring;
  readonly voids: readonly Ring[];
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export const edgesOf = (ring: Ring): [Point, Point][] => ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);
export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);
export const perimeter = (ring: Ring): number => sum(edgesOf(ring), ([a, b]) => distance(a, b));

/** Positive if the ring runs anticlockwise. */
export const signedArea = (ring: Ring): number => sum(edgesOf(ring), ([a, b]) => (a[0] - b[0]) * (a[1] + b[1])) / 2;

export const rectangle = (left: number, bottom: number, right: number, top: number): Ring => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

export function boundsOf(points: Iterable<Point>): Box {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return { left, right, bottom, top };
}
