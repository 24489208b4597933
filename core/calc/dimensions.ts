import { sameDimension, type Dimension } from '../units/units.ts';
import { compile, variablesOf, type Expression } from './expression.ts';

const NONE: Dimension = [0, 0, 0];
const combine = (a: Dimension, b: Dimension, power: number): Dimension => [
  a[0] + b[0] * power,
  a[1] + b[1] * power,
  a[2] + b[2] * power,
];

/** The dimension of an expression, or undefined where it adds or compares unlike things. */
export function dimensionOfExpression(
  expression: Expression,
  ofVariable: (name: string) => Dimension,
): Dimension | undefined {
  const of = (part: Expression) => dimensionOfExpression(part, ofVariable);
  const common = (parts: Expression[]): Dimension | undefined => {
    const [first, ...rest] = parts.filter((part) => part.type !== 'number' || part.value !== 0).map(of);
    return first && rest.every((other) => other && sameDimension(first, other)) ? first : undefined;
  };
  switch (expression.type) {
    case 'number':
      return NONE;
    case 'variable':
      return ofVariable(expression.name);
    case 'negative':
      return of(expression.operand);
    case 'call': {
      const operand = common(expression.operands);
      if (!operand || ['min', 'max', 'abs'].includes(expression.name)) return operand;
      return expression.name === 'sqrt' ? combine(NONE, operand, 0.5) : NONE;
    }
    case 'binary': {
      const { operator } = expression;
      if (operator === '+' || operator === '-') return common([expression.left, expression.right]);
      const [left, right] = [of(expression.left), of(expression.right)];
      if (!left || !right) return undefined;
      if (operator !== '^') return combine(left, right, operator === '*' ? 1 : -1);
      if (variablesOf(expression.right).length > 0) return sameDimension(left, NONE) ? NONE : undefined;
      return combine(NONE, left, compile(expression.right)({}));
    }
  }
}
