import { areaTo, valueAt, type Piece } from './cubic.ts';

export type Sign = 1 | -1;

const HUMP = 0.1;

/** An effect under a unit downward load, as exact cubic pieces in order along the bridge. */
export class InfluenceLine {
  readonly pieces: readonly Piece[];
  readonly positiveArea: number;
  readonly negativeArea: number;
  readonly highest: number;
  readonly lowest: number;

  private readonly humps: (readonly Piece[])[];

  /** The areas given are those of the tails beyond the pieces. */
  constructor(pieces: readonly Piece[], positiveTail = 0, negativeTail = 0) {
    let positiveArea = positiveTail;
    let negativeArea = negativeTail;
    let highest = 0;
    let lowest = 0;
    for (const { area, peak } of pieces) {
      if (peak > 0) positiveArea += area;
      else negativeArea += area;
      if (peak > highest) highest = peak;
      if (peak < lowest) lowest = peak;
    }
    this.pieces = pieces;
    this.positiveArea = positiveArea;
    this.negativeArea = negativeArea;
    this.highest = highest;
    this.lowest = lowest;
    const above: Piece[] = [];
    const below: Piece[] = [];
    for (const piece of pieces) {
      if (piece.peak > HUMP * highest) above.push(piece);
      else if (piece.peak < HUMP * lowest) below.push(piece);
    }
    this.humps = [above, below];
  }

  /** A list that holds every piece reaching beyond `level` in one sense, and seldom the long tails of the line. */
  piecesBeyond(level: number, sign: Sign): readonly Piece[] {
    return level < HUMP * (sign > 0 ? this.highest : -this.lowest) ? this.pieces : this.humps[sign > 0 ? 0 : 1];
  }

  /** The first piece that ends at or beyond `x`. */
  indexAt(x: number): number {
    let low = 0;
    let high = this.pieces.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.pieces[middle].end < x) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  ordinate(x: number): number {
    const index = this.indexAt(x);
    return index < this.pieces.length && x >= this.pieces[index].start ? valueAt(this.pieces[index], x) : 0;
  }

  /** The effect of a unit uniform load between two points. */
  integral(from: number, to: number): number {
    let total = 0;
    for (let i = this.indexAt(from); i < this.pieces.length && this.pieces[i].start < to; i++) {
      const piece = this.pieces[i];
      total += areaTo(piece, Math.min(to, piece.end)) - areaTo(piece, Math.max(from, piece.start));
    }
    return total;
  }

  /** The effect of a unit uniform load laid wherever `other` has the given sign. */
  integralWhere(other: InfluenceLine, sign: Sign): number {
    let total = 0;
    let next = 0;
    for (const { start, end, peak } of other.pieces) {
      if (peak * sign <= 0) continue;
      while (next < this.pieces.length && this.pieces[next].end <= start) next++;
      for (let i = next; i < this.pieces.length && this.pieces[i].start < end; i++) {
        const piece = this.pieces[i];
        const whole = start <= piece.start && end >= piece.end;
        total += whole
          ? piece.area
          : areaTo(piece, Math.min(end, piece.end)) - areaTo(piece, Math.max(start, piece.start));
      }
    }
    return total;
  }

  area(sign: Sign): number {
    return sign > 0 ? this.positiveArea : this.negativeArea;
  }
}
