/** Why a request was refused, where the caller can offer a way on. */
export type RefusalCode = 'changedOnDisk' | 'exists' | 'readOnly' | 'invalid';

/** A fault in what the user gave or asked for, with a message fit to show them. */
export class Refusal extends Error {
  readonly code: RefusalCode;

  constructor(message: string, code: RefusalCode = 'invalid') {
    super(message);
    this.code = code;
  }
}

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the place is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the disk will not take a file this large',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'the name is too long',
};

export function fileRefusal(action: 'read' | 'write', path: string, error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  const readOnly = action === 'write' && ['EACCES', 'EPERM', 'EROFS'].includes(code);
  return new Refusal(`Cannot ${action} ${path}: ${REASONS[code] ?? message}.`, readOnly ? 'readOnly' : 'invalid');
}
