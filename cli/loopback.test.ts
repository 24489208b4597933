import http from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { createHandler } from '../electron/api.ts';
import { scratch } from '../tests/support/scratch.ts';
import { serveOnLoopback } from './loopback.ts';

async function start() {
  const host = await serveOnLoopback(createHandler({ settingsFolder: scratch().folder }));
  onTestFinished(host.close);
  const url = new URL(host.url);
  const send = (path, headers = {}, method = 'POST') =>
    new Promise((resolve) =>
      http
        .request({ host: url.hostname, port: url.port, path, method, headers }, (response) =>
          resolve(response.resume()),
        )
        .end(method === 'POST' ? '{}' : undefined),
    );
  return { url, send, authorization: `Bearer ${url.searchParams.get('token')}` };
}

test('operations need this launch’s token, its Host and its Origin', async () => {
  const [{ url, send, authorization }, other] = [await start(), await start()];
  const status = async (...request) => (await send(...request)).statusCode;
  expect(url.hostname).toBe('127.0.0.1');
  expect(await status('/api/start', { authorization, origin: url.origin })).toBe(200);
  expect(await status('/api/start')).toBe(401);
  expect(await status('/api/anything', {}, 'GET')).toBe(401);
  expect(await status('/x/../api/start')).toBe(401);
  expect(await status('/api/start', { authorization: other.authorization })).toBe(401);
  expect(await status('/api/start', { authorization, host: other.url.host })).toBe(403);
  expect(await status('/api/start', { authorization, origin: other.url.origin })).toBe(403);
});

test('only the window’s own files are served, under a strict content policy', async () => {
  const { send } = await start();
  expect((await send('/', {}, 'GET')).headers['content-security-policy']).toMatch(
    /^default-src 'none'; script-src 'self';/,
  );
  for (const path of ['/../cli.js', '/..%2fcli.js', '/package.json'])
    expect((await send(path, {}, 'GET')).statusCode).toBe(404);
});
