// Sets mathematics as real text with drawn fraction bars, roots and brackets, so that it stays searchable.
import type { MathNode } from '../../core/calc/math.ts';
import { sum } from '../../core/numeric/numeric.ts';
import { prettyUnit } from '../../core/units/format.ts';
import { GREY, INK, textStyle, type Pen, type TextStyle } from './pen.ts';

export interface MathBox {
  width: number;
  ascent: number;
  descent: number;
  /** How good a place the start of this box is to break a line; lower is better. */
  breakCost?: number;
  draw(x: number, baseline: number): void;
}

export interface MathStyle {
  size: number;
  bold?: boolean;
}

/** Height of a fraction bar above the baseline, over the type size. */
const AXIS = 0.3;
const BREAK_COSTS: Record<string, number> = { '=': 0, '≤': 0, '>': 0, '+': 1, '−': 1, '×': 2, '·': 2 };

export function joined(boxes: readonly MathBox[]): MathBox {
  return {
    width: sum(boxes, ({ width }) => width),
    ascent: Math.max(0, ...boxes.map(({ ascent }) => ascent)),
    descent: Math.max(0, ...boxes.map(({ descent }) => descent)),
    draw(x, baseline) {
      let left = x;
      for (const box of boxes) {
        box.draw(left, baseline);
        left += box.width;
      }
    },
  };
}

function textBox(pen: Pen, text: string, style: TextStyle, before = 0, after = before, drop = 0): MathBox {
  return {
    width: before + pen.width(text, style) + after,
    ascent: 0.8 * style.size - drop,
    descent: 0.22 * style.size + drop,
    draw: (x, baseline) => pen.write(text, x + before, baseline + drop, style),
  };
}

function bracket(pen: Pen, { ascent, descent }: MathBox, side: -1 | 1, bars: boolean, size: number): MathBox {
  if (ascent + descent < 1.45 * size) return textBox(pen, bars ? '|' : side < 0 ? '(' : ')', textStyle(size));
  const width = 0.55 * size;
  return {
    width,
    ascent,
    descent,
    draw(x, baseline) {
      const [top, bottom] = [baseline - ascent, baseline + descent];
      const tip = x + width / 2 - (bars ? 0 : side * 0.14 * size);
      const belly = bars ? tip : tip + side * 0.55 * size;
      pen.doc
        .moveTo(tip, top)
        .quadraticCurveTo(belly, (top + bottom) / 2, tip, bottom)
        .lineWidth(0.55)
        .stroke(INK);
    },
  };
}

function fraction(pen: Pen, top: MathBox, bottom: MathBox, size: number): MathBox {
  const [gap, pad] = [0.12 * size, 0.2 * size];
  const width = Math.max(top.width, bottom.width) + 2 * pad;
  return {
    width,
    ascent: AXIS * size + gap + top.descent + top.ascent,
    descent: -AXIS * size + gap + bottom.ascent + bottom.descent,
    draw(x, baseline) {
      const bar = baseline - AXIS * size;
      top.draw(x + (width - top.width) / 2, bar - gap - top.descent);
      bottom.draw(x + (width - bottom.width) / 2, bar + gap + bottom.ascent);
      pen.line(x + pad / 2, bar, x + width - pad / 2, bar, INK);
    },
  };
}

function root(pen: Pen, body: MathBox, size: number): MathBox {
  const [sign, ascent] = [0.75 * size, body.ascent + 0.14 * size];
  return {
    width: sign + body.width + 0.15 * size,
    ascent: ascent + 0.08 * size,
    descent: body.descent,
    draw(x, baseline) {
      const [top, bottom] = [baseline - ascent, baseline + body.descent - 0.08 * size];
      pen.doc
        .moveTo(x + 0.06 * size, bottom - 0.4 * size)
        .lineTo(x + 0.18 * size, bottom - 0.48 * size)
        .lineTo(x + 0.36 * size, bottom);
      pen.doc
        .lineTo(x + 0.62 * size, top)
        .lineTo(x + sign + body.width + 0.1 * size, top)
        .lineWidth(0.5)
        .stroke(INK);
      body.draw(x + sign, baseline);
    },
  };
}

/** The boxes of a node, in a row that may be broken between them. */
export function mathBoxes(pen: Pen, node: MathNode, style: MathStyle, depth = 0): MathBox[] {
  const { size } = style;
  const upright = textStyle(size, style.bold ? 'bold' : 'regular');
  const whole = (part: MathNode, scale = 1) => joined(mathBoxes(pen, part, { ...style, size: size * scale }));
  switch (node.type) {
    case 'symbol':
      return [
        joined([
          textBox(pen, node.base, textStyle(size * 1.06, 'symbol'), 0, 0.04 * size),
          ...(node.subscript ? [textBox(pen, node.subscript, textStyle(0.72 * size), 0, 0, 0.18 * size)] : []),
        ]),
      ];
    case 'number': {
      const unit = style.bold ? upright : textStyle(0.86 * size, 'regular', GREY);
      return [
        joined([
          textBox(pen, node.text, upright),
          ...(node.unit ? [textBox(pen, prettyUnit(node.unit), unit, node.unit === 'deg' ? 0 : 0.26 * size, 0)] : []),
        ]),
      ];
    }
    case 'operator': {
      const space = (node.text === '·' ? 0.08 : 0.28) * size;
      if (node.text === ',')
        return [
          textBox(pen, ',', upright, 0, 0),
          { ...textBox(pen, '', upright, 0.4 * size, 0), breakCost: 0.5 + depth },
        ];
      return [{ ...textBox(pen, node.text, textStyle(size), space), breakCost: BREAK_COSTS[node.text] + depth }];
    }
    case 'function':
      return [textBox(pen, node.text, upright, 0, 0.05 * size)];
    case 'row':
      return node.items.flatMap((item) => mathBoxes(pen, item, style, depth));
    case 'fraction':
      return [fraction(pen, whole(node.top, 0.96), whole(node.bottom, 0.96), size)];
    case 'root':
      return [root(pen, whole(node.body), size)];
    case 'power': {
      const [base, exponent] = [whole(node.base), whole(node.exponent, 0.7)];
      const rise = base.ascent - 0.42 * size;
      const raised = {
        width: exponent.width + 0.05 * size,
        ascent: exponent.ascent + rise,
        descent: 0,
        draw: (x: number, baseline: number) => exponent.draw(x, baseline - rise),
      };
      return [joined([base, raised])];
    }
    case 'brackets': {
      const body = mathBoxes(pen, node.body, style, depth + 1);
      return [bracket(pen, joined(body), -1, node.bars, size), ...body, bracket(pen, joined(body), 1, node.bars, size)];
    }
  }
}

/** Lines no wider than `width` where a break allows it. Lines after the first are set in by `indent`. */
export function breakLines(boxes: readonly MathBox[], width: number, indent: number): MathBox[] {
  const lines: MathBox[] = [];
  for (let start = 0; start < boxes.length;) {
    const room = width - (lines.length > 0 ? indent : 0);
    let [end, used, best, bestCost] = [start, 0, -1, Infinity];
    for (; end < boxes.length && (used <= room || best < 0); used += boxes[end++].width) {
      // A break that leaves the line short is worse than one in a slightly worse place.
      const cost = (boxes[end].breakCost ?? Infinity) + 3 * (1 - used / room);
      if (end > start + 1 && cost < Infinity && cost <= bestCost) [best, bestCost] = [end, cost];
    }
    const stop = (end === boxes.length && used <= room) || best < 0 ? boxes.length : best;
    lines.push(joined(boxes.slice(start, stop)));
    start = stop;
  }
  return lines;
}
