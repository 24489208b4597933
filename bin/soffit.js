#!/usr/bin/env node
// Starts the command line, first moving to the pinned Node if this one is too old for SQLite's binary.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import module, { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const OLDEST_NODE = 22;

function pinnedNode() {
  try {
    const folder = path.dirname(createRequire(import.meta.url).resolve('node/package.json'));
    return ['node', 'node.exe'].map((name) => path.join(folder, 'bin', name)).find((file) => fs.existsSync(file));
  } catch {
    return undefined;
  }
}

/** Checking design files never loads SQLite, and is quicker without a second start. */
const [command, ...rest] = process.argv.slice(2);
const needsSqlite = command !== 'check' || !rest.every((word) => /(^--|\.)json$/i.test(word));

if (!needsSqlite || Number.parseInt(process.versions.node, 10) >= OLDEST_NODE) {
  // If the launcher is killed outright, the program that it started ends with it.
  if (process.channel) process.once('disconnect', () => process.exit(2)).channel.unref();
  module.enableCompileCache?.();
  await import('../dist/cli.js');
} else if (pinnedNode()) {
  const child = spawn(pinnedNode(), [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (status, signal) => {
    if (!signal) process.exit(status);
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
} else {
  console.error(
    `Soffit needs Node ${OLDEST_NODE} or later, and its own copy is not installed. Install it again with install scripts allowed, or update Node.`,
  );
  process.exitCode = 2;
}
