// Faults that need a change, a VPN or two features at once. Each kind has the fault that was reported, and others like it.
import { describe, expect, test } from 'vitest';
import { changeFaults } from '../support/faults/changes.js';
import { packetFaults } from '../support/faults/packets.js';
import { vpnFaults } from '../support/faults/vpn.js';
import { runInMemory } from '../support/in-memory.js';
import { loadCatalog } from '../support/with-defaults.js';

const faults = Object.entries({ ...changeFaults, ...vpnFaults, ...packetFaults });
const suites = new Set(faults.flatMap(([, { caughtBy }]) => caughtBy.map((id) => id.replace(/\/[^/]+$/, ''))));
const catalog = loadCatalog([...suites].map((suite) => `suites/${suite}.yaml`));

describe('the cases that are named catch it when', () => {
  test.each(faults)('%s', async (_, { fault, caughtBy, verdict = 'fail' }) => {
    const results = await runInMemory([], { catalog, id: caughtBy, fault });
    const verdicts = Object.fromEntries(results.map((result) => [result.id, result.verdict]));
    expect(verdicts).toEqual(Object.fromEntries(caughtBy.map((id) => [id, verdict])));
  });
});
