import { hopsOf } from '../../config/mpls/labels.js';
import type { MplsConfig, StackConfig } from '../../config/mpls/index.js';
import { Label } from '../../wire/mpls/label.js';
import { EtherType } from '../../wire/numbers.js';
import type { Family } from '../family.js';
import { end } from '../srv6/end.js';
import { ConfiguredLabels } from './configured-labels.js';
import { noteLabelStack } from './expiry.js';
import { labelRoute, pushing } from './label-path.js';
import { LabelTable } from './label-table.js';

// RFC 3032 section 2.1, as RFC 4182 has it: an Explicit NULL is popped wherever it stands.
const explicitNulls = [Label.ipv4Null, Label.ipv6Null].map((label) => ({ label, hops: [{ labels: [] }] }));

export const mplsFamily: Family = {
  endpoints: {
    'End.BM': ({ via, labels }: StackConfig, router) => end(pushing(router, hopsOf(via, labels)).handle),
  },
  headends: {
    Push: ({ via, labels }: StackConfig, router) => pushing(router, hopsOf(via, labels)),
  },
  install(router, config: MplsConfig) {
    const labels = router.service(LabelTable);
    router.etherTypes.set(EtherType.mpls, (packet) => {
      if (config.mplsTraceroute) noteLabelStack(packet);
      labels.forward(packet);
    });
    // RFC 8402 section 8.1
    for (const [name, { mplsBoundary }] of Object.entries(config.ports ?? {})) {
      if (mplsBoundary) router.port(name).filters.push((_, etherType) => etherType !== EtherType.mpls);
    }
    for (const entry of explicitNulls) labels.set(entry.label, labelRoute(router, entry));
  },
  inPlace: ['srgb', 'ports.neighborSrgb', 'prefixSids', 'adjacencySids', 'peeringSids', 'mirrorSids', 'labels'],
  configure: (router) => router.service(ConfiguredLabels).configure(),
};
