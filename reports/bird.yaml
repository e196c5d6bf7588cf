# Accepted verdicts. `hopspec baseline` updates this file, and keeps your reasons and comments.
version: 1
target: bird
twins: true
cases:
  changes/labels/prefix-no-longer-pushed:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc1142/adjacencies/hello:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/adjacencies/describes-database:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/adjacencies/holding-time:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/own-lsp/contents:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/own-lsp/link-down:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/own-lsp/links-changed:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/own-lsp/other-checksum:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/own-lsp/purged:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/own-lsp/from-before-restart:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/paths/link-to-another:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/paths/first-lsp-purged:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/pdus/known-lsp:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/pdus/unknown-purge:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1195/levels/metric:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc1195/levels/external:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc3168/fragments/one-marked:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc3168/fragments/mixed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc4271/attributes/full-segment: pass
  rfc4861/resolution/no-answer:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4861/resolution/no-arp-answer:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc5303/hellos/other-system:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc5303/hellos/no-option:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc5308/equal-cost/two-owners:
    verdict: unsupported
    reason: the profile of bird does not list the feature routes.multipath, isis
  rfc5308/equal-cost/paths-that-meet:
    verdict: unsupported
    reason: the profile of bird does not list the feature routes.multipath, isis
  rfc8667/adjacency-sids/repair-avoids-subnet:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn, isisOptions
  rfc8667/adjacency-sids/repair-avoids-overridden:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn, isisOptions
  rfc8667/adjacency-sids/repair-avoids-anycast:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn, isisOptions
  rfc8667/flooding/router-id:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/levels/node-flag:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/mapping-server/external:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/srgb/reserved-second-range:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/srgb/beyond-last-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8669/prefix-sids/originates-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc9252/egress/evpn-ipv4-prefix:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, serviceRoutes, tables
  applications/l3vpn/overlapping-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, H.Encaps.Red, tables
  applications/l3vpn/overlapping-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, H.Encaps.Red, tables
  applications/l3vpn/apart-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, H.Encaps.Red, tables
  applications/l3vpn/apart-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, H.Encaps.Red, tables
  applications/service-chain/End.AS:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, End.AS, End.AS.inner, End.AS.source, End, End.DX4
  applications/service-chain/End.AD:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, End.AD, End.AD.inner, End, End.DX4
  applications/service-chain/End.AM:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert, End.AM, End
  applications/six-routers/walk:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, End.X, End.X+PSP, End.DT6
  applications/six-routers/walk-without-pop:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, End.X, End.DT6
  applications/six-routers/inserted:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert, End.X, End.X+PSP
  applications/traffic-engineering/fail-over:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.serviceSid, policies, End, End.DX4
  bgp-ls-nrp/topologies/srv6:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End, End.X, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  bgp-ls-nrp/topologies/mpls:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature prefixSids, adjacencySids, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  bgp-ls-nrp/topologies/between-domains:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End.X, peeringSids, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  bgp-ls-shorter-sids/paths/one-domain:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, linkState, End, End+UET-32-IPv4, End.blockLength, End.DT6; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  bgp-ls-shorter-sids/paths/domain-ends:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, linkState, End, End+UET-32-IPv4, End.blockLength, End.DT6; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  bgp-ls-shorter-sids/producer/uec-1:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End, End+UET-32-IPv4, End+PSP, End.blockLength, End.X, End.X+UET-32-IPv4, End.X.blockLength, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  bgp-ls-shorter-sids/producer/uec-4:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End, End+UET-16-IP, End+PSP, End.blockLength, End.X, End.X+UET-16-IP, End.X.blockLength, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  bli/budget/each-hop-spends:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/budget/used-up:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency, labels
  bli/budget/shared-bli:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn, ports.queue
  bli/headend/hop-by-hop:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.bli
  bli/headend/destination-options:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.bli, H.Encaps.bliIn
  bli/headend/first-hop:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.bli, ports.queue
  bli/layouts/option:
    verdict: unsupported
    reason: the profile of bird does not list the feature boundedLatency
  bli/layouts/extension-header:
    verdict: unsupported
    reason: the profile of bird does not list the feature boundedLatency, labels
  bli/mpls/transit:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency, labels
  bli/mpls/egress:
    verdict: unsupported
    reason: the profile of bird does not list the feature boundedLatency, labels
  bli/mpls/sends-over-udp:
    verdict: unsupported
    reason: the profile of bird does not list the feature DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members, boundedLatency
  bli/mpls/receives-over-udp:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency, mplsServices
  bli/options/priority:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/options/delay-budgets:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/options/ptp-deadlines:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/options/ptp-wide-seconds:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/options/ntp-deadlines:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/options/short-ntp-deadlines:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/options/several-items:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/options/tightest-item:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/options/variation-budgets:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/options/deadline-counts-from-arrival:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/options/time-slots:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/options/destination-option:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.queue, boundedLatency
  bli/options/priority-under-load:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/options/deadline-under-load:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, boundedLatency
  bli/unaware/skips:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  changes/binding/End.B6.Encaps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps
  changes/binding/End.BM:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BM, End.BM.labels
  changes/binding/End.B6.Insert:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Insert
  changes/binding/End.B4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B4, End.B4.tunnel
  changes/endpoints/End:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End.X
  changes/endpoints/End-flavor:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PSP
  changes/endpoints/End.X:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  changes/endpoints/End.T:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, tables
  changes/endpoints/uN:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  changes/endpoints/uA:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  changes/endpoints/End.X-REPLACE-CSID:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+REPLACE-CSID, End.X.blockLength, End.X.prefixLength
  changes/endpoints/End.LBS:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.LBS, End.LBS+NEXT-CSID, End.LBS.blockLength, End.LBS.prefixLength, End.LBS.targetBlock
  changes/endpoints/new-address:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  changes/labels/swap:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels
  changes/labels/swap-to-pop:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels
  changes/labels/adjacency:
    verdict: unsupported
    reason: the profile of bird does not list the feature adjacencySids
  changes/labels/peering:
    verdict: unsupported
    reason: the profile of bird does not list the feature peeringSids
  changes/labels/mirror:
    verdict: unsupported
    reason: the profile of bird does not list the feature mirrorSids
  changes/labels/prefix-next-hop:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  changes/labels/prefix-popping:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  changes/labels/index:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  changes/labels/neighbor-srgb-continue:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, prefixSids
  changes/labels/neighbor-srgb-push:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, prefixSids
  changes/labels/neighbor-srgb-service:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.serviceLabel, ports.neighborSrgb, prefixSids
  changes/labels/neighbor-srgb-shrinks:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, prefixSids
  changes/labels/own-srgb:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, srgb, prefixSids
  changes/labels/reused:
    verdict: unsupported
    reason: the profile of bird does not list the feature adjacencySids, labels
  changes/policies/segments:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  changes/policies/labels:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, labels, policies
  changes/policies/binding-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature policies
  changes/policies/binding-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels, policies
  changes/policies/new-binding-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature policies
  changes/policies/candidate-paths:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  changes/policies/first-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  changes/policies/color:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  changes/policies/own-adjacency-removed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, Steer, Steer.color, Steer.nextHop, policies
  changes/proxies/End.AS:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.AS, End.AS.inner, End.AS.source
  changes/proxies/End.AD:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.AD, End.AD.inner
  changes/proxies/End.AM:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.AM
  changes/routes/plain-ipv6:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  changes/routes/H.Encaps-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  changes/routes/H.Encaps-in-vrf-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, tables
  changes/routes/Push-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature Push, Push.labels
  changes/routes/plain-ipv4:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  changes/routes/H.Encaps-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  changes/routes/H.Encaps-in-vrf-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, tables
  changes/routes/Push-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature Push, Push.labels
  changes/routes/plain-to-steered-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  changes/routes/H.Insert-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert
  changes/routes/circuit:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.circuit
  changes/routes/source-address:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  changes/routes/multipath:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, routes.multipath
  changes/services/End.DX6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  changes/services/End.DT6-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, tables
  changes/services/End.DT46-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  changes/services/uDT6-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End.DT6+NEXT-CSID, End.DT6.blockLength, End.DT6.prefixLength, tables
  changes/services/uDT46-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  changes/services/End.DX4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  changes/services/End.DT4-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, tables
  changes/services/End.DT46-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  changes/services/uDT4-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, End.DT4+NEXT-CSID, End.DT4.blockLength, End.DT4.prefixLength, tables
  changes/services/uDT46-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  changes/services/End.X-USD:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USD
  changes/services/End.DX2:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2
  changes/services/End.DX2V:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2V, End.DX2V.l2Table, l2Tables
  changes/services/End.DT2U:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2U, End.DT2U.l2Table, l2Tables
  changes/services/End.DT2M:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2M, End.DT2M.l2Table, l2Tables
  changes/surroundings/covering-End:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  changes/surroundings/covering-End.X:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  changes/surroundings/covering-End.DT6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, tables
  changes/surroundings/covering-uN:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength
  changes/surroundings/covering-route:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  changes/surroundings/uncovered:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  changes/surroundings/nested-sids:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.DT6, End.DT6+NEXT-CSID, End.DT6.blockLength, End.DT6.prefixLength, tables
  changes/surroundings/under-End:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  changes/surroundings/under-H.Encaps:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  changes/surroundings/under-End.B6.Encaps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps
  changes/surroundings/other-vrf:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, tables
  compression-analysis/mixed/two-blocks:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.compress, knownSids, End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.DT6
  compression-analysis/sixteen/NEXT-CSID:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids
  compression-analysis/sixteen/REPLACE-CSID:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids
  control-plane/allocated-sids/End-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn
  control-plane/allocated-sids/End.X-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn
  control-plane/allocated-sids/End-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn
  control-plane/allocated-sids/End.X-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn
  control-plane/allocated-sids/End-bad-indexes:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn
  control-plane/allocated-sids/End.X-bad-indexes:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn
  control-plane/allocated-sids/End-covered:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn
  control-plane/allocated-sids/End.X-link-returns:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions, learn
  control-plane/allocated-sids/uN-shifts:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, usid, learn
  control-plane/allocated-sids/uA-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, usid, learn
  control-plane/bgp-l3vpn/learned-sids:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, l3vpn, learn, tables
  control-plane/insertion-msd/advertised:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert, isis, isisOptions
  control-plane/isis-sr-mpls/learned-labels:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn
  control-plane/isis-srv6/learned-sids:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn
  control-plane/isis-srv6/learned-adjacency:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn
  control-plane/usid-l3vpn/link-failure:
    verdict: unsupported
    reason: the profile of bird does not list the feature usid, isis, l3vpn, learn, tables
  crh20/forwarding/transit-index:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20
  crh20/forwarding/transit-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20
  crh20/forwarding/transit-sr-index:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20
  crh20/forwarding/transit-bier:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20
  crh20/forwarding/not-addressed:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20
  crh20/forwarding/last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20
  crh20/forwarding/hop-limit:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20
  crh20/forwarding/unknown-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20
  crh20/forwarding/padding-is-no-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20
  crh20/forwarding/headend-whole:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.commonRi, H.Encaps.CRH20.omitFirst, H.Encaps.CRH20.path, crh20
  crh20/forwarding/headend-without-first:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.commonRi, H.Encaps.CRH20.omitFirst, H.Encaps.CRH20.path, crh20
  crh20/hop-limit/head-end:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.path, crh20
  crh20/layouts/header:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20
  crh20/mpls-tables/prefix-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20, prefixSids, adjacencySids
  crh20/mpls-tables/adjacency-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20, prefixSids, adjacencySids
  crh20/mpls-tables/index:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20, prefixSids, adjacencySids
  crh20/mpls-tables/tables-are-apart:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20, prefixSids, adjacencySids
  crh20/mpls-tables/follows-the-table:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh20, prefixSids, adjacencySids
  crh20/mpls-tables/headend:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.path, crh20, prefixSids, adjacencySids
  crh20/resources/delay:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, crh20
  crh20/resources/slice:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, crh20
  crh20/resources/delay-counts-from-arrival:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, crh20
  crh20/resources/timeslot:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, crh20
  crh20/resources/orchestration-period:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, crh20
  crh20/resources/omitted-first-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.omitFirst, H.Encaps.CRH20.path, H.Encaps.CRH20.commonRi, ports.queue, crh20
  e2e-slicing/domains/nrp-at-each-border:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.nrp, End.DT6, End.NRP.Encaps, End.NRP.Encaps.nrp, End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/domains/policy-inside-a-domain:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6NRP.Encaps, End.B6NRP.Encaps.nrp, H.Encaps, H.Encaps.nrp, End.DT6, End, End.NRP.Encaps, End.NRP.Encaps.nrp, End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/isolation/flood-srv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, labels
  e2e-slicing/isolation/flood-mpls:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, labels
  e2e-slicing/isolation/no-saved-credit:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, labels
  e2e-slicing/layouts/option:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/layouts/extension-header:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels, nrpBindings
  e2e-slicing/mpls/te-segments:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels, nrpBindings
  e2e-slicing/mpls/te-id-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels, nrpBindings
  e2e-slicing/mpls/te-id-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels, nrpBindings
  e2e-slicing/mpls/be-mapped:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels, nrpBindings
  e2e-slicing/mpls/beside-another-extension:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels, nrpBindings
  e2e-slicing/mpls/be-listed:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels, nrpBindings
  e2e-slicing/mpls/be-listed-empty:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels, nrpBindings
  e2e-slicing/mpls/egress:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels, nrpBindings
  e2e-slicing/srv6/End.B6NRP.Encaps-encapsulates:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/srv6/resource-aware-policy:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6NRP.Encaps, End.B6NRP.Encaps.nrp, End.B6.Encaps
  e2e-slicing/srv6/End.NRP.Encaps-overwrites:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-overwrites:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/srv6/End.NRP.Encaps-adds-header:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-adds-header:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/srv6/End.NRP.Encaps-adds-option:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-adds-option:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/srv6/End.B6NRP.Encaps-last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/srv6/End.NRP.Encaps-last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/srv6/End.B6NRP.Encaps-hop-limit:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/srv6/End.NRP.Encaps-hop-limit:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-hop-limit:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/srv6/End.B6NRP.Encaps-bounds:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/srv6/End.NRP.Encaps-bounds:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-bounds:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  g-srv6/coc/End:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+COC, End.prefixLength, End.blockLength
  g-srv6/coc/End.X:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+COC, End.X.prefixLength, End.X.blockLength
  g-srv6/coc/COC16:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+COC16, End.prefixLength, End.blockLength
  g-srv6/coc/errors:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+COC, End.prefixLength, End.blockLength
  g-srv6/walks/pure:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+COC, End.X.prefixLength, End.X.blockLength, H.Encaps, H.Encaps.compress, knownSids, End.DT6
  g-srv6/walks/mixed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+COC, End.X.prefixLength, End.X.blockLength, H.Encaps, H.Encaps.compress, knownSids, End.DT6
  g-srv6-control/behavior-numbers/reflected:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  g-srv6-control/isis/compresses:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+COC, End.blockLength, End.prefixLength, isis, isisOptions
  g-srv6-control/isis/flag-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  g-srv6-control/isis/48-bits:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  g-srv6-control/isis/24-bits:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  g-srv6-control/isis/layout:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  g-srv6-control/layouts/sid-encoding:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  g-srv6-control/link-state/compresses:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End, End+COC, End.blockLength, End.prefixLength, End.X, End.X.prefixLength, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  g-srv6-control/link-state/plain:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  g-srv6-control/policy/packs-five:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  g-srv6-control/policy/packs-longest-block:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  g-srv6-control/policy/withdraws-length:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  g-srv6-control/policy/withdraws-block:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  insertion/advertised/End.B6.Insert:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End.B6.Insert, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  insertion/advertised/End.B6.Insert.Red:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End.B6.Insert.Red, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  insertion/binding/End.B6.Insert-inserts:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Insert
  insertion/binding/End.B6.Insert.Red-inserts:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Insert.Red
  insertion/binding/End.B6.Insert-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Insert
  insertion/binding/End.B6.Insert.Red-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Insert.Red
  insertion/binding/End.B6.Insert-malformed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Insert
  insertion/binding/End.B6.Insert.Red-malformed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Insert.Red
  insertion/binding/End.B6.Insert-never-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Insert
  insertion/binding/End.B6.Insert.Red-never-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Insert.Red
  insertion/binding/one-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Insert.Red
  insertion/binding/path:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Insert, End, End+USP
  insertion/headend/H.Insert-inserts:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert
  insertion/headend/H.Insert.Red-inserts:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert.Red
  insertion/headend/H.Insert-ahead-of-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert
  insertion/headend/H.Insert.Red-ahead-of-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert.Red
  insertion/headend/H.Insert-behind-hop-by-hop:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert
  insertion/headend/H.Insert.Red-behind-hop-by-hop:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert.Red
  insertion/headend/H.Insert-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert
  insertion/headend/H.Insert.Red-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert.Red
  linux-paper/hmac/ignore:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, linuxHmac, hmacKeys
  linux-paper/hmac/ifPresent:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, linuxHmac, hmacKeys
  linux-paper/hmac/required:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, linuxHmac, hmacKeys
  linux-paper/hmac/verifies-sha256:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, linuxHmac, hmacKeys
  linux-paper/hmac/verifies-sha1:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, linuxHmac, hmacKeys
  linux-paper/hmac/rfc-8754-digest:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, linuxHmac, hmacKeys
  linux-paper/hmac/inline-sha256:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert, H.Insert.hmacKey, linuxHmac, hmacKeys
  linux-paper/hmac/inline-sha1:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert, H.Insert.hmacKey, linuxHmac, hmacKeys
  linux-paper/hmac/encap-sha256:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.hmacKey, linuxHmac, hmacKeys
  linux-paper/hmac/encap-sha1:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.hmacKey, linuxHmac, hmacKeys
  linux-paper/host/endpoint:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.seg6Enabled
  linux-paper/host/disabled:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.seg6Enabled
  linux-paper/host/next-is-local:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.seg6Enabled
  linux-paper/host/egress:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.seg6Enabled
  linux-paper/host/local-delivery:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.seg6Enabled
  linux-paper/path/sha256:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.hmacKey, linuxHmac, hmacKeys, End, ports.hmac, End.DX6
  linux-paper/path/sha1:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.hmacKey, linuxHmac, hmacKeys, End, ports.hmac, End.DX6
  linux-paper/sockets/own-segments:
    verdict: unsupported
    reason: the profile of bird does not list the feature srhSockets
  linux-paper/sockets/signs:
    verdict: unsupported
    reason: the profile of bird does not list the feature linuxHmac, hmacKeys, srhSockets, End, ports.hmac
  list-optimize/delivery/long-function:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, End, End+COC, End.blockLength, End.prefixLength, End.DT6, End.DT6.prefixLength; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  list-optimize/delivery/other-block:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, End, End+COC, End.blockLength, End.prefixLength, End.DT6, End.DT6.prefixLength; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  list-optimize/delivery/full-container:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, End, End+COC, End.blockLength, End.prefixLength, End.DT6, End.DT6.prefixLength; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  list-optimize/delivery/next-container:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, End, End+COC, End.blockLength, End.prefixLength, End.DT6, End.DT6.prefixLength; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  list-optimize/egress-flag/data-and-oam:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  list-optimize/egress-flag/unmarked:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  list-optimize/egress-flag/compressed:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  list-optimize/egress-flag/container:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  list-optimize/egress-flag/reflected:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  list-optimize/null-endpoint/same-node:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  list-optimize/null-endpoint/other-node:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  policy-metrics/head-end/one-way:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  policy-metrics/head-end/round-trip:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  policy-metrics/head-end/each-its-own:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, policyMetrics; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  policy-metrics/layouts/round-trip:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  policy-metrics/measured/delayed-link:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, policyMeasurement, End, staticNeighbors, stampReflector; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  policy-metrics/measured/lossy-link:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, policyMeasurement, End, staticNeighbors, stampReflector; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  policy-metrics/measured/way-back:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, policyMeasurement, End, stampReflector, staticNeighbors; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  policy-nrp/layouts/nrp:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  policy-nrp/nrp/reflected:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  policy-nrp/nrp/encapsulates:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  policy-nrp/nrp/highest-id:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  policy-nrp/nrp/labels:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature prefixSids, bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  policy-nrp/nrp/ignores-flags:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  policy-nrp/nrp/withdraws-twice:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  policy-nrp/nrp/withdraws-length:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  policy-translation/chain/limit-4:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.compress, policyTranslation, End, End+PT, End.DX6
  policy-translation/chain/limit-3:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.compress, policyTranslation, End, End+PT, End.DX6
  policy-translation/chain/limit-5:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.compress, policyTranslation, End, End+PT, End.DX6
  policy-translation/chain/udp-stream:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.compress, policyTranslation, End, End+PT, End.DX6
  policy-translation/swap/shortest-path:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PT, policyTranslation
  policy-translation/swap/reduced-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PT, policyTranslation
  policy-translation/swap/checks:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PT, policyTranslation
  preof/end/decapsulates:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/other-upper-layer:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/eliminates-16-low:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.PREOF, End.PREOF.prefixLength, End.PREOF.services, counters
  preof/end/eliminates-16-high:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.PREOF, End.PREOF.prefixLength, End.PREOF.services, counters
  preof/end/eliminates-28:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.PREOF, End.PREOF.prefixLength, End.PREOF.services, counters
  preof/end/orders:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/argument-zero:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.PREOF, End.PREOF.prefixLength, End.PREOF.services, tables
  preof/end/frames:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/relay-packets:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/relay-frames:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/counters:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.PREOF, End.PREOF.prefixLength, End.PREOF.services, counters
  preof/headend/full-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.firstSequence
  preof/headend/reduced-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.PREOF.Red, H.Encaps.PREOF.Red.members, H.Encaps.PREOF.Red.sequenceBits, H.Encaps.PREOF.Red.firstSequence
  preof/headend/full-frames:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.preof
  preof/headend/reduced-frames:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.preof
  preof/headend/numbers-none:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.sequenceAt, H.Encaps.PREOF.firstSequence
  preof/headend/numbers-16-low:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.sequenceAt, H.Encaps.PREOF.firstSequence
  preof/headend/numbers-16-high:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.sequenceAt, H.Encaps.PREOF.firstSequence
  preof/headend/numbers-28:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.sequenceAt, H.Encaps.PREOF.firstSequence
  preof/protection/path-cut:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.PREOF, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.firstSequence, H.Encaps.PREOF.members, End, End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  redundancy/layouts/separate:
    verdict: unsupported
    reason: the profile of bird does not list the feature Merging, Merging.services
  redundancy/layouts/unified:
    verdict: unsupported
    reason: the profile of bird does not list the feature Merging, Merging.services
  redundancy/midpoint/replicates-and-merges:
    verdict: unsupported
    reason: the profile of bird does not list the feature Redundancy, Redundancy.tlvs, Redundancy.firstSequence, Redundancy.members, End, Merging, Merging.services
  redundancy/midpoint/path-fails:
    verdict: unsupported
    reason: the profile of bird does not list the feature Redundancy, Redundancy.tlvs, Redundancy.firstSequence, Redundancy.members, End, staticNeighbors, Merging, Merging.services
  redundancy/tlvs/replicates-separate:
    verdict: unsupported
    reason: the profile of bird does not list the feature Redundancy, Redundancy.tlvs, Redundancy.firstSequence, Redundancy.members
  redundancy/tlvs/replicates-unified:
    verdict: unsupported
    reason: the profile of bird does not list the feature Redundancy, Redundancy.tlvs, Redundancy.firstSequence, Redundancy.members
  redundancy/tlvs/merges-separate:
    verdict: unsupported
    reason: the profile of bird does not list the feature Merging, Merging.services
  redundancy/tlvs/merges-unified:
    verdict: unsupported
    reason: the profile of bird does not list the feature Merging, Merging.services
  redundancy/tlvs/orders-separate:
    verdict: unsupported
    reason: the profile of bird does not list the feature Merging, Merging.services
  redundancy/tlvs/orders-unified:
    verdict: unsupported
    reason: the profile of bird does not list the feature Merging, Merging.services
  redundancy/tlvs/path-fails:
    verdict: unsupported
    reason: the profile of bird does not list the feature Redundancy, Redundancy.tlvs, Redundancy.members, End, staticNeighbors, Merging, Merging.services, End.DX6
  rfc1142/layouts/flooded:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/malformed/survived:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/parallel-links/cheaper:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/paths/links:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/paths/highest-link-metric:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/paths/highest-prefix-metric:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/paths/versions:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/pdus/level-2:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc1142/pdus/level-1:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc1812/ipv4/reports-first-fragment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc1812/ipv4/reports-echo:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc1812/ipv4/silent-about-error:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc1812/ipv4/silent-about-later-fragment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc1812/ipv4/silent-about-source:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc1812/ipv4/silent-about-link-broadcast:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc1812/ipv4/too-big:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc1812/ipv4/fragments:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc1812/ipv4/fragment-options:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc1812/ipv4/long-quote:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc1812/ipv4/wrong-checksum:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc1812/ipv4/echo:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc1812/ipv4/closed-port:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc1812/layouts/header:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc1812/layouts/icmp:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc1812/validation/checksum:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc1812/validation/version:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc1812/validation/total-length:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc1812/validation/truncated:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc1812/validation/loopback-source:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc1812/validation/multicast-source:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc1812/validation/header-length:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc2473/entry/H.Encaps-ipv6-too-big:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/entry/H.Encaps.Red-ipv6-too-big:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc2473/entry/H.Encaps-ipv4-too-big:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/entry/H.Encaps.Red-ipv4-too-big:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc2473/entry/End.B6.Encaps-too-big:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps
  rfc2473/entry/never-below-1280:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/entry/ipv6-fragmented:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/entry/ipv4-fragmented:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/entry/ipv6-outer-hop-limit:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/entry/ipv4-outer-hop-limit:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/entry/ipv6-no-way-in:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/entry/ipv4-no-way-in:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/errors/ipv6-unreachable:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/errors/ipv6-time-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/errors/ipv4-time-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/errors/tenant:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, tables
  rfc2473/errors/without-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc2473/errors/ipv6-too-big:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/errors/ipv4-too-big:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/errors/silent-about-fragmentable:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/errors/silent-about-small:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/errors/silent-about-informational:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/errors/silent-about-foreign:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/errors/silent-to-loopback:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/errors/silent-to-group:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/errors/silent-to-ipv4-multicast:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/errors/silent-to-ipv6-multicast:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc2473/limit/configured:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.tunnelLimit
  rfc2473/limit/inherited-1:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.tunnelLimit
  rfc2473/limit/inherited-9:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.tunnelLimit
  rfc2473/limit/exhausted:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.tunnelLimit
  rfc2473/limit/found-behind-other-headers:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.tunnelLimit
  rfc2473/limit/not-sought-inside:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.tunnelLimit
  rfc2473/limit/none:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.tunnelLimit
  rfc2473/limit/binding-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps, End.B6.Encaps.tunnelLimit
  rfc2473/limit/relayed:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.tunnelLimit
  rfc2473/path/fragments-follow-the-policy:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, End, End.DX6
  rfc3032/layouts/entry:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels
  rfc3032/payload/unknown-protocol:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels
  rfc3032/payload/ipv4-only:
    verdict: unsupported
    reason: the profile of bird does not list the feature ipv4Only, labels
  rfc3032/size/fits:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels
  rfc3032/size/too-big-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc3032/size/too-big-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc3032/size/too-big-fragmentable:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels
  rfc3032/size/too-big-unknown-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels
  rfc3032/ttl/push-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature Push, Push.labels, ttlModel
  rfc3032/ttl/push-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature Push, Push.labels, ttlModel
  rfc3032/ttl/outgoing:
    verdict: unsupported
    reason: the profile of bird does not list the feature ttlModel, labels
  rfc3032/ttl/last-label-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature ttlModel, labels
  rfc3032/ttl/last-label-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature ttlModel, labels
  rfc3032/ttl/expiry-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels
  rfc3032/ttl/expiry-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels
  rfc3032/ttl/expiry-unknown-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels
  rfc3443/models/uniform-egress-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature ttlModel, labels
  rfc3443/models/uniform-egress-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature ttlModel, labels
  rfc3443/models/uniform-several-pops:
    verdict: unsupported
    reason: the profile of bird does not list the feature ttlModel, labels
  rfc3443/models/pipe-ingress-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature Push, Push.labels, ttlModel
  rfc3443/models/pipe-ingress-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature Push, Push.labels, ttlModel
  rfc3443/models/pipe-egress-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature ttlModel, labels
  rfc3443/models/pipe-egress-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature ttlModel, labels
  rfc3443/models/pipe-penultimate-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature ttlModel, labels
  rfc3443/models/pipe-penultimate-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature ttlModel, labels
  rfc3443/models/pipe-penultimate-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature ttlModel, labels
  rfc3443/models/uniform-penultimate-expiry:
    verdict: unsupported
    reason: the profile of bird does not list the feature ttlModel, labels
  rfc3443/models/shortPipe-penultimate-expiry:
    verdict: unsupported
    reason: the profile of bird does not list the feature ttlModel, labels
  rfc4271/attributes/from-outside: pass
  rfc4271/attributes/from-inside: pass
  rfc4271/attributes/unknown: pass
  rfc4271/attributes/unknown-non-transitive:
    verdict: fail
    reason: It takes an unknown optional non-transitive attribute for malformed, and withdraws the route; RFC 4271 section 5 ignores the attribute.
    symptoms:
      - 'step 1, dut -> second: missing packet'
  rfc4271/attributes/loop: pass
  rfc4271/attributes/no-reflection: pass
  rfc4271/collision/lower:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4271/collision/higher:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4271/layouts/open: pass
  rfc4271/layouts/notification: pass
  rfc4271/layouts/route-refresh: pass
  rfc4271/layouts/update: pass
  rfc4271/layouts/multiprotocol: pass
  rfc4271/layouts/families:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family; bird has no speaker.families.ipv4-policy: it has no SR Policy address family; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc4271/next-hop/unresolvable:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd
  rfc4271/selection/local-pref: pass
  rfc4271/selection/as-path: pass
  rfc4271/selection/origin: pass
  rfc4271/selection/med: pass
  rfc4271/selection/identifier: pass
  rfc4271/selection/peer-address: pass
  rfc4271/selection/external: pass
  rfc4271/sessions/open-version:
    verdict: fail
    reason: It writes the supported version as 0x0400; RFC 4271 section 6.2 makes it a 2-octet integer.
    symptoms:
      - 'step 3, dut -> first: notification.data'
  rfc4271/sessions/open-peer-as: pass
  rfc4271/sessions/open-hold-time-1: pass
  rfc4271/sessions/open-hold-time-2: pass
  rfc4271/sessions/open-no-identifier: pass
  rfc4271/sessions/open-own-identifier: pass
  rfc4271/sessions/marker: pass
  rfc4271/sessions/too-short: pass
  rfc4271/sessions/long-keepalive:
    verdict: fail
    reason: It accepts a KEEPALIVE of 20 octets; RFC 4271 section 6.1 sends Bad Message Length.
    symptoms:
      - 'step 2, dut -> first: missing packet'
      - 'step 2, dut -> second: other'
  rfc4271/sessions/well-known: pass
  rfc4271/sessions/early-keepalive: pass
  rfc4271/sessions/early-update: pass
  rfc4271/sessions/hold-timer: pass
  rfc4271/sessions/new-peer: pass
  rfc4291/scopes/from-unspecified:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4291/scopes/from-link-local:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4291/scopes/from-multicast:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4291/scopes/to-link-local:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4291/scopes/to-link-multicast:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4364/export/two-vpns:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, serviceRoutes, tables
  rfc4364/export/site-removed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, serviceRoutes, tables
  rfc4364/export/sid-changed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, serviceRoutes, tables
  rfc4364/import/overlapping-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc4364/import/overlapping-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc4364/import/targets:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc4364/import/not-in-default-table:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc4364/import/rd-type-0:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc4364/import/rd-type-1:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc4364/import/rd-type-2:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc4364/import/join-and-prune:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc4364/vrf/tables-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, H.Encaps, tables
  rfc4364/vrf/error-to-local-site-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, H.Encaps, tables
  rfc4364/vrf/error-to-remote-site-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, H.Encaps, tables
  rfc4364/vrf/too-big-to-remote-site-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, H.Encaps, tables
  rfc4364/vrf/ping-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, H.Encaps, tables
  rfc4364/vrf/default-route-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, tables
  rfc4364/vrf/no-route-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, tables
  rfc4364/vrf/tables-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, H.Encaps, tables
  rfc4364/vrf/error-to-local-site-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, H.Encaps, tables
  rfc4364/vrf/error-to-remote-site-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, H.Encaps, tables
  rfc4364/vrf/too-big-to-remote-site-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, H.Encaps, tables
  rfc4364/vrf/ping-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, H.Encaps, tables
  rfc4364/vrf/default-route-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, tables
  rfc4364/vrf/no-route-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, tables
  rfc4364/vrf/two-local-sites:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, tables
  rfc4364/vrf/sid-from-customer:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, tables
  rfc4443/errors/quote:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/too-big:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/next-segment-unreachable:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/silent-about-error:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/silent-about-deep-error:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/silent-about-redirect:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/silent-about-link-multicast:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/silent-about-link-broadcast:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/no-parameter-problem-about-link-multicast:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/silent-about-error-for-itself:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4443/errors/own-source-address:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4443/errors/silent-about-unspecified-source:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/silent-about-multicast-source:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/silent-about-multicast-destination:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4443/errors/reports-echo:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/reports-later-fragment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/reports-udp:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/reports-tunnelled-error:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc4443/errors/source-address:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4443/errors/echo:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4443/errors/unknown-message:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4443/layouts/messages:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4443/unused/time-exceeded:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4443/unused/unreachable:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc4456/reflection/from-client: pass
  rfc4456/reflection/from-other-reflector: pass
  rfc4456/reflection/own-originator: pass
  rfc4456/reflection/own-cluster: pass
  rfc4456/reflection/prefers-originator: pass
  rfc4456/reflection/prefers-cluster-list: pass
  rfc4659/egress/next-hop:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, serviceRoutes, tables
  rfc4659/egress/capability:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, serviceRoutes, tables
  rfc4659/ingress/beside-global:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc4659/ingress/unique-local:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc4659/ingress/two-next-hops:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc4861/resolution/host:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.discover
  rfc4861/resolution/routers:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.discover
  rfc4861/resolution/arp:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.discover
  rfc4884/extensions/short-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsTraceroute, labels
  rfc4884/extensions/long-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsTraceroute, labels
  rfc4884/extensions/short-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsTraceroute, labels
  rfc4884/extensions/long-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsTraceroute, labels
  rfc4884/extensions/too-big:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsTraceroute, labels
  rfc4950/label-stack/swap-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsTraceroute, labels
  rfc4950/label-stack/three-labels-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsTraceroute, labels
  rfc4950/label-stack/swap-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsTraceroute, labels
  rfc4950/label-stack/three-labels-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsTraceroute, labels
  rfc4950/label-stack/pop-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsTraceroute, labels
  rfc5303/hellos/discarded:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc5303/hellos/octets:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc6040/egress-ipv4/End.DX4-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc6040/egress-ipv4/End.DT4-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, tables
  rfc6040/egress-ipv4/End.DT46-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc6040/egress-ipv4/End-USD-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USD
  rfc6040/egress-ipv4/End.X-USD-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USD
  rfc6040/egress-ipv4/End.T-USD-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+USD, tables
  rfc6040/egress-ipv4/uDT4-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, End.DT4+NEXT-CSID, End.DT4.blockLength, End.DT4.prefixLength, tables
  rfc6040/egress-ipv4/uDT46-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  rfc6040/egress-ipv4/uN-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength
  rfc6040/egress-ipv4/uA-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength
  rfc6040/egress-ipv4/End.DX4-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc6040/egress-ipv4/End.DT4-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, tables
  rfc6040/egress-ipv4/End.DT46-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc6040/egress-ipv4/End-USD-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USD
  rfc6040/egress-ipv4/End.X-USD-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USD
  rfc6040/egress-ipv4/End.T-USD-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+USD, tables
  rfc6040/egress-ipv4/uDT4-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, End.DT4+NEXT-CSID, End.DT4.blockLength, End.DT4.prefixLength, tables
  rfc6040/egress-ipv4/uDT46-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  rfc6040/egress-ipv4/uN-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength
  rfc6040/egress-ipv4/uA-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength
  rfc6040/egress-ipv4/End.DX4-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc6040/egress-ipv4/End.DT4-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, tables
  rfc6040/egress-ipv4/End.DT46-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc6040/egress-ipv4/End-USD-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USD
  rfc6040/egress-ipv4/End.X-USD-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USD
  rfc6040/egress-ipv4/End.T-USD-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+USD, tables
  rfc6040/egress-ipv4/uDT4-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, End.DT4+NEXT-CSID, End.DT4.blockLength, End.DT4.prefixLength, tables
  rfc6040/egress-ipv4/uDT46-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  rfc6040/egress-ipv4/uN-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength
  rfc6040/egress-ipv4/uA-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength
  rfc6040/egress-ipv6/End.DX6-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc6040/egress-ipv6/End.DT6-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, tables
  rfc6040/egress-ipv6/End.DT46-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc6040/egress-ipv6/End-USD-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USD
  rfc6040/egress-ipv6/End.X-USD-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USD
  rfc6040/egress-ipv6/End.T-USD-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+USD, tables
  rfc6040/egress-ipv6/uDT6-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End.DT6+NEXT-CSID, End.DT6.blockLength, End.DT6.prefixLength, tables
  rfc6040/egress-ipv6/uDT46-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  rfc6040/egress-ipv6/uN-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength
  rfc6040/egress-ipv6/uA-inherits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength
  rfc6040/egress-ipv6/End.DX6-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc6040/egress-ipv6/End.DT6-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, tables
  rfc6040/egress-ipv6/End.DT46-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc6040/egress-ipv6/End-USD-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USD
  rfc6040/egress-ipv6/End.X-USD-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USD
  rfc6040/egress-ipv6/End.T-USD-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+USD, tables
  rfc6040/egress-ipv6/uDT6-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End.DT6+NEXT-CSID, End.DT6.blockLength, End.DT6.prefixLength, tables
  rfc6040/egress-ipv6/uDT46-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  rfc6040/egress-ipv6/uN-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength
  rfc6040/egress-ipv6/uA-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength
  rfc6040/egress-ipv6/End.DX6-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc6040/egress-ipv6/End.DT6-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, tables
  rfc6040/egress-ipv6/End.DT46-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc6040/egress-ipv6/End-USD-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USD
  rfc6040/egress-ipv6/End.X-USD-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USD
  rfc6040/egress-ipv6/End.T-USD-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+USD, tables
  rfc6040/egress-ipv6/uDT6-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End.DT6+NEXT-CSID, End.DT6.blockLength, End.DT6.prefixLength, tables
  rfc6040/egress-ipv6/uDT46-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  rfc6040/egress-ipv6/uN-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength
  rfc6040/egress-ipv6/uA-drops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength
  rfc6040/ingress/H.Encaps-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc6040/ingress/H.Encaps.Red-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc6040/ingress/H.Encaps-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc6040/ingress/H.Encaps.Red-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc6040/ingress/End.B6.Encaps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps
  rfc6040/ingress/End.B6.Encaps.Red:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps.Red
  rfc6040/ingress/policy:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc6040/other-tunnels/vpn-service:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.vpnService, vpnServices
  rfc6040/other-tunnels/End.AS:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.inner, End.AS.source
  rfc6040/other-tunnels/End.AD:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AD, End.AD.inner
  rfc6040/other-tunnels/End.PREOF:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  rfc6040/other-tunnels/ipv4-tunnel:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B4, End.B4.tunnel, tunnelEnds
  rfc7606/attributes/withdraws-origin-length: pass
  rfc7606/attributes/withdraws-origin-value: pass
  rfc7606/attributes/withdraws-segment-type: pass
  rfc7606/attributes/withdraws-segment-empty: pass
  rfc7606/attributes/withdraws-segment-overrun: pass
  rfc7606/attributes/withdraws-next-hop: pass
  rfc7606/attributes/withdraws-med: pass
  rfc7606/attributes/withdraws-local-pref: pass
  rfc7606/attributes/withdraws-communities: pass
  rfc7606/attributes/withdraws-no-communities: pass
  rfc7606/attributes/withdraws-originator-id: pass
  rfc7606/attributes/withdraws-cluster-list: pass
  rfc7606/attributes/withdraws-extended-communities: pass
  rfc7606/attributes/withdraws-no-clusters: pass
  rfc7606/attributes/withdraws-no-extended-communities: pass
  rfc7606/attributes/withdraws-no-as-path: pass
  rfc7606/attributes/withdraws-flags: pass
  rfc7606/attributes/withdraws-no-origin: pass
  rfc7606/attributes/withdraws-no-next-hop: pass
  rfc7606/attributes/withdraws-overrun: pass
  rfc7606/attributes/withdraws-underrun: pass
  rfc7606/attributes/withdraws-strongest: pass
  rfc7606/attributes/discards-atomic-aggregate: pass
  rfc7606/attributes/discards-aggregator: pass
  rfc7606/attributes/repeated: pass
  rfc7606/attributes/no-error: pass
  rfc7606/attributes/external-local-pref: pass
  rfc7606/attributes/external-originator-id: pass
  rfc7606/attributes/external-cluster-list: pass
  rfc7606/nlri/resets-total-length: pass
  rfc7606/nlri/resets-two-reach: pass
  rfc7606/nlri/resets-two-unreach: pass
  rfc7606/nlri/resets-nothing-announced: pass
  rfc7606/nlri/unreadable-prefix: pass
  rfc7606/nlri/unreadable-withdrawn: pass
  rfc7606/nlri/unreadable-ipv6-prefix: pass
  rfc7606/nlri/unreadable-next-hop: pass
  rfc7606/nlri/wrong-flags: pass
  rfc7606/nlri/sent-first: pass
  rfc7606/nlri/any-position: pass
  rfc7606/nlri/unknown-type:
    verdict: fail
    reason: It passes an EVPN route of an unknown type on; RFC 7606 section 5.4 discards it.
    symptoms:
      - 'step 1, dut -> second: other'
  rfc8200/checksums/en-route:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/checksums/at-the-end:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc8200/checksums/udp-zero:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc8200/fragments/en-route:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/fragments/in-order:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8200/fragments/out-of-order:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8200/fragments/atomic:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8200/fragments/gap:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8200/fragments/overlap:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8200/fragments/other-packets:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8200/fragments/odd-length:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc8200/fragments/first-fragment:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc8200/fragments/atomic-among-others:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8200/fragments/longest:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc8200/fragments/own-reply:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc8200/headers/recommended-order:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/repeated-headers:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/second-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/options-behind-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/options-in-transit:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/option-01:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/option-10:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/option-11:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/cut-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/cut-option:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/cut-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/nothing-behind-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/unknown-routing-type-spent:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/unknown-routing-type-at-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/unknown-routing-type-at-address:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc8200/headers/late-hop-by-hop-at-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8200/headers/late-hop-by-hop-at-address:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc8200/headers/unknown-next-header:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc8200/headers/no-next-header:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc8200/layouts/header:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc8200/layouts/extension-headers:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc8200/two-srhs/End.X:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  rfc8200/two-srhs/End.T:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T
  rfc8200/two-srhs/uN:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength
  rfc8200/two-srhs/uA:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  rfc8200/two-srhs/End-PSP:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PSP
  rfc8200/two-srhs/End.B6.Encaps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps
  rfc8200/two-srhs/End.DX6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8200/two-srhs/End.DX4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc8200/two-srhs/End.DT6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6
  rfc8200/two-srhs/End.DT4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, tables
  rfc8200/two-srhs/End.DT46:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc8402/adjacency/link:
    verdict: unsupported
    reason: the profile of bird does not list the feature adjacencySids
  rfc8402/adjacency/PeerAdj:
    verdict: unsupported
    reason: the profile of bird does not list the feature peeringSids
  rfc8402/adjacency/link-down:
    verdict: unsupported
    reason: the profile of bird does not list the feature adjacencySids
  rfc8402/adjacency/parallel-members:
    verdict: unsupported
    reason: the profile of bird does not list the feature adjacencySids
  rfc8402/adjacency/PeerNode-members:
    verdict: unsupported
    reason: the profile of bird does not list the feature peeringSids
  rfc8402/adjacency/PeerSet-members:
    verdict: unsupported
    reason: the profile of bird does not list the feature peeringSids
  rfc8402/binding/prefix-first:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, prefixSids, adjacencySids, labels
  rfc8402/binding/adjacency-first:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, prefixSids, adjacencySids, labels
  rfc8402/boundary/global-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.mplsBoundary, prefixSids, adjacencySids, labels
  rfc8402/boundary/local-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.mplsBoundary, prefixSids, adjacencySids, labels
  rfc8402/boundary/other-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.mplsBoundary, prefixSids, adjacencySids, labels
  rfc8402/boundary/hidden-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.mplsBoundary, prefixSids, adjacencySids, labels
  rfc8402/boundary/srv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, srv6Domain
  rfc8402/load-balancing/parallel:
    verdict: unsupported
    reason: the profile of bird does not list the feature adjacencySids
  rfc8402/load-balancing/weighted:
    verdict: unsupported
    reason: the profile of bird does not list the feature adjacencySids
  rfc8402/load-balancing/PeerSet:
    verdict: unsupported
    reason: the profile of bird does not list the feature peeringSids
  rfc8402/paths/egress-peer-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature Push, Push.labels, ports.neighborSrgb, prefixSids, srgb, ports.mplsBoundary, peeringSids
  rfc8402/paths/egress-peer-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature Push, Push.labels, ports.neighborSrgb, prefixSids, srgb, ports.mplsBoundary, peeringSids
  rfc8402/paths/anycast:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc8402/prefix/continue-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc8402/prefix/continue-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc8402/prefix/penultimate-pop-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids, adjacencySids
  rfc8402/prefix/penultimate-pop-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids, adjacencySids
  rfc8402/prefix/explicit-null-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc8402/prefix/explicit-null-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc8402/prefix/own-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc8402/prefix/own-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc8402/prefix/no-entry:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc8402/prefix/next-hop-down:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, prefixSids
  rfc8402/prefix/last-next-hop-down:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc8402/srv6/only-instantiated:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8571/layouts/link:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc8571/producer/link-metrics:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc8660/global/push-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, prefixSids
  rfc8660/global/push-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, prefixSids
  rfc8660/global/index-0:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, srgb, prefixSids
  rfc8660/global/index-9:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, srgb, prefixSids
  rfc8660/global/index-10:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, srgb, prefixSids
  rfc8660/global/index-15:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, srgb, prefixSids
  rfc8660/global/index-114:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, srgb, prefixSids
  rfc8660/global/index-beyond-own-srgb:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, srgb, prefixSids
  rfc8660/global/next-hop-srgb-small:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, prefixSids
  rfc8660/global/next-hop-srgb-invalid:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.neighborSrgb, prefixSids
  rfc8660/global/collision-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc8660/global/collision-shorter:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc8660/global/collision-lower:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc8660/global/collision-loser:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids
  rfc8660/local/push:
    verdict: unsupported
    reason: the profile of bird does not list the feature Push, Push.labels
  rfc8660/local/continue:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels
  rfc8660/local/next-in-table:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels, tables
  rfc8660/local/mirror:
    verdict: unsupported
    reason: the profile of bird does not list the feature adjacencySids, mirrorSids, tables
  rfc8667/adjacency-sids/next:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn
  rfc8667/adjacency-sids/advertised:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn
  rfc8667/adjacency-sids/ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn, isisOptions
  rfc8667/adjacency-sids/persistent:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn, isisOptions
  rfc8667/adjacency-sids/protected:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn, isisOptions
  rfc8667/adjacency-sids/parallel-links:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, learn
  rfc8667/algorithms/unsupported:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/algorithms/one-sid-each:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/algorithms/local-policy:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/algorithms/not-listed:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/algorithms/no-list:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/algorithms/second-list:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/flooding/lsp:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/flooding/passed-on:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/flooding/changes:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/layouts/flooded:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/levels/propagated-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/levels/propagated-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/levels/kept-in-level:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/levels/preference:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/mapping-range/outside:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/mapping-server/range-addresses:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/mapping-server/range-ipv4-subnets:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/mapping-server/range-ipv6-subnets:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/mapping-server/attached:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/mapping-server/readvertised:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/mapping-server/sid-flags:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/mapping-server/reserved:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/mapping-server/topology-zero:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/prefix-sids/flags-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/prefix-sids/flags-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc8667/prefix-sids/behind-neighbor:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/prefix-sids/oddities-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/prefix-sids/only-v-flag:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/prefix-sids/only-l-flag:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/prefix-sids/unlisted-algorithm:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/prefix-sids/beyond-own-srgb:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/prefix-sids/anycast:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/prefix-sids/collision:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/prefix-sids/behind-lan:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/srgb/moves:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/srgb/several-ranges:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/srgb/first-counts:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/srgb/label-bits:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/srgb/too-small:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/srgb/overlapping:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8667/srgb/reserved-labels:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc8669/prefix-sids/acceptable:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/reserved:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/unknown-tlv:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/repeated-tlv:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/repeated-attribute:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/no-index:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/short-index:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/odd-srgb:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/empty-srgb:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/overrun:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/beyond-srgb:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/same-index:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/best-path:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/boundary:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/originates:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/other-family:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/layout-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8669/prefix-sids/layout-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature labeledUnicast
  rfc8754/boundary/external-to-own-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, srv6Domain
  rfc8754/boundary/external-to-other-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, srv6Domain
  rfc8754/boundary/other-traffic-enters:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, H.Encaps, srv6Domain
  rfc8754/boundary/foreign-source:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, srv6Domain
  rfc8754/endpoint/advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/endpoint/reduced:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/endpoint/flags:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/endpoint/tag:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/endpoint/tlvs:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/endpoint/pad1:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/endpoint/tlv-overrun:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/endpoint/hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/endpoint/empty-list:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/endpoint/no-next-header:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/endpoint/two-local-segments:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End.X
  rfc8754/endpoint/longest-match:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/endpoint/no-match:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/endpoint/interface-spent-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/endpoint/interface-segments-left:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/hmac/ignore-accepts-forged:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/ignore-accepts-unsigned:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/ifPresent-accepts-unsigned:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/ifPresent-accepts-other-tlvs:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/ifPresent-accepts-signed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-accepts-signed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-accepts-tagged:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-accepts-reduced:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-accepts-second-key:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-accepts-among-tlvs:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-forged:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/ifPresent-discards-forged:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-unsigned:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-other-source:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-other-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-other-flags:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-other-reserved:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-unknown-key:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-empty:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-other-destination:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-reduced-without-d:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/reports-forged:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/reports-overrun:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/other-port:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, ports.hmac, hmacKeys
  rfc8754/hmac/H.Encaps-signs:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.hmacKey, hmacKeys
  rfc8754/hmac/H.Encaps.Red-signs:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.hmacKey, hmacKeys
  rfc8754/hmac/one-segment-signs:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.hmacKey, hmacKeys
  rfc8754/hmac/H.Insert-signs:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert, H.Insert.hmacKey, hmacKeys
  rfc8754/hmac/H.Insert.Red-signs:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert.Red, H.Insert.Red.hmacKey, hmacKeys
  rfc8754/illustrations/P1:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End
  rfc8754/illustrations/P2:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End
  rfc8754/illustrations/P4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, H.Encaps, End
  rfc8754/illustrations/P6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, H.Encaps.Red, End
  rfc8754/illustrations/P5:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, H.Encaps.Red, End
  rfc8754/illustrations/P7:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End
  rfc8754/illustrations/P9:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, H.Encaps.Red, End
  rfc8754/illustrations/P15:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End, ports.hmac, hmacKeys
  rfc8754/layouts/srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/layouts/tlvs:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/source/full:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc8754/source/reduced:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc8754/source/Pad1:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.tlvs
  rfc8754/source/empty-PadN:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.tlvs
  rfc8754/source/PadN:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.tlvs
  rfc8754/source/one-segment-with-tlv:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.tlvs
  rfc8754/source/H.Encaps-ipv6-flow-label-src:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc8754/source/H.Encaps.Red-ipv6-flow-label-dst:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc8754/source/H.Encaps-ipv4-flow-label-dst:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc8754/source/H.Encaps.Red-ipv4-flow-label-src:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc8754/source/own-flow-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc8754/transit/own-sid-listed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8754/transit/malformed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8939/forwarding/ipv6-next-hop:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/forwarding/ipv4-next-hop:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/forwarding/ipv6-own-address:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/forwarding/ipv4-own-address:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/forwarding/ipv6-no-ecmp:
    verdict: unsupported
    reason: the profile of bird does not list the feature routes.multipath, flows
  rfc8939/forwarding/ipv4-no-ecmp:
    verdict: unsupported
    reason: the profile of bird does not list the feature routes.multipath, flows
  rfc8939/forwarding/edge:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, flows, tables
  rfc8939/forwarding/counted:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows, counters
  rfc8939/forwarding/ipv6-unreserved-discarded:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/forwarding/ipv4-unreserved-discarded:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/forwarding/ipv6-unreserved-remarked:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/forwarding/ipv4-unreserved-remarked:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/forwarding/unreserved-plain:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, flows
  rfc8939/forwarding/no-treatment-without-a-class:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue
  rfc8939/forwarding/policed:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-source:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-source:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-destination:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-destination:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-dscp:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-dscp:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-protocol-zero:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-next-header-zero:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-options:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-source-prefix:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-source-prefix:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-destination-prefix:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-destination-prefix:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/flow-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-protocol:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-protocol:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-exact-ports:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-exact-ports:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-port-ranges:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-port-ranges:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-ports-of-other-protocols:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-ports-of-other-protocols:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-spi:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-spi:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-any-spi:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-any-spi:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-icmp:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-icmp:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-fragments:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-fragments:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv6-first-match:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/identification/ipv4-first-match:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8939/layouts/ipsec:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc8964/edge/replicates-0-bits:
    verdict: unsupported
    reason: the profile of bird does not list the feature DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc8964/edge/replicates-16-bits:
    verdict: unsupported
    reason: the profile of bird does not list the feature DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc8964/edge/replicates-28-bits:
    verdict: unsupported
    reason: the profile of bird does not list the feature DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc8964/edge/numbers-each-service:
    verdict: unsupported
    reason: the profile of bird does not list the feature DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc8964/edge/one-path:
    verdict: unsupported
    reason: the profile of bird does not list the feature routes.multipath, DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.members
  rfc8964/edge/pops:
    verdict: unsupported
    reason: the profile of bird does not list the feature labels, mplsServices, tables
  rfc8964/edge/context:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc8964/edge/relay:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc8964/edge/deaggregates:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc8964/edge/lsp-treatment:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, labels, bliSegments
  rfc8964/elimination/first-copy-16-bits:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc8964/elimination/first-copy-28-bits:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc8964/elimination/counted:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices, counters
  rfc8964/elimination/only-where-provisioned:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc8964/elimination/history:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc8964/elimination/sender-restarts:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc8964/layouts/control-word:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc8986/binding/End.B6.Encaps-pushes:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-pushes:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-reduced-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-reduced-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-hop-limit:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-hop-limit:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-malformed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-malformed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-one-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-one-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-flow-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-flow-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps.Red
  rfc8986/counters/counts:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, counters
  rfc8986/counters/expired-not-counted:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, counters
  rfc8986/counters/malformed-not-counted:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, counters
  rfc8986/decapsulation/End.DX6-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8986/decapsulation/End.DX4-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc8986/decapsulation/End.DT6-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, tables
  rfc8986/decapsulation/End.DT4-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, tables
  rfc8986/decapsulation/End.DT46-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc8986/decapsulation/End.DT46-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc8986/decapsulation/End.DX6-ipv6-without-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8986/decapsulation/End.DX4-ipv4-without-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc8986/decapsulation/End.DT6-ipv6-without-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, tables
  rfc8986/decapsulation/End.DT4-ipv4-without-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, tables
  rfc8986/decapsulation/End.DT46-ipv4-without-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc8986/decapsulation/End.DT46-ipv6-without-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc8986/decapsulation/End.DX6-ipv6-extension-headers:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8986/decapsulation/End.DX4-ipv4-extension-headers:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc8986/decapsulation/End.DT6-ipv6-extension-headers:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, tables
  rfc8986/decapsulation/End.DT4-ipv4-extension-headers:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, tables
  rfc8986/decapsulation/End.DT46-ipv4-extension-headers:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc8986/decapsulation/End.DT46-ipv6-extension-headers:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc8986/decapsulation/End.DX6-not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8986/decapsulation/End.DX4-not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc8986/decapsulation/End.DT6-not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, tables
  rfc8986/decapsulation/End.DT4-not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, tables
  rfc8986/decapsulation/End.DT46-not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc8986/decapsulation/End.DX6-other-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8986/decapsulation/End.DX4-other-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc8986/decapsulation/End.DT6-other-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, tables
  rfc8986/decapsulation/End.DT4-other-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, tables
  rfc8986/decapsulation/End.DT46-other-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc8986/decapsulation/End.DX6-other-ip-version:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc8986/decapsulation/End.DX4-other-ip-version:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4
  rfc8986/decapsulation/End.DT6-other-ip-version:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, tables
  rfc8986/decapsulation/End.DT4-other-ip-version:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, tables
  rfc8986/decapsulation/End.DT6-ipv6-stays-in-its-table:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, tables
  rfc8986/decapsulation/End.DT46-ipv6-stays-in-its-table:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc8986/decapsulation/End.DT4-ipv4-stays-in-its-table:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, tables
  rfc8986/decapsulation/End.DT46-ipv4-stays-in-its-table:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, tables
  rfc8986/decapsulation/End.DT6-ipv6-main-table:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6
  rfc8986/decapsulation/End.DT4-ipv4-main-table:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4
  rfc8986/decapsulation/End.DT46-ipv4-main-table:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46
  rfc8986/end-bm/pushes:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BM, End.BM.labels
  rfc8986/end-bm/reduced-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BM, End.BM.labels, adjacencySids
  rfc8986/end-bm/hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BM, End.BM.labels
  rfc8986/end-bm/segments-left:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BM, End.BM.labels
  rfc8986/end-bm/last-entry:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BM, End.BM.labels
  rfc8986/end-bm/last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BM, End.BM.labels
  rfc8986/end-bm/link-down:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BM, End.BM.labels
  rfc8986/end/End-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8986/end/End.X-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  rfc8986/end/End.T-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, tables
  rfc8986/end/End-keeps-spent-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8986/end/End.X-keeps-spent-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  rfc8986/end/End.T-keeps-spent-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, tables
  rfc8986/end/End-reduced-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8986/end/End.X-reduced-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  rfc8986/end/End.T-reduced-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, tables
  rfc8986/end/End-hop-limit-2:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8986/end/End.X-hop-limit-2:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  rfc8986/end/End.T-hop-limit-2:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, tables
  rfc8986/end/End-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8986/end/End.X-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  rfc8986/end/End.T-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, tables
  rfc8986/end/End-segments-left-too-large:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8986/end/End.X-segments-left-too-large:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  rfc8986/end/End.T-segments-left-too-large:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, tables
  rfc8986/end/End-last-entry-too-large:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8986/end/End.X-last-entry-too-large:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  rfc8986/end/End.T-last-entry-too-large:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, tables
  rfc8986/end/End-upper-layer-refused:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8986/end/End.X-upper-layer-refused:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  rfc8986/end/End.T-upper-layer-refused:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, tables
  rfc8986/end/End-upper-layer-allowed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, upperLayers
  rfc8986/end/End.X-upper-layer-allowed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, upperLayers
  rfc8986/end/End.T-upper-layer-allowed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, tables, upperLayers
  rfc8986/end/longest-prefix:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8986/end/End.X-needs-no-route:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  rfc8986/end/End.T-stays-in-its-table:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, tables
  rfc8986/hashing/End-flowLabel:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, routes.multipath
  rfc8986/hashing/End-src:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, routes.multipath
  rfc8986/hashing/End.X-flowLabel:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X.multipath
  rfc8986/hashing/End.X-src:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X.multipath
  rfc8986/hashing/End.DX6-flowLabel:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6, End.DX6.multipath
  rfc8986/hashing/End.DX6-src:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6, End.DX6.multipath
  rfc8986/hashing/End.DX4-flowLabel:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4, End.DX4.multipath
  rfc8986/hashing/transit-flowLabel:
    verdict: unsupported
    reason: the profile of bird does not list the feature routes.multipath
  rfc8986/hashing/transit-dst:
    verdict: unsupported
    reason: the profile of bird does not list the feature routes.multipath
  rfc8986/headend/H.Encaps-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc8986/headend/H.Encaps-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc8986/headend/H.Encaps.Red-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc8986/headend/H.Encaps.Red-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc8986/headend/H.Encaps-ipv6-hop-limit:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc8986/headend/H.Encaps.Red-ipv6-hop-limit:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc8986/headend/H.Encaps-ipv4-hop-limit:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc8986/headend/H.Encaps.Red-ipv4-hop-limit:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc8986/headend/H.Encaps-ipv6-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc8986/headend/H.Encaps.Red-ipv6-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc8986/headend/H.Encaps-ipv4-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc8986/headend/H.Encaps.Red-ipv4-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc8986/headend/H.Encaps-carries-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc8986/headend/H.Encaps.Red-carries-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc8986/headend/H.Encaps-ipv6-one-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc8986/headend/H.Encaps.Red-ipv6-one-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc8986/headend/H.Encaps-ipv4-one-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps
  rfc8986/headend/H.Encaps.Red-ipv4-one-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red
  rfc8986/layer2-headend/H.Encaps.L2-circuit:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.circuit
  rfc8986/layer2-headend/H.Encaps.L2.Red-circuit:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.circuit, H.Encaps.L2.Red
  rfc8986/layer2-headend/H.Encaps.L2-route:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.L2
  rfc8986/layer2-headend/H.Encaps.L2.Red-route:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.L2.Red
  rfc8986/layer2-headend/H.Encaps.L2-one-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.L2
  rfc8986/layer2-headend/H.Encaps.L2.Red-one-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.L2.Red
  rfc8986/layer2-headend/ipv6-flow-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.circuit
  rfc8986/layer2-headend/ipv4-flow-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.circuit
  rfc8986/layer2/End.DX2-exposes:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2
  rfc8986/layer2/End.DX2V-exposes:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-exposes:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-exposes:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DX2-not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2
  rfc8986/layer2/End.DX2V-not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DX2-other-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2
  rfc8986/layer2/End.DX2V-other-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-other-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-other-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DX2-any-frame:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2
  rfc8986/layer2/End.DX2-full-size:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2
  rfc8986/layer2/End.DX2V-by-vlan:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DX2V-two-tags:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-by-mac:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-floods-unknown:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-stays-in-its-table:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-learns:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2U, End.DT2U.l2Table, End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-learns:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2U, End.DT2U.l2Table, End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-floods:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2M, End.DT2M.prefixLength, End.DT2M.l2Table, End.DT2M.exclude, l2Tables
  rfc8986/layouts-frames/arp:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2
  rfc8986/layouts/numbers:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc8986/paths/source-routed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End.X, End+PSP
  rfc8986/paths/ipv6-tunnel:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, End, End.DX6
  rfc8986/paths/ipv4-tunnel:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, End, End.DX4
  rfc8986/paths/ipv6-detour:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, End, End+PSP, End.DT46, tables
  rfc8986/paths/ipv4-detour:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, End, End+PSP, End.DT46, tables
  rfc8986/paths/expires-on-the-way:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8986/psp/End-pops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PSP
  rfc8986/psp/End.X-pops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+PSP
  rfc8986/psp/End.T-pops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+PSP, tables
  rfc8986/psp/End-pops-between-headers:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PSP
  rfc8986/psp/End.X-pops-between-headers:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+PSP
  rfc8986/psp/End.T-pops-between-headers:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+PSP, tables
  rfc8986/psp/End-keeps-earlier:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PSP
  rfc8986/psp/End.X-keeps-earlier:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+PSP
  rfc8986/psp/End.T-keeps-earlier:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+PSP, tables
  rfc8986/psp/End-keeps-when-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PSP
  rfc8986/psp/End.X-keeps-when-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+PSP
  rfc8986/psp/End.T-keeps-when-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+PSP, tables
  rfc8986/psp/End-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PSP
  rfc8986/psp/End.X-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+PSP
  rfc8986/psp/End.T-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+PSP, tables
  rfc8986/psp/End-last-entry-too-large:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PSP
  rfc8986/psp/End.X-last-entry-too-large:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+PSP
  rfc8986/psp/End.T-last-entry-too-large:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+PSP, tables
  rfc8986/usp-usd/End-USP-pops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USP
  rfc8986/usp-usd/End.X-USP-pops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USP
  rfc8986/usp-usd/End.T-USP-pops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+USP, tables
  rfc8986/usp-usd/End-USP-upper-layer:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USP
  rfc8986/usp-usd/End.X-USP-upper-layer:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USP
  rfc8986/usp-usd/End.T-USP-upper-layer:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+USP, tables
  rfc8986/usp-usd/End-USP-keeps-earlier:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USP
  rfc8986/usp-usd/End.X-USP-keeps-earlier:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USP
  rfc8986/usp-usd/End.T-USP-keeps-earlier:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+USP, tables
  rfc8986/usp-usd/End-USD-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USD
  rfc8986/usp-usd/End-USD-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USD
  rfc8986/usp-usd/End.X-USD-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USD
  rfc8986/usp-usd/End.X-USD-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USD
  rfc8986/usp-usd/End.T-USD-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+USD, tables
  rfc8986/usp-usd/End.T-USD-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+USD, tables
  rfc8986/usp-usd/End-USD-keeps-earlier:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USD
  rfc8986/usp-usd/End.X-USD-keeps-earlier:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USD
  rfc8986/usp-usd/End.T-USD-keeps-earlier:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+USD, tables
  rfc8986/usp-usd/End-USD-other-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USD
  rfc8986/usp-usd/End.X-USD-other-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+USD
  rfc8986/usp-usd/End.T-USD-other-payload:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+USD, tables
  rfc8986/usp-usd/End-without-USD:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc8986/usp-usd/End-all-flavors:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PSP, End+USP, End+USD
  rfc8986/usp-usd/End.X-all-flavors:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+PSP, End.X+USP, End.X+USD
  rfc8986/usp-usd/End.T-all-flavors:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+PSP, End.T+USP, End.T+USD, tables
  rfc9025/tunnels/ipv6-sends:
    verdict: unsupported
    reason: the profile of bird does not list the feature DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc9025/tunnels/ipv4-sends:
    verdict: unsupported
    reason: the profile of bird does not list the feature DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc9025/tunnels/ipv6-as-ip-flow:
    verdict: unsupported
    reason: the profile of bird does not list the feature DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.members, flows
  rfc9025/tunnels/ipv4-as-ip-flow:
    verdict: unsupported
    reason: the profile of bird does not list the feature DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.members, flows
  rfc9025/tunnels/ipv6-receives:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc9025/tunnels/ipv4-receives:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc9085/layouts/node:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9085/layouts/link:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9085/layouts/prefix:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9085/producer/labels:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature srgb, prefixSids, adjacencySids, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9086/layouts/nlri:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9086/layouts/sids:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9086/producer/peering-sids:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature peeringSids, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9252/egress/transposed-ipv4-vpn:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, serviceRoutes, tables
  rfc9252/egress/transposed-ipv6-vpn:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, serviceRoutes, tables
  rfc9252/egress/whole:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, serviceRoutes, tables
  rfc9252/egress/evpn:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT2U, End.DT2U.l2Table, End.DT2M, End.DT2M.l2Table, End.DT2M.prefixLength, l2Tables, serviceRoutes, tables
  rfc9252/external/ipv6:
    verdict: unsupported
    reason: 'bird has no speaker.serviceTlvs: it passes the Prefix-SID attribute on without reading it'
  rfc9252/external/ipv6-vpn:
    verdict: unsupported
    reason: 'bird has no speaker.serviceTlvs: it passes the Prefix-SID attribute on without reading it'
  rfc9252/external/ipv4-vpn:
    verdict: unsupported
    reason: 'bird has no speaker.serviceTlvs: it passes the Prefix-SID attribute on without reading it'
  rfc9252/external/own-sid-whole:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End.DT6, serviceRoutes; bird has no speaker.serviceTlvs: it passes the Prefix-SID attribute on without reading it'
  rfc9252/ingress/uses-transposed:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/uses-partly-transposed:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/uses-unknown-parts:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/uses-unknown-behavior:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/uses-reserved-bits:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9352/levels/sids:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/levels/came-down:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9252/ingress/uses-first-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/uses-first-tlv:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/also-egress:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, bgpHeadEnd, serviceRoutes, tables
  rfc9252/ingress/refuses-bits-left:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/refuses-offset:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/refuses-sum:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/refuses-beyond:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/refuses-wide:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/refuses-argument:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/refuses-unknown-argument:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/passes-over-unresolved:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/passes-over-evpn-unresolved:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/ingress/passes-over-global-transposed:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/l3vpn/advertised:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, l3vpn, tables
  rfc9252/layouts/ipv6-vpn: pass
  rfc9252/layouts/ipv4-vpn: pass
  rfc9252/layouts/label-index: pass
  rfc9252/layouts/evpn:
    verdict: warn
    reason: It takes a 24-bit label field that holds a function for an invalid MPLS label, and does not reflect the route; RFC 9252 sections 2 and 6 pass it on.
    symptoms:
      - 'step 1, dut -> second: missing packet'
      - 'step 2, dut -> second: missing packet'
  rfc9252/propagation/reflects-sid: pass
  rfc9252/propagation/reflects-unknown: pass
  rfc9252/propagation/reflects-reserved: pass
  rfc9252/propagation/withdraws-empty:
    verdict: unsupported
    reason: 'bird has no speaker.serviceTlvs: it passes the Prefix-SID attribute on without reading it'
  rfc9252/propagation/withdraws-overrun:
    verdict: unsupported
    reason: 'bird has no speaker.serviceTlvs: it passes the Prefix-SID attribute on without reading it'
  rfc9252/propagation/withdraws-short-sid:
    verdict: unsupported
    reason: 'bird has no speaker.serviceTlvs: it passes the Prefix-SID attribute on without reading it'
  rfc9252/propagation/withdraws-inner-overrun:
    verdict: unsupported
    reason: 'bird has no speaker.serviceTlvs: it passes the Prefix-SID attribute on without reading it'
  rfc9252/propagation/next-hop-changed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, serviceRoutes
  rfc9252/resolution/default-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/resolution/default-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/resolution/customer-default:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/resolution/prefix-holds-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/resolution/sid-only-in-vrf:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/resolution/sid-resolves-later:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/resolution/underlay-moves:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/resolution/recursive:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/resolution/through-itself:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/resolution/covering-route:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, bgpHeadEnd, tables
  rfc9252/two-egress-routers/preference-ipv6-two-rds:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/two-egress-routers/preference-ipv6-one-rd:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/two-egress-routers/preference-ipv4-two-rds:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/two-egress-routers/preference-ipv4-one-rd:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/two-egress-routers/shorter-path:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/two-egress-routers/withdrawn:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/two-egress-routers/backup-withdrawn:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/two-egress-routers/session-lost:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/two-egress-routers/locator-lost:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/two-egress-routers/link-lost:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/two-egress-routers/next-hop-lost:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/two-egress-routers/multipath:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/widths/ipv4-vpn:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/widths/evpn:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/withdrawal/withdrawn-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/withdrawal/replaced-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/withdrawal/withdrawn-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/withdrawal/replaced-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/withdrawal/withdrawn-with-any-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/withdrawal/session-notification:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/withdrawal/session-reset:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/withdrawal/session-returns:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9252/withdrawal/malformed:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  rfc9256/binding/srv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature policies
  rfc9256/binding/srv6-drop-upon-invalid:
    verdict: unsupported
    reason: the profile of bird does not list the feature policies
  rfc9256/binding/of-the-active-path:
    verdict: unsupported
    reason: the profile of bird does not list the feature policies
  rfc9256/binding/not-shared:
    verdict: unsupported
    reason: the profile of bird does not list the feature policies
  rfc9256/binding/specified-only:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, policies
  rfc9256/binding/mpls:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids, adjacencySids, policies
  rfc9256/binding/nested-mpls:
    verdict: unsupported
    reason: the profile of bird does not list the feature adjacencySids, policies
  rfc9256/binding/srv6-to-mpls:
    verdict: unsupported
    reason: the profile of bird does not list the feature prefixSids, policies
  rfc9256/binding/own-binding-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature policies
  rfc9256/binding/ring:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/binding/mpls-drop-upon-invalid:
    verdict: unsupported
    reason: the profile of bird does not list the feature adjacencySids, policies
  rfc9256/composite/weights:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies, compositePaths
  rfc9256/composite/one-valid-constituent:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies, compositePaths
  rfc9256/composite/no-valid-constituent:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies, compositePaths
  rfc9256/dynamic/least-delay:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.serviceSid, linkState, policies, dynamicPaths, End, End.DT6; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9256/dynamic/bandwidth:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.serviceSid, linkState, policies, dynamicPaths, End, End.DT6; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9256/dynamic/exclude:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.serviceSid, linkState, policies, dynamicPaths, End, End.DT6; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9256/dynamic/recomputes:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.serviceSid, linkState, policies, dynamicPaths, End, End.DT6; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9256/dynamic/no-solution:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.serviceSid, linkState, policies, dynamicPaths, End, End.DT6; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9256/hop-limit/exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/preference:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/default-above-99:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/default-below-101:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/originator-as:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/originator-address:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/discriminator:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/invalid-empty:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/invalid-weight-0:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/invalid-mixed:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, adjacencySids, policies
  rfc9256/selection/invalid-first-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/invalid-first-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, adjacencySids, policies
  rfc9256/selection/fail-over:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/fail-over-adjacency:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End.X, Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/one-list-left:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/weights:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/reduced:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/signalled/origin:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, bgpHeadEnd, policies; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9256/signalled/binding-sid:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9256/signalled/binding-label:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, bgpHeadEnd, adjacencySids, prefixSids; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9256/steering/color-and-endpoint:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/highest-color:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/invalid-policy:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/drop-upon-invalid:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/type-0:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/type-1-exact:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/type-1-same-family:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/type-1-other-family:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/type-1-no-other:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/type-2-null-first:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/type-2-same-family:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/type-2-any:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/color-before-endpoint:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/service-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.serviceSid, policies, tables
  rfc9256/steering/service-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.serviceLabel, prefixSids, policies
  rfc9256/steering/explicit-null-added:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, prefixSids, policies
  rfc9256/steering/explicit-null-listed:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, prefixSids, policies
  rfc9256/steering/explicit-null-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, prefixSids, policies
  rfc9256/steering/explicit-null-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, prefixSids, policies
  rfc9256/steering/ipv4-next-hop:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/no-way-recursive:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/no-way-unlabelled:
    verdict: unsupported
    reason: the profile of bird does not list the feature Steer, Steer.color, Steer.nextHop, Steer.serviceLabel, policies
  rfc9259/o-flag/End-ignores:
    verdict: unsupported
    reason: the profile of bird does not list the feature End
  rfc9259/o-flag/End.X-ignores:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X
  rfc9259/o-flag/uN-ignores:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength
  rfc9259/o-flag/End.DX6-ignores:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6
  rfc9259/o-flag/copies:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, oam, counters
  rfc9259/o-flag/copies-first:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, oam, counters
  rfc9259/o-flag/transit:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, oam, counters
  rfc9259/o-flag/one-answer:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, oam, upperLayers, counters
  rfc9259/o-flag/rate-limit:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, oam, counters
  rfc9259/o-flag/H.Encaps-marks:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.oamFlag
  rfc9259/o-flag/H.Encaps.Red-marks:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.oamFlag
  rfc9259/o-flag/after-psp:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PSP, oam, counters, End.DX6
  rfc9259/ping/End:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, upperLayers
  rfc9259/ping/End-PSP-USD:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PSP, End+USD, upperLayers
  rfc9259/ping/End-USP:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+USP, upperLayers
  rfc9259/ping/End.X:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, upperLayers
  rfc9259/ping/End.T:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, upperLayers, tables
  rfc9259/ping/End.DX6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6, upperLayers
  rfc9259/ping/End.DX4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4, upperLayers
  rfc9259/ping/End.DT6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, upperLayers, tables
  rfc9259/ping/End.DT4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, upperLayers, tables
  rfc9259/ping/End.DT46:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, upperLayers, tables
  rfc9259/ping/End.B6.Encaps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps, upperLayers
  rfc9259/ping/uN:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength, upperLayers
  rfc9259/ping/uA:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength, upperLayers
  rfc9259/ping/uDT46:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, upperLayers, tables
  rfc9259/ping/through-End:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, upperLayers
  rfc9259/ping/through-End-PSP:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PSP, upperLayers
  rfc9259/ping/through-End.X:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, upperLayers
  rfc9259/ping/not-instantiated:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, upperLayers
  rfc9259/traceroute/segment-list:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End.X
  rfc9259/traceroute/usid:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, upperLayers
  rfc9259/traceroute/steered:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert, End, upperLayers, End+PSP
  rfc9352/adjacency-sids/outside-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/adjacency-sids/other-algorithm-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/adjacency-sids/two-structures-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/adjacency-sids/too-long-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/adjacency-sids/unknown-behavior-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/adjacency-sids/lan-outside-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/adjacency-sids/lan-other-algorithm-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/adjacency-sids/lan-two-structures-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/adjacency-sids/lan-too-long-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/adjacency-sids/lan-unknown-behavior-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/adjacency-sids/reserved-flags-used:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/adjacency-sids/unknown-sub-sub-tlv-used:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/adjacency-sids/second-sid-used:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/depths/end-pop:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+PSP, isis, isisOptions
  rfc9352/depths/encaps:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, isis, isisOptions
  rfc9352/depths/end-d:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, isis, isisOptions
  rfc9352/end-sids/outside-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/end-sids/two-structures-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/end-sids/too-long-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/end-sids/unknown-behavior-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/end-sids/reserved-flags-used:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/end-sids/unknown-sub-sub-tlv-used:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/end-sids/128-bits-used:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/end-sids/second-tlv-used:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/end-sids/preferred-prefix-used:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/end-sids/strict-spf-path:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/flooding/lsp:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc9352/layouts/flooded:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc9352/levels/leaked:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/locators/routed:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc9352/locators/prefix-preferred:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc9352/locators/sids-not-routed:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc9352/locators/oddities-ignored:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc9352/locators/size-0:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc9352/locators/size-129:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc9352/locators/two-algorithms:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc9352/locators/other-algorithm:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc9352/locators/other-topology:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc9352/locators/metric-too-high:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis
  rfc9352/locators/strict-spf:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/options/anycast:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/options/algorithms:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions
  rfc9352/options/depths:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions, learn
  rfc9352/options/service-sids:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End.DX6, isis, isisOptions
  rfc9352/options/usid:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, usid
  rfc9352/options/persistent:
    verdict: unsupported
    reason: the profile of bird does not list the feature isis, isisOptions, learn
  rfc9514/layouts/node:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9514/layouts/link:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9514/layouts/locator:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9514/layouts/sid:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9514/producer/sids:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End, End+USD, End+PSP, End.X, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9514/producer/structure:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9514/producer/number-End.DT6:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End.DT6, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9514/producer/number-End.DT4:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End.DT4, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9514/producer/number-End.DT46:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End.DT46, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9550/ordering/restores-order-16-bits:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc9550/ordering/restores-order-28-bits:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc9550/ordering/late-packet:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc9550/ordering/gives-up:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc9550/ordering/takes-any:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc9550/ordering/reset:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc9550/ordering/by-path:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc9550/ordering/same-time:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc9550/ordering/waits-at-start:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc9550/ordering/full-buffer:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc9552/layouts/nlri:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/layouts/node:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/layouts/link:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/layouts/prefix:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/producer/describes:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/producer/only-link-state:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature End.DT6, serviceRoutes, linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/producer/instance:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature linkState; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-node:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-link:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-sr-node:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-prefix-sid:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-srv6-node:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-end-x:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-locator:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-srv6-sid:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-topology:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-delay:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-unknown-tlv:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-unknown-descriptor:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-repeated-descriptor:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-unordered:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-long-structure:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/passes-senseless:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/wrong-length:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/unknown-type:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/bare:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/discards-unordered:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/discards-unordered-values:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/discards-unordered-lengths:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/discards-unordered-remote:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/discards-repeated:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/attribute-discard:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/unreadable:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/outgrown:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9552/propagation/off-by-default:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9566/preof/relay:
    verdict: unsupported
    reason: the profile of bird does not list the feature mplsServices
  rfc9566/preof/behind-extension-headers:
    verdict: unsupported
    reason: the profile of bird does not list the feature flows
  rfc9566/preof/faulty-paths:
    verdict: unsupported
    reason: the profile of bird does not list the feature DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members, staticNeighbors, mplsServices
  rfc9631/crh/CRH-16-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/CRH-32-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/CRH-16-strict:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/CRH-32-strict:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/CRH-32-wide-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/CRH-16-room-for-2:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/CRH-16-room-for-6:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/CRH-32-room-for-1:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/CRH-32-room-for-3:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/too-long:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/CRH-16-unknown-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/CRH-32-unknown-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/CRH-16-multicast:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/CRH-32-multicast:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/spent:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/untrusted:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/crh/edge:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.crhEdge, crh
  rfc9631/layouts/CRH-16:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/layouts/CRH-32:
    verdict: unsupported
    reason: the profile of bird does not list the feature crh
  rfc9631/paths/CRH-16-to-service-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, crh, End.DT6
  rfc9631/paths/CRH-32-to-service-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.compress, crh, End.DT6
  rfc9631/paths/with-vpn-service:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, H.Encaps.Red.vpnService, crh, vpnServices
  rfc9800/block-swap/End.LBS-next-to-32:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.LBS, End.LBS+NEXT-CSID, End.LBS.prefixLength, End.LBS.blockLength, End.LBS.targetBlock
  rfc9800/block-swap/End.LBS-next-to-20:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.LBS, End.LBS+NEXT-CSID, End.LBS.prefixLength, End.LBS.blockLength, End.LBS.targetBlock
  rfc9800/block-swap/End.XLBS-next-to-48:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.XLBS, End.XLBS+NEXT-CSID, End.XLBS.prefixLength, End.XLBS.blockLength, End.XLBS.targetBlock
  rfc9800/block-swap/End.LBS-replace-to-32:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.LBS, End.LBS+REPLACE-CSID, End.LBS.prefixLength, End.LBS.blockLength, End.LBS.targetBlock
  rfc9800/block-swap/End.XLBS-replace-to-64:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.XLBS, End.XLBS+REPLACE-CSID, End.XLBS.prefixLength, End.XLBS.blockLength, End.XLBS.targetBlock
  rfc9800/decapsulation/End.DX6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX6, End.DX6+REPLACE-CSID, End.DX6.prefixLength, End.DX6.blockLength
  rfc9800/decapsulation/End.DX4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX4, End.DX4+REPLACE-CSID, End.DX4.prefixLength, End.DX4.blockLength
  rfc9800/decapsulation/End.DT6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End.DT6+REPLACE-CSID, End.DT6.prefixLength, End.DT6.blockLength, tables
  rfc9800/decapsulation/End.DT4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, End.DT4+REPLACE-CSID, End.DT4.prefixLength, End.DT4.blockLength, tables
  rfc9800/decapsulation/End.DT46:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+REPLACE-CSID, End.DT46.prefixLength, End.DT46.blockLength, tables
  rfc9800/decapsulation/End.DX2:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2, End.DX2+REPLACE-CSID, End.DX2.prefixLength, End.DX2.blockLength
  rfc9800/decapsulation/End.DX2V:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DX2V, End.DX2V+REPLACE-CSID, End.DX2V.prefixLength, End.DX2V.blockLength, End.DX2V.l2Table, l2Tables
  rfc9800/decapsulation/End.DT2U:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2U, End.DT2U+REPLACE-CSID, End.DT2U.prefixLength, End.DT2U.blockLength, End.DT2U.l2Table, l2Tables
  rfc9800/decapsulation/End.DT2M:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT2M, End.DT2M+REPLACE-CSID, End.DT2M.prefixLength, End.DT2M.blockLength, End.DT2M.l2Table, End.DT2M.exclude, l2Tables
  rfc9800/layouts/numbers:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9800/next-csid/End-shifts:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/End.X-shifts:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X.prefixLength, End.X.blockLength
  rfc9800/next-csid/End.T-shifts:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+NEXT-CSID, End.T.prefixLength, End.T.blockLength, tables
  rfc9800/next-csid/End.B6.Encaps-shifts:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps, End.B6.Encaps+NEXT-CSID, End.B6.Encaps.prefixLength, End.B6.Encaps.blockLength
  rfc9800/next-csid/End.B6.Encaps.Red-shifts:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps.Red, End.B6.Encaps.Red+NEXT-CSID, End.B6.Encaps.Red.prefixLength, End.B6.Encaps.Red.blockLength
  rfc9800/next-csid/End.BM-shifts:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BM, End.BM+NEXT-CSID, End.BM.prefixLength, End.BM.blockLength, End.BM.labels
  rfc9800/next-csid/End-uses-srh-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/End.X-uses-srh-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X.prefixLength, End.X.blockLength
  rfc9800/next-csid/End.T-uses-srh-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+NEXT-CSID, End.T.prefixLength, End.T.blockLength, tables
  rfc9800/next-csid/End.B6.Encaps-uses-srh-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps, End.B6.Encaps+NEXT-CSID, End.B6.Encaps.prefixLength, End.B6.Encaps.blockLength
  rfc9800/next-csid/End.B6.Encaps.Red-uses-srh-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps.Red, End.B6.Encaps.Red+NEXT-CSID, End.B6.Encaps.Red.prefixLength, End.B6.Encaps.Red.blockLength
  rfc9800/next-csid/End.BM-uses-srh-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BM, End.BM+NEXT-CSID, End.BM.prefixLength, End.BM.blockLength, End.BM.labels
  rfc9800/next-csid/End-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/End.X-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X.prefixLength, End.X.blockLength
  rfc9800/next-csid/End.T-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+NEXT-CSID, End.T.prefixLength, End.T.blockLength, tables
  rfc9800/next-csid/End.B6.Encaps-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps, End.B6.Encaps+NEXT-CSID, End.B6.Encaps.prefixLength, End.B6.Encaps.blockLength
  rfc9800/next-csid/End.B6.Encaps.Red-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps.Red, End.B6.Encaps.Red+NEXT-CSID, End.B6.Encaps.Red.prefixLength, End.B6.Encaps.Red.blockLength
  rfc9800/next-csid/End.BM-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BM, End.BM+NEXT-CSID, End.BM.prefixLength, End.BM.blockLength, End.BM.labels
  rfc9800/next-csid/any-argument:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/block-48-csid-16:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/block-32-csid-32:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/block-48-csid-32:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/block-36-csid-16:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/local-csid:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength, End.X, End.X+NEXT-CSID, End.X.prefixLength, End.X.blockLength
  rfc9800/next-csid/combined-entry:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength, End.X, End.X+NEXT-CSID, End.X.prefixLength, End.X.blockLength
  rfc9800/next-csid/shifts-before-spent-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/shifts-before-unsound-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/shifts-before-later-options:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/shifts-before-fragment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/shifts-before-other-routing:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/options-before-shift:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/upper-layer:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength
  rfc9800/next-csid/ping:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.prefixLength, End.blockLength, upperLayers
  rfc9800/next-csid/End-PSP:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End.prefixLength, End.blockLength
  rfc9800/next-csid/End.X-PSP:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X.prefixLength, End.X.blockLength
  rfc9800/next-csid/USP:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+USP, End.prefixLength, End.blockLength
  rfc9800/next-csid/USD:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+USD, End.prefixLength, End.blockLength
  rfc9800/paths/next-csid:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, End, End+NEXT-CSID, End.prefixLength, End.blockLength, End.DT6
  rfc9800/paths/mixed:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength, End+NEXT-CSID
  rfc9800/paths/full-container:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids, End, End+REPLACE-CSID, End.prefixLength, End.blockLength, counters, End.DT6
  rfc9800/replace-csid/End-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength
  rfc9800/replace-csid/End.X-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+REPLACE-CSID, End.X.prefixLength, End.X.blockLength
  rfc9800/replace-csid/End.T-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.T, End.T+REPLACE-CSID, End.T.prefixLength, End.T.blockLength, tables
  rfc9800/replace-csid/End.B6.Encaps-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps, End.B6.Encaps+REPLACE-CSID, End.B6.Encaps.prefixLength, End.B6.Encaps.blockLength
  rfc9800/replace-csid/End.B6.Encaps.Red-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.B6.Encaps.Red, End.B6.Encaps.Red+REPLACE-CSID, End.B6.Encaps.Red.prefixLength, End.B6.Encaps.Red.blockLength
  rfc9800/replace-csid/End.BM-advances:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.BM, End.BM+REPLACE-CSID, End.BM.prefixLength, End.BM.blockLength, End.BM.labels
  rfc9800/replace-csid/last-container:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength
  rfc9800/replace-csid/keeps-argument:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength
  rfc9800/replace-csid/16-bits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength
  rfc9800/replace-csid/block-56:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength
  rfc9800/replace-csid/block-94:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength
  rfc9800/replace-csid/ultimate-at-index-0:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength
  rfc9800/replace-csid/ultimate-at-zero-csid:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength
  rfc9800/replace-csid/ultimate-without-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength
  rfc9800/replace-csid/hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength
  rfc9800/replace-csid/refuses-within-container:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength
  rfc9800/replace-csid/refuses-between-containers:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength
  rfc9800/replace-csid/PSP-pops:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End+PSP, End.prefixLength, End.blockLength
  rfc9800/replace-csid/PSP-keeps:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End+PSP, End.prefixLength, End.blockLength
  rfc9800/replace-csid/USP:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End+USP, End.prefixLength, End.blockLength
  rfc9800/replace-csid/USD:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End+USD, End.prefixLength, End.blockLength
  rfc9800/replace-csid/ping:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+REPLACE-CSID, End.prefixLength, End.blockLength, upperLayers
  rfc9800/source/figure-2:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.compress, knownSids
  rfc9800/source/next-with-service-sid:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids
  rfc9800/source/next-service-sid-too-long:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids
  rfc9800/source/next-other-block:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids
  rfc9800/source/figure-5:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.compress, knownSids
  rfc9800/source/replace-unflavoured:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids
  rfc9800/source/replace-other-block:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids
  rfc9800/source/replace-DT2M-packed:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids
  rfc9800/source/replace-DT2M-whole:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids
  rfc9800/source/invalid-structure:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids
  rfc9800/source/replace-16-bits:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids
  rfc9800/source/srh-before-options:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, H.Encaps.Red.vpnService, knownSids
  rfc9800/source/psp-at-penultimate:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, H.Encaps.Red.popAtPenultimate, knownSids
  rfc9800/source/psp-before-options:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, H.Encaps.Red.vpnService, knownSids
  rfc9830/head-end/installs:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/session-ends:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/uses-no-advertise:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/uses-second-target:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/uses-first-preference:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/uses-inapplicable:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/uses-reserved:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/uses-structure:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/uses-weights:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/drops-other-target:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/drops-malformed:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/drops-unknown:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/drops-unknown-segment:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/drops-weight:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/drops-structure:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/binding-sid:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/srv6-binding-sid:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/drop-upon-invalid:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/color-only:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/labels:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, prefixSids; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/head-end/reserved-label:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, prefixSids; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/layouts/sub-tlvs:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv4-policy: it has no SR Policy address family; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/layouts/binding-sids:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv4-policy: it has no SR Policy address family; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/layouts/unassigned-flag:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv4-policy: it has no SR Policy address family; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/layouts/segments-a-b:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv4-policy: it has no SR Policy address family; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/layouts/segments-c-h:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv4-policy: it has no SR Policy address family; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/layouts/segments-i-k:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv4-policy: it has no SR Policy address family; bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/unaltered-segments:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/unaltered-binding-sid:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/unaltered-srv6-binding-sid:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/unaltered-labels:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/unaltered-structure:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/unaltered-senseless:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/unaltered-repeated:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/unaltered-unknown:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/ipv4:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv4-policy: it has no SR Policy address family'
  rfc9830/propagation/withdraws-no-target:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/withdraws-as-target:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/withdraws-no-tunnel:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/withdraws-other-tunnel:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/withdraws-two-policies:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/withdraws-preference-length:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/withdraws-segment-length:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/withdraws-overrun:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/no-advertise:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/external:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9830/propagation/unreadable:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family'
  rfc9837/layouts/option:
    verdict: unsupported
    reason: the profile of bird does not list the feature vpnServices
  rfc9837/vpn-service/ingress-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.vpnService
  rfc9837/vpn-service/ingress-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.vpnService
  rfc9837/vpn-service/ingress-source:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.vpnService
  rfc9837/vpn-service/egress:
    verdict: unsupported
    reason: the profile of bird does not list the feature vpnServices, tables
  rfc9837/vpn-service/among-others:
    verdict: unsupported
    reason: the profile of bird does not list the feature vpnServices, tables
  rfc9837/vpn-service/elsewhere:
    verdict: unsupported
    reason: the profile of bird does not list the feature vpnServices, tables
  rfc9837/vpn-service/in-exposed-packet:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, vpnServices
  rfc9837/vpn-service/wrong-length:
    verdict: unsupported
    reason: the profile of bird does not list the feature vpnServices, tables
  rfc9837/vpn-service/disabled:
    verdict: unsupported
    reason: 'beyond the limits of bird: it forwards no packets, and this case gives it no BGP session'
  rfc9837/vpn-service/edge-discards:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.vpnServiceEdge
  rfc9837/vpn-service/edge-passes:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.vpnServiceEdge
  rfc9857/head-end/reports:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv4-policy: it has no SR Policy address family; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9857/head-end/labels:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, prefixSids; bird has no speaker.families.ipv4-policy: it has no SR Policy address family; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9857/head-end/empty:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd; bird has no speaker.families.ipv4-policy: it has no SR Policy address family; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9857/layouts/nlri:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  rfc9857/layouts/state:
    verdict: unsupported
    reason: 'bird has no speaker.families.link-state: it has no BGP-LS address family'
  service-programming/encapsulating/End.AS-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AS-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AS-ethernet:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AD-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AD, End.AD.inner
  service-programming/encapsulating/End.AD-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AD, End.AD.inner
  service-programming/encapsulating/End.AD-ethernet:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AD, End.AD.inner
  service-programming/encapsulating/End.AD-cache:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AD, End.AD.inner
  service-programming/encapsulating/End.AS-two-interfaces:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner, End.AS.from, tables
  service-programming/encapsulating/End.AD-two-interfaces:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AD, End.AD.inner, End.AD.from, tables
  service-programming/encapsulating/End.AS-other-type:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AD-other-type:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AD, End.AD.inner
  service-programming/encapsulating/End.AS-errors:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AD-errors:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AD, End.AD.inner
  service-programming/encapsulating/End.AS-last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AD-last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AD, End.AD.inner
  service-programming/encapsulating/for-the-proxy-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/for-the-proxy-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/for-the-proxy-ethernet:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/broadcast:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/link-local-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AD, End.AD.inner
  service-programming/encapsulating/link-local-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AD, End.AD.inner
  service-programming/encapsulating/other-version-returns:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/own-interface-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/own-interface-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/own-interface-ethernet:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AD-too-big:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AD, End.AD.inner
  service-programming/encapsulating/behind-a-second-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AS-flow-label:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AS, End.AS.source, End.AS.inner
  service-programming/masquerading/masquerades:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AM
  service-programming/masquerading/errors:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AM
  service-programming/masquerading/restores:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AM
  service-programming/masquerading/no-segment-left:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AM
  service-programming/masquerading/no-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AM
  service-programming/masquerading/errors-on-return:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AM
  service-programming/masquerading/nat:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AM, End.AM.nat
  service-programming/masquerading/no-nat:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.AM
  sr-detnet/end-x/bl:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X.BL, End.X.BL.bli
  sr-detnet/end-x/argument:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X.BLI, End.X.BLI.bliType, End.X.BLI.prefixLength, End.X.BLI.valueIn
  sr-detnet/end-x/list:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn
  sr-detnet/end-x/shared:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn
  sr-detnet/layouts/list:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn
  sr-detnet/layouts/shared:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn
  sr-detnet/queueing/bl:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X.BL, End.X.BL.bli, ports.queue
  sr-detnet/queueing/argument:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X.BLI, End.X.BLI.bliType, End.X.BLI.prefixLength, End.X.BLI.valueIn, ports.queue
  sr-detnet/queueing/argument-deadline:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X.BLI, End.X.BLI.bliType, End.X.BLI.prefixLength, End.X.BLI.valueIn, ports.queue
  sr-detnet/queueing/list:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn, ports.queue
  sr-detnet/queueing/shared:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn, ports.queue
  sr-detnet/queueing/option:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn, ports.queue
  sr-detnet/queueing/mpls:
    verdict: unsupported
    reason: the profile of bird does not list the feature ports.queue, bliSegments
  sub-slice/levels/longest-wins:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert
  sub-slice/levels/falls-back-one-level:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert, H.Insert.track
  sub-slice/levels/label-tunnel:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert, Push, Push.labels
  sub-slice/steering/encapsulate:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, End, End.DT6
  sub-slice/steering/insert:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert, End, End+PSP
  sub-slice/steering/encapsulate-falls-back:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.track, End, End.DT6
  sub-slice/steering/insert-falls-back:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert, H.Insert.track, End, End+PSP
  sub-slice/steering/encapsulate-breaks-further-on:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.probe, End, End.DT6
  sub-slice/steering/insert-breaks-further-on:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Insert, H.Insert.probe, End, End+PSP
  sub-slice/steering/steered-again:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, End, End.DT6
  traverse-ipv4/layouts/tlv:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC
  traverse-ipv4/paths/ipInIp:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, End.4, ipv4Tunnels, ipv4Only, End.DX6, tunnelEnds
  traverse-ipv4/paths/udp:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, End.4, ipv4Tunnels, ipv4Only, End.DX6, tunnelEnds
  traverse-ipv4/paths/vxlan:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, End.4, ipv4Tunnels, ipv4Only, End.DX6, tunnelEnds
  traverse-ipv4/paths/far-end:
    verdict: unsupported
    reason: the profile of bird does not list the feature tunnelEnds
  traverse-ipv4/tunnels/End.B4-ipInIp:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.B4-udp:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.B4-vxlan:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-ipInIp:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-udp:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-vxlan:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-TC-ipInIp:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-TC-vxlan:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-entry-is-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.B4-last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-TC-last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.B4-checks:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-checks:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-TC-checks:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/no-usable-tunnel:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.4, End.4+TC, ipv4Tunnels
  u-sid/flavors/UET-32-IPv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+UET-32-IPv4, End.blockLength
  u-sid/flavors/UET-16-IP:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+UET-16-IP, End.blockLength
  u-sid/flavors/UET-32-MPLS:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+UET-32-MPLS, usidLabels
  u-sid/flavors/UET-128-IPv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+UET-128-IPv6
  u-sid/flavors/errors:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+UET-32-IPv4, End.blockLength
  u-sid/flavors/PSP-USD:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+UET-32-IPv4, End+PSP, End+USD, End.blockLength
  u-sid/path/across-domains:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids, End, End+UET-32-IPv4, End.blockLength, End+UET-128-IPv6, End.DT6
  usid/bgp/advertises-uDT6-ipv6-vpn:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End.DT6+NEXT-CSID, End.DT6.blockLength, End.DT6.prefixLength, serviceRoutes, tables
  usid/bgp/advertises-uDT4-ipv4-vpn:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, End.DT4+NEXT-CSID, End.DT4.blockLength, End.DT4.prefixLength, serviceRoutes, tables
  usid/bgp/advertises-uDT46-ipv6-vpn:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, serviceRoutes, tables
  usid/bgp/advertises-uDT46-ipv4-vpn:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, serviceRoutes, tables
  usid/bgp/uses-ipv6-62:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  usid/bgp/uses-ipv6-64:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  usid/bgp/uses-ipv4-63:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  usid/bgp/uses-ipv4-64:
    verdict: unsupported
    reason: the profile of bird does not list the feature bgpHeadEnd, tables
  usid/decapsulation/uDT6-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End.DT6+NEXT-CSID, End.DT6.blockLength, End.DT6.prefixLength, tables
  usid/decapsulation/uDT46-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  usid/decapsulation/uDT6-ipv6-local:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.DT6, End.DT6+NEXT-CSID, End.DT6.blockLength, End.DT6.prefixLength, tables
  usid/decapsulation/uDT46-ipv6-local:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  usid/decapsulation/uDT6-ipv6-not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End.DT6+NEXT-CSID, End.DT6.blockLength, End.DT6.prefixLength, tables
  usid/decapsulation/uDT46-ipv6-not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  usid/decapsulation/uDT4-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, End.DT4+NEXT-CSID, End.DT4.blockLength, End.DT4.prefixLength, tables
  usid/decapsulation/uDT46-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  usid/decapsulation/uDT4-ipv4-local:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.DT4, End.DT4+NEXT-CSID, End.DT4.blockLength, End.DT4.prefixLength, tables
  usid/decapsulation/uDT46-ipv4-local:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  usid/decapsulation/uDT4-ipv4-not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, End.DT4+NEXT-CSID, End.DT4.blockLength, End.DT4.prefixLength, tables
  usid/decapsulation/uDT46-ipv4-not-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  usid/decapsulation/beside-uN:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength, End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  usid/decapsulation/uDT6-other-version:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6, End.DT6+NEXT-CSID, End.DT6.blockLength, End.DT6.prefixLength, tables
  usid/decapsulation/uDT4-other-version:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT4, End.DT4+NEXT-CSID, End.DT4.blockLength, End.DT4.prefixLength, tables
  usid/endpoints/uN-every-position:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength
  usid/endpoints/uA-every-position:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength
  usid/endpoints/uN-every-position-with-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength
  usid/endpoints/uA-every-position-with-srh:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength
  usid/endpoints/uN-next-container:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength
  usid/endpoints/uA-next-container:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength
  usid/endpoints/uN-last-container:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength
  usid/endpoints/uA-last-container:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength
  usid/endpoints/uN-last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength
  usid/endpoints/uA-last-segment:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength
  usid/endpoints/uN-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength
  usid/endpoints/uA-hop-limit-exceeded:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength
  usid/l3vpn/red-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, H.Encaps.Red, tables, End, End+NEXT-CSID, End.blockLength, End.prefixLength
  usid/l3vpn/blue-ipv6:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, H.Encaps.Red, tables, End, End+NEXT-CSID, End.blockLength, End.prefixLength
  usid/l3vpn/red-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, H.Encaps.Red, tables, End, End+NEXT-CSID, End.blockLength, End.prefixLength
  usid/l3vpn/blue-ipv4:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, H.Encaps.Red, tables, End, End+NEXT-CSID, End.blockLength, End.prefixLength
  usid/long-path/six-csids:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength, End.DT46, End.DT46+NEXT-CSID, End.DT46.blockLength, End.DT46.prefixLength, tables
  usid/orders/global-global:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  usid/orders/global-twice:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  usid/orders/global-local-global:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  usid/orders/global-local-local:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  usid/orders/global-global-local:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  usid/orders/local-global:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  usid/orders/local-local:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  usid/orders/local-own-global:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  usid/orders/not-first:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  usid/orders/combined:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  usid/orders/across-containers:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X.blockLength, End.X.prefixLength
  usid/orders/global-local-last:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+NEXT-CSID, End+PSP, End+USD, End.blockLength, End.prefixLength, End.X, End.X+NEXT-CSID, End.X+PSP, End.X+USD, End.X.blockLength, End.X.prefixLength
  vsid/end/length-8:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-16:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-24:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-40:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-48:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-56:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-64:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-72:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-80:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-88:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-96:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-104:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-112:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-120:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-128:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/length-32:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/limits:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/other-lines:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End.vsidLength
  vsid/end/End.X-PSP:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+vSID, End.X+PSP, End.X.vsidLength
  vsid/end/End.XvPS:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.XvPS, End.XvPS+vSID, End.XvPS.vsidLength, End.XvPS.targetBlock
  vsid/end/NSIDs-End:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End+NSIDs, End.vsidLength, End.copies
  vsid/end/NSIDs-End.X:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.X, End.X+vSID, End.X+NSIDs, End.X.vsidLength, End.X.copies
  vsid/end/NSIDs-End.XvPS:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.XvPS, End.XvPS+vSID, End.XvPS+NSIDs, End.XvPS.vsidLength, End.XvPS.copies, End.XvPS.targetBlock
  vsid/end/NSIDs-whole-address:
    verdict: unsupported
    reason: the profile of bird does not list the feature End, End+vSID, End+NSIDs, End.vsidLength, End.copies
  vsid/end/combined-tables:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6.Combined, End.DT6.Combined.vsidLength, End.DT6.Combined.contexts, tables
  vsid/end/combined-32:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6.Combined, End.DT6.Combined.vsidLength, End.DT6.Combined.contexts, tables
  vsid/end/combined-refuses:
    verdict: unsupported
    reason: the profile of bird does not list the feature End.DT6.Combined, End.DT6.Combined.vsidLength, End.DT6.Combined.contexts, tables
  vsid/paths/global:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.compress, knownSids, End, End+vSID, End.vsidLength, End.DT6
  vsid/paths/local:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps.Red, H.Encaps.Red.compress, knownSids, End.X, End.X+vSID, End.X.vsidLength, End.DT6
  vsid/paths/two-domains:
    verdict: unsupported
    reason: the profile of bird does not list the feature H.Encaps, H.Encaps.compress, knownSids, End.XvPS, End.XvPS+vSID, End.XvPS.targetBlock, End.XvPS.vsidLength, End, End+vSID, End.vsidLength, End.DT6.Combined, End.DT6.Combined.vsidLength, End.DT6.Combined.contexts
  whole-loop/direct/next-csid:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, linkState, End, End+NEXT-CSID, End.blockLength, End.prefixLength, End.DT6; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  whole-loop/direct/g-srv6:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, linkState, End, End.prefixLength, End+COC, End.blockLength, End.DT6; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  whole-loop/direct/plain-head-end:
    verdict: unsupported
    reason: 'the profile of bird does not list the feature bgpHeadEnd, linkState, End, End.prefixLength, End+COC, End.blockLength, End.DT6; bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  whole-loop/reflected/next-csid:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
  whole-loop/reflected/g-srv6:
    verdict: unsupported
    reason: 'bird has no speaker.families.ipv6-policy: it has no SR Policy address family; bird has no speaker.families.link-state: it has no BGP-LS address family'
