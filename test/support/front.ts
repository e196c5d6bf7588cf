import { families } from '../../src/forwarder/families.js';
import { rehearsalOf } from '../../src/job/rehearsal.js';
import { memoryRuntime } from '../../src/lab/memory.js';
import { runCases } from '../../src/runner/schedule.js';
import { selectCases } from '../../src/suite/select.js';
import { referenceTarget, referenceWith } from '../../src/targets/reference/target.js';
import { loadCatalog } from './with-defaults.js';

/**
 * Runs cases in memory on a device that is the reference behind a front. `fault` makes a forwarder family for each
 * boot, `device` wraps each router, and the other keys are those of the target.
 */
export async function runBehindFront(paths, { id, jobs, fault, device = (inner) => inner, ...keys } = {}) {
  const catalog = loadCatalog(paths);
  const labs = [];
  const target = {
    ...referenceTarget,
    name: 'device',
    needsNoContainer: false,
    async attach(lab, routers) {
      labs.push({ lab, routers: routers.map(({ name }) => name) });
      const { devices, close } = await referenceWith(fault ? [fault(), ...families] : families).attach(lab, routers);
      return { close, devices: new Map([...devices].map(([name, inner]) => [name, device(inner, name)])) };
    },
    ...keys,
  };
  const results = await runCases(selectCases(catalog.cases, { id }), {
    runtime: memoryRuntime,
    targetOf: () => target,
    standIn: referenceTarget,
    rehearse: rehearsalOf({ catalog }),
    requirements: catalog.requirements,
    strict: false,
    signal: new AbortController().signal,
    jobs,
  });
  return { results, labs, verdicts: results.map(({ verdict }) => verdict) };
}

/** A suite of cases that each send one packet through, with this hop limit. A row may add keys to its case. */
export function forwardingSuite(rows, lab = 'line') {
  const cases = rows.map(({ hopLimit, ...keys }, index) => ({
    id: `c${index}`,
    title: 'Forwards',
    covers: ['rfc8754/4.2/forward'],
    steps: [
      {
        from: 'src',
        send: [{ ipv6: { dst: '$dst.address', hopLimit } }, { udp: {} }],
        expect: [{ link: 'dut -> dst', packet: [{ ipv6: { hopLimit: hopLimit - 1 } }, { udp: {} }] }],
      },
    ],
    ...keys,
  }));
  return JSON.stringify({ suite: 's', lab, cases });
}

/** Whether this is the forwarded test packet of the row with that hop limit. */
export function isPacketOf(frame, hopLimit) {
  return frame.view().includes('HOPS') && frame.view()[21] === hopLimit - 1;
}
