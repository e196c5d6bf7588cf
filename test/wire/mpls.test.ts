import { describe, expect, it } from 'vitest';
import { decodePacket, encodePacket } from '../support/with-defaults.js';

const kinds = (bytes, expected) => decodePacket(bytes, { first: 'mpls', expected }).map(({ kind }) => kind);
const labelled = (...layers) => encodePacket([{ kind: 'mpls', fields: { label: 16 } }, ...layers]);
const payload = (bytes) => ({ kind: 'payload', fields: { bytes } });

describe('a label stack', () => {
  it('is laid out as in RFC 3032, with the bottom bit on its last entry', () => {
    const bytes = encodePacket([
      { kind: 'mpls', fields: { label: 0x12345, trafficClass: 5, ttl: 9 } },
      { kind: 'mpls', fields: { label: 0xfffff, ttl: 255 } },
    ]);
    expect(bytes.toString('hex')).toBe('12345a09fffff1ff');
    expect(decodePacket(bytes, { first: 'mpls' })[0].fields).toEqual({
      label: 0x12345,
      trafficClass: 5,
      bottom: 0,
      ttl: 9,
    });
  });

  it.each(['ipv4', 'ipv6'])('is followed by %s where version and length fit', (kind) => {
    expect(kinds(labelled({ kind, fields: {} }))).toEqual(['mpls', kind]);
  });

  it.each(['00', '4f', '6f'])('is followed by payload where octets of %s only begin like IP', (octet) => {
    expect(kinds(labelled(payload(octet.repeat(60))))).toEqual(['mpls', 'payload']);
  });

  it('is followed by what the reader expects, whatever it looks like', () => {
    const bytes = labelled({ kind: 'ipv4', fields: {} });
    expect(kinds(bytes, ['mpls', 'payload'])).toEqual(['mpls', 'payload']);
    expect(kinds(bytes, ['mpls', 'ethernet'])[1]).toBe('ethernet');
  });
});
