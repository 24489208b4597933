import type { Message } from '../electron/api.ts';
import type { Operation, Operations } from '../electron/operations.ts';

type ArgumentsOf<Name extends keyof Operations> =
  Operations[Name] extends Operation<infer Arguments, unknown> ? Arguments : never;
export type ResultOf<Name extends keyof Operations> = Awaited<ReturnType<Operations[Name]['run']>>;

export class ApiError extends Error {
  readonly code: string;

  constructor(message: string, code: string) {
    super(message);
    this.code = code;
  }
}

/** The loopback host's token comes in the address; it is moved out of sight, and kept across a reload. */
const given = new URLSearchParams(location.search).get('token');
if (given) {
  sessionStorage.setItem('token', given);
  history.replaceState(null, '', location.pathname);
}

export async function call<Name extends keyof Operations>(
  name: Name,
  body: ArgumentsOf<Name>,
  onProgress?: (fraction: number) => void,
  signal?: AbortSignal,
): Promise<ResultOf<Name>> {
  const headers = { Authorization: `Bearer ${sessionStorage.getItem('token')}`, 'Content-Type': 'application/json' };
  const response = await fetch(`/api/${name}`, { method: 'POST', headers, body: JSON.stringify(body), signal }).catch(
    () => undefined,
  );
  if (!response) throw new ApiError('Soffit’s main process is not running.', 'internal');
  if (!response.ok)
    throw new ApiError(
      `Soffit’s main process refused the request (${response.status}). Use the address that it printed.`,
      'internal',
    );
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  let pending = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const lines = part.value.split('\n');
    lines[0] = pending + lines[0];
    pending = lines.pop()!;
    for (const message of lines.map((line): Message => JSON.parse(line))) {
      if ('result' in message) return message.result as ResultOf<Name>;
      if ('error' in message) throw new ApiError(message.error, message.code);
      onProgress?.(message.progress);
    }
  }
  throw new ApiError('Soffit’s main process stopped before it answered.', 'internal');
}
