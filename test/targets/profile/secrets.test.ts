import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Secrets } from '../../../src/targets/profile/secrets.js';

function redact(secret, text) {
  vi.stubEnv('KEY', secret);
  return new Secrets(['KEY']).redact(text);
}

test.each([
  'S3cret%402026%21',
  'S3cret%402026!',
  '%53%33%63%72%65%74%40%32%30%32%36%21',
  'S3cret%25402026%2521',
  'S3cret\\u00402026\\x21',
  'S3cret&#64;2026&#x21;',
  'S3cret\\@2026\\!',
  Buffer.from('S3cret@2026!').toString('hex').toUpperCase(),
])('masks %s', (form) => {
  expect(redact('S3cret@2026!', `login ${form} refused`)).toBe('login [secret] refused');
});

test.each(['', 'a:', 'ab:', 'admin:'])('masks the password in the base64 of "%spassword"', (user) => {
  const header = Buffer.from(`${user}S3cret@2026!`).toString('base64');
  expect(redact('S3cret@2026!', header).replace('[secret]', '').length).toBeLessThanOrEqual(user.length * 2 + 3);
});

test('masks any secret with any choice of its characters percent-encoded', () => {
  const secrets = fc
    .string({ unit: fc.constantFrom(...'aZ7 @!%+/\\"\'&é€😀'), minLength: 8 })
    .map((text) => `x${text}x`);
  const property = fc.property(secrets, fc.infiniteStream(fc.boolean()), (secret, choices) => {
    const escape = (character) => Buffer.from(character).toString('hex').replace(/../g, '%$&');
    const mixed = [...secret].map((character) => (choices.next().value ? escape(character) : character));
    expect(redact(secret, `<${mixed.join('')}>`)).toBe('<[secret]>');
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('masks a whole private key, and each of its lines', () => {
  const lines = Array.from({ length: 50 }, (_, at) => createHash('sha384').update(`${at}`).digest('base64'));
  const key = lines.join('\n');
  expect(redact(key, `${encodeURIComponent(key)} and ${lines[7]}`)).toBe('[secret] and [secret]');
});

test('leaves other text alone', () => {
  expect(redact('S3cret@2026!', 'S3cret of 2026%21')).toBe('S3cret of 2026%21');
});
