import { families } from '../../src/forwarder/families.js';
import { memoryRuntime } from '../../src/lab/memory.js';
import { runCases } from '../../src/runner/schedule.js';
import { selectCases } from '../../src/suite/select.js';
import { referenceWith } from '../../src/targets/reference/target.js';
import { loadCatalog } from './with-defaults.js';

/**
 * Runs suites on the memory runtime. `fault` is a forwarder family that comes before the shipped ones,
 * so its behaviours replace theirs and its `install` can tamper with the router.
 */
export function runInMemory(
  paths,
  {
    fault,
    id,
    onResult,
    strict = false,
    runtime = memoryRuntime,
    catalog = loadCatalog(paths),
    target = referenceWith(fault ? [fault, ...families] : families),
  } = {},
) {
  return runCases(selectCases(catalog.cases, { id }), {
    runtime,
    targetOf: () => target,
    requirements: catalog.requirements,
    strict,
    onResult,
    signal: new AbortController().signal,
  });
}

/** A fault that sees every frame on its way out. `change` gets the frame, a function that sends, and the port. */
export function onTransmit(change) {
  return {
    install(router) {
      for (const port of router.ports) {
        const { transmit } = port;
        port.transmit = (frame) => change(frame, transmit, port);
      }
    },
  };
}
