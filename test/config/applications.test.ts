import { expect, test } from 'vitest';
import { configProblem } from '../../src/config/schema.js';

const policy = (color, ...candidatePaths) => ({ color, endpoint: 'fd00::1', candidatePaths });
const composite = (...colors) => ({ constituents: colors.map((color) => ({ color })) });
const tunnel = (keys) => ({ routes: [{ prefix: 'fd01::/48', behavior: 'H.Encaps', segments: ['fd00::1'], ...keys }] });
const hmacKeys = [{ id: 1, secret: 'secret' }];
const speaker = { as: 1, routerId: '192.0.2.1', neighbors: {} };

test.each([
  [{ policies: { a: policy(1, {}) } }, 'a path of "a" needs exactly one of'],
  [{ speaker, policies: { a: policy(1, { dynamic: {}, ...composite(2) }) } }, 'needs exactly one of'],
  [{ policies: { a: policy(1, { dynamic: {} }) } }, 'needs "speaker"'],
  [{ policies: { a: policy(1, composite(1)) } }, 'colours differ'],
  [{ policies: { a: policy(1, composite(2, 2)) } }, 'colours differ'],
  [{ policies: { a: policy(1, composite(2)), b: policy(2, composite(3)) } }, 'of colour 2, that is composite itself'],
  [{ speaker, bgpHeadEnd: {}, policyMetrics: [{ color: 1 }] }, 'reported only with'],
  [{ hmacKeys: [{ id: 1, secret: 'secret', algorithm: 'sha1' }] }, 'a SHA-1 key needs "linuxHmac: true"'],
  [{ linuxHmac: true, hmacKeys, ...tunnel({ hmacKey: 1, tlvs: [] }) }, 'does not combine with tlvs'],
  [{ srhSockets: [{ port: 7 }, { port: 7 }] }, 'the same port'],
  [{ hmacKeys, srhSockets: [{ port: 7, hmacKey: 2 }] }, 'hmacKeys has no id 2'],
  [tunnel({ bliIn: 'hopByHop' }), '"bliIn" needs "bli"'],
  [tunnel({ bli: [{ type: 'priority', value: 256 }] }), 'too large for its type'],
  [tunnel({ behavior: 'H.Insert', bli: [{ type: 'priority', value: 1 }] }), 'only H.Encaps and H.Encaps.Red'],
  [tunnel({ behavior: undefined, probe: {} }), 'needs a tunnel'],
])('configuration %# is refused with its cause', (config, cause) => {
  expect(configProblem(config)).toContain(cause);
});
