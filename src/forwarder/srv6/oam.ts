import type { Srv6Config } from '../../config/srv6/index.js';
import { Srh } from '../../wire/headers/srh.js';
import type { Endpoint } from '../header-chain.js';
import type { Router } from '../router.js';
import { TokenBucket } from '../token-bucket.js';

export const O_FLAG = 0x20;

/** The OAM process of RFC 9259 section 2.1.1. What it exports is not specified: this one counts its copies. */
export class OamProcess {
  private readonly budget: TokenBucket;
  private readonly counter;

  constructor(router: Router) {
    const { rate = 0 } = (router.config as Srv6Config).oam ?? {};
    this.budget = new TokenBucket(() => router.now(), rate, rate);
    this.counter = router.counters.oam = { copies: 0 };
  }

  /** Line S01.1 */
  watching(endpoint: Endpoint): Endpoint {
    return {
      ...endpoint,
      onSrh: (packet) => {
        if (packet.u8(packet.headerOffset + Srh.flags) & O_FLAG && this.budget.take()) this.counter.copies++;
        return endpoint.onSrh(packet);
      },
    };
  }
}
