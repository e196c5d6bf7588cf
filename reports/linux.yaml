# Accepted verdicts. `hopspec baseline` updates this file, and keeps your reasons and comments.
version: 1
target: linux
twins: true
cases:
  changes/labels/prefix-no-longer-pushed: pass
  rfc1142/adjacencies/hello:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/adjacencies/describes-database:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/adjacencies/holding-time:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/own-lsp/contents:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/own-lsp/link-down:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/own-lsp/links-changed:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/own-lsp/other-checksum:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/own-lsp/purged:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/own-lsp/from-before-restart:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/paths/link-to-another:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/paths/first-lsp-purged:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/pdus/known-lsp:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/pdus/unknown-purge:
    verdict: unsupported
    reason: Linux has no isis
  rfc1195/levels/metric:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc1195/levels/external:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc3168/fragments/one-marked:
    verdict: fail
    reason: End.DX6 does not reassemble, and forwards the cut inner packet of the first fragment; RFC 8200 section 4.5 reassembles at the destination.
    symptoms:
      - 'step 1, dut -> dst: ipv6.trafficClass'
      - 'step 1, dut -> dst: ipv6.payloadLength'
      - 'step 1, dut -> dst: udp.length'
      - 'step 1, dut -> dst: payload.bytes'
  rfc3168/fragments/mixed:
    verdict: fail
    reason: End.DX6 does not reassemble, and forwards the cut inner packet of the first fragment; RFC 8200 section 4.5 reassembles at the destination.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc4271/attributes/full-segment:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4861/resolution/no-answer: pass
  rfc4861/resolution/no-arp-answer: pass
  rfc5303/hellos/other-system:
    verdict: unsupported
    reason: Linux has no isis
  rfc5303/hellos/no-option:
    verdict: unsupported
    reason: Linux has no isis
  rfc5308/equal-cost/two-owners:
    verdict: unsupported
    reason: Linux has no isis
  rfc5308/equal-cost/paths-that-meet:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/adjacency-sids/repair-avoids-subnet:
    verdict: unsupported
    reason: Linux has no isis, learn, isisOptions
  rfc8667/adjacency-sids/repair-avoids-overridden:
    verdict: unsupported
    reason: Linux has no isis, learn, isisOptions
  rfc8667/adjacency-sids/repair-avoids-anycast:
    verdict: unsupported
    reason: Linux has no isis, learn, isisOptions
  rfc8667/flooding/router-id:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/levels/node-flag:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/mapping-server/external:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/srgb/reserved-second-range:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/srgb/beyond-last-label:
    verdict: unsupported
    reason: Linux has no isis
  rfc8669/prefix-sids/originates-ipv4:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc9252/egress/evpn-ipv4-prefix:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  applications/l3vpn/overlapping-ipv4: pass
  applications/l3vpn/overlapping-ipv6: pass
  applications/l3vpn/apart-ipv4: pass
  applications/l3vpn/apart-ipv6: pass
  applications/service-chain/End.AS:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.inner, End.AS.source'
  applications/service-chain/End.AD:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner'
  applications/service-chain/End.AM:
    verdict: unsupported
    reason: 'Linux has no End.AM: seg6local implements no SR proxy'
  applications/six-routers/walk:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only'
  applications/six-routers/walk-without-pop: pass
  applications/six-routers/inserted:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only'
  applications/traffic-engineering/fail-over:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.serviceSid; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  bgp-ls-nrp/topologies/srv6:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  bgp-ls-nrp/topologies/mpls:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  bgp-ls-nrp/topologies/between-domains:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  bgp-ls-shorter-sids/paths/one-domain:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, linkState, End+UET-32-IPv4
  bgp-ls-shorter-sids/paths/domain-ends:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, linkState, End+UET-32-IPv4
  bgp-ls-shorter-sids/producer/uec-1:
    verdict: unsupported
    reason: Linux has no End+UET-32-IPv4, End.X+UET-32-IPv4, speaker, linkState
  bgp-ls-shorter-sids/producer/uec-4:
    verdict: unsupported
    reason: Linux has no End+UET-16-IP, End.X+UET-16-IP, speaker, linkState
  bli/budget/each-hop-spends:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/budget/used-up:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/budget/shared-bli:
    verdict: unsupported
    reason: 'Linux has no End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn; Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  bli/headend/hop-by-hop:
    verdict: unsupported
    reason: Linux has no H.Encaps.bli
  bli/headend/destination-options:
    verdict: unsupported
    reason: Linux has no H.Encaps.bli, H.Encaps.bliIn
  bli/headend/first-hop:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.bli; Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  bli/layouts/option:
    verdict: unsupported
    reason: Linux has no boundedLatency
  bli/layouts/extension-header:
    verdict: unsupported
    reason: Linux has no boundedLatency
  bli/mpls/transit:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/mpls/egress:
    verdict: unsupported
    reason: Linux has no boundedLatency
  bli/mpls/sends-over-udp:
    verdict: unsupported
    reason: Linux has no DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members, boundedLatency
  bli/mpls/receives-over-udp:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency, mplsServices'
  bli/options/priority:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/options/delay-budgets:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/options/ptp-deadlines:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/options/ptp-wide-seconds:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/options/ntp-deadlines:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/options/short-ntp-deadlines:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/options/several-items:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/options/tightest-item:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/options/variation-budgets:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/options/deadline-counts-from-arrival:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/options/time-slots:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/options/destination-option:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/options/priority-under-load:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/options/deadline-under-load:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no boundedLatency'
  bli/unaware/skips: pass
  changes/binding/End.B6.Encaps: pass
  changes/binding/End.BM:
    verdict: unsupported
    reason: 'Linux has no End.BM: seg6local reserves a number for it, and does not implement it; Linux has no End.BM.labels'
  changes/binding/End.B6.Insert: pass
  changes/binding/End.B4:
    verdict: unsupported
    reason: Linux has no End.B4, End.B4.tunnel
  changes/endpoints/End: pass
  changes/endpoints/End-flavor: pass
  changes/endpoints/End.X: pass
  changes/endpoints/End.T: pass
  changes/endpoints/uN: pass
  changes/endpoints/uA: pass
  changes/endpoints/End.X-REPLACE-CSID:
    verdict: unsupported
    reason: Linux has no End.X+REPLACE-CSID
  changes/endpoints/End.LBS:
    verdict: unsupported
    reason: Linux has no End.LBS, End.LBS+NEXT-CSID, End.LBS.blockLength, End.LBS.targetBlock
  changes/endpoints/new-address: pass
  changes/labels/swap: pass
  changes/labels/swap-to-pop: pass
  changes/labels/adjacency: pass
  changes/labels/peering: pass
  changes/labels/mirror:
    verdict: unsupported
    reason: 'Linux has no mirrorSids: a namespace has one label table'
  changes/labels/prefix-next-hop: pass
  changes/labels/prefix-popping: pass
  changes/labels/index: pass
  changes/labels/neighbor-srgb-continue: pass
  changes/labels/neighbor-srgb-push: pass
  changes/labels/neighbor-srgb-service:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.serviceLabel'
  changes/labels/neighbor-srgb-shrinks:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and the kernel has none
  changes/labels/own-srgb: pass
  changes/labels/reused: pass
  changes/policies/segments:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  changes/policies/labels:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  changes/policies/binding-sid:
    verdict: unsupported
    reason: 'Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  changes/policies/binding-label:
    verdict: unsupported
    reason: 'Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  changes/policies/new-binding-sid:
    verdict: unsupported
    reason: 'Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  changes/policies/candidate-paths:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  changes/policies/first-segment:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  changes/policies/color:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  changes/policies/own-adjacency-removed:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  changes/proxies/End.AS:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.inner, End.AS.source'
  changes/proxies/End.AD:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner'
  changes/proxies/End.AM:
    verdict: unsupported
    reason: 'Linux has no End.AM: seg6local implements no SR proxy'
  changes/routes/plain-ipv6: pass
  changes/routes/H.Encaps-ipv6: pass
  changes/routes/H.Encaps-in-vrf-ipv6: pass
  changes/routes/Push-ipv6: pass
  changes/routes/plain-ipv4: pass
  changes/routes/H.Encaps-ipv4: pass
  changes/routes/H.Encaps-in-vrf-ipv4: pass
  changes/routes/Push-ipv4: pass
  changes/routes/plain-to-steered-ipv6: pass
  changes/routes/H.Insert-ipv6: pass
  changes/routes/circuit:
    verdict: unsupported
    reason: 'Linux has no ports.circuit: l2encap is a route, so it takes only IP frames that are addressed to the router'
  changes/routes/source-address: pass
  changes/routes/multipath:
    verdict: fail
    reason: A route that encapsulates remembers one next hop for all its flows; RFC 8986 section 7 hashes each flow.
    symptoms:
      - 'step 2, dut: link'
  changes/services/End.DX6: pass
  changes/services/End.DT6-ipv6: pass
  changes/services/End.DT46-ipv6: pass
  changes/services/uDT6-ipv6: pass
  changes/services/uDT46-ipv6: pass
  changes/services/End.DX4: pass
  changes/services/End.DT4-ipv4: pass
  changes/services/End.DT46-ipv4: pass
  changes/services/uDT4-ipv4: pass
  changes/services/uDT46-ipv4: pass
  changes/services/End.X-USD:
    verdict: unsupported
    reason: 'Linux has no End.X+USD: seg6local refuses the flavour'
  changes/services/End.DX2: pass
  changes/services/End.DX2V:
    verdict: unsupported
    reason: Linux has no End.DX2V, End.DX2V.l2Table, l2Tables
  changes/services/End.DT2U:
    verdict: unsupported
    reason: Linux has no End.DT2U, End.DT2U.l2Table, l2Tables
  changes/services/End.DT2M:
    verdict: unsupported
    reason: Linux has no End.DT2M, End.DT2M.l2Table, l2Tables
  changes/surroundings/covering-End: pass
  changes/surroundings/covering-End.X: pass
  changes/surroundings/covering-End.DT6: pass
  changes/surroundings/covering-uN: pass
  changes/surroundings/covering-route: pass
  changes/surroundings/uncovered: pass
  changes/surroundings/nested-sids: pass
  changes/surroundings/under-End: pass
  changes/surroundings/under-H.Encaps: pass
  changes/surroundings/under-End.B6.Encaps: pass
  changes/surroundings/other-vrf: pass
  compression-analysis/mixed/two-blocks:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  compression-analysis/sixteen/NEXT-CSID:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  compression-analysis/sixteen/REPLACE-CSID:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  control-plane/allocated-sids/End-advances:
    verdict: unsupported
    reason: Linux has no isis, learn
  control-plane/allocated-sids/End.X-advances:
    verdict: unsupported
    reason: Linux has no isis, learn
  control-plane/allocated-sids/End-hop-limit-exceeded:
    verdict: unsupported
    reason: Linux has no isis, learn
  control-plane/allocated-sids/End.X-hop-limit-exceeded:
    verdict: unsupported
    reason: Linux has no isis, learn
  control-plane/allocated-sids/End-bad-indexes:
    verdict: unsupported
    reason: Linux has no isis, learn
  control-plane/allocated-sids/End.X-bad-indexes:
    verdict: unsupported
    reason: Linux has no isis, learn
  control-plane/allocated-sids/End-covered:
    verdict: unsupported
    reason: Linux has no isis, learn
  control-plane/allocated-sids/End.X-link-returns:
    verdict: unsupported
    reason: Linux has no isis, isisOptions, learn
  control-plane/allocated-sids/uN-shifts:
    verdict: unsupported
    reason: Linux has no isis, usid, learn
  control-plane/allocated-sids/uA-advances:
    verdict: unsupported
    reason: Linux has no isis, usid, learn
  control-plane/bgp-l3vpn/learned-sids:
    verdict: unsupported
    reason: Linux has no isis, l3vpn, learn
  control-plane/insertion-msd/advertised:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  control-plane/isis-sr-mpls/learned-labels:
    verdict: unsupported
    reason: Linux has no isis, learn
  control-plane/isis-srv6/learned-sids:
    verdict: unsupported
    reason: Linux has no isis, learn
  control-plane/isis-srv6/learned-adjacency:
    verdict: unsupported
    reason: Linux has no isis, learn
  control-plane/usid-l3vpn/link-failure:
    verdict: unsupported
    reason: Linux has no usid, isis, l3vpn, learn
  crh20/forwarding/transit-index:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/forwarding/transit-label:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/forwarding/transit-sr-index:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/forwarding/transit-bier:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/forwarding/not-addressed:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/forwarding/last-segment:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/forwarding/hop-limit:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/forwarding/unknown-sid:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/forwarding/padding-is-no-segment:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/forwarding/headend-whole:
    verdict: unsupported
    reason: Linux has no H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.commonRi, H.Encaps.CRH20.omitFirst, H.Encaps.CRH20.path, crh20
  crh20/forwarding/headend-without-first:
    verdict: unsupported
    reason: Linux has no H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.commonRi, H.Encaps.CRH20.omitFirst, H.Encaps.CRH20.path, crh20
  crh20/hop-limit/head-end:
    verdict: unsupported
    reason: Linux has no H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.path, crh20
  crh20/layouts/header:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/mpls-tables/prefix-label:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/mpls-tables/adjacency-label:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/mpls-tables/index:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/mpls-tables/tables-are-apart:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/mpls-tables/follows-the-table:
    verdict: unsupported
    reason: Linux has no crh20
  crh20/mpls-tables/headend:
    verdict: unsupported
    reason: Linux has no H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.path, crh20
  crh20/resources/delay:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no crh20'
  crh20/resources/slice:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no crh20'
  crh20/resources/delay-counts-from-arrival:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no crh20'
  crh20/resources/timeslot:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no crh20'
  crh20/resources/orchestration-period:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no crh20'
  crh20/resources/omitted-first-segment:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.omitFirst, H.Encaps.CRH20.path, H.Encaps.CRH20.commonRi, crh20; Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  e2e-slicing/domains/nrp-at-each-border:
    verdict: unsupported
    reason: Linux has no H.Encaps.nrp, End.NRP.Encaps, End.NRP.Encaps.nrp, End.BNRP.Encaps
  e2e-slicing/domains/policy-inside-a-domain:
    verdict: unsupported
    reason: Linux has no End.B6NRP.Encaps, End.B6NRP.Encaps.nrp, H.Encaps.nrp, End.NRP.Encaps, End.NRP.Encaps.nrp, End.BNRP.Encaps
  e2e-slicing/isolation/flood-srv6:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  e2e-slicing/isolation/flood-mpls:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  e2e-slicing/isolation/no-saved-credit:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  e2e-slicing/layouts/option:
    verdict: unsupported
    reason: Linux has no End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/layouts/extension-header:
    verdict: unsupported
    reason: Linux has no nrpBindings
  e2e-slicing/mpls/te-segments:
    verdict: unsupported
    reason: Linux has no nrpBindings
  e2e-slicing/mpls/te-id-ipv6:
    verdict: unsupported
    reason: Linux has no nrpBindings
  e2e-slicing/mpls/te-id-ipv4:
    verdict: unsupported
    reason: Linux has no nrpBindings
  e2e-slicing/mpls/be-mapped:
    verdict: unsupported
    reason: Linux has no nrpBindings
  e2e-slicing/mpls/beside-another-extension:
    verdict: unsupported
    reason: Linux has no nrpBindings
  e2e-slicing/mpls/be-listed:
    verdict: unsupported
    reason: Linux has no nrpBindings
  e2e-slicing/mpls/be-listed-empty:
    verdict: unsupported
    reason: Linux has no nrpBindings
  e2e-slicing/mpls/egress:
    verdict: unsupported
    reason: Linux has no nrpBindings
  e2e-slicing/srv6/End.B6NRP.Encaps-encapsulates:
    verdict: unsupported
    reason: Linux has no End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/srv6/resource-aware-policy:
    verdict: unsupported
    reason: Linux has no End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/srv6/End.NRP.Encaps-overwrites:
    verdict: unsupported
    reason: Linux has no End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-overwrites:
    verdict: unsupported
    reason: Linux has no End.BNRP.Encaps
  e2e-slicing/srv6/End.NRP.Encaps-adds-header:
    verdict: unsupported
    reason: Linux has no End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-adds-header:
    verdict: unsupported
    reason: Linux has no End.BNRP.Encaps
  e2e-slicing/srv6/End.NRP.Encaps-adds-option:
    verdict: unsupported
    reason: Linux has no End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-adds-option:
    verdict: unsupported
    reason: Linux has no End.BNRP.Encaps
  e2e-slicing/srv6/End.B6NRP.Encaps-last-segment:
    verdict: unsupported
    reason: Linux has no End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/srv6/End.NRP.Encaps-last-segment:
    verdict: unsupported
    reason: Linux has no End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-last-segment:
    verdict: unsupported
    reason: Linux has no End.BNRP.Encaps
  e2e-slicing/srv6/End.B6NRP.Encaps-hop-limit:
    verdict: unsupported
    reason: Linux has no End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/srv6/End.NRP.Encaps-hop-limit:
    verdict: unsupported
    reason: Linux has no End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-hop-limit:
    verdict: unsupported
    reason: Linux has no End.BNRP.Encaps
  e2e-slicing/srv6/End.B6NRP.Encaps-bounds:
    verdict: unsupported
    reason: Linux has no End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/srv6/End.NRP.Encaps-bounds:
    verdict: unsupported
    reason: Linux has no End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-bounds:
    verdict: unsupported
    reason: Linux has no End.BNRP.Encaps
  g-srv6/coc/End:
    verdict: unsupported
    reason: Linux has no End+COC
  g-srv6/coc/End.X:
    verdict: unsupported
    reason: Linux has no End.X+COC
  g-srv6/coc/COC16:
    verdict: unsupported
    reason: Linux has no End+COC16
  g-srv6/coc/errors:
    verdict: unsupported
    reason: Linux has no End+COC
  g-srv6/walks/pure:
    verdict: unsupported
    reason: 'Linux has no End.X+COC, knownSids; Linux has no H.Encaps.compress: seg6 takes a list that is already compressed'
  g-srv6/walks/mixed:
    verdict: unsupported
    reason: 'Linux has no End.X+COC, knownSids; Linux has no H.Encaps.compress: seg6 takes a list that is already compressed'
  g-srv6-control/behavior-numbers/reflected:
    verdict: unsupported
    reason: Linux has no speaker
  g-srv6-control/isis/compresses:
    verdict: unsupported
    reason: Linux has no End+COC, isis, isisOptions
  g-srv6-control/isis/flag-ignored:
    verdict: unsupported
    reason: Linux has no isis
  g-srv6-control/isis/48-bits:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  g-srv6-control/isis/24-bits:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  g-srv6-control/isis/layout:
    verdict: unsupported
    reason: Linux has no isis
  g-srv6-control/layouts/sid-encoding:
    verdict: unsupported
    reason: Linux has no speaker
  g-srv6-control/link-state/compresses:
    verdict: unsupported
    reason: Linux has no End+COC, speaker, linkState
  g-srv6-control/link-state/plain:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  g-srv6-control/policy/packs-five:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  g-srv6-control/policy/packs-longest-block:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  g-srv6-control/policy/withdraws-length:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  g-srv6-control/policy/withdraws-block:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  insertion/advertised/End.B6.Insert:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  insertion/advertised/End.B6.Insert.Red:
    verdict: unsupported
    reason: Linux has no End.B6.Insert.Red, speaker, linkState
  insertion/binding/End.B6.Insert-inserts:
    verdict: fail
    reason: It adds the binding SID as the last segment of the new SRH; the insertion draft's section 2.1 inserts the policy's segments only.
    symptoms:
      - 'step 1, dut -> dst: srh[0].segmentsLeft'
      - 'step 1, dut -> dst: srh[0].lastEntry'
      - 'step 1, dut -> dst: srh[0].segmentList'
  insertion/binding/End.B6.Insert.Red-inserts:
    verdict: unsupported
    reason: Linux has no End.B6.Insert.Red
  insertion/binding/End.B6.Insert-hop-limit-exceeded:
    verdict: fail
    reason: It checks the hop limit after it has inserted the SRH, so the error quotes another packet; the insertion draft's section 2.1 checks first.
    symptoms:
      - 'step 1, dut -> src: quote.length'
  insertion/binding/End.B6.Insert.Red-hop-limit-exceeded:
    verdict: unsupported
    reason: Linux has no End.B6.Insert.Red
  insertion/binding/End.B6.Insert-malformed:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; the insertion draft's section 2.1 sends Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  insertion/binding/End.B6.Insert.Red-malformed:
    verdict: unsupported
    reason: Linux has no End.B6.Insert.Red
  insertion/binding/End.B6.Insert-never-last:
    verdict: fail
    reason: It drops a packet whose last segment is the binding SID in silence; the insertion draft's section 2.1 sends Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  insertion/binding/End.B6.Insert.Red-never-last:
    verdict: unsupported
    reason: Linux has no End.B6.Insert.Red
  insertion/binding/one-segment:
    verdict: unsupported
    reason: Linux has no End.B6.Insert.Red
  insertion/binding/path:
    verdict: unsupported
    reason: 'Linux has no End+USP: seg6local refuses the flavour'
  insertion/headend/H.Insert-inserts: pass
  insertion/headend/H.Insert.Red-inserts:
    verdict: unsupported
    reason: Linux has no H.Insert.Red
  insertion/headend/H.Insert-ahead-of-srh: pass
  insertion/headend/H.Insert.Red-ahead-of-srh:
    verdict: unsupported
    reason: Linux has no H.Insert.Red
  insertion/headend/H.Insert-behind-hop-by-hop:
    verdict: fail
    reason: It puts the SRH ahead of the Hop-by-Hop Options; RFC 8200 section 4.1 keeps those first.
    symptoms:
      - 'step 1, dut -> dst: headers'
  insertion/headend/H.Insert.Red-behind-hop-by-hop:
    verdict: unsupported
    reason: Linux has no H.Insert.Red
  insertion/headend/H.Insert-hop-limit-exceeded: pass
  insertion/headend/H.Insert.Red-hop-limit-exceeded:
    verdict: unsupported
    reason: Linux has no H.Insert.Red
  linux-paper/hmac/ignore: pass
  linux-paper/hmac/ifPresent: pass
  linux-paper/hmac/required: pass
  linux-paper/hmac/verifies-sha256: pass
  linux-paper/hmac/verifies-sha1: pass
  linux-paper/hmac/rfc-8754-digest: pass
  linux-paper/hmac/inline-sha256: pass
  linux-paper/hmac/inline-sha1: pass
  linux-paper/hmac/encap-sha256: pass
  linux-paper/hmac/encap-sha1: pass
  linux-paper/host/endpoint: pass
  linux-paper/host/disabled: pass
  linux-paper/host/next-is-local: pass
  linux-paper/host/egress: pass
  linux-paper/host/local-delivery: pass
  linux-paper/path/sha256: pass
  linux-paper/path/sha1: pass
  linux-paper/sockets/own-segments: pass
  linux-paper/sockets/signs: pass
  list-optimize/delivery/long-function:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, End+COC
  list-optimize/delivery/other-block:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, End+COC
  list-optimize/delivery/full-container:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, End+COC
  list-optimize/delivery/next-container:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, End+COC
  list-optimize/egress-flag/data-and-oam:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  list-optimize/egress-flag/unmarked:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  list-optimize/egress-flag/compressed:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  list-optimize/egress-flag/container:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  list-optimize/egress-flag/reflected:
    verdict: unsupported
    reason: Linux has no speaker
  list-optimize/null-endpoint/same-node:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  list-optimize/null-endpoint/other-node:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  policy-metrics/head-end/one-way:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  policy-metrics/head-end/round-trip:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  policy-metrics/head-end/each-its-own:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, policyMetrics
  policy-metrics/layouts/round-trip:
    verdict: unsupported
    reason: Linux has no speaker
  policy-metrics/measured/delayed-link:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, policyMeasurement, stampReflector
  policy-metrics/measured/lossy-link:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, policyMeasurement, stampReflector
  policy-metrics/measured/way-back:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, policyMeasurement, stampReflector
  policy-nrp/layouts/nrp:
    verdict: unsupported
    reason: Linux has no speaker
  policy-nrp/nrp/reflected:
    verdict: unsupported
    reason: Linux has no speaker
  policy-nrp/nrp/encapsulates:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  policy-nrp/nrp/highest-id:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  policy-nrp/nrp/labels:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  policy-nrp/nrp/ignores-flags:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  policy-nrp/nrp/withdraws-twice:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  policy-nrp/nrp/withdraws-length:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  policy-translation/chain/limit-4:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.compress: seg6 takes a list that is already compressed; Linux has no policyTranslation, End+PT'
  policy-translation/chain/limit-3:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.compress: seg6 takes a list that is already compressed; Linux has no policyTranslation, End+PT'
  policy-translation/chain/limit-5:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.compress: seg6 takes a list that is already compressed; Linux has no policyTranslation, End+PT'
  policy-translation/chain/udp-stream:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.compress: seg6 takes a list that is already compressed; Linux has no policyTranslation, End+PT'
  policy-translation/swap/shortest-path:
    verdict: unsupported
    reason: Linux has no End+PT, policyTranslation
  policy-translation/swap/reduced-srh:
    verdict: unsupported
    reason: Linux has no End+PT, policyTranslation
  policy-translation/swap/checks:
    verdict: unsupported
    reason: Linux has no End+PT, policyTranslation
  preof/end/decapsulates:
    verdict: unsupported
    reason: Linux has no End.PREOF, End.PREOF.services
  preof/end/not-last:
    verdict: unsupported
    reason: Linux has no End.PREOF, End.PREOF.services
  preof/end/other-upper-layer:
    verdict: unsupported
    reason: Linux has no End.PREOF, End.PREOF.services
  preof/end/eliminates-16-low:
    verdict: unsupported
    reason: Linux has no End.PREOF, End.PREOF.services
  preof/end/eliminates-16-high:
    verdict: unsupported
    reason: Linux has no End.PREOF, End.PREOF.services
  preof/end/eliminates-28:
    verdict: unsupported
    reason: Linux has no End.PREOF, End.PREOF.services
  preof/end/orders:
    verdict: unsupported
    reason: Linux has no End.PREOF, End.PREOF.services
  preof/end/argument-zero:
    verdict: unsupported
    reason: Linux has no End.PREOF, End.PREOF.services
  preof/end/frames:
    verdict: unsupported
    reason: Linux has no End.PREOF, End.PREOF.services
  preof/end/relay-packets:
    verdict: unsupported
    reason: Linux has no End.PREOF, End.PREOF.services
  preof/end/relay-frames:
    verdict: unsupported
    reason: Linux has no End.PREOF, End.PREOF.services
  preof/end/counters:
    verdict: unsupported
    reason: Linux has no End.PREOF, End.PREOF.services
  preof/headend/full-ipv6:
    verdict: unsupported
    reason: Linux has no H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.firstSequence
  preof/headend/reduced-ipv6:
    verdict: unsupported
    reason: Linux has no H.Encaps.PREOF.Red, H.Encaps.PREOF.Red.members, H.Encaps.PREOF.Red.sequenceBits, H.Encaps.PREOF.Red.firstSequence
  preof/headend/full-frames:
    verdict: unsupported
    reason: Linux has no ports.preof
  preof/headend/reduced-frames:
    verdict: unsupported
    reason: Linux has no ports.preof
  preof/headend/numbers-none:
    verdict: unsupported
    reason: Linux has no H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.sequenceAt, H.Encaps.PREOF.firstSequence
  preof/headend/numbers-16-low:
    verdict: unsupported
    reason: Linux has no H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.sequenceAt, H.Encaps.PREOF.firstSequence
  preof/headend/numbers-16-high:
    verdict: unsupported
    reason: Linux has no H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.sequenceAt, H.Encaps.PREOF.firstSequence
  preof/headend/numbers-28:
    verdict: unsupported
    reason: Linux has no H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.sequenceAt, H.Encaps.PREOF.firstSequence
  preof/protection/path-cut:
    verdict: unsupported
    reason: Linux has no H.Encaps.PREOF, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.firstSequence, H.Encaps.PREOF.members, End.PREOF, End.PREOF.services
  redundancy/layouts/separate:
    verdict: unsupported
    reason: Linux has no Merging, Merging.services
  redundancy/layouts/unified:
    verdict: unsupported
    reason: Linux has no Merging, Merging.services
  redundancy/midpoint/replicates-and-merges:
    verdict: unsupported
    reason: Linux has no Redundancy, Redundancy.tlvs, Redundancy.firstSequence, Redundancy.members, Merging, Merging.services
  redundancy/midpoint/path-fails:
    verdict: unsupported
    reason: Linux has no Redundancy, Redundancy.tlvs, Redundancy.firstSequence, Redundancy.members, Merging, Merging.services
  redundancy/tlvs/replicates-separate:
    verdict: unsupported
    reason: Linux has no Redundancy, Redundancy.tlvs, Redundancy.firstSequence, Redundancy.members
  redundancy/tlvs/replicates-unified:
    verdict: unsupported
    reason: Linux has no Redundancy, Redundancy.tlvs, Redundancy.firstSequence, Redundancy.members
  redundancy/tlvs/merges-separate:
    verdict: unsupported
    reason: Linux has no Merging, Merging.services
  redundancy/tlvs/merges-unified:
    verdict: unsupported
    reason: Linux has no Merging, Merging.services
  redundancy/tlvs/orders-separate:
    verdict: unsupported
    reason: Linux has no Merging, Merging.services
  redundancy/tlvs/orders-unified:
    verdict: unsupported
    reason: Linux has no Merging, Merging.services
  redundancy/tlvs/path-fails:
    verdict: unsupported
    reason: Linux has no Redundancy, Redundancy.tlvs, Redundancy.members, Merging, Merging.services
  rfc1142/layouts/flooded:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/malformed/survived:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/parallel-links/cheaper:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/paths/links:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/paths/highest-link-metric:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/paths/highest-prefix-metric:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/paths/versions:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/pdus/level-2:
    verdict: unsupported
    reason: Linux has no isis
  rfc1142/pdus/level-1:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc1812/ipv4/reports-first-fragment: pass
  rfc1812/ipv4/reports-echo: pass
  rfc1812/ipv4/silent-about-error: pass
  rfc1812/ipv4/silent-about-later-fragment: pass
  rfc1812/ipv4/silent-about-source: pass
  rfc1812/ipv4/silent-about-link-broadcast: pass
  rfc1812/ipv4/too-big: pass
  rfc1812/ipv4/fragments: pass
  rfc1812/ipv4/fragment-options:
    verdict: fail
    reason: After End.DX4 it copies every IPv4 option into later fragments; RFC 1812 section 4.2.2.7 with RFC 791 copies only those marked so.
    symptoms:
      - 'step 2, dut -> dst: ipv4.options'
  rfc1812/ipv4/long-quote: pass
  rfc1812/ipv4/wrong-checksum:
    verdict: fail
    reason: End.DX4 forwards an inner packet with a wrong header checksum; RFC 1812 section 5.2.2 discards it.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc1812/ipv4/echo: pass
  rfc1812/ipv4/closed-port: pass
  rfc1812/layouts/header: pass
  rfc1812/layouts/icmp: pass
  rfc1812/validation/checksum: pass
  rfc1812/validation/version: pass
  rfc1812/validation/total-length: pass
  rfc1812/validation/truncated: pass
  rfc1812/validation/loopback-source: pass
  rfc1812/validation/multicast-source: pass
  rfc1812/validation/header-length: pass
  rfc2473/entry/H.Encaps-ipv6-too-big:
    verdict: warn
    reason: It drops a packet over the tunnel MTU and does not tell the inner source; RFC 2473 sections 7.1 and 7.2 report the MTU.
    symptoms:
      - 'step 3, dut -> src: missing packet'
  rfc2473/entry/H.Encaps.Red-ipv6-too-big:
    verdict: warn
    reason: It drops a packet over the tunnel MTU and does not tell the inner source; RFC 2473 sections 7.1 and 7.2 report the MTU.
    symptoms:
      - 'step 3, dut -> src: missing packet'
  rfc2473/entry/H.Encaps-ipv4-too-big:
    verdict: warn
    reason: It drops a packet over the tunnel MTU and does not tell the inner source; RFC 2473 sections 7.1 and 7.2 report the MTU.
    symptoms:
      - 'step 3, dut -> src: missing packet'
  rfc2473/entry/H.Encaps.Red-ipv4-too-big:
    verdict: warn
    reason: It drops a packet over the tunnel MTU and does not tell the inner source; RFC 2473 sections 7.1 and 7.2 report the MTU.
    symptoms:
      - 'step 3, dut -> src: missing packet'
  rfc2473/entry/End.B6.Encaps-too-big:
    verdict: warn
    reason: It drops a packet over the tunnel MTU and does not tell the inner source; RFC 2473 sections 7.1 and 7.2 report the MTU.
    symptoms:
      - 'step 2, dut -> src: missing packet'
  rfc2473/entry/never-below-1280:
    verdict: warn
    reason: It drops a packet over the tunnel MTU and does not tell the inner source; RFC 2473 sections 7.1 and 7.2 report the MTU.
    symptoms:
      - 'step 2, dut -> src: missing packet'
  rfc2473/entry/ipv6-fragmented:
    verdict: warn
    reason: It drops a small or fragmentable packet over the tunnel MTU; RFC 2473 sections 7.1 and 7.2 fragment the tunnel packet.
    symptoms:
      - 'step 2, dut -> dst: missing packet'
  rfc2473/entry/ipv4-fragmented:
    verdict: warn
    reason: It drops a small or fragmentable packet over the tunnel MTU; RFC 2473 sections 7.1 and 7.2 fragment the tunnel packet.
    symptoms:
      - 'step 2, dut -> dst: missing packet'
  rfc2473/entry/ipv6-outer-hop-limit:
    verdict: warn
    reason: It copies the inner hop limit to the outer header; RFC 2473 section 6.3 sets one for the tunnel.
    symptoms:
      - 'step 2, dut -> dst: ipv6[0].hopLimit'
  rfc2473/entry/ipv4-outer-hop-limit: pass
  rfc2473/entry/ipv6-no-way-in:
    verdict: warn
    reason: With no route to the first segment it does not tell the inner source; RFC 4443 section 3.1 and RFC 1812 section 5.2.7.1 recommend an error.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc2473/entry/ipv4-no-way-in:
    verdict: warn
    reason: With no route to the first segment it does not tell the inner source; RFC 4443 section 3.1 and RFC 1812 section 5.2.7.1 recommend an error.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc2473/errors/ipv6-unreachable:
    verdict: warn
    reason: It does not relay an error from inside the tunnel to the inner source; RFC 2473 sections 8.2 and 8.3 do.
    symptoms:
      - 'step 2, dut -> src: missing packet'
  rfc2473/errors/ipv6-time-exceeded:
    verdict: warn
    reason: It does not relay an error from inside the tunnel to the inner source; RFC 2473 sections 8.2 and 8.3 do.
    symptoms:
      - 'step 2, dut -> src: missing packet'
  rfc2473/errors/ipv4-time-exceeded:
    verdict: warn
    reason: It does not relay an error from inside the tunnel to the inner source; RFC 2473 sections 8.2 and 8.3 do.
    symptoms:
      - 'step 2, dut -> src: missing packet'
  rfc2473/errors/tenant:
    verdict: warn
    reason: It does not relay an error from inside the tunnel to the inner source; RFC 2473 sections 8.2 and 8.3 do.
    symptoms:
      - 'step 1, dut -> alt: missing packet'
  rfc2473/errors/without-srh:
    verdict: warn
    reason: It does not relay an error from inside the tunnel to the inner source; RFC 2473 sections 8.2 and 8.3 do.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc2473/errors/ipv6-too-big:
    verdict: warn
    reason: It does not relay an error from inside the tunnel to the inner source; RFC 2473 sections 8.2 and 8.3 do.
    symptoms:
      - 'step 2, dut -> src: missing packet'
  rfc2473/errors/ipv4-too-big:
    verdict: warn
    reason: It does not relay an error from inside the tunnel to the inner source; RFC 2473 sections 8.2 and 8.3 do.
    symptoms:
      - 'step 2, dut -> src: missing packet'
  rfc2473/errors/silent-about-fragmentable:
    verdict: warn
    reason: It relays no error at all from inside the tunnel, so its silence here shows nothing; RFC 2473 sections 8.2 and 8.3 relay the twin.
    symptoms:
      - 'twin, dut -> src: missing packet'
  rfc2473/errors/silent-about-small:
    verdict: warn
    reason: It relays no error at all from inside the tunnel, so its silence here shows nothing; RFC 2473 sections 8.2 and 8.3 relay the twin.
    symptoms:
      - 'twin, dut -> src: missing packet'
  rfc2473/errors/silent-about-informational:
    verdict: warn
    reason: It relays no error at all from inside the tunnel, so its silence here shows nothing; RFC 2473 sections 8.2 and 8.3 relay the twin.
    symptoms:
      - 'twin, dut -> src: missing packet'
  rfc2473/errors/silent-about-foreign:
    verdict: warn
    reason: It relays no error at all from inside the tunnel, so its silence here shows nothing; RFC 2473 sections 8.2 and 8.3 relay the twin.
    symptoms:
      - 'twin, dut -> src: missing packet'
  rfc2473/errors/silent-to-loopback:
    verdict: warn
    reason: It relays no error at all from inside the tunnel, so its silence here shows nothing; RFC 2473 sections 8.2 and 8.3 relay the twin.
    symptoms:
      - 'twin, dut -> src: missing packet'
  rfc2473/errors/silent-to-group:
    verdict: warn
    reason: It relays no error at all from inside the tunnel, so its silence here shows nothing; RFC 2473 sections 8.2 and 8.3 relay the twin.
    symptoms:
      - 'twin, dut -> src: missing packet'
  rfc2473/errors/silent-to-ipv4-multicast:
    verdict: warn
    reason: It relays no error at all from inside the tunnel, so its silence here shows nothing; RFC 2473 sections 8.2 and 8.3 relay the twin.
    symptoms:
      - 'twin, dut -> src: missing packet'
  rfc2473/errors/silent-to-ipv6-multicast:
    verdict: warn
    reason: It relays no error at all from inside the tunnel, so its silence here shows nothing; RFC 2473 sections 8.2 and 8.3 relay the twin.
    symptoms:
      - 'twin, dut -> src: missing packet'
  rfc2473/limit/configured:
    verdict: unsupported
    reason: Linux has no H.Encaps.tunnelLimit
  rfc2473/limit/inherited-1:
    verdict: unsupported
    reason: Linux has no H.Encaps.tunnelLimit
  rfc2473/limit/inherited-9:
    verdict: unsupported
    reason: Linux has no H.Encaps.tunnelLimit
  rfc2473/limit/exhausted:
    verdict: unsupported
    reason: Linux has no H.Encaps.tunnelLimit
  rfc2473/limit/found-behind-other-headers:
    verdict: unsupported
    reason: Linux has no H.Encaps.tunnelLimit
  rfc2473/limit/not-sought-inside:
    verdict: unsupported
    reason: Linux has no H.Encaps.tunnelLimit
  rfc2473/limit/none:
    verdict: unsupported
    reason: Linux has no H.Encaps.tunnelLimit
  rfc2473/limit/binding-sid:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.tunnelLimit
  rfc2473/limit/relayed:
    verdict: unsupported
    reason: Linux has no H.Encaps.tunnelLimit
  rfc2473/path/fragments-follow-the-policy:
    verdict: warn
    reason: It drops a small or fragmentable packet over the tunnel MTU; RFC 2473 sections 7.1 and 7.2 fragment the tunnel packet.
    symptoms:
      - 'step 2, head -> lower: missing packet'
  rfc3032/layouts/entry: pass
  rfc3032/payload/unknown-protocol: pass
  rfc3032/payload/ipv4-only: pass
  rfc3032/size/fits: pass
  rfc3032/size/too-big-ipv6:
    verdict: warn
    reason: It drops a labelled packet that is too big in silence; RFC 3032 sections 3.4 and 3.5 send an error if possible.
    symptoms:
      - 'step 2, dut -> src: missing packet'
  rfc3032/size/too-big-ipv4:
    verdict: warn
    reason: It drops a labelled packet that is too big in silence; RFC 3032 sections 3.4 and 3.5 send an error if possible.
    symptoms:
      - 'step 2, dut -> src: missing packet'
  rfc3032/size/too-big-fragmentable: pass
  rfc3032/size/too-big-unknown-payload: pass
  rfc3032/ttl/push-ipv6: pass
  rfc3032/ttl/push-ipv4: pass
  rfc3032/ttl/outgoing:
    verdict: fail
    reason: After a pop it leaves the TTL of the exposed label as it was; RFC 3032 section 2.4.2 and RFC 3443 sections 3.4 and 3.5 hand the TTL down.
    symptoms:
      - 'step 3, dut -> dst: mpls.ttl'
  rfc3032/ttl/last-label-ipv6: pass
  rfc3032/ttl/last-label-ipv4: pass
  rfc3032/ttl/expiry-ipv6: pass
  rfc3032/ttl/expiry-ipv4: pass
  rfc3032/ttl/expiry-unknown-payload: pass
  rfc3443/models/uniform-egress-ipv6: pass
  rfc3443/models/uniform-egress-ipv4: pass
  rfc3443/models/uniform-several-pops:
    verdict: fail
    reason: After a pop it leaves the TTL of the exposed label as it was; RFC 3032 section 2.4.2 and RFC 3443 sections 3.4 and 3.5 hand the TTL down.
    symptoms:
      - 'step 1, dut -> dst: missing packet'
  rfc3443/models/pipe-ingress-ipv6: pass
  rfc3443/models/pipe-ingress-ipv4: pass
  rfc3443/models/pipe-egress-ipv6: pass
  rfc3443/models/pipe-egress-ipv4: pass
  rfc3443/models/pipe-penultimate-ipv6:
    verdict: fail
    reason: With ip_ttl_propagate=0 it lowers the IP TTL at a penultimate hop, even to 0; RFC 3443 section 3.5 leaves it.
    symptoms:
      - 'step 1, dut -> dst: ipv6.hopLimit'
  rfc3443/models/pipe-penultimate-ipv4:
    verdict: fail
    reason: With ip_ttl_propagate=0 it lowers the IP TTL at a penultimate hop, even to 0; RFC 3443 section 3.5 leaves it.
    symptoms:
      - 'step 1, dut -> dst: ipv4.ttl'
  rfc3443/models/pipe-penultimate-label: pass
  rfc3443/models/uniform-penultimate-expiry: pass
  rfc3443/models/shortPipe-penultimate-expiry: pass
  rfc4271/attributes/from-outside:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/attributes/from-inside:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/attributes/unknown:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/attributes/unknown-non-transitive:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/attributes/loop:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/attributes/no-reflection:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/collision/lower:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/collision/higher:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/layouts/open:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/layouts/notification:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/layouts/route-refresh:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/layouts/update:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/layouts/multiprotocol:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/layouts/families:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/next-hop/unresolvable:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc4271/selection/local-pref:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/selection/as-path:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/selection/origin:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/selection/med:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/selection/identifier:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/selection/peer-address:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/selection/external:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/open-version:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/open-peer-as:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/open-hold-time-1:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/open-hold-time-2:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/open-no-identifier:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/open-own-identifier:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/marker:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/too-short:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/long-keepalive:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/well-known:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/early-keepalive:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/early-update:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/hold-timer:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4271/sessions/new-peer:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4291/scopes/from-unspecified: pass
  rfc4291/scopes/from-link-local: pass
  rfc4291/scopes/from-multicast: pass
  rfc4291/scopes/to-link-local: pass
  rfc4291/scopes/to-link-multicast: pass
  rfc4364/export/two-vpns:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  rfc4364/export/site-removed:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  rfc4364/export/sid-changed:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  rfc4364/import/overlapping-ipv6:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc4364/import/overlapping-ipv4:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc4364/import/targets:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc4364/import/not-in-default-table:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc4364/import/rd-type-0:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc4364/import/rd-type-1:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc4364/import/rd-type-2:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc4364/import/join-and-prune:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc4364/vrf/tables-ipv6: pass
  rfc4364/vrf/error-to-local-site-ipv6: pass
  rfc4364/vrf/error-to-remote-site-ipv6: pass
  rfc4364/vrf/too-big-to-remote-site-ipv6: pass
  rfc4364/vrf/ping-ipv6: pass
  rfc4364/vrf/default-route-ipv6: pass
  rfc4364/vrf/no-route-ipv6: pass
  rfc4364/vrf/tables-ipv4: pass
  rfc4364/vrf/error-to-local-site-ipv4: pass
  rfc4364/vrf/error-to-remote-site-ipv4: pass
  rfc4364/vrf/too-big-to-remote-site-ipv4: pass
  rfc4364/vrf/ping-ipv4: pass
  rfc4364/vrf/default-route-ipv4: pass
  rfc4364/vrf/no-route-ipv4: pass
  rfc4364/vrf/two-local-sites: pass
  rfc4364/vrf/sid-from-customer: pass
  rfc4443/errors/quote: pass
  rfc4443/errors/too-big: pass
  rfc4443/errors/next-segment-unreachable: pass
  rfc4443/errors/silent-about-error: pass
  rfc4443/errors/silent-about-deep-error: pass
  rfc4443/errors/silent-about-redirect:
    verdict: fail
    reason: It sends Time Exceeded about a redirect; RFC 4443 section 2.4 (e.2) forbids that.
    symptoms:
      - 'step 1, dut -> src: unexpected packet'
  rfc4443/errors/silent-about-link-multicast: pass
  rfc4443/errors/silent-about-link-broadcast: pass
  rfc4443/errors/no-parameter-problem-about-link-multicast:
    verdict: fail
    reason: It sends no Parameter Problem for the twin either, an SRH whose Segments Left is out of range; RFC 8754 section 4.3.1.1 S12 sends one.
    symptoms:
      - 'twin, dut -> src: missing packet'
  rfc4443/errors/silent-about-error-for-itself: pass
  rfc4443/errors/own-source-address: pass
  rfc4443/errors/silent-about-unspecified-source: pass
  rfc4443/errors/silent-about-multicast-source: pass
  rfc4443/errors/silent-about-multicast-destination: pass
  rfc4443/errors/reports-echo: pass
  rfc4443/errors/reports-later-fragment: pass
  rfc4443/errors/reports-udp: pass
  rfc4443/errors/reports-tunnelled-error: pass
  rfc4443/errors/source-address: pass
  rfc4443/errors/echo: pass
  rfc4443/errors/unknown-message: pass
  rfc4443/layouts/messages: pass
  rfc4443/unused/time-exceeded: pass
  rfc4443/unused/unreachable: pass
  rfc4456/reflection/from-client:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4456/reflection/from-other-reflector:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4456/reflection/own-originator:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4456/reflection/own-cluster:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4456/reflection/prefers-originator:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4456/reflection/prefers-cluster-list:
    verdict: unsupported
    reason: Linux has no speaker
  rfc4659/egress/next-hop:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  rfc4659/egress/capability:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  rfc4659/ingress/beside-global:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc4659/ingress/unique-local:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc4659/ingress/two-next-hops:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc4861/resolution/host: pass
  rfc4861/resolution/routers: pass
  rfc4861/resolution/arp: pass
  rfc4884/extensions/short-ipv6:
    verdict: unsupported
    reason: Linux has no mplsTraceroute
  rfc4884/extensions/long-ipv6:
    verdict: unsupported
    reason: Linux has no mplsTraceroute
  rfc4884/extensions/short-ipv4:
    verdict: unsupported
    reason: Linux has no mplsTraceroute
  rfc4884/extensions/long-ipv4:
    verdict: unsupported
    reason: Linux has no mplsTraceroute
  rfc4884/extensions/too-big:
    verdict: unsupported
    reason: Linux has no mplsTraceroute
  rfc4950/label-stack/swap-ipv6:
    verdict: unsupported
    reason: Linux has no mplsTraceroute
  rfc4950/label-stack/three-labels-ipv6:
    verdict: unsupported
    reason: Linux has no mplsTraceroute
  rfc4950/label-stack/swap-ipv4:
    verdict: unsupported
    reason: Linux has no mplsTraceroute
  rfc4950/label-stack/three-labels-ipv4:
    verdict: unsupported
    reason: Linux has no mplsTraceroute
  rfc4950/label-stack/pop-ipv6:
    verdict: unsupported
    reason: Linux has no mplsTraceroute
  rfc5303/hellos/discarded:
    verdict: unsupported
    reason: Linux has no isis
  rfc5303/hellos/octets:
    verdict: unsupported
    reason: Linux has no isis
  rfc6040/egress-ipv4/End.DX4-inherits:
    verdict: fail
    reason: It decapsulates without copying a congestion mark to the inner header; RFC 6040 section 4.2 keeps the more severe mark.
    symptoms:
      - 'step 1, dut -> dst: ipv4.ecn'
  rfc6040/egress-ipv4/End.DT4-inherits:
    verdict: fail
    reason: It decapsulates without copying a congestion mark to the inner header; RFC 6040 section 4.2 keeps the more severe mark.
    symptoms:
      - 'step 1, dut -> dst: ipv4.ecn'
  rfc6040/egress-ipv4/End.DT46-inherits:
    verdict: fail
    reason: It decapsulates without copying a congestion mark to the inner header; RFC 6040 section 4.2 keeps the more severe mark.
    symptoms:
      - 'step 1, dut -> dst: ipv4.ecn'
  rfc6040/egress-ipv4/End-USD-inherits:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/End.X-USD-inherits:
    verdict: unsupported
    reason: 'Linux has no End.X+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/End.T-USD-inherits:
    verdict: unsupported
    reason: 'Linux has no End.T+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/uDT4-inherits:
    verdict: fail
    reason: It decapsulates without copying a congestion mark to the inner header; RFC 6040 section 4.2 keeps the more severe mark.
    symptoms:
      - 'step 1, dut -> dst: ipv4.ecn'
  rfc6040/egress-ipv4/uDT46-inherits:
    verdict: fail
    reason: It decapsulates without copying a congestion mark to the inner header; RFC 6040 section 4.2 keeps the more severe mark.
    symptoms:
      - 'step 1, dut -> dst: ipv4.ecn'
  rfc6040/egress-ipv4/uN-inherits:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/uA-inherits:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/End.DX4-keeps: pass
  rfc6040/egress-ipv4/End.DT4-keeps: pass
  rfc6040/egress-ipv4/End.DT46-keeps: pass
  rfc6040/egress-ipv4/End-USD-keeps:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/End.X-USD-keeps:
    verdict: unsupported
    reason: 'Linux has no End.X+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/End.T-USD-keeps:
    verdict: unsupported
    reason: 'Linux has no End.T+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/uDT4-keeps: pass
  rfc6040/egress-ipv4/uDT46-keeps: pass
  rfc6040/egress-ipv4/uN-keeps:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/uA-keeps:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/End.DX4-drops:
    verdict: fail
    reason: It forwards a packet that is not ECN-capable from under a congestion mark; RFC 6040 section 4.2 drops it.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc6040/egress-ipv4/End.DT4-drops:
    verdict: fail
    reason: It forwards a packet that is not ECN-capable from under a congestion mark; RFC 6040 section 4.2 drops it.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc6040/egress-ipv4/End.DT46-drops:
    verdict: fail
    reason: It forwards a packet that is not ECN-capable from under a congestion mark; RFC 6040 section 4.2 drops it.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc6040/egress-ipv4/End-USD-drops:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/End.X-USD-drops:
    verdict: unsupported
    reason: 'Linux has no End.X+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/End.T-USD-drops:
    verdict: unsupported
    reason: 'Linux has no End.T+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/uDT4-drops:
    verdict: fail
    reason: It forwards a packet that is not ECN-capable from under a congestion mark; RFC 6040 section 4.2 drops it.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc6040/egress-ipv4/uDT46-drops:
    verdict: fail
    reason: It forwards a packet that is not ECN-capable from under a congestion mark; RFC 6040 section 4.2 drops it.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc6040/egress-ipv4/uN-drops:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv4/uA-drops:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/End.DX6-inherits:
    verdict: fail
    reason: It decapsulates without copying a congestion mark to the inner header; RFC 6040 section 4.2 keeps the more severe mark.
    symptoms:
      - 'step 1, dut -> dst: ipv6.trafficClass'
  rfc6040/egress-ipv6/End.DT6-inherits:
    verdict: fail
    reason: It decapsulates without copying a congestion mark to the inner header; RFC 6040 section 4.2 keeps the more severe mark.
    symptoms:
      - 'step 1, dut -> dst: ipv6.trafficClass'
  rfc6040/egress-ipv6/End.DT46-inherits:
    verdict: fail
    reason: It decapsulates without copying a congestion mark to the inner header; RFC 6040 section 4.2 keeps the more severe mark.
    symptoms:
      - 'step 1, dut -> dst: ipv6.trafficClass'
  rfc6040/egress-ipv6/End-USD-inherits:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/End.X-USD-inherits:
    verdict: unsupported
    reason: 'Linux has no End.X+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/End.T-USD-inherits:
    verdict: unsupported
    reason: 'Linux has no End.T+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/uDT6-inherits:
    verdict: fail
    reason: It decapsulates without copying a congestion mark to the inner header; RFC 6040 section 4.2 keeps the more severe mark.
    symptoms:
      - 'step 1, dut -> dst: ipv6.trafficClass'
  rfc6040/egress-ipv6/uDT46-inherits:
    verdict: fail
    reason: It decapsulates without copying a congestion mark to the inner header; RFC 6040 section 4.2 keeps the more severe mark.
    symptoms:
      - 'step 1, dut -> dst: ipv6.trafficClass'
  rfc6040/egress-ipv6/uN-inherits:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/uA-inherits:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/End.DX6-keeps: pass
  rfc6040/egress-ipv6/End.DT6-keeps: pass
  rfc6040/egress-ipv6/End.DT46-keeps: pass
  rfc6040/egress-ipv6/End-USD-keeps:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/End.X-USD-keeps:
    verdict: unsupported
    reason: 'Linux has no End.X+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/End.T-USD-keeps:
    verdict: unsupported
    reason: 'Linux has no End.T+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/uDT6-keeps: pass
  rfc6040/egress-ipv6/uDT46-keeps: pass
  rfc6040/egress-ipv6/uN-keeps:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/uA-keeps:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/End.DX6-drops:
    verdict: fail
    reason: It forwards a packet that is not ECN-capable from under a congestion mark; RFC 6040 section 4.2 drops it.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc6040/egress-ipv6/End.DT6-drops:
    verdict: fail
    reason: It forwards a packet that is not ECN-capable from under a congestion mark; RFC 6040 section 4.2 drops it.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc6040/egress-ipv6/End.DT46-drops:
    verdict: fail
    reason: It forwards a packet that is not ECN-capable from under a congestion mark; RFC 6040 section 4.2 drops it.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc6040/egress-ipv6/End-USD-drops:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/End.X-USD-drops:
    verdict: unsupported
    reason: 'Linux has no End.X+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/End.T-USD-drops:
    verdict: unsupported
    reason: 'Linux has no End.T+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/uDT6-drops:
    verdict: fail
    reason: It forwards a packet that is not ECN-capable from under a congestion mark; RFC 6040 section 4.2 drops it.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc6040/egress-ipv6/uDT46-drops:
    verdict: fail
    reason: It forwards a packet that is not ECN-capable from under a congestion mark; RFC 6040 section 4.2 drops it.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc6040/egress-ipv6/uN-drops:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc6040/egress-ipv6/uA-drops:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  rfc6040/ingress/H.Encaps-ipv6: pass
  rfc6040/ingress/H.Encaps.Red-ipv6: pass
  rfc6040/ingress/H.Encaps-ipv4: pass
  rfc6040/ingress/H.Encaps.Red-ipv4: pass
  rfc6040/ingress/End.B6.Encaps: pass
  rfc6040/ingress/End.B6.Encaps.Red:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.Red
  rfc6040/ingress/policy:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc6040/other-tunnels/vpn-service:
    verdict: unsupported
    reason: Linux has no H.Encaps.Red.vpnService, vpnServices
  rfc6040/other-tunnels/End.AS:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.inner, End.AS.source'
  rfc6040/other-tunnels/End.AD:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner'
  rfc6040/other-tunnels/End.PREOF:
    verdict: unsupported
    reason: Linux has no End.PREOF, End.PREOF.services
  rfc6040/other-tunnels/ipv4-tunnel:
    verdict: unsupported
    reason: Linux has no End.B4, End.B4.tunnel, tunnelEnds
  rfc7606/attributes/withdraws-origin-length:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-origin-value:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-segment-type:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-segment-empty:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-segment-overrun:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-next-hop:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-med:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-local-pref:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-communities:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-no-communities:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-originator-id:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-cluster-list:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-extended-communities:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-no-clusters:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-no-extended-communities:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-no-as-path:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-flags:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-no-origin:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-no-next-hop:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-overrun:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-underrun:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/withdraws-strongest:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/discards-atomic-aggregate:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/discards-aggregator:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/repeated:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/no-error:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/external-local-pref:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/external-originator-id:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/attributes/external-cluster-list:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/nlri/resets-total-length:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/nlri/resets-two-reach:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/nlri/resets-two-unreach:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/nlri/resets-nothing-announced:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/nlri/unreadable-prefix:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/nlri/unreadable-withdrawn:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/nlri/unreadable-ipv6-prefix:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/nlri/unreadable-next-hop:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/nlri/wrong-flags:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/nlri/sent-first:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/nlri/any-position:
    verdict: unsupported
    reason: Linux has no speaker
  rfc7606/nlri/unknown-type:
    verdict: unsupported
    reason: Linux has no speaker
  rfc8200/checksums/en-route: pass
  rfc8200/checksums/at-the-end: pass
  rfc8200/checksums/udp-zero: pass
  rfc8200/fragments/en-route: pass
  rfc8200/fragments/in-order:
    verdict: fail
    reason: End.DX6 does not reassemble, and forwards the cut inner packet of the first fragment; RFC 8200 section 4.5 reassembles at the destination.
    symptoms:
      - 'step 1, dut -> dst: ipv6.payloadLength'
      - 'step 1, dut -> dst: udp.length'
      - 'step 1, dut -> dst: payload.bytes'
  rfc8200/fragments/out-of-order:
    verdict: fail
    reason: End.DX6 does not reassemble, and forwards the cut inner packet of the first fragment; RFC 8200 section 4.5 reassembles at the destination.
    symptoms:
      - 'step 1, dut -> dst: ipv6.payloadLength'
      - 'step 1, dut -> dst: udp.length'
      - 'step 1, dut -> dst: payload.bytes'
  rfc8200/fragments/atomic: pass
  rfc8200/fragments/gap:
    verdict: fail
    reason: End.DX6 does not reassemble, and forwards the cut inner packet of the first fragment; RFC 8200 section 4.5 reassembles at the destination.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc8200/fragments/overlap:
    verdict: fail
    reason: End.DX6 does not reassemble, and forwards the cut inner packet of the first fragment; RFC 8200 section 4.5 reassembles at the destination.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc8200/fragments/other-packets:
    verdict: fail
    reason: End.DX6 does not reassemble, and forwards the cut inner packet of the first fragment; RFC 8200 section 4.5 reassembles at the destination.
    symptoms:
      - 'step 2, dut -> dst: unexpected packet'
  rfc8200/fragments/odd-length: pass
  rfc8200/fragments/first-fragment: pass
  rfc8200/fragments/atomic-among-others: pass
  rfc8200/fragments/longest: pass
  rfc8200/fragments/own-reply: pass
  rfc8200/headers/recommended-order: pass
  rfc8200/headers/repeated-headers: pass
  rfc8200/headers/second-srh: pass
  rfc8200/headers/options-behind-srh: pass
  rfc8200/headers/options-in-transit: pass
  rfc8200/headers/option-01:
    verdict: fail
    reason: At a SID it forwards without processing the Destination Options ahead of the SRH; RFC 8200 section 4.2 acts on an unknown option.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc8200/headers/option-10:
    verdict: fail
    reason: At a SID it forwards without processing the Destination Options ahead of the SRH; RFC 8200 section 4.2 acts on an unknown option.
    symptoms:
      - 'step 1, dut -> src: missing packet'
      - 'step 1, dut -> dst: unexpected packet'
  rfc8200/headers/option-11:
    verdict: fail
    reason: At a SID it forwards without processing the Destination Options ahead of the SRH; RFC 8200 section 4.2 acts on an unknown option.
    symptoms:
      - 'step 1, dut -> src: missing packet'
      - 'step 1, dut -> dst: unexpected packet'
  rfc8200/headers/cut-srh: pass
  rfc8200/headers/cut-option:
    verdict: fail
    reason: At a SID it forwards a packet with an option that is longer than its header; RFC 4443 section 3.4 discards it.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc8200/headers/cut-payload: pass
  rfc8200/headers/nothing-behind-srh: pass
  rfc8200/headers/unknown-routing-type-spent: pass
  rfc8200/headers/unknown-routing-type-at-sid:
    verdict: fail
    reason: At a SID it drops an unknown routing type in silence; RFC 8200 section 4.4 sends Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8200/headers/unknown-routing-type-at-address: pass
  rfc8200/headers/late-hop-by-hop-at-sid:
    verdict: warn
    reason: At a SID it forwards a packet whose Hop-by-Hop header is out of place; RFC 8200 section 4 recommends Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
      - 'step 1, dut -> dst: unexpected packet'
  rfc8200/headers/late-hop-by-hop-at-address: pass
  rfc8200/headers/unknown-next-header: pass
  rfc8200/headers/no-next-header: pass
  rfc8200/layouts/header: pass
  rfc8200/layouts/extension-headers: pass
  rfc8200/two-srhs/End.X: pass
  rfc8200/two-srhs/End.T: pass
  rfc8200/two-srhs/uN: pass
  rfc8200/two-srhs/uA: pass
  rfc8200/two-srhs/End-PSP: pass
  rfc8200/two-srhs/End.B6.Encaps: pass
  rfc8200/two-srhs/End.DX6: pass
  rfc8200/two-srhs/End.DX4: pass
  rfc8200/two-srhs/End.DT6: pass
  rfc8200/two-srhs/End.DT4: pass
  rfc8200/two-srhs/End.DT46: pass
  rfc8402/adjacency/link: pass
  rfc8402/adjacency/PeerAdj: pass
  rfc8402/adjacency/link-down: pass
  rfc8402/adjacency/parallel-members: pass
  rfc8402/adjacency/PeerNode-members: pass
  rfc8402/adjacency/PeerSet-members: pass
  rfc8402/binding/prefix-first: pass
  rfc8402/binding/adjacency-first: pass
  rfc8402/boundary/global-label: pass
  rfc8402/boundary/local-label: pass
  rfc8402/boundary/other-label: pass
  rfc8402/boundary/hidden-label: pass
  rfc8402/boundary/srv6: pass
  rfc8402/load-balancing/parallel: pass
  rfc8402/load-balancing/weighted:
    verdict: unsupported
    reason: the next hops of a Linux MPLS route have no weights
  rfc8402/load-balancing/PeerSet: pass
  rfc8402/paths/egress-peer-ipv6: pass
  rfc8402/paths/egress-peer-ipv4: pass
  rfc8402/paths/anycast: pass
  rfc8402/prefix/continue-ipv6: pass
  rfc8402/prefix/continue-ipv4: pass
  rfc8402/prefix/penultimate-pop-ipv6: pass
  rfc8402/prefix/penultimate-pop-ipv4: pass
  rfc8402/prefix/explicit-null-ipv6: pass
  rfc8402/prefix/explicit-null-ipv4: pass
  rfc8402/prefix/own-ipv6: pass
  rfc8402/prefix/own-ipv4: pass
  rfc8402/prefix/no-entry: pass
  rfc8402/prefix/next-hop-down: pass
  rfc8402/prefix/last-next-hop-down: pass
  rfc8402/srv6/only-instantiated: pass
  rfc8571/layouts/link:
    verdict: unsupported
    reason: Linux has no speaker
  rfc8571/producer/link-metrics:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  rfc8660/global/push-ipv6: pass
  rfc8660/global/push-ipv4: pass
  rfc8660/global/index-0: pass
  rfc8660/global/index-9: pass
  rfc8660/global/index-10: pass
  rfc8660/global/index-15: pass
  rfc8660/global/index-114: pass
  rfc8660/global/index-beyond-own-srgb:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and the kernel has none
  rfc8660/global/next-hop-srgb-small:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and the kernel has none
  rfc8660/global/next-hop-srgb-invalid:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and the kernel has none
  rfc8660/global/collision-ipv4:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and the kernel has none
  rfc8660/global/collision-shorter:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and the kernel has none
  rfc8660/global/collision-lower:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and the kernel has none
  rfc8660/global/collision-loser:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and the kernel has none
  rfc8660/local/push: pass
  rfc8660/local/continue: pass
  rfc8660/local/next-in-table: pass
  rfc8660/local/mirror:
    verdict: unsupported
    reason: 'Linux has no mirrorSids: a namespace has one label table'
  rfc8667/adjacency-sids/next:
    verdict: unsupported
    reason: Linux has no isis, learn
  rfc8667/adjacency-sids/advertised:
    verdict: unsupported
    reason: Linux has no isis, learn
  rfc8667/adjacency-sids/ipv6:
    verdict: unsupported
    reason: Linux has no isis, learn, isisOptions
  rfc8667/adjacency-sids/persistent:
    verdict: unsupported
    reason: Linux has no isis, learn, isisOptions
  rfc8667/adjacency-sids/protected:
    verdict: unsupported
    reason: Linux has no isis, learn, isisOptions
  rfc8667/adjacency-sids/parallel-links:
    verdict: unsupported
    reason: Linux has no isis, learn
  rfc8667/algorithms/unsupported:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/algorithms/one-sid-each:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/algorithms/local-policy:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/algorithms/not-listed:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/algorithms/no-list:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/algorithms/second-list:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/flooding/lsp:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/flooding/passed-on:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/flooding/changes:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/layouts/flooded:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/levels/propagated-ipv4:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/levels/propagated-ipv6:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/levels/kept-in-level:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/levels/preference:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/mapping-range/outside:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/mapping-server/range-addresses:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/mapping-server/range-ipv4-subnets:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/mapping-server/range-ipv6-subnets:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/mapping-server/attached:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/mapping-server/readvertised:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/mapping-server/sid-flags:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/mapping-server/reserved:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/mapping-server/topology-zero:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/prefix-sids/flags-ipv4:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/prefix-sids/flags-ipv6:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc8667/prefix-sids/behind-neighbor:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/prefix-sids/oddities-ignored:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/prefix-sids/only-v-flag:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/prefix-sids/only-l-flag:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/prefix-sids/unlisted-algorithm:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/prefix-sids/beyond-own-srgb:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/prefix-sids/anycast:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/prefix-sids/collision:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/prefix-sids/behind-lan:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/srgb/moves:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/srgb/several-ranges:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/srgb/first-counts:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/srgb/label-bits:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/srgb/too-small:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/srgb/overlapping:
    verdict: unsupported
    reason: Linux has no isis
  rfc8667/srgb/reserved-labels:
    verdict: unsupported
    reason: Linux has no isis
  rfc8669/prefix-sids/acceptable:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/reserved:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/unknown-tlv:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/repeated-tlv:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/repeated-attribute:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/no-index:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/short-index:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/odd-srgb:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/empty-srgb:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/overrun:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/beyond-srgb:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/same-index:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/best-path:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/boundary:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/originates:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/other-family:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/layout-ipv6:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8669/prefix-sids/layout-ipv4:
    verdict: unsupported
    reason: Linux has no speaker, labeledUnicast
  rfc8754/boundary/external-to-own-sid: pass
  rfc8754/boundary/external-to-other-sid: pass
  rfc8754/boundary/other-traffic-enters: pass
  rfc8754/boundary/foreign-source: pass
  rfc8754/endpoint/advances: pass
  rfc8754/endpoint/reduced: pass
  rfc8754/endpoint/flags: pass
  rfc8754/endpoint/tag: pass
  rfc8754/endpoint/tlvs: pass
  rfc8754/endpoint/pad1:
    verdict: fail
    reason: It drops an SRH with a Pad1; RFC 8754 section 2.1.1 ignores padding.
    symptoms:
      - 'step 1, dut -> dst: missing packet'
  rfc8754/endpoint/tlv-overrun:
    verdict: fail
    reason: It drops an SRH with a TLV that runs past its end in silence; RFC 8754 section 2.1 ignores the TLV or reports it.
    symptoms:
      - 'step 1, dut -> dst: missing packet'
  rfc8754/endpoint/hop-limit-exceeded: pass
  rfc8754/endpoint/empty-list:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; RFC 8986 section 4.1 S10 and RFC 8754 section 4.3.1.1 S12 send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8754/endpoint/no-next-header:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8754/endpoint/two-local-segments: pass
  rfc8754/endpoint/longest-match: pass
  rfc8754/endpoint/no-match: pass
  rfc8754/endpoint/interface-spent-srh: pass
  rfc8754/endpoint/interface-segments-left:
    verdict: fail
    reason: It drops an SRH with segments left at an interface address in silence, or with seg6_enabled forwards it; RFC 8754 section 4.3.2 sends Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8754/hmac/ignore-accepts-forged: pass
  rfc8754/hmac/ignore-accepts-unsigned: pass
  rfc8754/hmac/ifPresent-accepts-unsigned:
    verdict: warn
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it also forwards the twin with a wrong HMAC.
    symptoms:
      - 'twin, dut -> dst: unexpected packet'
  rfc8754/hmac/ifPresent-accepts-other-tlvs:
    verdict: fail
    reason: It drops an SRH with a Pad1; RFC 8754 section 2.1.1 ignores padding.
    symptoms:
      - 'step 1, dut -> dst: missing packet'
  rfc8754/hmac/ifPresent-accepts-signed:
    verdict: warn
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it also forwards the twin with a wrong HMAC.
    symptoms:
      - 'twin, dut -> dst: unexpected packet'
  rfc8754/hmac/required-accepts-signed:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it drops a right HMAC.
    symptoms:
      - 'step 1, dut -> dst: missing packet'
  rfc8754/hmac/required-accepts-tagged:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it drops a right HMAC.
    symptoms:
      - 'step 1, dut -> dst: missing packet'
  rfc8754/hmac/required-accepts-reduced:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it drops a right HMAC.
    symptoms:
      - 'step 1, dut -> dst: missing packet'
  rfc8754/hmac/required-accepts-second-key:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it drops a right HMAC.
    symptoms:
      - 'step 1, dut -> dst: missing packet'
  rfc8754/hmac/required-accepts-among-tlvs:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it drops a right HMAC.
    symptoms:
      - 'step 1, dut -> dst: missing packet'
  rfc8754/hmac/required-discards-forged:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it also drops the twin with a right HMAC.
    symptoms:
      - 'twin, dut: other'
  rfc8754/hmac/ifPresent-discards-forged:
    verdict: warn
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it forwards a wrong HMAC unchecked.
    symptoms:
      - 'step 1, dut -> dst: unexpected packet'
  rfc8754/hmac/required-discards-unsigned:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it also drops the twin with a right HMAC.
    symptoms:
      - 'twin, dut: other'
  rfc8754/hmac/required-discards-other-source:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it also drops the twin with a right HMAC.
    symptoms:
      - 'twin, dut: other'
  rfc8754/hmac/required-discards-other-segment:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it also drops the twin with a right HMAC.
    symptoms:
      - 'twin, dut: other'
  rfc8754/hmac/required-discards-other-flags:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it also drops the twin with a right HMAC.
    symptoms:
      - 'twin, dut: other'
  rfc8754/hmac/required-discards-other-reserved:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it also drops the twin with a right HMAC.
    symptoms:
      - 'twin, dut: other'
  rfc8754/hmac/required-discards-unknown-key:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it also drops the twin with a right HMAC.
    symptoms:
      - 'twin, dut: other'
  rfc8754/hmac/required-discards-empty:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it also drops the twin with a right HMAC.
    symptoms:
      - 'twin, dut: other'
  rfc8754/hmac/required-discards-other-destination:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it also drops the twin with a right HMAC.
    symptoms:
      - 'twin, dut: other'
  rfc8754/hmac/required-discards-reduced-without-d:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it also drops the twin with a right HMAC.
    symptoms:
      - 'twin, dut: other'
  rfc8754/hmac/reports-forged:
    verdict: fail
    reason: It drops the twin with a right HMAC, which fails the case. It also drops a wrong HMAC in silence, where RFC 8754 section 2.1.2.1 recommends Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
      - 'twin, dut: other'
  rfc8754/hmac/reports-overrun:
    verdict: fail
    reason: It drops an SRH with a TLV that runs past its end in silence; by RFC 8754 section 2.1 a node that processes TLVs reports it.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8754/hmac/other-port: pass
  rfc8754/hmac/H.Encaps-signs:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it sets that flag and writes another value.
    symptoms:
      - 'step 1, dut -> dst: srh.flags'
      - 'step 1, dut -> dst: srh.tlvs'
  rfc8754/hmac/H.Encaps.Red-signs:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it sets that flag and writes another value.
    symptoms:
      - 'step 1, dut -> dst: srh.flags'
      - 'step 1, dut -> dst: srh.tlvs'
  rfc8754/hmac/one-segment-signs:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it sets that flag and writes another value.
    symptoms:
      - 'step 1, dut -> dst: srh.flags'
      - 'step 1, dut -> dst: srh.tlvs'
  rfc8754/hmac/H.Insert-signs:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it sets that flag and writes another value.
    symptoms:
      - 'step 1, dut -> dst: srh.flags'
      - 'step 1, dut -> dst: srh.tlvs'
  rfc8754/hmac/H.Insert.Red-signs:
    verdict: unsupported
    reason: Linux has no H.Insert.Red, H.Insert.Red.hmacKey
  rfc8754/illustrations/P1: pass
  rfc8754/illustrations/P2: pass
  rfc8754/illustrations/P4: pass
  rfc8754/illustrations/P6: pass
  rfc8754/illustrations/P5: pass
  rfc8754/illustrations/P7: pass
  rfc8754/illustrations/P9: pass
  rfc8754/illustrations/P15:
    verdict: fail
    reason: Linux's HMAC covers other text than RFC 8754 section 2.1.2 does, and needs SRH flag 0x08, so it drops a right HMAC.
    symptoms:
      - 'step 1, r5 -> r7: missing packet'
  rfc8754/layouts/srh: pass
  rfc8754/layouts/tlvs: pass
  rfc8754/source/full: pass
  rfc8754/source/reduced: pass
  rfc8754/source/Pad1:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.tlvs: iproute2 can add no TLV but the HMAC'
  rfc8754/source/empty-PadN:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.tlvs: iproute2 can add no TLV but the HMAC'
  rfc8754/source/PadN:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.tlvs: iproute2 can add no TLV but the HMAC'
  rfc8754/source/one-segment-with-tlv:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.tlvs: iproute2 can add no TLV but the HMAC'
  rfc8754/source/H.Encaps-ipv6-flow-label-src: pass
  rfc8754/source/H.Encaps.Red-ipv6-flow-label-dst: pass
  rfc8754/source/H.Encaps-ipv4-flow-label-dst: pass
  rfc8754/source/H.Encaps.Red-ipv4-flow-label-src: pass
  rfc8754/source/own-flow-label: pass
  rfc8754/transit/own-sid-listed: pass
  rfc8754/transit/malformed: pass
  rfc8939/forwarding/ipv6-next-hop: pass
  rfc8939/forwarding/ipv4-next-hop: pass
  rfc8939/forwarding/ipv6-own-address: pass
  rfc8939/forwarding/ipv4-own-address: pass
  rfc8939/forwarding/ipv6-no-ecmp: pass
  rfc8939/forwarding/ipv4-no-ecmp: pass
  rfc8939/forwarding/edge: pass
  rfc8939/forwarding/counted:
    verdict: unsupported
    reason: ip rule counts no packets
  rfc8939/forwarding/ipv6-unreserved-discarded: pass
  rfc8939/forwarding/ipv4-unreserved-discarded: pass
  rfc8939/forwarding/ipv6-unreserved-remarked:
    verdict: unsupported
    reason: the tos selector of ip rule sees 3 bits of IPv4's DSCP
  rfc8939/forwarding/ipv4-unreserved-remarked:
    verdict: unsupported
    reason: the tos selector of ip rule sees 3 bits of IPv4's DSCP
  rfc8939/forwarding/unreserved-plain:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  rfc8939/forwarding/no-treatment-without-a-class:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  rfc8939/forwarding/policed:
    verdict: unsupported
    reason: ip rule picks a route, and cannot re-mark, queue or police
  rfc8939/identification/ipv6-source: pass
  rfc8939/identification/ipv4-source: pass
  rfc8939/identification/ipv6-destination: pass
  rfc8939/identification/ipv4-destination: pass
  rfc8939/identification/ipv6-dscp: pass
  rfc8939/identification/ipv4-dscp:
    verdict: unsupported
    reason: to ip rule, a protocol or DSCP of 0 means any
  rfc8939/identification/ipv4-protocol-zero:
    verdict: unsupported
    reason: to ip rule, a protocol or DSCP of 0 means any
  rfc8939/identification/ipv6-next-header-zero:
    verdict: unsupported
    reason: to ip rule, a protocol or DSCP of 0 means any
  rfc8939/identification/ipv4-options: pass
  rfc8939/identification/ipv6-source-prefix: pass
  rfc8939/identification/ipv4-source-prefix: pass
  rfc8939/identification/ipv6-destination-prefix: pass
  rfc8939/identification/ipv4-destination-prefix: pass
  rfc8939/identification/flow-label:
    verdict: unsupported
    reason: ip rule matches the flow label only from Linux 6.14 on
  rfc8939/identification/ipv6-protocol: pass
  rfc8939/identification/ipv4-protocol: pass
  rfc8939/identification/ipv6-exact-ports: pass
  rfc8939/identification/ipv4-exact-ports: pass
  rfc8939/identification/ipv6-port-ranges: pass
  rfc8939/identification/ipv4-port-ranges: pass
  rfc8939/identification/ipv6-ports-of-other-protocols: pass
  rfc8939/identification/ipv4-ports-of-other-protocols: pass
  rfc8939/identification/ipv6-spi:
    verdict: unsupported
    reason: ip rule cannot match an IPsec SPI
  rfc8939/identification/ipv4-spi:
    verdict: unsupported
    reason: ip rule cannot match an IPsec SPI
  rfc8939/identification/ipv6-any-spi: pass
  rfc8939/identification/ipv4-any-spi: pass
  rfc8939/identification/ipv6-icmp: pass
  rfc8939/identification/ipv4-icmp: pass
  rfc8939/identification/ipv6-fragments: pass
  rfc8939/identification/ipv4-fragments: pass
  rfc8939/identification/ipv6-first-match: pass
  rfc8939/identification/ipv4-first-match: pass
  rfc8939/layouts/ipsec:
    verdict: unsupported
    reason: ip rule cannot match an IPsec SPI
  rfc8964/edge/replicates-0-bits:
    verdict: unsupported
    reason: Linux has no DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc8964/edge/replicates-16-bits:
    verdict: unsupported
    reason: Linux has no DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc8964/edge/replicates-28-bits:
    verdict: unsupported
    reason: Linux has no DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc8964/edge/numbers-each-service:
    verdict: unsupported
    reason: Linux has no DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc8964/edge/one-path:
    verdict: unsupported
    reason: Linux has no DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.members
  rfc8964/edge/pops:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc8964/edge/context:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc8964/edge/relay:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc8964/edge/deaggregates:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc8964/edge/lsp-treatment:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no bliSegments'
  rfc8964/elimination/first-copy-16-bits:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc8964/elimination/first-copy-28-bits:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc8964/elimination/counted:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc8964/elimination/only-where-provisioned:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc8964/elimination/history:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc8964/elimination/sender-restarts:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc8964/layouts/control-word:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc8986/binding/End.B6.Encaps-pushes: pass
  rfc8986/binding/End.B6.Encaps.Red-pushes:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-reduced-srh: pass
  rfc8986/binding/End.B6.Encaps.Red-reduced-srh:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-hop-limit:
    verdict: fail
    reason: It leaves the inner hop limit as it was; RFC 8986 section 4.13 S12 lowers it.
    symptoms:
      - 'step 1, dut -> dst: ipv6[1].hopLimit'
  rfc8986/binding/End.B6.Encaps.Red-hop-limit:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-hop-limit-exceeded:
    verdict: fail
    reason: It drops a packet with hop limit 1 in silence; RFC 8986 section 4.13 S06 sends Time Exceeded.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/binding/End.B6.Encaps.Red-hop-limit-exceeded:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-malformed:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; RFC 8986 section 4.13 S10 sends Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/binding/End.B6.Encaps.Red-malformed:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-last-segment:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/binding/End.B6.Encaps.Red-last-segment:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-one-segment: pass
  rfc8986/binding/End.B6.Encaps.Red-one-segment:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-flow-label: pass
  rfc8986/binding/End.B6.Encaps.Red-flow-label:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.Red
  rfc8986/counters/counts: pass
  rfc8986/counters/expired-not-counted: pass
  rfc8986/counters/malformed-not-counted: pass
  rfc8986/decapsulation/End.DX6-ipv6: pass
  rfc8986/decapsulation/End.DX4-ipv4: pass
  rfc8986/decapsulation/End.DT6-ipv6: pass
  rfc8986/decapsulation/End.DT4-ipv4: pass
  rfc8986/decapsulation/End.DT46-ipv4: pass
  rfc8986/decapsulation/End.DT46-ipv6: pass
  rfc8986/decapsulation/End.DX6-ipv6-without-srh: pass
  rfc8986/decapsulation/End.DX4-ipv4-without-srh: pass
  rfc8986/decapsulation/End.DT6-ipv6-without-srh: pass
  rfc8986/decapsulation/End.DT4-ipv4-without-srh: pass
  rfc8986/decapsulation/End.DT46-ipv4-without-srh: pass
  rfc8986/decapsulation/End.DT46-ipv6-without-srh: pass
  rfc8986/decapsulation/End.DX6-ipv6-extension-headers: pass
  rfc8986/decapsulation/End.DX4-ipv4-extension-headers: pass
  rfc8986/decapsulation/End.DT6-ipv6-extension-headers: pass
  rfc8986/decapsulation/End.DT4-ipv4-extension-headers: pass
  rfc8986/decapsulation/End.DT46-ipv4-extension-headers: pass
  rfc8986/decapsulation/End.DT46-ipv6-extension-headers: pass
  rfc8986/decapsulation/End.DX6-not-last:
    verdict: fail
    reason: It drops a packet with segments left in silence; RFC 8986 sections 4.4 to 4.9, S03, send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DX4-not-last:
    verdict: fail
    reason: It drops a packet with segments left in silence; RFC 8986 sections 4.4 to 4.9, S03, send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DT6-not-last:
    verdict: fail
    reason: It drops a packet with segments left in silence; RFC 8986 sections 4.4 to 4.9, S03, send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DT4-not-last:
    verdict: fail
    reason: It drops a packet with segments left in silence; RFC 8986 sections 4.4 to 4.9, S03, send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DT46-not-last:
    verdict: fail
    reason: It drops a packet with segments left in silence; RFC 8986 sections 4.4 to 4.9, S03, send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DX6-other-payload:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DX4-other-payload:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DT6-other-payload:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DT4-other-payload:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DT46-other-payload:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DX6-other-ip-version:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DX4-other-ip-version:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DT6-other-ip-version:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DT4-other-ip-version:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/decapsulation/End.DT6-ipv6-stays-in-its-table: pass
  rfc8986/decapsulation/End.DT46-ipv6-stays-in-its-table: pass
  rfc8986/decapsulation/End.DT4-ipv4-stays-in-its-table: pass
  rfc8986/decapsulation/End.DT46-ipv4-stays-in-its-table: pass
  rfc8986/decapsulation/End.DT6-ipv6-main-table: pass
  rfc8986/decapsulation/End.DT4-ipv4-main-table:
    verdict: unsupported
    reason: Linux binds End.DT4 to a VRF, never to the main table
  rfc8986/decapsulation/End.DT46-ipv4-main-table:
    verdict: unsupported
    reason: Linux binds End.DT46 to a VRF, never to the main table
  rfc8986/end-bm/pushes:
    verdict: unsupported
    reason: 'Linux has no End.BM: seg6local reserves a number for it, and does not implement it; Linux has no End.BM.labels'
  rfc8986/end-bm/reduced-srh:
    verdict: unsupported
    reason: 'Linux has no End.BM: seg6local reserves a number for it, and does not implement it; Linux has no End.BM.labels'
  rfc8986/end-bm/hop-limit-exceeded:
    verdict: unsupported
    reason: 'Linux has no End.BM: seg6local reserves a number for it, and does not implement it; Linux has no End.BM.labels'
  rfc8986/end-bm/segments-left:
    verdict: unsupported
    reason: 'Linux has no End.BM: seg6local reserves a number for it, and does not implement it; Linux has no End.BM.labels'
  rfc8986/end-bm/last-entry:
    verdict: unsupported
    reason: 'Linux has no End.BM: seg6local reserves a number for it, and does not implement it; Linux has no End.BM.labels'
  rfc8986/end-bm/last-segment:
    verdict: unsupported
    reason: 'Linux has no End.BM: seg6local reserves a number for it, and does not implement it; Linux has no End.BM.labels'
  rfc8986/end-bm/link-down:
    verdict: unsupported
    reason: 'Linux has no End.BM: seg6local reserves a number for it, and does not implement it; Linux has no End.BM.labels'
  rfc8986/end/End-advances: pass
  rfc8986/end/End.X-advances: pass
  rfc8986/end/End.T-advances: pass
  rfc8986/end/End-keeps-spent-srh: pass
  rfc8986/end/End.X-keeps-spent-srh: pass
  rfc8986/end/End.T-keeps-spent-srh: pass
  rfc8986/end/End-reduced-srh: pass
  rfc8986/end/End.X-reduced-srh: pass
  rfc8986/end/End.T-reduced-srh: pass
  rfc8986/end/End-hop-limit-2: pass
  rfc8986/end/End.X-hop-limit-2: pass
  rfc8986/end/End.T-hop-limit-2: pass
  rfc8986/end/End-hop-limit-exceeded: pass
  rfc8986/end/End.X-hop-limit-exceeded: pass
  rfc8986/end/End.T-hop-limit-exceeded: pass
  rfc8986/end/End-segments-left-too-large:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; RFC 8986 section 4.1 S10 and RFC 8754 section 4.3.1.1 S12 send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/end/End.X-segments-left-too-large:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; RFC 8986 section 4.1 S10 and RFC 8754 section 4.3.1.1 S12 send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/end/End.T-segments-left-too-large:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; RFC 8986 section 4.1 S10 and RFC 8754 section 4.3.1.1 S12 send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/end/End-last-entry-too-large:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; RFC 8986 section 4.1 S10 and RFC 8754 section 4.3.1.1 S12 send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/end/End.X-last-entry-too-large:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; RFC 8986 section 4.1 S10 and RFC 8754 section 4.3.1.1 S12 send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/end/End.T-last-entry-too-large:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; RFC 8986 section 4.1 S10 and RFC 8754 section 4.3.1.1 S12 send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/end/End-upper-layer-refused:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/end/End.X-upper-layer-refused:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/end/End.T-upper-layer-refused:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/end/End-upper-layer-allowed:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc8986/end/End.X-upper-layer-allowed:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc8986/end/End.T-upper-layer-allowed:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc8986/end/longest-prefix: pass
  rfc8986/end/End.X-needs-no-route: pass
  rfc8986/end/End.T-stays-in-its-table: pass
  rfc8986/hashing/End-flowLabel: pass
  rfc8986/hashing/End-src: pass
  rfc8986/hashing/End.X-flowLabel:
    verdict: unsupported
    reason: 'Linux has no End.X.multipath: a seg6local SID has one next hop'
  rfc8986/hashing/End.X-src:
    verdict: unsupported
    reason: 'Linux has no End.X.multipath: a seg6local SID has one next hop'
  rfc8986/hashing/End.DX6-flowLabel:
    verdict: unsupported
    reason: 'Linux has no End.DX6.multipath: a seg6local SID has one next hop'
  rfc8986/hashing/End.DX6-src:
    verdict: unsupported
    reason: 'Linux has no End.DX6.multipath: a seg6local SID has one next hop'
  rfc8986/hashing/End.DX4-flowLabel:
    verdict: unsupported
    reason: 'Linux has no End.DX4.multipath: a seg6local SID has one next hop'
  rfc8986/hashing/transit-flowLabel: pass
  rfc8986/hashing/transit-dst: pass
  rfc8986/headend/H.Encaps-ipv6: pass
  rfc8986/headend/H.Encaps-ipv4: pass
  rfc8986/headend/H.Encaps.Red-ipv6: pass
  rfc8986/headend/H.Encaps.Red-ipv4: pass
  rfc8986/headend/H.Encaps-ipv6-hop-limit:
    verdict: fail
    reason: It leaves the inner hop limit or TTL as it was; RFC 8986 section 5.1 S05 lowers it.
    symptoms:
      - 'step 1, dut -> dst: ipv6[1].hopLimit'
  rfc8986/headend/H.Encaps.Red-ipv6-hop-limit:
    verdict: fail
    reason: It leaves the inner hop limit or TTL as it was; RFC 8986 section 5.1 S05 lowers it.
    symptoms:
      - 'step 1, dut -> dst: ipv6[1].hopLimit'
  rfc8986/headend/H.Encaps-ipv4-hop-limit:
    verdict: fail
    reason: It leaves the inner hop limit or TTL as it was; RFC 8986 section 5.1 S05 lowers it.
    symptoms:
      - 'step 1, dut -> dst: ipv4.ttl'
  rfc8986/headend/H.Encaps.Red-ipv4-hop-limit:
    verdict: fail
    reason: It leaves the inner hop limit or TTL as it was; RFC 8986 section 5.1 S05 lowers it.
    symptoms:
      - 'step 1, dut -> dst: ipv4.ttl'
  rfc8986/headend/H.Encaps-ipv6-hop-limit-exceeded:
    verdict: fail
    reason: It drops a packet with hop limit 1 in silence; RFC 8986 section 5.1 S05 lowers that limit, and RFC 4443 section 3.3 then sends Time Exceeded.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/headend/H.Encaps.Red-ipv6-hop-limit-exceeded:
    verdict: fail
    reason: It drops a packet with hop limit 1 in silence; RFC 8986 section 5.1 S05 lowers that limit, and RFC 4443 section 3.3 then sends Time Exceeded.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/headend/H.Encaps-ipv4-hop-limit-exceeded:
    verdict: fail
    reason: It encapsulates a packet with TTL 1; RFC 8986 section 5.1 S05 lowers the TTL, and RFC 1812 section 5.2.7.3 then sends Time Exceeded.
    symptoms:
      - 'step 1, dut -> src: missing packet'
      - 'step 1, dut -> dst: unexpected packet'
  rfc8986/headend/H.Encaps.Red-ipv4-hop-limit-exceeded:
    verdict: fail
    reason: It encapsulates a packet with TTL 1; RFC 8986 section 5.1 S05 lowers the TTL, and RFC 1812 section 5.2.7.3 then sends Time Exceeded.
    symptoms:
      - 'step 1, dut -> src: missing packet'
      - 'step 1, dut -> dst: unexpected packet'
  rfc8986/headend/H.Encaps-carries-srh: pass
  rfc8986/headend/H.Encaps.Red-carries-srh: pass
  rfc8986/headend/H.Encaps-ipv6-one-segment: pass
  rfc8986/headend/H.Encaps.Red-ipv6-one-segment: pass
  rfc8986/headend/H.Encaps-ipv4-one-segment: pass
  rfc8986/headend/H.Encaps.Red-ipv4-one-segment: pass
  rfc8986/layer2-headend/H.Encaps.L2-circuit:
    verdict: unsupported
    reason: 'Linux has no ports.circuit: l2encap is a route, so it takes only IP frames that are addressed to the router'
  rfc8986/layer2-headend/H.Encaps.L2.Red-circuit:
    verdict: unsupported
    reason: 'Linux has no ports.circuit: l2encap is a route, so it takes only IP frames that are addressed to the router'
  rfc8986/layer2-headend/H.Encaps.L2-route: pass
  rfc8986/layer2-headend/H.Encaps.L2.Red-route: pass
  rfc8986/layer2-headend/H.Encaps.L2-one-segment: pass
  rfc8986/layer2-headend/H.Encaps.L2.Red-one-segment: pass
  rfc8986/layer2-headend/ipv6-flow-label:
    verdict: unsupported
    reason: 'Linux has no ports.circuit: l2encap is a route, so it takes only IP frames that are addressed to the router'
  rfc8986/layer2-headend/ipv4-flow-label:
    verdict: unsupported
    reason: 'Linux has no ports.circuit: l2encap is a route, so it takes only IP frames that are addressed to the router'
  rfc8986/layer2/End.DX2-exposes: pass
  rfc8986/layer2/End.DX2V-exposes:
    verdict: unsupported
    reason: Linux has no End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-exposes:
    verdict: unsupported
    reason: Linux has no End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-exposes:
    verdict: unsupported
    reason: Linux has no End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DX2-not-last:
    verdict: fail
    reason: It drops a packet with segments left in silence; RFC 8986 sections 4.4 to 4.9, S03, send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/layer2/End.DX2V-not-last:
    verdict: unsupported
    reason: Linux has no End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-not-last:
    verdict: unsupported
    reason: Linux has no End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-not-last:
    verdict: unsupported
    reason: Linux has no End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DX2-other-payload:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/layer2/End.DX2V-other-payload:
    verdict: unsupported
    reason: Linux has no End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-other-payload:
    verdict: unsupported
    reason: Linux has no End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-other-payload:
    verdict: unsupported
    reason: Linux has no End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DX2-any-frame: pass
  rfc8986/layer2/End.DX2-full-size: pass
  rfc8986/layer2/End.DX2V-by-vlan:
    verdict: unsupported
    reason: Linux has no End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DX2V-two-tags:
    verdict: unsupported
    reason: Linux has no End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-by-mac:
    verdict: unsupported
    reason: Linux has no End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-floods-unknown:
    verdict: unsupported
    reason: Linux has no End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-stays-in-its-table:
    verdict: unsupported
    reason: Linux has no End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-learns:
    verdict: unsupported
    reason: Linux has no End.DT2U, End.DT2U.l2Table, End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-learns:
    verdict: unsupported
    reason: Linux has no End.DT2U, End.DT2U.l2Table, End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-floods:
    verdict: unsupported
    reason: Linux has no End.DT2M, End.DT2M.l2Table, End.DT2M.exclude, l2Tables
  rfc8986/layouts-frames/arp: pass
  rfc8986/layouts/numbers:
    verdict: unsupported
    reason: Linux has no speaker
  rfc8986/paths/source-routed: pass
  rfc8986/paths/ipv6-tunnel: pass
  rfc8986/paths/ipv4-tunnel: pass
  rfc8986/paths/ipv6-detour: pass
  rfc8986/paths/ipv4-detour: pass
  rfc8986/paths/expires-on-the-way: pass
  rfc8986/psp/End-pops: pass
  rfc8986/psp/End.X-pops:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only'
  rfc8986/psp/End.T-pops:
    verdict: unsupported
    reason: 'Linux has no End.T+PSP: seg6local takes the PSP flavour on End only'
  rfc8986/psp/End-pops-between-headers: pass
  rfc8986/psp/End.X-pops-between-headers:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only'
  rfc8986/psp/End.T-pops-between-headers:
    verdict: unsupported
    reason: 'Linux has no End.T+PSP: seg6local takes the PSP flavour on End only'
  rfc8986/psp/End-keeps-earlier: pass
  rfc8986/psp/End.X-keeps-earlier:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only'
  rfc8986/psp/End.T-keeps-earlier:
    verdict: unsupported
    reason: 'Linux has no End.T+PSP: seg6local takes the PSP flavour on End only'
  rfc8986/psp/End-keeps-when-last:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/psp/End.X-keeps-when-last:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only'
  rfc8986/psp/End.T-keeps-when-last:
    verdict: unsupported
    reason: 'Linux has no End.T+PSP: seg6local takes the PSP flavour on End only'
  rfc8986/psp/End-hop-limit-exceeded:
    verdict: fail
    reason: It removes the SRH before it checks the hop limit, so the error quotes another packet; in RFC 8986 section 4.1, S05 comes before S14.1.
    symptoms:
      - 'step 1, dut -> src: quote.length'
  rfc8986/psp/End.X-hop-limit-exceeded:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only'
  rfc8986/psp/End.T-hop-limit-exceeded:
    verdict: unsupported
    reason: 'Linux has no End.T+PSP: seg6local takes the PSP flavour on End only'
  rfc8986/psp/End-last-entry-too-large:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; RFC 8986 section 4.1 S10 and RFC 8754 section 4.3.1.1 S12 send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/psp/End.X-last-entry-too-large:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only'
  rfc8986/psp/End.T-last-entry-too-large:
    verdict: unsupported
    reason: 'Linux has no End.T+PSP: seg6local takes the PSP flavour on End only'
  rfc8986/usp-usd/End-USP-pops:
    verdict: unsupported
    reason: 'Linux has no End+USP: seg6local refuses the flavour'
  rfc8986/usp-usd/End.X-USP-pops:
    verdict: unsupported
    reason: 'Linux has no End.X+USP: seg6local refuses the flavour'
  rfc8986/usp-usd/End.T-USP-pops:
    verdict: unsupported
    reason: 'Linux has no End.T+USP: seg6local refuses the flavour'
  rfc8986/usp-usd/End-USP-upper-layer:
    verdict: unsupported
    reason: 'Linux has no End+USP: seg6local refuses the flavour'
  rfc8986/usp-usd/End.X-USP-upper-layer:
    verdict: unsupported
    reason: 'Linux has no End.X+USP: seg6local refuses the flavour'
  rfc8986/usp-usd/End.T-USP-upper-layer:
    verdict: unsupported
    reason: 'Linux has no End.T+USP: seg6local refuses the flavour'
  rfc8986/usp-usd/End-USP-keeps-earlier:
    verdict: unsupported
    reason: 'Linux has no End+USP: seg6local refuses the flavour'
  rfc8986/usp-usd/End.X-USP-keeps-earlier:
    verdict: unsupported
    reason: 'Linux has no End.X+USP: seg6local refuses the flavour'
  rfc8986/usp-usd/End.T-USP-keeps-earlier:
    verdict: unsupported
    reason: 'Linux has no End.T+USP: seg6local refuses the flavour'
  rfc8986/usp-usd/End-USD-ipv6:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End-USD-ipv4:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End.X-USD-ipv6:
    verdict: unsupported
    reason: 'Linux has no End.X+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End.X-USD-ipv4:
    verdict: unsupported
    reason: 'Linux has no End.X+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End.T-USD-ipv6:
    verdict: unsupported
    reason: 'Linux has no End.T+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End.T-USD-ipv4:
    verdict: unsupported
    reason: 'Linux has no End.T+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End-USD-keeps-earlier:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End.X-USD-keeps-earlier:
    verdict: unsupported
    reason: 'Linux has no End.X+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End.T-USD-keeps-earlier:
    verdict: unsupported
    reason: 'Linux has no End.T+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End-USD-other-payload:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End.X-USD-other-payload:
    verdict: unsupported
    reason: 'Linux has no End.X+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End.T-USD-other-payload:
    verdict: unsupported
    reason: 'Linux has no End.T+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End-without-USD:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/usp-usd/End-all-flavors:
    verdict: unsupported
    reason: 'Linux has no End+USP: seg6local refuses the flavour; Linux has no End+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End.X-all-flavors:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USP: seg6local refuses the flavour; Linux has no End.X+USD: seg6local refuses the flavour'
  rfc8986/usp-usd/End.T-all-flavors:
    verdict: unsupported
    reason: 'Linux has no End.T+PSP: seg6local takes the PSP flavour on End only; Linux has no End.T+USP: seg6local refuses the flavour; Linux has no End.T+USD: seg6local refuses the flavour'
  rfc9025/tunnels/ipv6-sends:
    verdict: unsupported
    reason: Linux has no DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc9025/tunnels/ipv4-sends:
    verdict: unsupported
    reason: Linux has no DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc9025/tunnels/ipv6-as-ip-flow:
    verdict: unsupported
    reason: Linux has no DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.members
  rfc9025/tunnels/ipv4-as-ip-flow:
    verdict: unsupported
    reason: Linux has no DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.members
  rfc9025/tunnels/ipv6-receives:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc9025/tunnels/ipv4-receives:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc9085/layouts/node:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9085/layouts/link:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9085/layouts/prefix:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9085/producer/labels:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  rfc9086/layouts/nlri:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9086/layouts/sids:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9086/producer/peering-sids:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  rfc9252/egress/transposed-ipv4-vpn:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  rfc9252/egress/transposed-ipv6-vpn:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  rfc9252/egress/whole:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  rfc9252/egress/evpn:
    verdict: unsupported
    reason: Linux has no End.DT2U, End.DT2U.l2Table, End.DT2M, End.DT2M.l2Table, speaker, l2Tables, serviceRoutes
  rfc9252/external/ipv6:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/external/ipv6-vpn:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/external/ipv4-vpn:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/external/own-sid-whole:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  rfc9252/ingress/uses-transposed:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/uses-partly-transposed:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/uses-unknown-parts:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/uses-unknown-behavior:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/uses-reserved-bits:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9352/levels/sids:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/levels/came-down:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9252/ingress/uses-first-sid:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/uses-first-tlv:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/ipv4:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/also-egress:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, serviceRoutes
  rfc9252/ingress/refuses-bits-left:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/refuses-offset:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/refuses-sum:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/refuses-beyond:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/refuses-wide:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/refuses-argument:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/refuses-unknown-argument:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/passes-over-unresolved:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/passes-over-evpn-unresolved:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/ingress/passes-over-global-transposed:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/l3vpn/advertised:
    verdict: unsupported
    reason: Linux has no isis, l3vpn
  rfc9252/layouts/ipv6-vpn:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/layouts/ipv4-vpn:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/layouts/label-index:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/layouts/evpn:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/propagation/reflects-sid:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/propagation/reflects-unknown:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/propagation/reflects-reserved:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/propagation/withdraws-empty:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/propagation/withdraws-overrun:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/propagation/withdraws-short-sid:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/propagation/withdraws-inner-overrun:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9252/propagation/next-hop-changed:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  rfc9252/resolution/default-ipv6:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/resolution/default-ipv4:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/resolution/customer-default:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/resolution/prefix-holds-sid:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/resolution/sid-only-in-vrf:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/resolution/sid-resolves-later:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/resolution/underlay-moves:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/resolution/recursive:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/resolution/through-itself:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/resolution/covering-route:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/two-egress-routers/preference-ipv6-two-rds:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/two-egress-routers/preference-ipv6-one-rd:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/two-egress-routers/preference-ipv4-two-rds:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/two-egress-routers/preference-ipv4-one-rd:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/two-egress-routers/shorter-path:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/two-egress-routers/withdrawn:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/two-egress-routers/backup-withdrawn:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/two-egress-routers/session-lost:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/two-egress-routers/locator-lost:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/two-egress-routers/link-lost:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/two-egress-routers/next-hop-lost:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/two-egress-routers/multipath:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/widths/ipv4-vpn:
    verdict: unsupported
    reason: Linux has no bgpHeadEnd, speaker
  rfc9252/widths/evpn:
    verdict: unsupported
    reason: Linux has no bgpHeadEnd, speaker
  rfc9252/withdrawal/withdrawn-ipv6:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/withdrawal/replaced-ipv6:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/withdrawal/withdrawn-ipv4:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/withdrawal/replaced-ipv4:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/withdrawal/withdrawn-with-any-label:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/withdrawal/session-notification:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/withdrawal/session-reset:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/withdrawal/session-returns:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9252/withdrawal/malformed:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9256/binding/srv6:
    verdict: unsupported
    reason: 'Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/binding/srv6-drop-upon-invalid:
    verdict: unsupported
    reason: 'Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/binding/of-the-active-path:
    verdict: unsupported
    reason: 'Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/binding/not-shared:
    verdict: unsupported
    reason: 'Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/binding/specified-only:
    verdict: unsupported
    reason: 'Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/binding/mpls:
    verdict: unsupported
    reason: 'Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/binding/nested-mpls:
    verdict: unsupported
    reason: 'Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/binding/srv6-to-mpls:
    verdict: unsupported
    reason: 'Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/binding/own-binding-sid:
    verdict: unsupported
    reason: 'Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/binding/ring:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/binding/mpls-drop-upon-invalid:
    verdict: unsupported
    reason: 'Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/composite/weights:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, compositePaths; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/composite/one-valid-constituent:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, compositePaths; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/composite/no-valid-constituent:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, compositePaths; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/dynamic/least-delay:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.serviceSid, speaker, linkState, dynamicPaths; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/dynamic/bandwidth:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.serviceSid, speaker, linkState, dynamicPaths; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/dynamic/exclude:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.serviceSid, speaker, linkState, dynamicPaths; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/dynamic/recomputes:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.serviceSid, speaker, linkState, dynamicPaths; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/dynamic/no-solution:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.serviceSid, speaker, linkState, dynamicPaths; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/hop-limit/exceeded:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/preference:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/default-above-99:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/default-below-101:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/originator-as:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/originator-address:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/discriminator:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/invalid-empty:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/invalid-weight-0:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/invalid-mixed:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/invalid-first-sid:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/invalid-first-label:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/fail-over:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/fail-over-adjacency:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/one-list-left:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/weights:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/selection/reduced:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/signalled/origin:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, speaker, bgpHeadEnd; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/signalled/binding-sid:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, speaker, bgpHeadEnd'
  rfc9256/signalled/binding-label:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, speaker, bgpHeadEnd'
  rfc9256/steering/color-and-endpoint:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/highest-color:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/invalid-policy:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/drop-upon-invalid:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/type-0:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/type-1-exact:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.colorOnly; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/type-1-same-family:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.colorOnly; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/type-1-other-family:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.colorOnly; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/type-1-no-other:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.colorOnly; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/type-2-null-first:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.colorOnly; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/type-2-same-family:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.colorOnly; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/type-2-any:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.colorOnly; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/color-before-endpoint:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.colorOnly; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/service-sid:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.serviceSid; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/service-label:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.serviceLabel; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/explicit-null-added:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/explicit-null-listed:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/explicit-null-ipv4:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/explicit-null-ipv6:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/ipv4-next-hop:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.colorOnly; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/no-way-recursive:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9256/steering/no-way-unlabelled:
    verdict: unsupported
    reason: 'Linux has no Steer: a route has one segment list, with no colour and no candidate paths; Linux has no Steer.color, Steer.nextHop, Steer.serviceLabel; Linux has no policies: a route has one segment list, with no colour and no candidate paths'
  rfc9259/o-flag/End-ignores: pass
  rfc9259/o-flag/End.X-ignores: pass
  rfc9259/o-flag/uN-ignores: pass
  rfc9259/o-flag/End.DX6-ignores: pass
  rfc9259/o-flag/copies:
    verdict: unsupported
    reason: Linux has no oam
  rfc9259/o-flag/copies-first:
    verdict: unsupported
    reason: Linux has no oam
  rfc9259/o-flag/transit:
    verdict: unsupported
    reason: Linux has no oam
  rfc9259/o-flag/one-answer:
    verdict: unsupported
    reason: 'Linux has no oam; Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/o-flag/rate-limit:
    verdict: unsupported
    reason: Linux has no oam
  rfc9259/o-flag/H.Encaps-marks:
    verdict: unsupported
    reason: Linux has no H.Encaps.oamFlag
  rfc9259/o-flag/H.Encaps.Red-marks:
    verdict: unsupported
    reason: Linux has no H.Encaps.Red.oamFlag
  rfc9259/o-flag/after-psp:
    verdict: unsupported
    reason: Linux has no oam
  rfc9259/ping/End:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/End-PSP-USD:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour; Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/End-USP:
    verdict: unsupported
    reason: 'Linux has no End+USP: seg6local refuses the flavour; Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/End.X:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/End.T:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/End.DX6:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/End.DX4:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/End.DT6:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/End.DT4:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/End.DT46:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/End.B6.Encaps:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/uN:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour; Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/uA:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour; Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/uDT46:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/through-End:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/through-End-PSP:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/through-End.X:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/ping/not-instantiated:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/traceroute/segment-list: pass
  rfc9259/traceroute/usid:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9259/traceroute/steered:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9352/adjacency-sids/outside-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/adjacency-sids/other-algorithm-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/adjacency-sids/two-structures-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/adjacency-sids/too-long-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/adjacency-sids/unknown-behavior-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/adjacency-sids/lan-outside-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/adjacency-sids/lan-other-algorithm-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/adjacency-sids/lan-two-structures-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/adjacency-sids/lan-too-long-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/adjacency-sids/lan-unknown-behavior-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/adjacency-sids/reserved-flags-used:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/adjacency-sids/unknown-sub-sub-tlv-used:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/adjacency-sids/second-sid-used:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/depths/end-pop:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/depths/encaps:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/depths/end-d:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/end-sids/outside-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/end-sids/two-structures-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/end-sids/too-long-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/end-sids/unknown-behavior-ignored:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/end-sids/reserved-flags-used:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/end-sids/unknown-sub-sub-tlv-used:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/end-sids/128-bits-used:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/end-sids/second-tlv-used:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/end-sids/preferred-prefix-used:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/end-sids/strict-spf-path:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/flooding/lsp:
    verdict: unsupported
    reason: Linux has no isis
  rfc9352/layouts/flooded:
    verdict: unsupported
    reason: Linux has no isis
  rfc9352/levels/leaked:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/locators/routed:
    verdict: unsupported
    reason: Linux has no isis
  rfc9352/locators/prefix-preferred:
    verdict: unsupported
    reason: Linux has no isis
  rfc9352/locators/sids-not-routed:
    verdict: unsupported
    reason: Linux has no isis
  rfc9352/locators/oddities-ignored:
    verdict: unsupported
    reason: Linux has no isis
  rfc9352/locators/size-0:
    verdict: unsupported
    reason: Linux has no isis
  rfc9352/locators/size-129:
    verdict: unsupported
    reason: Linux has no isis
  rfc9352/locators/two-algorithms:
    verdict: unsupported
    reason: Linux has no isis
  rfc9352/locators/other-algorithm:
    verdict: unsupported
    reason: Linux has no isis
  rfc9352/locators/other-topology:
    verdict: unsupported
    reason: Linux has no isis
  rfc9352/locators/metric-too-high:
    verdict: unsupported
    reason: Linux has no isis
  rfc9352/locators/strict-spf:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/options/anycast:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/options/algorithms:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/options/depths:
    verdict: unsupported
    reason: Linux has no isis, isisOptions, learn
  rfc9352/options/service-sids:
    verdict: unsupported
    reason: Linux has no isis, isisOptions
  rfc9352/options/usid:
    verdict: unsupported
    reason: Linux has no isis, usid
  rfc9352/options/persistent:
    verdict: unsupported
    reason: Linux has no isis, isisOptions, learn
  rfc9514/layouts/node:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9514/layouts/link:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9514/layouts/locator:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9514/layouts/sid:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9514/producer/sids:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour; Linux has no speaker, linkState'
  rfc9514/producer/structure:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  rfc9514/producer/number-End.DT6:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  rfc9514/producer/number-End.DT4:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  rfc9514/producer/number-End.DT46:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  rfc9550/ordering/restores-order-16-bits:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc9550/ordering/restores-order-28-bits:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc9550/ordering/late-packet:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc9550/ordering/gives-up:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc9550/ordering/takes-any:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc9550/ordering/reset:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc9550/ordering/by-path:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc9550/ordering/same-time:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc9550/ordering/waits-at-start:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc9550/ordering/full-buffer:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc9552/layouts/nlri:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/layouts/node:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/layouts/link:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/layouts/prefix:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/producer/describes:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  rfc9552/producer/only-link-state:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes, linkState
  rfc9552/producer/instance:
    verdict: unsupported
    reason: Linux has no speaker, linkState
  rfc9552/propagation/passes-node:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-link:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-sr-node:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-prefix-sid:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-srv6-node:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-end-x:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-locator:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-srv6-sid:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-topology:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-delay:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-unknown-tlv:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-unknown-descriptor:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-repeated-descriptor:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-unordered:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-long-structure:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/passes-senseless:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/wrong-length:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/unknown-type:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/bare:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/discards-unordered:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/discards-unordered-values:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/discards-unordered-lengths:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/discards-unordered-remote:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/discards-repeated:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/attribute-discard:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/unreadable:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/outgrown:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9552/propagation/off-by-default:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9566/preof/relay:
    verdict: unsupported
    reason: Linux has no mplsServices
  rfc9566/preof/behind-extension-headers: pass
  rfc9566/preof/faulty-paths:
    verdict: unsupported
    reason: Linux has no DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members, mplsServices
  rfc9631/crh/CRH-16-advances:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/CRH-32-advances:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/CRH-16-strict:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/CRH-32-strict:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/CRH-32-wide-sid:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/CRH-16-room-for-2:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/CRH-16-room-for-6:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/CRH-32-room-for-1:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/CRH-32-room-for-3:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/too-long:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/CRH-16-unknown-sid:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/CRH-32-unknown-sid:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/CRH-16-multicast:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/CRH-32-multicast:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/hop-limit-exceeded:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/spent:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/untrusted:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/crh/edge:
    verdict: unsupported
    reason: Linux has no ports.crhEdge, crh
  rfc9631/layouts/CRH-16:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/layouts/CRH-32:
    verdict: unsupported
    reason: Linux has no crh
  rfc9631/paths/CRH-16-to-service-sid:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no crh'
  rfc9631/paths/CRH-32-to-service-sid:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.compress: seg6 takes a list that is already compressed; Linux has no crh'
  rfc9631/paths/with-vpn-service:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no H.Encaps.Red.vpnService, crh, vpnServices'
  rfc9800/block-swap/End.LBS-next-to-32:
    verdict: unsupported
    reason: Linux has no End.LBS, End.LBS+NEXT-CSID, End.LBS.blockLength, End.LBS.targetBlock
  rfc9800/block-swap/End.LBS-next-to-20:
    verdict: unsupported
    reason: Linux has no End.LBS, End.LBS+NEXT-CSID, End.LBS.blockLength, End.LBS.targetBlock
  rfc9800/block-swap/End.XLBS-next-to-48:
    verdict: unsupported
    reason: Linux has no End.XLBS, End.XLBS+NEXT-CSID, End.XLBS.blockLength, End.XLBS.targetBlock
  rfc9800/block-swap/End.LBS-replace-to-32:
    verdict: unsupported
    reason: Linux has no End.LBS, End.LBS+REPLACE-CSID, End.LBS.blockLength, End.LBS.targetBlock
  rfc9800/block-swap/End.XLBS-replace-to-64:
    verdict: unsupported
    reason: Linux has no End.XLBS, End.XLBS+REPLACE-CSID, End.XLBS.blockLength, End.XLBS.targetBlock
  rfc9800/decapsulation/End.DX6:
    verdict: unsupported
    reason: Linux has no End.DX6+REPLACE-CSID, End.DX6.blockLength
  rfc9800/decapsulation/End.DX4:
    verdict: unsupported
    reason: Linux has no End.DX4+REPLACE-CSID, End.DX4.blockLength
  rfc9800/decapsulation/End.DT6:
    verdict: unsupported
    reason: Linux has no End.DT6+REPLACE-CSID
  rfc9800/decapsulation/End.DT4:
    verdict: unsupported
    reason: Linux has no End.DT4+REPLACE-CSID
  rfc9800/decapsulation/End.DT46:
    verdict: unsupported
    reason: Linux has no End.DT46+REPLACE-CSID
  rfc9800/decapsulation/End.DX2:
    verdict: unsupported
    reason: Linux has no End.DX2+REPLACE-CSID, End.DX2.blockLength
  rfc9800/decapsulation/End.DX2V:
    verdict: unsupported
    reason: Linux has no End.DX2V, End.DX2V+REPLACE-CSID, End.DX2V.blockLength, End.DX2V.l2Table, l2Tables
  rfc9800/decapsulation/End.DT2U:
    verdict: unsupported
    reason: Linux has no End.DT2U, End.DT2U+REPLACE-CSID, End.DT2U.blockLength, End.DT2U.l2Table, l2Tables
  rfc9800/decapsulation/End.DT2M:
    verdict: unsupported
    reason: Linux has no End.DT2M, End.DT2M+REPLACE-CSID, End.DT2M.blockLength, End.DT2M.l2Table, End.DT2M.exclude, l2Tables
  rfc9800/layouts/numbers:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9800/next-csid/End-shifts: pass
  rfc9800/next-csid/End.X-shifts: pass
  rfc9800/next-csid/End.T-shifts:
    verdict: unsupported
    reason: 'Linux has no End.T+NEXT-CSID: seg6local takes the NEXT-CSID flavour on End and End.X only; Linux has no End.T.blockLength'
  rfc9800/next-csid/End.B6.Encaps-shifts:
    verdict: unsupported
    reason: 'Linux has no End.B6.Encaps+NEXT-CSID: seg6local takes the NEXT-CSID flavour on End and End.X only; Linux has no End.B6.Encaps.blockLength'
  rfc9800/next-csid/End.B6.Encaps.Red-shifts:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.Red, End.B6.Encaps.Red+NEXT-CSID, End.B6.Encaps.Red.blockLength
  rfc9800/next-csid/End.BM-shifts:
    verdict: unsupported
    reason: 'Linux has no End.BM: seg6local reserves a number for it, and does not implement it; Linux has no End.BM+NEXT-CSID, End.BM.blockLength, End.BM.labels'
  rfc9800/next-csid/End-uses-srh-last: pass
  rfc9800/next-csid/End.X-uses-srh-last: pass
  rfc9800/next-csid/End.T-uses-srh-last:
    verdict: unsupported
    reason: 'Linux has no End.T+NEXT-CSID: seg6local takes the NEXT-CSID flavour on End and End.X only; Linux has no End.T.blockLength'
  rfc9800/next-csid/End.B6.Encaps-uses-srh-last:
    verdict: unsupported
    reason: 'Linux has no End.B6.Encaps+NEXT-CSID: seg6local takes the NEXT-CSID flavour on End and End.X only; Linux has no End.B6.Encaps.blockLength'
  rfc9800/next-csid/End.B6.Encaps.Red-uses-srh-last:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.Red, End.B6.Encaps.Red+NEXT-CSID, End.B6.Encaps.Red.blockLength
  rfc9800/next-csid/End.BM-uses-srh-last:
    verdict: unsupported
    reason: 'Linux has no End.BM: seg6local reserves a number for it, and does not implement it; Linux has no End.BM+NEXT-CSID, End.BM.blockLength, End.BM.labels'
  rfc9800/next-csid/End-hop-limit-exceeded: pass
  rfc9800/next-csid/End.X-hop-limit-exceeded: pass
  rfc9800/next-csid/End.T-hop-limit-exceeded:
    verdict: unsupported
    reason: 'Linux has no End.T+NEXT-CSID: seg6local takes the NEXT-CSID flavour on End and End.X only; Linux has no End.T.blockLength'
  rfc9800/next-csid/End.B6.Encaps-hop-limit-exceeded:
    verdict: unsupported
    reason: 'Linux has no End.B6.Encaps+NEXT-CSID: seg6local takes the NEXT-CSID flavour on End and End.X only; Linux has no End.B6.Encaps.blockLength'
  rfc9800/next-csid/End.B6.Encaps.Red-hop-limit-exceeded:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.Red, End.B6.Encaps.Red+NEXT-CSID, End.B6.Encaps.Red.blockLength
  rfc9800/next-csid/End.BM-hop-limit-exceeded:
    verdict: unsupported
    reason: 'Linux has no End.BM: seg6local reserves a number for it, and does not implement it; Linux has no End.BM+NEXT-CSID, End.BM.blockLength, End.BM.labels'
  rfc9800/next-csid/any-argument: pass
  rfc9800/next-csid/block-48-csid-16: pass
  rfc9800/next-csid/block-32-csid-32: pass
  rfc9800/next-csid/block-48-csid-32: pass
  rfc9800/next-csid/block-36-csid-16:
    verdict: unsupported
    reason: Linux takes blocks and CSIDs in whole octets only
  rfc9800/next-csid/local-csid: pass
  rfc9800/next-csid/combined-entry: pass
  rfc9800/next-csid/shifts-before-spent-srh: pass
  rfc9800/next-csid/shifts-before-unsound-srh: pass
  rfc9800/next-csid/shifts-before-later-options: pass
  rfc9800/next-csid/shifts-before-fragment: pass
  rfc9800/next-csid/shifts-before-other-routing: pass
  rfc9800/next-csid/options-before-shift:
    verdict: fail
    reason: It shifts without processing the Destination Options ahead of the SRH; RFC 9800 section 4.1.1 processes them first.
    symptoms:
      - 'step 1, dut -> src: missing packet'
      - 'step 1, dut -> dst: unexpected packet'
  rfc9800/next-csid/upper-layer:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc9800/next-csid/ping:
    verdict: unsupported
    reason: 'Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9800/next-csid/End-PSP:
    verdict: fail
    reason: It accepts PSP together with NEXT-CSID and does not pop the SRH; RFC 9800 section 4.1.7 pops it.
    symptoms:
      - 'step 2, dut -> dst: headers'
  rfc9800/next-csid/End.X-PSP:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only'
  rfc9800/next-csid/USP:
    verdict: unsupported
    reason: 'Linux has no End+USP: seg6local refuses the flavour'
  rfc9800/next-csid/USD:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  rfc9800/paths/next-csid: pass
  rfc9800/paths/mixed:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/paths/full-container:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids, End+REPLACE-CSID'
  rfc9800/replace-csid/End-advances:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/End.X-advances:
    verdict: unsupported
    reason: Linux has no End.X+REPLACE-CSID
  rfc9800/replace-csid/End.T-advances:
    verdict: unsupported
    reason: Linux has no End.T+REPLACE-CSID, End.T.blockLength
  rfc9800/replace-csid/End.B6.Encaps-advances:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps+REPLACE-CSID, End.B6.Encaps.blockLength
  rfc9800/replace-csid/End.B6.Encaps.Red-advances:
    verdict: unsupported
    reason: Linux has no End.B6.Encaps.Red, End.B6.Encaps.Red+REPLACE-CSID, End.B6.Encaps.Red.blockLength
  rfc9800/replace-csid/End.BM-advances:
    verdict: unsupported
    reason: 'Linux has no End.BM: seg6local reserves a number for it, and does not implement it; Linux has no End.BM+REPLACE-CSID, End.BM.blockLength, End.BM.labels'
  rfc9800/replace-csid/last-container:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/keeps-argument:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/16-bits:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/block-56:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/block-94:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/ultimate-at-index-0:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/ultimate-at-zero-csid:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/ultimate-without-srh:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/hop-limit-exceeded:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/refuses-within-container:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/refuses-between-containers:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/PSP-pops:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/PSP-keeps:
    verdict: unsupported
    reason: Linux has no End+REPLACE-CSID
  rfc9800/replace-csid/USP:
    verdict: unsupported
    reason: 'Linux has no End+REPLACE-CSID; Linux has no End+USP: seg6local refuses the flavour'
  rfc9800/replace-csid/USD:
    verdict: unsupported
    reason: 'Linux has no End+REPLACE-CSID; Linux has no End+USD: seg6local refuses the flavour'
  rfc9800/replace-csid/ping:
    verdict: unsupported
    reason: 'Linux has no End+REPLACE-CSID; Linux has no upperLayers: a seg6local SID cannot be set to process an upper-layer header'
  rfc9800/source/figure-2:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  rfc9800/source/next-with-service-sid:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  rfc9800/source/next-service-sid-too-long:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  rfc9800/source/next-other-block:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  rfc9800/source/figure-5:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  rfc9800/source/replace-unflavoured:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  rfc9800/source/replace-other-block:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  rfc9800/source/replace-DT2M-packed:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  rfc9800/source/replace-DT2M-whole:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  rfc9800/source/invalid-structure:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  rfc9800/source/replace-16-bits:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids'
  rfc9800/source/srh-before-options:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no H.Encaps.Red.vpnService, knownSids'
  rfc9800/source/psp-at-penultimate:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no H.Encaps.Red.popAtPenultimate, knownSids'
  rfc9800/source/psp-before-options:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no H.Encaps.Red.vpnService, knownSids'
  rfc9830/head-end/installs:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/session-ends:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/uses-no-advertise:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/uses-second-target:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/uses-first-preference:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/uses-inapplicable:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/uses-reserved:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/uses-structure:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/uses-weights:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/drops-other-target:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/drops-malformed:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/drops-unknown:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/drops-unknown-segment:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/drops-weight:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/drops-structure:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/binding-sid:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/srv6-binding-sid:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/drop-upon-invalid:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/color-only:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/labels:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/head-end/reserved-label:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9830/layouts/sub-tlvs:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/layouts/binding-sids:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/layouts/unassigned-flag:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/layouts/segments-a-b:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/layouts/segments-c-h:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/layouts/segments-i-k:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/unaltered-segments:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/unaltered-binding-sid:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/unaltered-srv6-binding-sid:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/unaltered-labels:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/unaltered-structure:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/unaltered-senseless:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/unaltered-repeated:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/unaltered-unknown:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/ipv4:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/withdraws-no-target:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/withdraws-as-target:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/withdraws-no-tunnel:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/withdraws-other-tunnel:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/withdraws-two-policies:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/withdraws-preference-length:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/withdraws-segment-length:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/withdraws-overrun:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/no-advertise:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/external:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9830/propagation/unreadable:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9837/layouts/option:
    verdict: unsupported
    reason: Linux has no vpnServices
  rfc9837/vpn-service/ingress-ipv6:
    verdict: unsupported
    reason: Linux has no H.Encaps.Red.vpnService
  rfc9837/vpn-service/ingress-ipv4:
    verdict: unsupported
    reason: Linux has no H.Encaps.Red.vpnService
  rfc9837/vpn-service/ingress-source:
    verdict: unsupported
    reason: Linux has no H.Encaps.Red.vpnService
  rfc9837/vpn-service/egress:
    verdict: unsupported
    reason: Linux has no vpnServices
  rfc9837/vpn-service/among-others:
    verdict: unsupported
    reason: Linux has no vpnServices
  rfc9837/vpn-service/elsewhere:
    verdict: unsupported
    reason: Linux has no vpnServices
  rfc9837/vpn-service/in-exposed-packet:
    verdict: unsupported
    reason: Linux has no vpnServices
  rfc9837/vpn-service/wrong-length:
    verdict: unsupported
    reason: Linux has no vpnServices
  rfc9837/vpn-service/disabled: pass
  rfc9837/vpn-service/edge-discards:
    verdict: unsupported
    reason: Linux has no ports.vpnServiceEdge
  rfc9837/vpn-service/edge-passes:
    verdict: unsupported
    reason: Linux has no ports.vpnServiceEdge
  rfc9857/head-end/reports:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9857/head-end/labels:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9857/head-end/empty:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  rfc9857/layouts/nlri:
    verdict: unsupported
    reason: Linux has no speaker
  rfc9857/layouts/state:
    verdict: unsupported
    reason: Linux has no speaker
  service-programming/encapsulating/End.AS-ipv6:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/End.AS-ipv4:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/End.AS-ethernet:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/End.AD-ipv6:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner'
  service-programming/encapsulating/End.AD-ipv4:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner'
  service-programming/encapsulating/End.AD-ethernet:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner'
  service-programming/encapsulating/End.AD-cache:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner'
  service-programming/encapsulating/End.AS-two-interfaces:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner, End.AS.from'
  service-programming/encapsulating/End.AD-two-interfaces:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner, End.AD.from'
  service-programming/encapsulating/End.AS-other-type:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/End.AD-other-type:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner'
  service-programming/encapsulating/End.AS-errors:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/End.AD-errors:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner'
  service-programming/encapsulating/End.AS-last-segment:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/End.AD-last-segment:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner'
  service-programming/encapsulating/for-the-proxy-ipv6:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/for-the-proxy-ipv4:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/for-the-proxy-ethernet:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/broadcast:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/link-local-ipv6:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner'
  service-programming/encapsulating/link-local-ipv4:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner'
  service-programming/encapsulating/other-version-returns:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/own-interface-ipv6:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/own-interface-ipv4:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/own-interface-ethernet:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/End.AD-too-big:
    verdict: unsupported
    reason: 'Linux has no End.AD: seg6local implements no SR proxy; Linux has no End.AD.inner'
  service-programming/encapsulating/behind-a-second-srh:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/encapsulating/End.AS-flow-label:
    verdict: unsupported
    reason: 'Linux has no End.AS: seg6local implements no SR proxy; Linux has no End.AS.source, End.AS.inner'
  service-programming/masquerading/masquerades:
    verdict: unsupported
    reason: 'Linux has no End.AM: seg6local implements no SR proxy'
  service-programming/masquerading/errors:
    verdict: unsupported
    reason: 'Linux has no End.AM: seg6local implements no SR proxy'
  service-programming/masquerading/restores:
    verdict: unsupported
    reason: 'Linux has no End.AM: seg6local implements no SR proxy'
  service-programming/masquerading/no-segment-left:
    verdict: unsupported
    reason: 'Linux has no End.AM: seg6local implements no SR proxy'
  service-programming/masquerading/no-srh:
    verdict: unsupported
    reason: 'Linux has no End.AM: seg6local implements no SR proxy'
  service-programming/masquerading/errors-on-return:
    verdict: unsupported
    reason: 'Linux has no End.AM: seg6local implements no SR proxy'
  service-programming/masquerading/nat:
    verdict: unsupported
    reason: 'Linux has no End.AM: seg6local implements no SR proxy; Linux has no End.AM.nat'
  service-programming/masquerading/no-nat:
    verdict: unsupported
    reason: 'Linux has no End.AM: seg6local implements no SR proxy'
  sr-detnet/end-x/bl:
    verdict: unsupported
    reason: Linux has no End.X.BL, End.X.BL.bli
  sr-detnet/end-x/argument:
    verdict: unsupported
    reason: Linux has no End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn
  sr-detnet/end-x/list:
    verdict: unsupported
    reason: Linux has no End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn
  sr-detnet/end-x/shared:
    verdict: unsupported
    reason: Linux has no End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn
  sr-detnet/layouts/list:
    verdict: unsupported
    reason: Linux has no End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn
  sr-detnet/layouts/shared:
    verdict: unsupported
    reason: Linux has no End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn
  sr-detnet/queueing/bl:
    verdict: unsupported
    reason: 'Linux has no End.X.BL, End.X.BL.bli; Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  sr-detnet/queueing/argument:
    verdict: unsupported
    reason: 'Linux has no End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn; Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  sr-detnet/queueing/argument-deadline:
    verdict: unsupported
    reason: 'Linux has no End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn; Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  sr-detnet/queueing/list:
    verdict: unsupported
    reason: 'Linux has no End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn; Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  sr-detnet/queueing/shared:
    verdict: unsupported
    reason: 'Linux has no End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn; Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  sr-detnet/queueing/option:
    verdict: unsupported
    reason: 'Linux has no End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn; Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one'
  sr-detnet/queueing/mpls:
    verdict: unsupported
    reason: 'Linux has no ports.queue: hopspec maps no qdisc, since nothing that it maps can classify into one; Linux has no bliSegments'
  sub-slice/levels/longest-wins: pass
  sub-slice/levels/falls-back-one-level: pass
  sub-slice/levels/label-tunnel: pass
  sub-slice/steering/encapsulate: pass
  sub-slice/steering/insert: pass
  sub-slice/steering/encapsulate-falls-back: pass
  sub-slice/steering/insert-falls-back: pass
  sub-slice/steering/encapsulate-breaks-further-on:
    verdict: unsupported
    reason: Linux has no H.Encaps.probe
  sub-slice/steering/insert-breaks-further-on:
    verdict: unsupported
    reason: Linux has no H.Insert.probe
  sub-slice/steering/steered-again: pass
  traverse-ipv4/layouts/tlv:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC
  traverse-ipv4/paths/ipInIp:
    verdict: unsupported
    reason: Linux has no End.4, ipv4Tunnels, tunnelEnds
  traverse-ipv4/paths/udp:
    verdict: unsupported
    reason: Linux has no End.4, ipv4Tunnels, tunnelEnds
  traverse-ipv4/paths/vxlan:
    verdict: unsupported
    reason: Linux has no End.4, ipv4Tunnels, tunnelEnds
  traverse-ipv4/paths/far-end:
    verdict: unsupported
    reason: Linux has no tunnelEnds
  traverse-ipv4/tunnels/End.B4-ipInIp:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.B4-udp:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.B4-vxlan:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-ipInIp:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-udp:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-vxlan:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-TC-ipInIp:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-TC-vxlan:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-entry-is-last:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.B4-last-segment:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-last-segment:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-TC-last-segment:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.B4-checks:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-checks:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-TC-checks:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/no-usable-tunnel:
    verdict: unsupported
    reason: Linux has no End.4, End.4+TC, ipv4Tunnels
  u-sid/flavors/UET-32-IPv4:
    verdict: unsupported
    reason: Linux has no End+UET-32-IPv4
  u-sid/flavors/UET-16-IP:
    verdict: unsupported
    reason: Linux has no End+UET-16-IP
  u-sid/flavors/UET-32-MPLS:
    verdict: unsupported
    reason: Linux has no End.X+UET-32-MPLS, usidLabels
  u-sid/flavors/UET-128-IPv6:
    verdict: unsupported
    reason: Linux has no End+UET-128-IPv6
  u-sid/flavors/errors:
    verdict: unsupported
    reason: Linux has no End+UET-32-IPv4
  u-sid/flavors/PSP-USD:
    verdict: unsupported
    reason: 'Linux has no End+UET-32-IPv4; Linux has no End+USD: seg6local refuses the flavour'
  u-sid/path/across-domains:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids, End+UET-32-IPv4, End+UET-128-IPv6'
  usid/bgp/advertises-uDT6-ipv6-vpn:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  usid/bgp/advertises-uDT4-ipv4-vpn:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  usid/bgp/advertises-uDT46-ipv6-vpn:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  usid/bgp/advertises-uDT46-ipv4-vpn:
    verdict: unsupported
    reason: Linux has no speaker, serviceRoutes
  usid/bgp/uses-ipv6-62:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  usid/bgp/uses-ipv6-64:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  usid/bgp/uses-ipv4-63:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  usid/bgp/uses-ipv4-64:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd
  usid/decapsulation/uDT6-ipv6: pass
  usid/decapsulation/uDT46-ipv6: pass
  usid/decapsulation/uDT6-ipv6-local: pass
  usid/decapsulation/uDT46-ipv6-local: pass
  usid/decapsulation/uDT6-ipv6-not-last:
    verdict: fail
    reason: It drops a packet with segments left in silence; RFC 8986 sections 4.4 to 4.9, S03, send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  usid/decapsulation/uDT46-ipv6-not-last:
    verdict: fail
    reason: It drops a packet with segments left in silence; RFC 8986 sections 4.4 to 4.9, S03, send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  usid/decapsulation/uDT4-ipv4: pass
  usid/decapsulation/uDT46-ipv4: pass
  usid/decapsulation/uDT4-ipv4-local: pass
  usid/decapsulation/uDT46-ipv4-local: pass
  usid/decapsulation/uDT4-ipv4-not-last:
    verdict: fail
    reason: It drops a packet with segments left in silence; RFC 8986 sections 4.4 to 4.9, S03, send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  usid/decapsulation/uDT46-ipv4-not-last:
    verdict: fail
    reason: It drops a packet with segments left in silence; RFC 8986 sections 4.4 to 4.9, S03, send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  usid/decapsulation/beside-uN:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  usid/decapsulation/uDT6-other-version:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  usid/decapsulation/uDT4-other-version:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  usid/endpoints/uN-every-position:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  usid/endpoints/uA-every-position:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  usid/endpoints/uN-every-position-with-srh:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  usid/endpoints/uA-every-position-with-srh:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  usid/endpoints/uN-next-container:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  usid/endpoints/uA-next-container:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  usid/endpoints/uN-last-container:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  usid/endpoints/uA-last-container:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  usid/endpoints/uN-last-segment:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  usid/endpoints/uA-last-segment:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  usid/endpoints/uN-hop-limit-exceeded:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour'
  usid/endpoints/uA-hop-limit-exceeded:
    verdict: unsupported
    reason: 'Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  usid/l3vpn/red-ipv6: pass
  usid/l3vpn/blue-ipv6: pass
  usid/l3vpn/red-ipv4: pass
  usid/l3vpn/blue-ipv4: pass
  usid/long-path/six-csids:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour; Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  usid/orders/global-global: pass
  usid/orders/global-twice: pass
  usid/orders/global-local-global: pass
  usid/orders/global-local-local: pass
  usid/orders/global-global-local: pass
  usid/orders/local-global: pass
  usid/orders/local-local: pass
  usid/orders/local-own-global: pass
  usid/orders/not-first: pass
  usid/orders/combined: pass
  usid/orders/across-containers: pass
  usid/orders/global-local-last:
    verdict: unsupported
    reason: 'Linux has no End+USD: seg6local refuses the flavour; Linux has no End.X+PSP: seg6local takes the PSP flavour on End only; Linux has no End.X+USD: seg6local refuses the flavour'
  vsid/end/length-8:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-16:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-24:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-40:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-48:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-56:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-64:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-72:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-80:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-88:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-96:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-104:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-112:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-120:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-128:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/length-32:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/limits:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/other-lines:
    verdict: unsupported
    reason: Linux has no End+vSID, End.vsidLength
  vsid/end/End.X-PSP:
    verdict: unsupported
    reason: 'Linux has no End.X+vSID, End.X.vsidLength; Linux has no End.X+PSP: seg6local takes the PSP flavour on End only'
  vsid/end/End.XvPS:
    verdict: unsupported
    reason: Linux has no End.XvPS, End.XvPS+vSID, End.XvPS.vsidLength, End.XvPS.targetBlock
  vsid/end/NSIDs-End:
    verdict: unsupported
    reason: Linux has no End+vSID, End+NSIDs, End.vsidLength, End.copies
  vsid/end/NSIDs-End.X:
    verdict: unsupported
    reason: Linux has no End.X+vSID, End.X+NSIDs, End.X.vsidLength, End.X.copies
  vsid/end/NSIDs-End.XvPS:
    verdict: unsupported
    reason: Linux has no End.XvPS, End.XvPS+vSID, End.XvPS+NSIDs, End.XvPS.vsidLength, End.XvPS.copies, End.XvPS.targetBlock
  vsid/end/NSIDs-whole-address:
    verdict: unsupported
    reason: Linux has no End+vSID, End+NSIDs, End.vsidLength, End.copies
  vsid/end/combined-tables:
    verdict: unsupported
    reason: Linux has no End.DT6.Combined, End.DT6.Combined.vsidLength, End.DT6.Combined.contexts
  vsid/end/combined-32:
    verdict: unsupported
    reason: Linux has no End.DT6.Combined, End.DT6.Combined.vsidLength, End.DT6.Combined.contexts
  vsid/end/combined-refuses:
    verdict: unsupported
    reason: Linux has no End.DT6.Combined, End.DT6.Combined.vsidLength, End.DT6.Combined.contexts
  vsid/paths/global:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.compress: seg6 takes a list that is already compressed; Linux has no knownSids, End+vSID, End.vsidLength'
  vsid/paths/local:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.Red.compress: seg6 takes a list that is already compressed; Linux has no knownSids, End.X+vSID, End.X.vsidLength'
  vsid/paths/two-domains:
    verdict: unsupported
    reason: 'Linux has no H.Encaps.compress: seg6 takes a list that is already compressed; Linux has no knownSids, End.XvPS, End.XvPS+vSID, End.XvPS.targetBlock, End.XvPS.vsidLength, End+vSID, End.vsidLength, End.DT6.Combined, End.DT6.Combined.vsidLength, End.DT6.Combined.contexts'
  whole-loop/direct/next-csid:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, linkState
  whole-loop/direct/g-srv6:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, linkState, End+COC
  whole-loop/direct/plain-head-end:
    verdict: unsupported
    reason: Linux has no speaker, bgpHeadEnd, linkState, End+COC
  whole-loop/reflected/next-csid:
    verdict: unsupported
    reason: Linux has no speaker
  whole-loop/reflected/g-srv6:
    verdict: unsupported
    reason: Linux has no speaker
