import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { startBrowserHost } from '../../src/main/browser/server.ts';
import { openStorage } from '../../src/main/database/open.ts';
import { scratch } from '../support/cli.ts';
import { connectTo } from '../support/remote.ts';

const assets = join(scratch, 'window');
mkdirSync(join(assets, 'assets'), { recursive: true });
writeFileSync(join(assets, 'index.html'), 'the page');
writeFileSync(join(assets, 'assets', 'main.js'), 'the script');
writeFileSync(join(scratch, 'outside.txt'), 'private');

const server = await startBrowserHost({ storage: openStorage(':memory:') }, 0, assets);
const { hostname, port, origin, search } = new URL(server.address);
afterAll(server.close);

/** The path goes out as written, which `fetch` would not allow. */
async function get(path, headers = {}, method = 'GET') {
  const [response] = await once(request({ host: hostname, port, path, headers, method }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const UPGRADE = {
  connection: 'Upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': '13',
  'sec-websocket-key': Buffer.alloc(16).toString('base64'),
};
const page = await get(`/${search}`);
const cookie = page.headers['set-cookie'][0].split(';')[0];

test('the printed address gives the page, its assets and the API', async () => {
  expect(hostname).toBe('127.0.0.1');
  expect(page).toMatchObject({ status: 200, body: 'the page' });
  expect(page.headers['content-security-policy']).toMatch(/default-src 'none'; script-src 'self';/);
  expect((await get('/assets/main.js', { cookie })).body).toBe('the script');
  expect((await (await connectTo(server.address)).call('app.info')).problems).toEqual([]);
});

test.each([
  ['no token', '/', {}],
  ['a wrong token', `/${search.slice(0, -1)}x`, {}],
  ['an asset without token or cookie', '/assets/main.js', {}],
  ['the page with the cookie alone', '/', { cookie }],
  ['a foreign Host', `/${search}`, { host: `armadura.example:${port}` }],
  ['a foreign Origin', `/${search}`, { origin: 'http://armadura.example' }],
  ['the API without a token', '/api', { ...UPGRADE, origin, cookie }],
  ['the API without an Origin', `/api${search}`, UPGRADE],
  ['the API from another port', `/api${search}`, { ...UPGRADE, origin: 'http://127.0.0.1:1' }],
  ['the API from an opaque Origin', `/api${search}`, { ...UPGRADE, origin: 'null' }],
  [
    'the API under a foreign Host',
    `/api${search}`,
    { ...UPGRADE, host: 'armadura.example', origin: 'http://armadura.example' },
  ],
])('it refuses %s', async (_, path, headers) => {
  expect((await get(path, headers)).status).toBe(403);
});

test.each([
  '/../outside.txt',
  '/%2e%2e/outside.txt',
  '/assets/..%2f..%2foutside.txt',
  '/..\\outside.txt',
  '/assets',
  '/%',
  `/${scratch}/outside.txt`,
])('it has nothing at %s', async (path) => {
  expect((await get(path + search)).status).toBe(404);
});

test('it takes no upload over plain HTTP', async () => {
  expect((await get(`/${search}`, {}, 'POST')).status).toBe(405);
});
