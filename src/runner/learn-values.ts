import { isDeepStrictEqual } from 'node:util';
import type { DeviceConfig } from '../config/node-config.js';
import { UnsupportedError } from '../errors.js';
import type { References } from '../suite/references.js';
import type { Device } from '../targets/target.js';

/** A value that feeds a configuration that makes another value, and so on, this many times at most. */
const MOST_ROUNDS = 4;

export interface Learning {
  readonly devices: ReadonlyMap<string, Device>;
  /** Every router's configuration, with the values known at the time. */
  configs(): ReadonlyMap<string, DeviceConfig>;
  /** The values that are still missing, from what the routers advertise. */
  advertised(known: References): Promise<References>;
  /** Takes in the values that devices chose. */
  learned(values: References): void;
  apply(routers: readonly string[]): Promise<void>;
}

/** Asks the devices which SIDs and labels they chose, and configures again each router that refers to one. */
export async function learnValues({ devices, configs, advertised, learned, apply }: Learning): Promise<void> {
  const learners = [...devices].filter(([, device]) => device.learn);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const values: References = new Map();
    for (const [node, device] of learners)
      for (const [name, value] of Object.entries((await device.learn?.()) ?? {})) values.set(`${node}.${name}`, value);
    for (const [name, value] of await advertised(values)) values.set(name, value);
    if (values.size === 0) return;
    const before = configs();
    learned(values);
    const outdated = [...configs()].filter(([node, config]) => !isDeepStrictEqual(config, before.get(node)));
    if (outdated.length === 0) return;
    await apply(outdated.map(([node]) => node));
  }
  throw new UnsupportedError(
    'the device picks other SIDs whenever it is configured, and its configuration refers to them: it needs "update"',
  );
}
