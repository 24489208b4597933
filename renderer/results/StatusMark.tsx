import type { Status } from '../analysis/results.ts';

const MARKS = {
  pass: ['✓', 'Passes'],
  fail: ['✗', 'Fails'],
  error: ['!', 'Input needs mending'],
  pending: ['…', 'Not yet calculated'],
};

/** Pass and fail differ in shape as well as colour. */
export function StatusMark({ status }: { status: Status | undefined }) {
  const [mark, label] = MARKS[status ?? 'pending'];
  return (
    <span className={`mark ${status ?? 'pending'}`} role="img" aria-label={label}>
      {mark}
    </span>
  );
}
