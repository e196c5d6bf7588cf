import { section, type Rules } from './aspects.js';

/** What holds for any packet where its behaviour says nothing else, by the version of the header in question. */
export const ipRules: Readonly<Record<'ipv6' | 'ipv4', Rules>> = {
  ipv6: section('rfc8200/3', {
    hopLimit: 'hop-limit',
    unchanged: 'format',
    srhUnchanged: ['rfc8200/4/destination-only', 'rfc8754/4.2/no-inspection'],
    length: 'payload-length',
    outerLength: 'payload-length',
    bottomOfStack: 'rfc3032/2.1/bottom',
    lastEntry: 'rfc8754/2/last-entry',
    srhFlags: 'rfc8754/2/flags-zero',
    srhTag: 'rfc8754/2/tag-zero',
    expiry: 'rfc4443/3.3/time-exceeded',
    tooBig: ['rfc4443/3.2/too-big', 'rfc8200/4.4/too-big'],
    noRoute: 'rfc4443/3.1/no-route',
    errorSource: ['rfc4443/2.2/own-address', 'rfc4443/2.2/same-address'],
    errorChecksum: 'rfc4443/2.3/checksum',
    quote: 'rfc4443/2.4/c',
  }),
  ipv4: section('rfc1812/5.2.7.1', {
    hopLimit: 'rfc1812/5.3.1/decrement',
    unchanged: ['rfc1812/4.2.2/format', 'rfc1812/4.2.2.7/fragment'],
    checksum: 'rfc1812/4.2.2/format',
    bottomOfStack: 'rfc3032/2.1/bottom',
    expiry: 'rfc1812/5.2.7.3/ttl',
    tooBig: 'too-big',
    fragmenting: 'rfc1812/4.2.2.7/fragment',
    noRoute: 'no-route',
  }),
};

/** Plain forwarding by the routing table. */
export const transitRules: Readonly<Record<'ipv6' | 'ipv4', Rules>> = {
  ipv6: section('rfc8754/4.2', { way: 'forward' }),
  ipv4: {},
};
