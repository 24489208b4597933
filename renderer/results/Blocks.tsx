// The blocks of a calculation package, as the window shows them.
import type { SheetLine } from '../../core/calc/sheet.ts';
import type { Table } from '../../core/calc/table.ts';
import type { Calculation } from '../../core/report/checks.ts';
import type { Block } from '../../core/report/outline.ts';
import { Equation } from './Equation.tsx';

export function TableView({ table }: { table: Table }) {
  const align = (column: number) => (table.columns[column].numeric ? 'numeric' : '');
  return (
    <>
      <table className="data">
        {table.title && <caption>{table.title}</caption>}
        <thead>
          <tr>
            {table.columns.map(({ heading, unit }, i) => (
              <th key={i} className={align(i)}>
                {heading}
                {unit && <small>{unit}</small>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.map((row, i) => (
            <tr key={i}>
              {row.map((cell, j) => (
                <td key={j} className={`${align(j)} ${cell.startsWith('✗') ? 'failing' : ''}`}>
                  {table.columns[j].heading === '' && table.sketches?.[i] ? (
                    <svg aria-hidden>
                      <polyline points={table.sketches[i].map(([x, y]) => `${44 * x},${12 - 11 * y}`).join(' ')} />
                    </svg>
                  ) : (
                    cell
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {table.note && <p className="note">{table.note}</p>}
    </>
  );
}

function Line({ line }: { line: SheetLine }) {
  if (line.type === 'table') return <TableView table={line.table} />;
  if (line.type === 'heading') return <h3>{line.text}</h3>;
  if (line.type === 'note')
    return (
      <p className="step remark">
        <span>{line.text}</span>
        <cite>{line.article}</cite>
      </p>
    );
  const sides = [line.symbolic, line.substituted, ...line.results].filter((side) => side !== undefined);
  return (
    <p className="step">
      <span className="label">
        {line.label}
        {line.unitsNote && ` (${line.unitsNote})`}
      </span>
      <span className="math">
        <Equation node={line.symbol} />
        {sides.map((side, i) => (
          <span key={i} className={i === sides.length - 1 ? 'result' : undefined}>
            {' =\u00a0'}
            <Equation node={side} />
          </span>
        ))}
      </span>
      <cite>{line.article}</cite>
    </p>
  );
}

function CalculationView({ calculation: { title, subtitle, lines, conclusion } }: { calculation: Calculation }) {
  return (
    <article className="calculation">
      <h2>
        {title} {subtitle && <small>{subtitle}</small>}
      </h2>
      {conclusion && (
        <p className={`conclusion ${conclusion.ok ? 'pass' : 'fail'}`}>
          <span className="math">
            <Equation node={conclusion.comparison} />
          </span>
          <b>
            ratio {conclusion.ratioText} {conclusion.ok ? '✓ OK' : '✗ Fails'}
          </b>
          {conclusion.mend && <span className="mend">{conclusion.mend}</span>}
        </p>
      )}
      {lines.map((line, i) => (
        <Line key={i} line={line} />
      ))}
    </article>
  );
}

export function Blocks({ blocks }: { blocks: readonly Block[] }) {
  return blocks.map((block, i) => {
    switch (block.type) {
      case 'subheading':
        return <h2 key={i}>{block.text}</h2>;
      case 'paragraph':
        return <p key={i}>{block.text}</p>;
      case 'list':
        return (
          <ul key={i} className="bullets">
            {block.items.map((item, j) => (
              <li key={j}>{item}</li>
            ))}
          </ul>
        );
      case 'table':
        return <TableView key={i} table={block.table} />;
      case 'calculation':
        return <CalculationView key={i} calculation={block.calculation} />;
      default:
        return null;
    }
  });
}
