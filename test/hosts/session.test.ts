import { expect, test } from 'vitest';
import { contracts } from '../../src/shared/api.ts';
import { decode, encode } from '../../src/shared/messages.ts';
import { modelT } from '../support/models.ts';
import { testSession } from '../support/session.ts';

const refusal = (code) => ({ problems: [{ code }] });

test('typed arrays, infinities and undefined survive the trip', () => {
  const output = [Float64Array.of(1, -0, NaN, 0.1).subarray(1), Uint8Array.of(0, 255), -Infinity, undefined];
  expect(decode(encode({ id: 1, output }))).toEqual({ id: 1, output });
});

test('long lists survive it too, whatever they hold', () => {
  for (const last of [
    { ratio: 1 },
    { ratio: Infinity },
    { u: Float64Array.of(1) },
    undefined,
    new Set([1]),
  ]) {
    const output = [...Array(100).fill({ id: '"a"', x: 0.1, list: [null] }), last];
    expect(decode(encode({ id: 1, output }))).toEqual({ id: 1, output });
  }
});

test('every call refuses an argument of the wrong kind', async () => {
  const { call } = testSession();
  for (const [service, contract] of Object.entries(contracts)) {
    for (const name of Object.keys(contract)) {
      await expect(call(`${service}.${name}`, NaN), name).rejects.toMatchObject(refusal('bad-request'));
    }
  }
});

test.each(['project.constructor', '__proto__.toString', 'nothing.here'])('%s is no call', async (name) => {
  await expect(testSession().call(name)).rejects.toMatchObject(refusal('bad-request'));
});

test('a message that is no request leaves the session working', async () => {
  const { call, receive } = testSession();
  await Promise.all(['', '{', '[1]', 7, undefined].map(receive));
  await call('app.setPreferences', { theme: 'dark' });
  expect((await call('app.info')).preferences).toEqual({ theme: 'dark' });
});

test('of the analyses that wait, only the newest runs', async () => {
  const { call } = testSession();
  const results = await Promise.all([1, 2, 3].map(() => call('analysis.assess', modelT())));
  expect(results[1]).toBeUndefined();
  // By hand: see model T.
  expect([...results[2].value.analysis.combinations[0].forces].map(Math.round)).toEqual([40e3, -50e3, -50e3]);
  expect((await call('analysis.assess', modelT({ supports: [] }))).ok).toBe(false);
});
