import type { Glyph } from './shapes.ts';
import type { ScreenPoint } from './view.ts';

const circle = (radius: number, y = 0): number[] =>
  Array.from({ length: 17 }, (_, i) => [
    radius * Math.cos((i * Math.PI) / 8),
    y + radius * Math.sin((i * Math.PI) / 8),
  ]).flat();
const PIN = [0, 0, -6, 10, 6, 10, 0, 0];

/** Strokes as x, y pairs in pixels from the point marked. An arrow's tip is on the point. */
const GLYPHS: Record<Glyph, number[][]> = {
  pin: [PIN],
  spring: [PIN, circle(3.5, 3)],
  fixed: [
    [-7, 0, 7, 0, 7, 10, -7, 10, -7, 0],
    [-7, 10, 0, 0],
    [0, 10, 7, 0],
  ],
  down: [
    [0, -22, 0, 0],
    [-3.5, -7, 0, 0],
    [3.5, -7, 0, 0],
  ],
  up: [
    [0, 22, 0, 0],
    [-3.5, 7, 0, 0],
    [3.5, 7, 0, 0],
  ],
  left: [
    [22, 0, 0, 0],
    [7, -3.5, 0, 0],
    [7, 3.5, 0, 0],
  ],
  right: [
    [-22, 0, 0, 0],
    [-7, -3.5, 0, 0],
    [-7, 3.5, 0, 0],
  ],
  diamond: [[0, -3.5, 3.5, 0, 0, 3.5, -3.5, 0, 0, -3.5]],
  ring: [circle(3.2)],
  cross: [
    [-5, -5, 5, 5],
    [-5, 5, 5, -5],
  ],
};

export const glyphStrokes = (glyph: Glyph, at: ScreenPoint): number[][] =>
  GLYPHS[glyph].map((stroke) => stroke.map((offset, i) => offset + (i % 2 === 0 ? at.x : at.y)));
