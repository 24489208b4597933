import { radians } from '../units/units.ts';

export type Operator = '+' | '-' | '*' | '/' | '^';
export type Expression =
  | { type: 'number'; value: number }
  | { type: 'variable'; name: string }
  | { type: 'negative'; operand: Expression }
  | { type: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { type: 'call'; name: FunctionName; operands: Expression[] };

/** Angles are in degrees, as they are printed. */
const FUNCTIONS = {
  sqrt: Math.sqrt,
  abs: Math.abs,
  ln: Math.log,
  min: Math.min,
  max: Math.max,
  sin: (angle: number) => Math.sin(radians(angle)),
  cos: (angle: number) => Math.cos(radians(angle)),
  tan: (angle: number) => Math.tan(radians(angle)),
  cot: (angle: number) => 1 / Math.tan(radians(angle)),
};
export type FunctionName = keyof typeof FUNCTIONS;

/** Parses arithmetic with `+ - * / ^`, brackets and the functions above. */
export function parseExpression(source: string): Expression {
  const tokens = source.match(/\d+\.?\d*(?:e-?\d+)?|[A-Za-z]\w*|\S/g) ?? [];
  let next = 0;
  const take = (token: string): boolean => tokens[next] === token && ++next > 0;
  const fail = (): never => {
    throw new Error(`Cannot read "${source}" at "${tokens[next] ?? 'the end'}"`);
  };

  function chain(operators: readonly Operator[], operand: () => Expression): Expression {
    let left = operand();
    for (let operator = operators.find(take); operator; operator = operators.find(take)) {
      left = { type: 'binary', operator, left, right: operand() };
    }
    return left;
  }
  const sum = (): Expression => chain(['+', '-'], () => chain(['*', '/'], power));

  function power(): Expression {
    if (take('-')) return { type: 'negative', operand: power() };
    const left = primary();
    return take('^') ? { type: 'binary', operator: '^', left, right: power() } : left;
  }

  function primary(): Expression {
    if (take('(')) {
      const inner = sum();
      return take(')') ? inner : fail();
    }
    const token = /^\w/.test(tokens[next] ?? '') ? tokens[next++] : fail();
    if (/^\d/.test(token)) return { type: 'number', value: Number(token) };
    if (!take('(')) return { type: 'variable', name: token };
    const operands = [sum()];
    while (take(',')) operands.push(sum());
    return token in FUNCTIONS && take(')') ? { type: 'call', name: token as FunctionName, operands } : fail();
  }

  const expression = sum();
  return next === tokens.length ? expression : fail();
}

export function variablesOf(expression: Expression): string[] {
  switch (expression.type) {
    case 'number':
      return [];
    case 'variable':
      return [expression.name];
    case 'negative':
      return variablesOf(expression.operand);
    case 'binary':
      return [...new Set([expression.left, expression.right].flatMap(variablesOf))];
    case 'call':
      return [...new Set(expression.operands.flatMap(variablesOf))];
  }
}

export type Values = Readonly<Record<string, number>>;
export type Evaluator = (values: Values) => number;

/**
 * Builds closures, since the window's content policy forbids `eval`.
 * `sizeOf` gives the size of the unit in which the expression wants each variable.
 */
export function compile(expression: Expression, sizeOf: (name: string) => number = () => 1): Evaluator {
  switch (expression.type) {
    case 'number': {
      const { value } = expression;
      return () => value;
    }
    case 'variable': {
      const { name } = expression;
      const size = sizeOf(name);
      return size === 1 ? (values) => values[name] : (values) => values[name] / size;
    }
    case 'negative': {
      const operand = compile(expression.operand, sizeOf);
      return (values) => -operand(values);
    }
    case 'call': {
      const apply: (...operands: number[]) => number = FUNCTIONS[expression.name];
      const [first, ...rest] = expression.operands.map((operand) => compile(operand, sizeOf));
      if (rest.length === 0) return (values) => apply(first(values));
      return rest.reduce((left, right) => (values) => apply(left(values), right(values)), first);
    }
    case 'binary':
      return operation(expression.operator, compile(expression.left, sizeOf), compile(expression.right, sizeOf));
  }
}

function operation(operator: Operator, left: Evaluator, right: Evaluator): Evaluator {
  switch (operator) {
    case '+':
      return (values) => left(values) + right(values);
    case '-':
      return (values) => left(values) - right(values);
    case '*':
      return (values) => left(values) * right(values);
    case '/':
      return (values) => left(values) / right(values);
    case '^':
      return (values) => left(values) ** right(values);
  }
}
