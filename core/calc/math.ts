import { formatNumber, withUnit } from '../units/format.ts';
import type { Expression } from './expression.ts';
import { typesetSymbol } from './symbols.ts';

/** Printed mathematics, ready for the window or the PDF to set. */
export type MathNode =
  | { type: 'symbol'; base: string; subscript: string }
  | { type: 'number'; text: string; unit: string }
  | { type: 'operator'; text: string }
  | { type: 'function'; text: string }
  | { type: 'row'; items: MathNode[] }
  | { type: 'fraction'; top: MathNode; bottom: MathNode }
  | { type: 'power'; base: MathNode; exponent: MathNode }
  | { type: 'root'; body: MathNode }
  | { type: 'brackets'; body: MathNode; bars: boolean };

export const symbolNode = (name: string): MathNode => ({ type: 'symbol', ...typesetSymbol(name) });
export const numberNode = (text: string, unit = ''): MathNode => ({ type: 'number', text, unit });
export const operatorNode = (text: string): MathNode => ({ type: 'operator', text });
export const row = (...items: MathNode[]): MathNode => ({
  type: 'row',
  items: items.flatMap((item) => (item.type === 'row' ? item.items : [item])),
});
const brackets = (body: MathNode, bars = false): MathNode => ({ type: 'brackets', body, bars });

const isSum = (part: Expression): boolean =>
  part.type === 'negative' || (part.type === 'binary' && (part.operator === '+' || part.operator === '-'));
const isNegative = (node: MathNode): boolean => node.type === 'number' && node.text.startsWith('−');
const isSimple = (node: MathNode): boolean =>
  node.type === 'symbol' || (node.type === 'number' && node.unit === '' && /^[\d.]+$/.test(node.text));

/** Sets an expression, with `leaf` giving each variable as a symbol or a number and `times` the product sign. */
export function typeset(expression: Expression, leaf: (name: string) => MathNode, times: string): MathNode {
  const set = (part: Expression): MathNode => typeset(part, leaf, times);
  const factor = (part: Expression): MathNode => {
    const node = set(part);
    return isSum(part) || isNegative(node) ? brackets(node) : node;
  };
  switch (expression.type) {
    case 'number':
      return numberNode(formatNumber(expression.value, 8));
    case 'variable':
      return leaf(expression.name);
    case 'negative':
      return row(operatorNode('−'), factor(expression.operand));
    case 'call': {
      const operands = row(
        ...expression.operands.flatMap((part, i) => (i > 0 ? [operatorNode(','), set(part)] : [set(part)])),
      );
      if (expression.name === 'sqrt') return { type: 'root', body: operands };
      if (expression.name === 'abs') return brackets(operands, true);
      return row({ type: 'function', text: expression.name }, brackets(operands));
    }
    case 'binary': {
      const { left, right } = expression;
      switch (expression.operator) {
        case '+':
          return row(set(left), operatorNode('+'), factor(right));
        case '-':
          return row(set(left), operatorNode('−'), factor(right));
        case '*':
          return row(factor(left), operatorNode(times), factor(right));
        case '/':
          return { type: 'fraction', top: set(left), bottom: set(right) };
        case '^': {
          const base = set(left);
          return { type: 'power', base: isSimple(base) ? base : brackets(base), exponent: inline(set(right)) };
        }
      }
    }
  }
}

/** A fraction in an exponent reads better on one line. */
const inline = (node: MathNode): MathNode =>
  node.type === 'fraction' && isSimple(node.top) && isSimple(node.bottom)
    ? row(node.top, { type: 'function', text: '/' }, node.bottom)
    : node;

/** The same mathematics on one line of plain text. */
export function mathText(node: MathNode, units = true): string {
  const text = (part: MathNode) => mathText(part, units);
  const grouped = (part: MathNode) => (isSimple(part) || part.type === 'brackets' ? text(part) : `(${text(part)})`);
  switch (node.type) {
    case 'symbol':
      return node.base + node.subscript;
    case 'number':
      return units ? withUnit(node.text, node.unit) : node.text;
    case 'operator':
      return node.text === ',' ? ', ' : ` ${node.text} `;
    case 'function':
      return node.text;
    case 'row':
      return node.items.map(text).join('').trim();
    case 'fraction':
      return `(${grouped(node.top)} / ${grouped(node.bottom)})`;
    case 'power':
      return `${grouped(node.base)}^${grouped(node.exponent)}`;
    case 'root':
      return `sqrt(${text(node.body)})`;
    case 'brackets':
      return `${node.bars ? 'abs' : ''}(${text(node.body)})`;
  }
}
