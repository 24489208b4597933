import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { makeFolder, removeFolder } from './files.ts';

/** A folder for this test. `at('a.json', value)` also writes the file. */
export function scratch() {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  const at = (name, contents) => {
    const file = path.join(folder, name);
    if (contents !== undefined)
      fs.writeFileSync(
        file,
        typeof contents === 'string' || Buffer.isBuffer(contents) ? contents : JSON.stringify(contents),
      );
    return file;
  };
  return { folder, at };
}
