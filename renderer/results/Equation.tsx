import type { MathNode } from '../../core/calc/math.ts';
import { prettyUnit } from '../../core/units/format.ts';

const isTall = (node: MathNode): boolean =>
  node.type === 'fraction' ||
  (node.type === 'row' && node.items.some(isTall)) ||
  (node.type === 'brackets' && isTall(node.body)) ||
  (node.type === 'power' && isTall(node.base));

/** Mathematics as inline text, so that a long equation wraps at its operators. */
export function Equation({ node }: { node: MathNode }) {
  switch (node.type) {
    case 'symbol':
      return (
        <span className="atom">
          <var>{node.base}</var>
          <sub>{node.subscript}</sub>
        </span>
      );
    case 'number':
      return (
        <span className="atom">
          {node.text}
          {node.unit && <span className="unit">{(node.unit === 'deg' ? '' : ' ') + prettyUnit(node.unit)}</span>}
        </span>
      );
    case 'operator':
      return node.text === ',' ? ', ' : node.text === '·' ? '·' : ` ${node.text}\u00a0`;
    case 'function':
      return node.text;
    case 'row':
      return node.items.map((item, i) => <Equation key={i} node={item} />);
    case 'fraction':
      return (
        <span className="fraction">
          <span>
            <Equation node={node.top} />
          </span>
          <span>
            <Equation node={node.bottom} />
          </span>
        </span>
      );
    case 'power':
      return (
        <>
          <Equation node={node.base} />
          <sup className={isTall(node.base) ? 'high' : undefined}>
            <Equation node={node.exponent} />
          </sup>
        </>
      );
    case 'root':
      return (
        <span className={`root ${isTall(node.body) ? 'tall' : ''}`}>
          <span>√</span>
          <span>
            <Equation node={node.body} />
          </span>
        </span>
      );
    case 'brackets': {
      const className = isTall(node.body) ? 'bracket tall' : 'bracket';
      return (
        <>
          <span className={className}>{node.bars ? '|' : '('}</span>
          <Equation node={node.body} />
          <span className={className}>{node.bars ? '|' : ')'}</span>
        </>
      );
    }
  }
}
