/**
 * Step n takes a project from format n to n + 1, and a new file runs them all. Once released, a step is never
 * edited: add another, and a fixture of the new format in `tests/fixtures`.
 */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE title_block (field TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
   CREATE TABLE items (position INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, design TEXT NOT NULL) STRICT;
   CREATE TABLE revisions (number INTEGER PRIMARY KEY, record TEXT NOT NULL, pdf BLOB NOT NULL) STRICT;`,
];

export const FORMAT_VERSION = MIGRATIONS.length;

/** "SFFT", in the file's header. */
export const APPLICATION_ID = 0x53464654;
