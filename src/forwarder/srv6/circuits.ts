import { attachmentCircuits, type Srv6Config } from '../../config/srv6/index.js';
import { Installed } from '../installed.js';
import type { Router } from '../router.js';
import { encapsulateFrames } from './layer2.js';

type Circuit = NonNullable<Srv6Config['ports']>[string]['circuit'];

/** The ports that carry a layer-2 service, and route nothing. */
export class Circuits {
  private readonly installed;

  constructor(private readonly router: Router) {
    this.installed = new Installed<{ name: string; circuit: Circuit }>(router, {
      keyOf: ({ name }) => name,
      add({ name, circuit }) {
        const encapsulate = circuit && encapsulateFrames(router, circuit, circuit.behavior === 'H.Encaps.L2.Red');
        router.port(name).setFrameTaker((frame) => (encapsulate?.(frame), true));
      },
    });
  }

  configure(): void {
    const config = this.router.config as Srv6Config;
    this.installed.replace(
      attachmentCircuits(this.router.config).map((name) => ({ name, circuit: config.ports?.[name]?.circuit })),
    );
  }
}
