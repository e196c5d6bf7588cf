import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/package-root.js';
import { pduInFrame } from '../../src/wire/control-plane/isis.js';
import { onTransmit, runInMemory } from '../support/in-memory.js';
import { scratch } from '../support/scratch.js';
import { decodePacket, decodePdu, loadCatalog } from '../support/with-defaults.js';

const fileOf = (text) => join(scratch({ 'suite.yaml': text }), 'suite.yaml');
const suiteOf = (steps, dut = '') =>
  fileOf(`
suite: mine
lab: fork
configure:
  dut: { isis: { system: 1, links: [{ via: dst }, { via: alt }] }, ${dut} }
cases:
  - id: case
    title: A case
    covers: [rfc1142/7.3.14/flood]
    steps:
${steps.replace(/^/gm, '      ')}
`);
const run = async (steps, options, dut) => (await runInMemory([suiteOf(steps, dut)], options))[0];

const ROUTED = `- from: src
  send: [ipv6: { dst: '2001:db8:f::1' }, udp: {}]
  expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]`;
const ADVERTISE = "- { from: dst, lsp: { tlvs: [ipv6Prefixes: [{ prefix: '2001:db8:f::/48' }]] } }";
const withoutPdus = (kind) =>
  onTransmit((frame, send) => kind in decodePdu(pduInFrame(frame.view()) ?? Buffer.of()) || send(frame));

test('the examples of the manual pass', async () => {
  const blocks = readFileSync(packagePath('docs', 'isis.md'), 'utf8').match(/(?<=```yaml\n)[^`]+/g);
  const [first, floods, pdu, observe] = blocks;
  const whole = first + [floods, pdu, observe].join('').replace(/^(?=.)/gm, '      ');
  expect(await runInMemory([fileOf(whole)])).toMatchObject([{ verdict: 'pass' }]);
});

test('a router that sends no hello is an error, which names the link', async () => {
  expect(await run(`${ADVERTISE}\n${ROUTED}`, { fault: withoutPdus('hello') })).toMatchObject({
    verdict: 'error',
    reason: 'no IS-IS adjacency came up between dst and dut',
  });
});

test('an LSP that cuts its host off needs the control prefix of another', async () => {
  const steps = (control) => `- { from: dst, ${control} lsp: { lifetime: 0 } }\n${ADVERTISE}\n${ROUTED}`;
  const sent = [];
  const fault = onTransmit((frame, send) => (sent.push(...decodePacket(Buffer.from(frame.view()))), send(frame)));
  expect((await run(steps(''), { fault })).reason).toBe('dut installs no route that dst advertises in IS-IS');
  // Only the echo replies that show it alive: the probes without a route have drawn no errors.
  expect(new Set(sent.flatMap(({ kind, fields }) => (kind === 'icmpv6' ? fields.type : [])))).toEqual(new Set([129]));
  expect((await run(steps('control: alt,'))).verdict).toBe('pass');
});

test('a router that dies of an LSP fails the case', async () => {
  let isDead = false;
  const fault = onTransmit((frame, send) => (isDead ||= frame.view().includes('poison')) || send(frame));
  const { verdict, failures } = await run(`- { from: dst, lsp: { tlvs: [hostname: poison] } }\n${ROUTED}`, { fault });
  expect([verdict, failures]).toMatchObject(['fail', [{ crash: true, node: 'dut', step: 0 }]]);
});

test('a host outbids a version of its LSP that the router holds from before', async () => {
  const old =
    '- { from: dst, control: alt, pdu: { lsp: { id: 0000.0000.1002.00-00, sequence: 900, lifetime: 1200 } } }';
  expect((await run(`${old}\n${ADVERTISE}\n${ROUTED}`)).verdict).toBe('pass');
});

test('a reply that does not come, or differs, fails the case', async () => {
  const step = (sequence) =>
    `- { from: dst, pdu: { lsp: { id: 0000.0000.0009.00-00, sequence: 5, lifetime: 9 } }, reply: { psnp: { tlvs: [lspEntries: [{ id: 0000.0000.0009.00-00, sequence: ${sequence} }]] } } }`;
  expect((await run(step(5))).verdict).toBe('pass');
  expect((await run(step(6))).failures[0].mismatches).toMatchObject([{ expected: '6', actual: '5' }]);
  expect((await run(step(5), { fault: withoutPdus('psnp') })).failures[0].mismatches).toMatchObject([
    { actual: 'none' },
  ]);
});

test('a SID that the router never advertises is an error', async () => {
  const { verdict, reason } = await run(ROUTED, {}, 'learn: { node: { sid: End } }');
  expect([verdict, reason]).toEqual(['error', 'dut advertises no End for "node"']);
});

test('a SID is learned even under the number of another behaviour, so that packets can judge it', async () => {
  let changed = 0;
  const fault = onTransmit((frame, send) => {
    const at = frame.view().indexOf(Buffer.from('2b1c0000000005', 'hex'));
    if (at >= 0) {
      frame.setU8(at + 6, 44);
      changed++;
    }
    send(frame);
  });
  const results = await runInMemory(['suites/control-plane/allocated-sids.yaml'], { fault, id: ['*/End.X-advances'] });
  expect(results).toMatchObject([{ verdict: 'pass' }]);
  expect(changed).toBeGreaterThan(0);
});

test.each([
  ['- { from: dst, lsp: { tlvs: [padding: { zeros: 300 }] } }', /300 octets do not fit this TLV/],
  ['- { from: dst, lsp: { tlvs: [raw: { zeros: 10000 }] } }', /10000 octets, and the link has room for 9447/],
  ['- { from: dut, to: dst, lsp: {} }', /from a host to a router/],
  ['- { from: dst, control: dut, lsp: {} }', /dut is no host next to dut/],
  ['- { from: dst, pdu: { hello: {} }, reply: { psnp: { tlv: [] } } }', /unknown key "tlv"/],
])('%s is refused', (step, message) => {
  expect(() => loadCatalog([suiteOf(`${step}\n${ROUTED}`)])).toThrow(message);
});
