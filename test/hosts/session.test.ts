import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contracts } from '../../src/shared/api.ts';
import { decode, encode, keepingDecoder, keepingEncoder } from '../../src/shared/messages.ts';
import { modelT } from '../support/models.ts';
import { testSession } from '../support/session.ts';

const refusal = (code) => ({ problems: [{ code }] });

test('typed arrays, infinities and undefined survive the trip', () => {
  const output = [Float64Array.of(1, -0, NaN, 0.1).subarray(1), Uint8Array.of(0, 255), -Infinity, undefined];
  expect(decode(encode({ id: 1, output }))).toEqual({ id: 1, output });
});

test('any text travels as ASCII and arrives unchanged, alone or in a long list', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (name) => {
      const output = [`\\ñ${name}\ud83d`, Array(100).fill({ name: `≤\\${name}` })];
      const message = encode({ id: 1, output });
      expect(Buffer.byteLength(message)).toBe(message.length);
      expect(decode(message)).toEqual({ id: 1, output });
    }),
    { seed: 1 },
  );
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

test('lists that the receiver keeps arrive whole, in any order and number, and travel once', () => {
  const lists = Array.from({ length: 40 }, (_, k) =>
    Object.freeze(Array.from({ length: 500 }, (_, i) => k + i / 1000)),
  );
  const picks = fc.array(fc.nat(lists.length - 1), { maxLength: 24, size: 'max' });
  fc.assert(
    fc.property(fc.array(picks, { maxLength: 6 }), (messages) => {
      const [send, receive] = [keepingEncoder(), keepingDecoder()];
      for (const message of messages) {
        const request = { id: 1, service: 's', call: 'c', input: message.map((k) => lists[k]) };
        expect(JSON.stringify(receive(send(request)))).toBe(JSON.stringify(request));
      }
      const request = { id: 1, service: 's', call: 'c', input: lists[0] };
      send(request);
      expect(send(request).length).toBeLessThan(100);
    }),
    { numRuns: 40 },
  );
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
