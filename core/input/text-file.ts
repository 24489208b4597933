import type { InputError } from './errors.ts';

/** Where JSON.parse stopped, as a line and column. */
function placeOf(text: string, message: string): string {
  const position = /position (\d+)/.exec(message)?.[1];
  if (position === undefined) return '';
  const before = text.slice(0, Number(position)).split('\n');
  return ` at line ${before.length}, column ${before.at(-1)!.length + 1}`;
}

const DEEPEST = 20;

/** The first key that an object repeats, which JSON.parse would silently drop, or nesting too deep for any design. */
function structuralFault(text: string): string | undefined {
  const open: Set<string>[] = [];
  for (const [token, key, colon] of text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[[\]{}]/g)) {
    if (token === '{' || token === '[') open.push(new Set());
    else if (token === '}' || token === ']') open.pop();
    else if (colon && open.at(-1)!.has(key))
      return `The key ${key.slice(0, 80)} is given twice in one object: remove one.`;
    else if (colon) open.at(-1)!.add(key);
    if (open.length > DEEPEST) return `The file is nested more than ${DEEPEST} deep, which no design is.`;
  }
  return undefined;
}

/** Reads the text of a design file. */
export function parseDesignText(text: string): { raw: unknown; errors?: undefined } | { errors: InputError[] } {
  if (text.trim() === '') return { errors: [{ path: '', message: 'The file is empty: a design is one JSON object.' }] };
  try {
    const raw: unknown = JSON.parse(text);
    const fault = structuralFault(text);
    return fault ? { errors: [{ path: '', message: fault }] } : { raw };
  } catch (error) {
    const place = placeOf(text, (error as Error).message);
    const message = `The file is not valid JSON${place}. Look for a missing or extra comma, a comment, curly quotes, or an inch mark that needs a backslash (\\").`;
    return { errors: [{ path: '', message }] };
  }
}
