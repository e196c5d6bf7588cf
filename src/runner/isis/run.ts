import type { DeviceConfig } from '../../config/node-config.js';
import type { Case } from '../../suite/case.js';
import type { CodePoints } from '../../wire/code-point.js';
import type { Testbed } from '../testbed.js';
import type { Traffic } from '../traffic.js';

/** What IS-IS needs of a running case while its routers are configured. */
export interface CaseRun {
  readonly testCase: Case;
  readonly codePoints: CodePoints;
  readonly testbed: Testbed;
  readonly traffic: Traffic;
  readonly cleanups: (() => unknown)[];
  configOf(node: string): DeviceConfig | undefined;
}
