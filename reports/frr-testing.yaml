# Accepted verdicts. `hopspec baseline` updates this file, and keeps your reasons and comments.
version: 1
target: frr-testing
twins: true
cases:
  changes/labels/prefix-no-longer-pushed: pass
  rfc1142/adjacencies/hello: pass
  rfc1142/adjacencies/describes-database: pass
  rfc1142/adjacencies/holding-time: pass
  rfc1142/own-lsp/contents: pass
  rfc1142/own-lsp/link-down: pass
  rfc1142/own-lsp/links-changed: pass
  rfc1142/own-lsp/other-checksum: pass
  rfc1142/own-lsp/purged: pass
  rfc1142/own-lsp/from-before-restart: pass
  rfc1142/paths/link-to-another:
    verdict: fail
    reason: It uses a link that only one end reports; RFC 1142 section 7.2.8.2 needs both.
    symptoms:
      - 'step 6, dut -> alt: missing packet'
      - 'step 6, dut -> dst: unexpected packet'
  rfc1142/paths/first-lsp-purged: pass
  rfc1142/pdus/known-lsp: pass
  rfc1142/pdus/unknown-purge: pass
  rfc1195/levels/metric:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.level1
  rfc1195/levels/external:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.level1
  rfc3168/fragments/one-marked:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc3168/fragments/mixed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc4271/attributes/full-segment: pass
  rfc4861/resolution/no-answer: pass
  rfc4861/resolution/no-arp-answer: pass
  rfc5303/hellos/other-system: pass
  rfc5303/hellos/no-option: pass
  rfc5308/equal-cost/two-owners: pass
  rfc5308/equal-cost/paths-that-meet: pass
  rfc8667/adjacency-sids/repair-avoids-subnet:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.protect
  rfc8667/adjacency-sids/repair-avoids-overridden:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.protect
  rfc8667/adjacency-sids/repair-avoids-anycast:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.protect
  rfc8667/flooding/router-id: pass
  rfc8667/levels/node-flag:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.level1
  rfc8667/mapping-server/external:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.mappings
  rfc8667/srgb/reserved-second-range: pass
  rfc8667/srgb/beyond-last-label: pass
  rfc8669/prefix-sids/originates-ipv4: pass
  rfc9252/egress/evpn-ipv4-prefix:
    verdict: unsupported
    reason: hopspec has no FRR configuration for serviceRoutes.evpn.prefix
  rfc9352/levels/sids:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.level1
  rfc9352/levels/came-down:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.level1
  applications/l3vpn/overlapping-ipv4: pass
  applications/l3vpn/overlapping-ipv6: pass
  applications/l3vpn/apart-ipv4: pass
  applications/l3vpn/apart-ipv6: pass
  applications/service-chain/End.AS:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.inner, End.AS.source, End.DX4
  applications/service-chain/End.AD:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner, End.DX4
  applications/service-chain/End.AM:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert, End.AM
  applications/six-routers/walk:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP
  applications/six-routers/walk-without-pop:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  applications/six-routers/inserted:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert, End.X+PSP
  applications/traffic-engineering/fail-over:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.serviceSid, policies, End.DX4
  bgp-ls-nrp/topologies/srv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  bgp-ls-nrp/topologies/mpls:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  bgp-ls-nrp/topologies/between-domains:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  bgp-ls-shorter-sids/paths/one-domain:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState, End+UET-32-IPv4; bgpd has no SR Policy address family
  bgp-ls-shorter-sids/paths/domain-ends:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState, End+UET-32-IPv4; bgpd has no SR Policy address family
  bgp-ls-shorter-sids/producer/uec-1:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+UET-32-IPv4, End.X+UET-32-IPv4, linkState; the PSP of a locator does not reach its static SIDs
  bgp-ls-shorter-sids/producer/uec-4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+UET-16-IP, End.X+UET-16-IP, linkState; the PSP of a locator does not reach its static SIDs
  bli/budget/each-hop-spends:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/budget/used-up:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/budget/shared-bli:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn, ports.queue
  bli/headend/hop-by-hop:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.bli
  bli/headend/destination-options:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.bli, H.Encaps.bliIn
  bli/headend/first-hop:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.bli, ports.queue
  bli/layouts/option:
    verdict: unsupported
    reason: hopspec has no FRR configuration for boundedLatency
  bli/layouts/extension-header:
    verdict: unsupported
    reason: hopspec has no FRR configuration for boundedLatency
  bli/mpls/transit:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/mpls/egress:
    verdict: unsupported
    reason: hopspec has no FRR configuration for boundedLatency
  bli/mpls/sends-over-udp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members, boundedLatency
  bli/mpls/receives-over-udp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency, mplsServices
  bli/options/priority:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/options/delay-budgets:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/options/ptp-deadlines:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/options/ptp-wide-seconds:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/options/ntp-deadlines:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/options/short-ntp-deadlines:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/options/several-items:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/options/tightest-item:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/options/variation-budgets:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/options/deadline-counts-from-arrival:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/options/time-slots:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/options/destination-option:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/options/priority-under-load:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/options/deadline-under-load:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, boundedLatency
  bli/unaware/skips: pass
  changes/binding/End.B6.Encaps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps
  changes/binding/End.BM:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BM, End.BM.labels
  changes/binding/End.B6.Insert:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Insert
  changes/binding/End.B4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B4, End.B4.tunnel
  changes/endpoints/End:
    verdict: unsupported
    reason: FRR allows a router one static End SID
  changes/endpoints/End-flavor:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs
  changes/endpoints/End.X:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  changes/endpoints/End.T:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T
  changes/endpoints/uN:
    verdict: unsupported
    reason: FRR allows a router one static End SID
  changes/endpoints/uA:
    verdict: unsupported
    reason: FRR allows a router one static End.X SID for a neighbour
  changes/endpoints/End.X-REPLACE-CSID:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+REPLACE-CSID
  changes/endpoints/End.LBS:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.LBS, End.LBS+NEXT-CSID, End.LBS.blockLength, End.LBS.prefixLength, End.LBS.targetBlock
  changes/endpoints/new-address:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  changes/labels/swap: pass
  changes/labels/swap-to-pop: pass
  changes/labels/adjacency: pass
  changes/labels/peering: pass
  changes/labels/mirror:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mirrorSids
  changes/labels/prefix-next-hop: pass
  changes/labels/prefix-popping: pass
  changes/labels/index: pass
  changes/labels/neighbor-srgb-continue: pass
  changes/labels/neighbor-srgb-push: pass
  changes/labels/neighbor-srgb-service:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.serviceLabel
  changes/labels/neighbor-srgb-shrinks:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and here FRR has static labels
  changes/labels/own-srgb: pass
  changes/labels/reused: pass
  changes/policies/segments:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  changes/policies/labels:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  changes/policies/binding-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policies
  changes/policies/binding-label:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policies
  changes/policies/new-binding-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policies
  changes/policies/candidate-paths:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  changes/policies/first-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  changes/policies/color:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  changes/policies/own-adjacency-removed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  changes/proxies/End.AS:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.inner, End.AS.source
  changes/proxies/End.AD:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner
  changes/proxies/End.AM:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AM
  changes/routes/plain-ipv6: pass
  changes/routes/H.Encaps-ipv6: pass
  changes/routes/H.Encaps-in-vrf-ipv6: pass
  changes/routes/Push-ipv6: pass
  changes/routes/plain-ipv4: pass
  changes/routes/H.Encaps-ipv4: pass
  changes/routes/H.Encaps-in-vrf-ipv4: pass
  changes/routes/Push-ipv4: pass
  changes/routes/plain-to-steered-ipv6: pass
  changes/routes/H.Insert-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert
  changes/routes/circuit:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.circuit
  changes/routes/source-address: pass
  changes/routes/multipath:
    verdict: fail
    reason: A route that encapsulates remembers one next hop for all its flows; RFC 8986 section 7 hashes each flow.
    symptoms:
      - 'step 2, dut: link'
  changes/services/End.DX6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  changes/services/End.DT6-ipv6:
    verdict: unsupported
    reason: FRR allows a router one static End.DT6 SID for a table
  changes/services/End.DT46-ipv6:
    verdict: unsupported
    reason: FRR allows a router one static End.DT46 SID for a table
  changes/services/uDT6-ipv6:
    verdict: unsupported
    reason: FRR allows a router one static End.DT6 SID for a table
  changes/services/uDT46-ipv6:
    verdict: unsupported
    reason: FRR allows a router one static End.DT46 SID for a table
  changes/services/End.DX4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  changes/services/End.DT4-ipv4:
    verdict: unsupported
    reason: FRR allows a router one static End.DT4 SID for a table
  changes/services/End.DT46-ipv4:
    verdict: unsupported
    reason: FRR allows a router one static End.DT46 SID for a table
  changes/services/uDT4-ipv4:
    verdict: unsupported
    reason: FRR allows a router one static End.DT4 SID for a table
  changes/services/uDT46-ipv4:
    verdict: unsupported
    reason: FRR allows a router one static End.DT46 SID for a table
  changes/services/End.X-USD:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USD
  changes/services/End.DX2:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2
  changes/services/End.DX2V:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2V, End.DX2V.l2Table, l2Tables
  changes/services/End.DT2U:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2U, End.DT2U.l2Table, l2Tables
  changes/services/End.DT2M:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2M, End.DT2M.l2Table, l2Tables
  changes/surroundings/covering-End: pass
  changes/surroundings/covering-End.X:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  changes/surroundings/covering-End.DT6: pass
  changes/surroundings/covering-uN: pass
  changes/surroundings/covering-route: pass
  changes/surroundings/uncovered:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  changes/surroundings/nested-sids: pass
  changes/surroundings/under-End: pass
  changes/surroundings/under-H.Encaps:
    verdict: fail
    reason: When the more specific route to the first segment goes, the kernel keeps sending by its next hop; RFC 8986 section 5.1 S06 looks the segment up.
    symptoms:
      - 'step 5, dut -> dst: missing packet'
      - 'step 5, dut -> alt: unexpected packet'
  changes/surroundings/under-End.B6.Encaps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps
  changes/surroundings/other-vrf: pass
  compression-analysis/mixed/two-blocks:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.compress, knownSids
  compression-analysis/sixteen/NEXT-CSID:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids
  compression-analysis/sixteen/REPLACE-CSID:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids
  control-plane/allocated-sids/End-advances: pass
  control-plane/allocated-sids/End.X-advances:
    verdict: fail
    reason: Its End.X SID has a link-local next hop, which Linux 6.12 resolves on the incoming link; RFC 8986 section 4.2 sends the packet over the adjacency.
    symptoms:
      - 'step 2, dut -> dst: missing packet'
  control-plane/allocated-sids/End-hop-limit-exceeded: pass
  control-plane/allocated-sids/End.X-hop-limit-exceeded:
    verdict: fail
    reason: Its End.X SID has a link-local next hop, which Linux 6.12 resolves on the incoming link; RFC 8986 section 4.2 sends the packet over the adjacency.
    symptoms:
      - 'twin, dut: other'
  control-plane/allocated-sids/End-bad-indexes:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; RFC 8986 section 4.1 S10 and RFC 8754 section 4.3.1.1 S12 send Parameter Problem.
    symptoms:
      - 'step 2, dut -> src: missing packet'
  control-plane/allocated-sids/End.X-bad-indexes:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; RFC 8986 section 4.1 S10 sends Parameter Problem.
    symptoms:
      - 'step 2, dut -> src: missing packet'
  control-plane/allocated-sids/End-covered: pass
  control-plane/allocated-sids/End.X-link-returns:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.persistent
  control-plane/allocated-sids/uN-shifts: pass
  control-plane/allocated-sids/uA-advances:
    verdict: fail
    reason: Its End.X SID has a link-local next hop, which Linux 6.12 resolves on the incoming link; RFC 8986 section 4.2 sends the packet over the adjacency.
    symptoms:
      - 'step 2, dut -> dst: missing packet'
  control-plane/bgp-l3vpn/learned-sids: pass
  control-plane/insertion-msd/advertised:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert
  control-plane/isis-sr-mpls/learned-labels: pass
  control-plane/isis-srv6/learned-sids: pass
  control-plane/isis-srv6/learned-adjacency:
    verdict: fail
    reason: Its End.X SID has a link-local next hop, which Linux 6.12 resolves on the incoming link; RFC 8986 section 4.2 sends the packet over the adjacency.
    symptoms:
      - 'step 2, head -> tail: missing packet'
  control-plane/usid-l3vpn/link-failure: pass
  crh20/forwarding/transit-index:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/forwarding/transit-label:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/forwarding/transit-sr-index:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/forwarding/transit-bier:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/forwarding/not-addressed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/forwarding/last-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/forwarding/hop-limit:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/forwarding/unknown-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/forwarding/padding-is-no-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/forwarding/headend-whole:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.commonRi, H.Encaps.CRH20.omitFirst, H.Encaps.CRH20.path, crh20
  crh20/forwarding/headend-without-first:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.commonRi, H.Encaps.CRH20.omitFirst, H.Encaps.CRH20.path, crh20
  crh20/hop-limit/head-end:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.path, crh20
  crh20/layouts/header:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/mpls-tables/prefix-label:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/mpls-tables/adjacency-label:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/mpls-tables/index:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/mpls-tables/tables-are-apart:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/mpls-tables/follows-the-table:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh20
  crh20/mpls-tables/headend:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.path, crh20
  crh20/resources/delay:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, crh20
  crh20/resources/slice:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, crh20
  crh20/resources/delay-counts-from-arrival:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, crh20
  crh20/resources/timeslot:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, crh20
  crh20/resources/orchestration-period:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, crh20
  crh20/resources/omitted-first-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.CRH20, H.Encaps.CRH20.sidType, H.Encaps.CRH20.resourceType, H.Encaps.CRH20.omitFirst, H.Encaps.CRH20.path, H.Encaps.CRH20.commonRi, ports.queue, crh20
  e2e-slicing/domains/nrp-at-each-border:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.nrp, End.NRP.Encaps, End.NRP.Encaps.nrp, End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/domains/policy-inside-a-domain:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6NRP.Encaps, End.B6NRP.Encaps.nrp, H.Encaps.nrp, End.NRP.Encaps, End.NRP.Encaps.nrp, End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/isolation/flood-srv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue
  e2e-slicing/isolation/flood-mpls:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue
  e2e-slicing/isolation/no-saved-credit:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue
  e2e-slicing/layouts/option:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/layouts/extension-header:
    verdict: unsupported
    reason: hopspec has no FRR configuration for nrpBindings
  e2e-slicing/mpls/te-segments:
    verdict: unsupported
    reason: hopspec has no FRR configuration for nrpBindings
  e2e-slicing/mpls/te-id-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for nrpBindings
  e2e-slicing/mpls/te-id-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for nrpBindings
  e2e-slicing/mpls/be-mapped:
    verdict: unsupported
    reason: hopspec has no FRR configuration for nrpBindings
  e2e-slicing/mpls/beside-another-extension:
    verdict: unsupported
    reason: hopspec has no FRR configuration for nrpBindings
  e2e-slicing/mpls/be-listed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for nrpBindings
  e2e-slicing/mpls/be-listed-empty:
    verdict: unsupported
    reason: hopspec has no FRR configuration for nrpBindings
  e2e-slicing/mpls/egress:
    verdict: unsupported
    reason: hopspec has no FRR configuration for nrpBindings
  e2e-slicing/srv6/End.B6NRP.Encaps-encapsulates:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/srv6/resource-aware-policy:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6NRP.Encaps, End.B6NRP.Encaps.nrp, End.B6.Encaps
  e2e-slicing/srv6/End.NRP.Encaps-overwrites:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-overwrites:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/srv6/End.NRP.Encaps-adds-header:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-adds-header:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/srv6/End.NRP.Encaps-adds-option:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-adds-option:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/srv6/End.B6NRP.Encaps-last-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/srv6/End.NRP.Encaps-last-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-last-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/srv6/End.B6NRP.Encaps-hop-limit:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/srv6/End.NRP.Encaps-hop-limit:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-hop-limit:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  e2e-slicing/srv6/End.B6NRP.Encaps-bounds:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6NRP.Encaps, End.B6NRP.Encaps.nrp
  e2e-slicing/srv6/End.NRP.Encaps-bounds:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.NRP.Encaps, End.NRP.Encaps.nrp
  e2e-slicing/srv6/End.BNRP.Encaps-bounds:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BNRP.Encaps, End.BNRP.Encaps.prefixLength
  g-srv6/coc/End:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+COC
  g-srv6/coc/End.X:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+COC
  g-srv6/coc/COC16:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+COC16
  g-srv6/coc/errors:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+COC
  g-srv6/walks/pure:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+COC, H.Encaps.compress, knownSids
  g-srv6/walks/mixed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+COC, H.Encaps.compress, knownSids
  g-srv6-control/behavior-numbers/reflected:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  g-srv6-control/isis/compresses:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+COC, isisOptions.gsrv6
  g-srv6-control/isis/flag-ignored: pass
  g-srv6-control/isis/48-bits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.gsrv6, isisOptions.steer
  g-srv6-control/isis/24-bits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.gsrv6, isisOptions.steer
  g-srv6-control/isis/layout: pass
  g-srv6-control/layouts/sid-encoding:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  g-srv6-control/link-state/compresses:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+COC, linkState
  g-srv6-control/link-state/plain:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  g-srv6-control/policy/packs-five:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  g-srv6-control/policy/packs-longest-block:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  g-srv6-control/policy/withdraws-length:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  g-srv6-control/policy/withdraws-block:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  insertion/advertised/End.B6.Insert:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Insert, linkState
  insertion/advertised/End.B6.Insert.Red:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Insert.Red, linkState
  insertion/binding/End.B6.Insert-inserts:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Insert
  insertion/binding/End.B6.Insert.Red-inserts:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Insert.Red
  insertion/binding/End.B6.Insert-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Insert
  insertion/binding/End.B6.Insert.Red-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Insert.Red
  insertion/binding/End.B6.Insert-malformed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Insert
  insertion/binding/End.B6.Insert.Red-malformed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Insert.Red
  insertion/binding/End.B6.Insert-never-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Insert
  insertion/binding/End.B6.Insert.Red-never-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Insert.Red
  insertion/binding/one-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Insert.Red
  insertion/binding/path:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Insert, End+USP
  insertion/headend/H.Insert-inserts:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert
  insertion/headend/H.Insert.Red-inserts:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert.Red
  insertion/headend/H.Insert-ahead-of-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert
  insertion/headend/H.Insert.Red-ahead-of-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert.Red
  insertion/headend/H.Insert-behind-hop-by-hop:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert
  insertion/headend/H.Insert.Red-behind-hop-by-hop:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert.Red
  insertion/headend/H.Insert-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert
  insertion/headend/H.Insert.Red-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert.Red
  linux-paper/hmac/ignore:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, linuxHmac, hmacKeys
  linux-paper/hmac/ifPresent:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, linuxHmac, hmacKeys
  linux-paper/hmac/required:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, linuxHmac, hmacKeys
  linux-paper/hmac/verifies-sha256:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, linuxHmac, hmacKeys
  linux-paper/hmac/verifies-sha1:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, linuxHmac, hmacKeys
  linux-paper/hmac/rfc-8754-digest:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, linuxHmac, hmacKeys
  linux-paper/hmac/inline-sha256:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert, H.Insert.hmacKey, linuxHmac, hmacKeys
  linux-paper/hmac/inline-sha1:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert, H.Insert.hmacKey, linuxHmac, hmacKeys
  linux-paper/hmac/encap-sha256:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.hmacKey, linuxHmac, hmacKeys
  linux-paper/hmac/encap-sha1:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.hmacKey, linuxHmac, hmacKeys
  linux-paper/host/endpoint:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.seg6Enabled
  linux-paper/host/disabled:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.seg6Enabled
  linux-paper/host/next-is-local:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.seg6Enabled
  linux-paper/host/egress:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.seg6Enabled
  linux-paper/host/local-delivery:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.seg6Enabled
  linux-paper/path/sha256:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.hmacKey, linuxHmac, hmacKeys, ports.hmac, End.DX6
  linux-paper/path/sha1:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.hmacKey, linuxHmac, hmacKeys, ports.hmac, End.DX6
  linux-paper/sockets/own-segments:
    verdict: unsupported
    reason: hopspec has no FRR configuration for srhSockets
  linux-paper/sockets/signs:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linuxHmac, hmacKeys, srhSockets, ports.hmac
  list-optimize/delivery/long-function:
    verdict: unsupported
    reason: bgpd has no SR Policy address family; hopspec has no FRR configuration for End+COC
  list-optimize/delivery/other-block:
    verdict: unsupported
    reason: bgpd has no SR Policy address family; hopspec has no FRR configuration for End+COC
  list-optimize/delivery/full-container:
    verdict: unsupported
    reason: bgpd has no SR Policy address family; hopspec has no FRR configuration for End+COC
  list-optimize/delivery/next-container:
    verdict: unsupported
    reason: bgpd has no SR Policy address family; hopspec has no FRR configuration for End+COC
  list-optimize/egress-flag/data-and-oam:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  list-optimize/egress-flag/unmarked:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  list-optimize/egress-flag/compressed:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  list-optimize/egress-flag/container:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  list-optimize/egress-flag/reflected:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  list-optimize/null-endpoint/same-node:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  list-optimize/null-endpoint/other-node:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  policy-metrics/head-end/one-way:
    verdict: unsupported
    reason: bgpd has no SR Policy address family; bgpd reports no SR Policies in BGP-LS
  policy-metrics/head-end/round-trip:
    verdict: unsupported
    reason: bgpd has no SR Policy address family; bgpd reports no SR Policies in BGP-LS
  policy-metrics/head-end/each-its-own:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policyMetrics; bgpd has no SR Policy address family; bgpd reports no SR Policies in BGP-LS
  policy-metrics/layouts/round-trip:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  policy-metrics/measured/delayed-link:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policyMeasurement, stampReflector; bgpd has no SR Policy address family; bgpd reports no SR Policies in BGP-LS
  policy-metrics/measured/lossy-link:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policyMeasurement, stampReflector; bgpd has no SR Policy address family; bgpd reports no SR Policies in BGP-LS
  policy-metrics/measured/way-back:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policyMeasurement, stampReflector; bgpd has no SR Policy address family; bgpd reports no SR Policies in BGP-LS
  policy-nrp/layouts/nrp:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  policy-nrp/nrp/reflected:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  policy-nrp/nrp/encapsulates:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  policy-nrp/nrp/highest-id:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  policy-nrp/nrp/labels:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  policy-nrp/nrp/ignores-flags:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  policy-nrp/nrp/withdraws-twice:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  policy-nrp/nrp/withdraws-length:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  policy-translation/chain/limit-4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.compress, policyTranslation, End+PT, End.DX6
  policy-translation/chain/limit-3:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.compress, policyTranslation, End+PT, End.DX6
  policy-translation/chain/limit-5:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.compress, policyTranslation, End+PT, End.DX6
  policy-translation/chain/udp-stream:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.compress, policyTranslation, End+PT, End.DX6
  policy-translation/swap/shortest-path:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+PT, policyTranslation
  policy-translation/swap/reduced-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+PT, policyTranslation
  policy-translation/swap/checks:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+PT, policyTranslation
  preof/end/decapsulates:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/not-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/other-upper-layer:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/eliminates-16-low:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.PREOF, End.PREOF.prefixLength, End.PREOF.services; FRR installs its SIDs without counters
  preof/end/eliminates-16-high:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.PREOF, End.PREOF.prefixLength, End.PREOF.services; FRR installs its SIDs without counters
  preof/end/eliminates-28:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.PREOF, End.PREOF.prefixLength, End.PREOF.services; FRR installs its SIDs without counters
  preof/end/orders:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/argument-zero:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/frames:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/relay-packets:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/relay-frames:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  preof/end/counters:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.PREOF, End.PREOF.prefixLength, End.PREOF.services; FRR installs its SIDs without counters
  preof/headend/full-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.firstSequence
  preof/headend/reduced-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.PREOF.Red, H.Encaps.PREOF.Red.members, H.Encaps.PREOF.Red.sequenceBits, H.Encaps.PREOF.Red.firstSequence
  preof/headend/full-frames:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.preof
  preof/headend/reduced-frames:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.preof
  preof/headend/numbers-none:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.sequenceAt, H.Encaps.PREOF.firstSequence
  preof/headend/numbers-16-low:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.sequenceAt, H.Encaps.PREOF.firstSequence
  preof/headend/numbers-16-high:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.sequenceAt, H.Encaps.PREOF.firstSequence
  preof/headend/numbers-28:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.PREOF, H.Encaps.PREOF.members, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.sequenceAt, H.Encaps.PREOF.firstSequence
  preof/protection/path-cut:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.PREOF, H.Encaps.PREOF.sequenceBits, H.Encaps.PREOF.firstSequence, H.Encaps.PREOF.members, End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  redundancy/layouts/separate:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Merging, Merging.services
  redundancy/layouts/unified:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Merging, Merging.services
  redundancy/midpoint/replicates-and-merges:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Redundancy, Redundancy.tlvs, Redundancy.firstSequence, Redundancy.members, Merging, Merging.services
  redundancy/midpoint/path-fails:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Redundancy, Redundancy.tlvs, Redundancy.firstSequence, Redundancy.members, Merging, Merging.services
  redundancy/tlvs/replicates-separate:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Redundancy, Redundancy.tlvs, Redundancy.firstSequence, Redundancy.members
  redundancy/tlvs/replicates-unified:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Redundancy, Redundancy.tlvs, Redundancy.firstSequence, Redundancy.members
  redundancy/tlvs/merges-separate:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Merging, Merging.services
  redundancy/tlvs/merges-unified:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Merging, Merging.services
  redundancy/tlvs/orders-separate:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Merging, Merging.services
  redundancy/tlvs/orders-unified:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Merging, Merging.services
  redundancy/tlvs/path-fails:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Redundancy, Redundancy.tlvs, Redundancy.members, Merging, Merging.services, End.DX6
  rfc1142/layouts/flooded: pass
  rfc1142/malformed/survived: pass
  rfc1142/parallel-links/cheaper: pass
  rfc1142/paths/links:
    verdict: fail
    reason: It uses a link that only one end reports; RFC 1142 section 7.2.8.2 needs both.
    symptoms:
      - 'step 12, dut -> alt: missing packet'
      - 'step 12, dut -> dst: unexpected packet'
  rfc1142/paths/highest-link-metric:
    verdict: fail
    reason: It routes over a link of metric 16777215, which RFC 5305 section 3 leaves out of the shortest paths.
    symptoms:
      - 'step 4, dut -> alt: missing packet'
      - 'step 4, dut -> dst: unexpected packet'
  rfc1142/paths/highest-prefix-metric: pass
  rfc1142/paths/versions: pass
  rfc1142/pdus/level-2: pass
  rfc1142/pdus/level-1:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.level1
  rfc1812/ipv4/reports-first-fragment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc1812/ipv4/reports-echo:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc1812/ipv4/silent-about-error:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc1812/ipv4/silent-about-later-fragment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc1812/ipv4/silent-about-source:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc1812/ipv4/silent-about-link-broadcast:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc1812/ipv4/too-big:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc1812/ipv4/fragments:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc1812/ipv4/fragment-options:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc1812/ipv4/long-quote:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc1812/ipv4/wrong-checksum:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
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
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps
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
    reason: hopspec has no FRR configuration for H.Encaps.tunnelLimit
  rfc2473/limit/inherited-1:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.tunnelLimit
  rfc2473/limit/inherited-9:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.tunnelLimit
  rfc2473/limit/exhausted:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.tunnelLimit
  rfc2473/limit/found-behind-other-headers:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.tunnelLimit
  rfc2473/limit/not-sought-inside:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.tunnelLimit
  rfc2473/limit/none:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.tunnelLimit
  rfc2473/limit/binding-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps, End.B6.Encaps.tunnelLimit
  rfc2473/limit/relayed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.tunnelLimit
  rfc2473/path/fragments-follow-the-policy:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc3032/layouts/entry: pass
  rfc3032/payload/unknown-protocol:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc3032/payload/ipv4-only: pass
  rfc3032/size/fits:
    verdict: unsupported
    reason: a static LSP of FRR has one outgoing label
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
  rfc3032/size/too-big-fragmentable:
    verdict: unsupported
    reason: a static LSP of FRR has one outgoing label
  rfc3032/size/too-big-unknown-payload:
    verdict: unsupported
    reason: a static LSP of FRR has one outgoing label
  rfc3032/ttl/push-ipv6: pass
  rfc3032/ttl/push-ipv4: pass
  rfc3032/ttl/outgoing:
    verdict: unsupported
    reason: a static LSP of FRR has one outgoing label
  rfc3032/ttl/last-label-ipv6: pass
  rfc3032/ttl/last-label-ipv4: pass
  rfc3032/ttl/expiry-ipv6: pass
  rfc3032/ttl/expiry-ipv4: pass
  rfc3032/ttl/expiry-unknown-payload: pass
  rfc3443/models/uniform-egress-ipv6:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc3443/models/uniform-egress-ipv4:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc3443/models/uniform-several-pops:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc3443/models/pipe-ingress-ipv6: pass
  rfc3443/models/pipe-ingress-ipv4: pass
  rfc3443/models/pipe-egress-ipv6:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc3443/models/pipe-egress-ipv4:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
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
  rfc4271/attributes/from-outside: pass
  rfc4271/attributes/from-inside: pass
  rfc4271/attributes/unknown: pass
  rfc4271/attributes/unknown-non-transitive: pass
  rfc4271/attributes/loop: pass
  rfc4271/attributes/no-reflection: pass
  rfc4271/collision/lower: pass
  rfc4271/collision/higher: pass
  rfc4271/layouts/open: pass
  rfc4271/layouts/notification: pass
  rfc4271/layouts/route-refresh: pass
  rfc4271/layouts/update: pass
  rfc4271/layouts/multiprotocol: pass
  rfc4271/layouts/families:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc4271/next-hop/unresolvable: pass
  rfc4271/selection/local-pref: pass
  rfc4271/selection/as-path: pass
  rfc4271/selection/origin: pass
  rfc4271/selection/med: pass
  rfc4271/selection/identifier: pass
  rfc4271/selection/peer-address: pass
  rfc4271/selection/external: pass
  rfc4271/sessions/open-version: pass
  rfc4271/sessions/open-peer-as: pass
  rfc4271/sessions/open-hold-time-1: pass
  rfc4271/sessions/open-hold-time-2: pass
  rfc4271/sessions/open-no-identifier: pass
  rfc4271/sessions/open-own-identifier: pass
  rfc4271/sessions/marker: pass
  rfc4271/sessions/too-short: pass
  rfc4271/sessions/long-keepalive: pass
  rfc4271/sessions/well-known: pass
  rfc4271/sessions/early-keepalive: pass
  rfc4271/sessions/early-update: pass
  rfc4271/sessions/hold-timer: pass
  rfc4271/sessions/new-peer: pass
  rfc4291/scopes/from-unspecified: pass
  rfc4291/scopes/from-link-local: pass
  rfc4291/scopes/from-multicast: pass
  rfc4291/scopes/to-link-local: pass
  rfc4291/scopes/to-link-multicast: pass
  rfc4364/export/two-vpns: pass
  rfc4364/export/site-removed: pass
  rfc4364/export/sid-changed: pass
  rfc4364/import/overlapping-ipv6: pass
  rfc4364/import/overlapping-ipv4: pass
  rfc4364/import/targets: pass
  rfc4364/import/not-in-default-table: pass
  rfc4364/import/rd-type-0: pass
  rfc4364/import/rd-type-1: pass
  rfc4364/import/rd-type-2: pass
  rfc4364/import/join-and-prune: pass
  rfc4364/vrf/tables-ipv6: pass
  rfc4364/vrf/error-to-local-site-ipv6: pass
  rfc4364/vrf/error-to-remote-site-ipv6:
    verdict: fail
    reason: It binds End.DT6 to the VRF's table and not to the VRF, so its own answer to a remote site leaves by the main table; RFC 4364 section 4 keeps the address spaces of VPNs apart.
    symptoms:
      - 'step 1, dut -> dst: missing packet'
      - 'step 1, dut -> alt: unexpected packet'
  rfc4364/vrf/too-big-to-remote-site-ipv6: pass
  rfc4364/vrf/ping-ipv6:
    verdict: fail
    reason: It binds End.DT6 to the VRF's table and not to the VRF, so its own answer to a remote site leaves by the main table; RFC 4364 section 4 keeps the address spaces of VPNs apart.
    symptoms:
      - 'step 1, dut -> dst: missing packet'
      - 'step 1, dut -> alt: unexpected packet'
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
  rfc4456/reflection/from-client: pass
  rfc4456/reflection/from-other-reflector: pass
  rfc4456/reflection/own-originator: pass
  rfc4456/reflection/own-cluster: pass
  rfc4456/reflection/prefers-originator: pass
  rfc4456/reflection/prefers-cluster-list: pass
  rfc4659/egress/next-hop: pass
  rfc4659/egress/capability: pass
  rfc4659/ingress/beside-global: pass
  rfc4659/ingress/unique-local: pass
  rfc4659/ingress/two-next-hops: pass
  rfc4861/resolution/host: pass
  rfc4861/resolution/routers: pass
  rfc4861/resolution/arp: pass
  rfc4884/extensions/short-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsTraceroute
  rfc4884/extensions/long-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsTraceroute
  rfc4884/extensions/short-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsTraceroute
  rfc4884/extensions/long-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsTraceroute
  rfc4884/extensions/too-big:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsTraceroute
  rfc4950/label-stack/swap-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsTraceroute
  rfc4950/label-stack/three-labels-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsTraceroute
  rfc4950/label-stack/swap-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsTraceroute
  rfc4950/label-stack/three-labels-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsTraceroute
  rfc4950/label-stack/pop-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsTraceroute
  rfc5303/hellos/discarded: pass
  rfc5303/hellos/octets: pass
  rfc6040/egress-ipv4/End.DX4-inherits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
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
    reason: hopspec has no FRR configuration for End+USD
  rfc6040/egress-ipv4/End.X-USD-inherits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USD
  rfc6040/egress-ipv4/End.T-USD-inherits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+USD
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
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD
  rfc6040/egress-ipv4/uA-inherits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USD
  rfc6040/egress-ipv4/End.DX4-keeps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc6040/egress-ipv4/End.DT4-keeps: pass
  rfc6040/egress-ipv4/End.DT46-keeps: pass
  rfc6040/egress-ipv4/End-USD-keeps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+USD
  rfc6040/egress-ipv4/End.X-USD-keeps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USD
  rfc6040/egress-ipv4/End.T-USD-keeps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+USD
  rfc6040/egress-ipv4/uDT4-keeps: pass
  rfc6040/egress-ipv4/uDT46-keeps: pass
  rfc6040/egress-ipv4/uN-keeps:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD
  rfc6040/egress-ipv4/uA-keeps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USD
  rfc6040/egress-ipv4/End.DX4-drops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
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
    reason: hopspec has no FRR configuration for End+USD
  rfc6040/egress-ipv4/End.X-USD-drops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USD
  rfc6040/egress-ipv4/End.T-USD-drops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+USD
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
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD
  rfc6040/egress-ipv4/uA-drops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USD
  rfc6040/egress-ipv6/End.DX6-inherits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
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
    reason: hopspec has no FRR configuration for End+USD
  rfc6040/egress-ipv6/End.X-USD-inherits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USD
  rfc6040/egress-ipv6/End.T-USD-inherits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+USD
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
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD
  rfc6040/egress-ipv6/uA-inherits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USD
  rfc6040/egress-ipv6/End.DX6-keeps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc6040/egress-ipv6/End.DT6-keeps: pass
  rfc6040/egress-ipv6/End.DT46-keeps: pass
  rfc6040/egress-ipv6/End-USD-keeps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+USD
  rfc6040/egress-ipv6/End.X-USD-keeps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USD
  rfc6040/egress-ipv6/End.T-USD-keeps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+USD
  rfc6040/egress-ipv6/uDT6-keeps: pass
  rfc6040/egress-ipv6/uDT46-keeps: pass
  rfc6040/egress-ipv6/uN-keeps:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD
  rfc6040/egress-ipv6/uA-keeps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USD
  rfc6040/egress-ipv6/End.DX6-drops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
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
    reason: hopspec has no FRR configuration for End+USD
  rfc6040/egress-ipv6/End.X-USD-drops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USD
  rfc6040/egress-ipv6/End.T-USD-drops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+USD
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
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD
  rfc6040/egress-ipv6/uA-drops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USD
  rfc6040/ingress/H.Encaps-ipv6: pass
  rfc6040/ingress/H.Encaps.Red-ipv6: pass
  rfc6040/ingress/H.Encaps-ipv4: pass
  rfc6040/ingress/H.Encaps.Red-ipv4: pass
  rfc6040/ingress/End.B6.Encaps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps
  rfc6040/ingress/End.B6.Encaps.Red:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps.Red
  rfc6040/ingress/policy:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc6040/other-tunnels/vpn-service:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.vpnService, vpnServices
  rfc6040/other-tunnels/End.AS:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.inner, End.AS.source
  rfc6040/other-tunnels/End.AD:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner
  rfc6040/other-tunnels/End.PREOF:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.PREOF, End.PREOF.prefixLength, End.PREOF.services
  rfc6040/other-tunnels/ipv4-tunnel:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B4, End.B4.tunnel, tunnelEnds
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
  rfc7606/attributes/withdraws-underrun:
    verdict: fail
    reason: It resets the session when the attributes do not fill their total length exactly; RFC 7606 section 4 withdraws the routes.
    symptoms:
      - 'step 2, dut -> first: other'
  rfc7606/attributes/withdraws-strongest: pass
  rfc7606/attributes/discards-atomic-aggregate: pass
  rfc7606/attributes/discards-aggregator: pass
  rfc7606/attributes/repeated:
    verdict: fail
    reason: It resets the session over a repeated attribute from an internal peer; RFC 7606 section 3 (g) keeps the first.
    symptoms:
      - 'step 1, dut -> first: other'
  rfc7606/attributes/no-error: pass
  rfc7606/attributes/external-local-pref: pass
  rfc7606/attributes/external-originator-id: pass
  rfc7606/attributes/external-cluster-list: pass
  rfc7606/nlri/resets-total-length: pass
  rfc7606/nlri/resets-two-reach: pass
  rfc7606/nlri/resets-two-unreach: pass
  rfc7606/nlri/resets-nothing-announced:
    verdict: fail
    reason: It keeps the session over a malformed UPDATE that announces nothing; RFC 7606 section 5.2 resets it.
    symptoms:
      - 'step 2, dut -> first: missing packet'
      - 'step 2, dut -> second: other'
  rfc7606/nlri/unreadable-prefix: pass
  rfc7606/nlri/unreadable-withdrawn: pass
  rfc7606/nlri/unreadable-ipv6-prefix: pass
  rfc7606/nlri/unreadable-next-hop: pass
  rfc7606/nlri/wrong-flags: pass
  rfc7606/nlri/sent-first: pass
  rfc7606/nlri/any-position: pass
  rfc7606/nlri/unknown-type: pass
  rfc8200/checksums/en-route: pass
  rfc8200/checksums/at-the-end: pass
  rfc8200/checksums/udp-zero: pass
  rfc8200/fragments/en-route: pass
  rfc8200/fragments/in-order:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8200/fragments/out-of-order:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8200/fragments/atomic:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8200/fragments/gap:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8200/fragments/overlap:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8200/fragments/other-packets:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8200/fragments/odd-length: pass
  rfc8200/fragments/first-fragment: pass
  rfc8200/fragments/atomic-among-others:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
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
  rfc8200/two-srhs/End.X:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  rfc8200/two-srhs/End.T:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T
  rfc8200/two-srhs/uN: pass
  rfc8200/two-srhs/uA: pass
  rfc8200/two-srhs/End-PSP:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs
  rfc8200/two-srhs/End.B6.Encaps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps
  rfc8200/two-srhs/End.DX6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8200/two-srhs/End.DX4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc8200/two-srhs/End.DT6: pass
  rfc8200/two-srhs/End.DT4: pass
  rfc8200/two-srhs/End.DT46: pass
  rfc8402/adjacency/link: pass
  rfc8402/adjacency/PeerAdj: pass
  rfc8402/adjacency/link-down: pass
  rfc8402/adjacency/parallel-members: pass
  rfc8402/adjacency/PeerNode-members: pass
  rfc8402/adjacency/PeerSet-members: pass
  rfc8402/binding/prefix-first:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc8402/binding/adjacency-first:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc8402/boundary/global-label:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc8402/boundary/local-label:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc8402/boundary/other-label:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc8402/boundary/hidden-label:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc8402/boundary/srv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for srv6Domain
  rfc8402/load-balancing/parallel: pass
  rfc8402/load-balancing/weighted:
    verdict: unsupported
    reason: the next hops of a static LSP of FRR have no weights
  rfc8402/load-balancing/PeerSet: pass
  rfc8402/paths/egress-peer-ipv6:
    verdict: unsupported
    reason: a static route of FRR that pushes labels needs a next hop
  rfc8402/paths/egress-peer-ipv4:
    verdict: unsupported
    reason: a static route of FRR that pushes labels needs a next hop
  rfc8402/paths/anycast:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc8402/prefix/continue-ipv6: pass
  rfc8402/prefix/continue-ipv4: pass
  rfc8402/prefix/penultimate-pop-ipv6: pass
  rfc8402/prefix/penultimate-pop-ipv4: pass
  rfc8402/prefix/explicit-null-ipv6:
    verdict: unsupported
    reason: a static route of FRR takes no Explicit NULL label
  rfc8402/prefix/explicit-null-ipv4:
    verdict: unsupported
    reason: a static route of FRR takes no Explicit NULL label
  rfc8402/prefix/own-ipv6:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc8402/prefix/own-ipv4:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc8402/prefix/no-entry: pass
  rfc8402/prefix/next-hop-down: pass
  rfc8402/prefix/last-next-hop-down: pass
  rfc8402/srv6/only-instantiated: pass
  rfc8571/layouts/link:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc8571/producer/link-metrics:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  rfc8660/global/push-ipv6: pass
  rfc8660/global/push-ipv4: pass
  rfc8660/global/index-0: pass
  rfc8660/global/index-9: pass
  rfc8660/global/index-10: pass
  rfc8660/global/index-15: pass
  rfc8660/global/index-114: pass
  rfc8660/global/index-beyond-own-srgb:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and here FRR has static labels
  rfc8660/global/next-hop-srgb-small:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and here FRR has static labels
  rfc8660/global/next-hop-srgb-invalid:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and here FRR has static labels
  rfc8660/global/collision-ipv4:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and here FRR has static labels
  rfc8660/global/collision-shorter:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and here FRR has static labels
  rfc8660/global/collision-lower:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and here FRR has static labels
  rfc8660/global/collision-loser:
    verdict: unsupported
    reason: whether a Prefix-SID may be used is for an IGP to decide, and here FRR has static labels
  rfc8660/local/push: pass
  rfc8660/local/continue: pass
  rfc8660/local/next-in-table:
    verdict: unsupported
    reason: a static LSP of FRR needs a next hop
  rfc8660/local/mirror:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mirrorSids
  rfc8667/adjacency-sids/next: pass
  rfc8667/adjacency-sids/advertised: pass
  rfc8667/adjacency-sids/ipv6: pass
  rfc8667/adjacency-sids/persistent:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.persistent
  rfc8667/adjacency-sids/protected:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.protect
  rfc8667/adjacency-sids/parallel-links: pass
  rfc8667/algorithms/unsupported: pass
  rfc8667/algorithms/one-sid-each:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.strictSpf
  rfc8667/algorithms/local-policy:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.strictSpf
  rfc8667/algorithms/not-listed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.strictSpf
  rfc8667/algorithms/no-list:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.strictSpf
  rfc8667/algorithms/second-list:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.strictSpf
  rfc8667/flooding/lsp: pass
  rfc8667/flooding/passed-on: pass
  rfc8667/flooding/changes: pass
  rfc8667/layouts/flooded: pass
  rfc8667/levels/propagated-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.level1
  rfc8667/levels/propagated-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.level1
  rfc8667/levels/kept-in-level:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.level1
  rfc8667/levels/preference:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.level1
  rfc8667/mapping-range/outside:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.mappings
  rfc8667/mapping-server/range-addresses:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.mappings
  rfc8667/mapping-server/range-ipv4-subnets:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.mappings
  rfc8667/mapping-server/range-ipv6-subnets:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.mappings
  rfc8667/mapping-server/attached:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.mappings
  rfc8667/mapping-server/readvertised:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.mappings
  rfc8667/mapping-server/sid-flags:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.mappings
  rfc8667/mapping-server/reserved:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.mappings
  rfc8667/mapping-server/topology-zero:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.mappings
  rfc8667/prefix-sids/flags-ipv4: pass
  rfc8667/prefix-sids/flags-ipv6: pass
  rfc8667/prefix-sids/behind-neighbor: pass
  rfc8667/prefix-sids/oddities-ignored: pass
  rfc8667/prefix-sids/only-v-flag: pass
  rfc8667/prefix-sids/only-l-flag: pass
  rfc8667/prefix-sids/unlisted-algorithm: pass
  rfc8667/prefix-sids/beyond-own-srgb: pass
  rfc8667/prefix-sids/anycast: pass
  rfc8667/prefix-sids/collision: pass
  rfc8667/prefix-sids/behind-lan: pass
  rfc8667/srgb/moves: pass
  rfc8667/srgb/several-ranges:
    verdict: fail
    reason: It installs no label from an SRGB of several ranges; RFC 8667 section 3.1 counts an index through all of them.
    symptoms:
      - 'step 2, dut -> dst: missing packet'
  rfc8667/srgb/first-counts: pass
  rfc8667/srgb/label-bits:
    verdict: fail
    reason: It installs no label from a range whose label has the four bits before it set; RFC 8667 section 2.3 reads only the rightmost 20 bits.
    symptoms:
      - 'step 3, dut -> dst: missing packet'
  rfc8667/srgb/too-small: pass
  rfc8667/srgb/overlapping: pass
  rfc8667/srgb/reserved-labels: pass
  rfc8669/prefix-sids/acceptable: pass
  rfc8669/prefix-sids/reserved: pass
  rfc8669/prefix-sids/unknown-tlv:
    verdict: fail
    reason: It takes an unknown TLV off the Prefix-SID attribute; RFC 8669 section 6 has it passed on unmodified.
    symptoms:
      - 'step 1, dut -> second: attributes.prefixSid'
  rfc8669/prefix-sids/repeated-tlv:
    verdict: fail
    reason: It uses the last of two Label-Index TLVs; RFC 8669 section 6 discards all but the first.
    symptoms:
      - 'step 1, dut -> second: attributes.prefixSid[0].labelIndex.index'
      - 'step 1, dut -> second: nlri.labels[0]'
  rfc8669/prefix-sids/repeated-attribute: pass
  rfc8669/prefix-sids/no-index:
    verdict: warn
    reason: It keeps the dynamic label when the route comes again with an acceptable index; RFC 8669 section 4.1 recommends the label of the index.
    symptoms:
      - 'twin, dut -> second: nlri.labels[0]'
  rfc8669/prefix-sids/short-index:
    verdict: warn
    reason: It keeps the dynamic label when the route comes again with an acceptable index; RFC 8669 section 4.1 recommends the label of the index.
    symptoms:
      - 'twin, dut -> second: nlri.labels[0]'
  rfc8669/prefix-sids/odd-srgb:
    verdict: fail
    reason: It uses an attribute whose Originator SRGB TLV has a wrong length; RFC 8669 sections 3.2 and 6 discard the attribute.
    symptoms:
      - 'step 1, dut -> second: nlri.labels[0]'
  rfc8669/prefix-sids/empty-srgb:
    verdict: fail
    reason: It uses an attribute whose Originator SRGB TLV has a wrong length; RFC 8669 sections 3.2 and 6 discard the attribute.
    symptoms:
      - 'step 1, dut -> second: nlri.labels[0]'
  rfc8669/prefix-sids/overrun:
    verdict: warn
    reason: It keeps the dynamic label when the route comes again with an acceptable index; RFC 8669 section 4.1 recommends the label of the index.
    symptoms:
      - 'twin, dut -> second: nlri.labels[0]'
  rfc8669/prefix-sids/beyond-srgb:
    verdict: fail
    reason: It does not advertise a route whose index lies beyond the SRGB; RFC 8669 section 4.1 gives it a dynamic label.
    symptoms:
      - 'step 1, dut -> second: missing packet'
  rfc8669/prefix-sids/same-index:
    verdict: fail
    reason: It gives two prefixes with one index the same label; RFC 8669 section 4.1 gives both a dynamic one.
    symptoms:
      - 'step 2, dut -> second: nlri.labels[0]'
  rfc8669/prefix-sids/best-path:
    verdict: fail
    reason: When a path with another index becomes the best, it still advertises the old label, which does not reach the new next hop; RFC 8669 section 5.1 advertises the label that is programmed.
    symptoms:
      - 'step 2, dut -> second: nlri.labels[0]'
      - 'step 3, dut -> first: missing packet'
  rfc8669/prefix-sids/boundary:
    verdict: fail
    reason: It sends the Prefix-SID attribute to every external neighbour, and has no command against that; RFC 8669 section 8 passes it to another AS only where that is configured.
    symptoms:
      - 'step 1, dut -> third: attributes'
  rfc8669/prefix-sids/originates: pass
  rfc8669/prefix-sids/other-family:
    verdict: unsupported
    reason: bgpd gives a neighbour the plain or the labelled routes of an IP version, not both
  rfc8669/prefix-sids/layout-ipv6:
    verdict: fail
    reason: It takes the Originator SRGB TLV off a route that it passes on; RFC 8669 section 3.2 leaves it unchanged.
    symptoms:
      - 'step 1, dut -> second: attributes.prefixSid'
  rfc8669/prefix-sids/layout-ipv4:
    verdict: fail
    reason: It takes the Originator SRGB TLV off a route that it passes on; RFC 8669 section 3.2 leaves it unchanged.
    symptoms:
      - 'step 1, dut -> second: attributes.prefixSid'
  rfc8754/boundary/external-to-own-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for srv6Domain
  rfc8754/boundary/external-to-other-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for srv6Domain
  rfc8754/boundary/other-traffic-enters:
    verdict: unsupported
    reason: hopspec has no FRR configuration for srv6Domain
  rfc8754/boundary/foreign-source:
    verdict: unsupported
    reason: hopspec has no FRR configuration for srv6Domain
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
  rfc8754/endpoint/two-local-segments:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  rfc8754/endpoint/longest-match: pass
  rfc8754/endpoint/no-match: pass
  rfc8754/endpoint/interface-spent-srh: pass
  rfc8754/endpoint/interface-segments-left:
    verdict: fail
    reason: It drops an SRH with segments left at an interface address in silence, or with seg6_enabled forwards it; RFC 8754 section 4.3.2 sends Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8754/hmac/ignore-accepts-forged:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/ignore-accepts-unsigned:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/ifPresent-accepts-unsigned:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/ifPresent-accepts-other-tlvs:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/ifPresent-accepts-signed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-accepts-signed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-accepts-tagged:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-accepts-reduced:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-accepts-second-key:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-accepts-among-tlvs:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-forged:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/ifPresent-discards-forged:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-unsigned:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-other-source:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-other-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-other-flags:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-other-reserved:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-unknown-key:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-empty:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-other-destination:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/required-discards-reduced-without-d:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/reports-forged:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/reports-overrun:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/other-port:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/hmac/H.Encaps-signs:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.hmacKey, hmacKeys
  rfc8754/hmac/H.Encaps.Red-signs:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.hmacKey, hmacKeys
  rfc8754/hmac/one-segment-signs:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.hmacKey, hmacKeys
  rfc8754/hmac/H.Insert-signs:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert, H.Insert.hmacKey, hmacKeys
  rfc8754/hmac/H.Insert.Red-signs:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert.Red, H.Insert.Red.hmacKey, hmacKeys
  rfc8754/illustrations/P1: pass
  rfc8754/illustrations/P2: pass
  rfc8754/illustrations/P4: pass
  rfc8754/illustrations/P6: pass
  rfc8754/illustrations/P5: pass
  rfc8754/illustrations/P7: pass
  rfc8754/illustrations/P9: pass
  rfc8754/illustrations/P15:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.hmac, hmacKeys
  rfc8754/layouts/srh: pass
  rfc8754/layouts/tlvs: pass
  rfc8754/source/full: pass
  rfc8754/source/reduced: pass
  rfc8754/source/Pad1:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.tlvs
  rfc8754/source/empty-PadN:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.tlvs
  rfc8754/source/PadN:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.tlvs
  rfc8754/source/one-segment-with-tlv:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.tlvs
  rfc8754/source/H.Encaps-ipv6-flow-label-src: pass
  rfc8754/source/H.Encaps.Red-ipv6-flow-label-dst: pass
  rfc8754/source/H.Encaps-ipv4-flow-label-dst: pass
  rfc8754/source/H.Encaps.Red-ipv4-flow-label-src: pass
  rfc8754/source/own-flow-label: pass
  rfc8754/transit/own-sid-listed: pass
  rfc8754/transit/malformed: pass
  rfc8939/forwarding/ipv6-next-hop:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/forwarding/ipv4-next-hop:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/forwarding/ipv6-own-address:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/forwarding/ipv4-own-address:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/forwarding/ipv6-no-ecmp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/forwarding/ipv4-no-ecmp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/forwarding/edge:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/forwarding/counted:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows; FRR installs its SIDs without counters
  rfc8939/forwarding/ipv6-unreserved-discarded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/forwarding/ipv4-unreserved-discarded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/forwarding/ipv6-unreserved-remarked:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/forwarding/ipv4-unreserved-remarked:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/forwarding/unreserved-plain:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, flows
  rfc8939/forwarding/no-treatment-without-a-class:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue
  rfc8939/forwarding/policed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-source:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-source:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-destination:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-destination:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-dscp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-dscp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-protocol-zero:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-next-header-zero:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-options:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-source-prefix:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-source-prefix:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-destination-prefix:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-destination-prefix:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/flow-label:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-protocol:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-protocol:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-exact-ports:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-exact-ports:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-port-ranges:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-port-ranges:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-ports-of-other-protocols:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-ports-of-other-protocols:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-spi:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-spi:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-any-spi:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-any-spi:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-icmp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-icmp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-fragments:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-fragments:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv6-first-match:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/identification/ipv4-first-match:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8939/layouts/ipsec:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc8964/edge/replicates-0-bits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc8964/edge/replicates-16-bits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc8964/edge/replicates-28-bits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc8964/edge/numbers-each-service:
    verdict: unsupported
    reason: hopspec has no FRR configuration for DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc8964/edge/one-path:
    verdict: unsupported
    reason: hopspec has no FRR configuration for DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.members
  rfc8964/edge/pops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc8964/edge/context:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc8964/edge/relay:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc8964/edge/deaggregates:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc8964/edge/lsp-treatment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, bliSegments
  rfc8964/elimination/first-copy-16-bits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc8964/elimination/first-copy-28-bits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc8964/elimination/counted:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices; FRR installs its SIDs without counters
  rfc8964/elimination/only-where-provisioned:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc8964/elimination/history:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc8964/elimination/sender-restarts:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc8964/layouts/control-word:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc8986/binding/End.B6.Encaps-pushes:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-pushes:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-reduced-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-reduced-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-hop-limit:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-hop-limit:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-malformed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-malformed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-last-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-last-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-one-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-one-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps.Red
  rfc8986/binding/End.B6.Encaps-flow-label:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps
  rfc8986/binding/End.B6.Encaps.Red-flow-label:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps.Red
  rfc8986/counters/counts:
    verdict: unsupported
    reason: FRR installs its SIDs without counters
  rfc8986/counters/expired-not-counted:
    verdict: unsupported
    reason: FRR installs its SIDs without counters
  rfc8986/counters/malformed-not-counted:
    verdict: unsupported
    reason: FRR installs its SIDs without counters
  rfc8986/decapsulation/End.DX6-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8986/decapsulation/End.DX4-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc8986/decapsulation/End.DT6-ipv6: pass
  rfc8986/decapsulation/End.DT4-ipv4: pass
  rfc8986/decapsulation/End.DT46-ipv4: pass
  rfc8986/decapsulation/End.DT46-ipv6: pass
  rfc8986/decapsulation/End.DX6-ipv6-without-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8986/decapsulation/End.DX4-ipv4-without-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc8986/decapsulation/End.DT6-ipv6-without-srh: pass
  rfc8986/decapsulation/End.DT4-ipv4-without-srh: pass
  rfc8986/decapsulation/End.DT46-ipv4-without-srh: pass
  rfc8986/decapsulation/End.DT46-ipv6-without-srh: pass
  rfc8986/decapsulation/End.DX6-ipv6-extension-headers:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8986/decapsulation/End.DX4-ipv4-extension-headers:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc8986/decapsulation/End.DT6-ipv6-extension-headers: pass
  rfc8986/decapsulation/End.DT4-ipv4-extension-headers: pass
  rfc8986/decapsulation/End.DT46-ipv4-extension-headers: pass
  rfc8986/decapsulation/End.DT46-ipv6-extension-headers: pass
  rfc8986/decapsulation/End.DX6-not-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8986/decapsulation/End.DX4-not-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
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
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8986/decapsulation/End.DX4-other-payload:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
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
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8986/decapsulation/End.DX4-other-ip-version:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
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
    reason: hopspec has no FRR configuration for End.BM, End.BM.labels
  rfc8986/end-bm/reduced-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BM, End.BM.labels
  rfc8986/end-bm/hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BM, End.BM.labels
  rfc8986/end-bm/segments-left:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BM, End.BM.labels
  rfc8986/end-bm/last-entry:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BM, End.BM.labels
  rfc8986/end-bm/last-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BM, End.BM.labels
  rfc8986/end-bm/link-down:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BM, End.BM.labels
  rfc8986/end/End-advances: pass
  rfc8986/end/End.X-advances:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  rfc8986/end/End.T-advances:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T
  rfc8986/end/End-keeps-spent-srh: pass
  rfc8986/end/End.X-keeps-spent-srh:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  rfc8986/end/End.T-keeps-spent-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T
  rfc8986/end/End-reduced-srh: pass
  rfc8986/end/End.X-reduced-srh:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  rfc8986/end/End.T-reduced-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T
  rfc8986/end/End-hop-limit-2: pass
  rfc8986/end/End.X-hop-limit-2:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  rfc8986/end/End.T-hop-limit-2:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T
  rfc8986/end/End-hop-limit-exceeded: pass
  rfc8986/end/End.X-hop-limit-exceeded:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  rfc8986/end/End.T-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T
  rfc8986/end/End-segments-left-too-large:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; RFC 8986 section 4.1 S10 and RFC 8754 section 4.3.1.1 S12 send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/end/End.X-segments-left-too-large:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  rfc8986/end/End.T-segments-left-too-large:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T
  rfc8986/end/End-last-entry-too-large:
    verdict: fail
    reason: It drops an SRH whose Segments Left or Last Entry is out of range in silence; RFC 8986 section 4.1 S10 and RFC 8754 section 4.3.1.1 S12 send Parameter Problem.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/end/End.X-last-entry-too-large:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  rfc8986/end/End.T-last-entry-too-large:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T
  rfc8986/end/End-upper-layer-refused:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/end/End.X-upper-layer-refused:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  rfc8986/end/End.T-upper-layer-refused:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T
  rfc8986/end/End-upper-layer-allowed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for upperLayers
  rfc8986/end/End.X-upper-layer-allowed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for upperLayers
  rfc8986/end/End.T-upper-layer-allowed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, upperLayers
  rfc8986/end/longest-prefix: pass
  rfc8986/end/End.X-needs-no-route:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  rfc8986/end/End.T-stays-in-its-table:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T
  rfc8986/hashing/End-flowLabel: pass
  rfc8986/hashing/End-src: pass
  rfc8986/hashing/End.X-flowLabel:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.multipath
  rfc8986/hashing/End.X-src:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.multipath
  rfc8986/hashing/End.DX6-flowLabel:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6, End.DX6.multipath
  rfc8986/hashing/End.DX6-src:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6, End.DX6.multipath
  rfc8986/hashing/End.DX4-flowLabel:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4, End.DX4.multipath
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
    reason: hopspec has no FRR configuration for ports.circuit
  rfc8986/layer2-headend/H.Encaps.L2.Red-circuit:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.circuit, H.Encaps.L2.Red
  rfc8986/layer2-headend/H.Encaps.L2-route:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.L2
  rfc8986/layer2-headend/H.Encaps.L2.Red-route:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.L2.Red
  rfc8986/layer2-headend/H.Encaps.L2-one-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.L2
  rfc8986/layer2-headend/H.Encaps.L2.Red-one-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.L2.Red
  rfc8986/layer2-headend/ipv6-flow-label:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.circuit
  rfc8986/layer2-headend/ipv4-flow-label:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.circuit
  rfc8986/layer2/End.DX2-exposes:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2
  rfc8986/layer2/End.DX2V-exposes:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-exposes:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-exposes:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DX2-not-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2
  rfc8986/layer2/End.DX2V-not-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-not-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-not-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DX2-other-payload:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2
  rfc8986/layer2/End.DX2V-other-payload:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-other-payload:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-other-payload:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DX2-any-frame:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2
  rfc8986/layer2/End.DX2-full-size:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2
  rfc8986/layer2/End.DX2V-by-vlan:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DX2V-two-tags:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2V, End.DX2V.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-by-mac:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-floods-unknown:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-stays-in-its-table:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2U, End.DT2U.l2Table, l2Tables
  rfc8986/layer2/End.DT2U-learns:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2U, End.DT2U.l2Table, End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-learns:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2U, End.DT2U.l2Table, End.DT2M, End.DT2M.l2Table, l2Tables
  rfc8986/layer2/End.DT2M-floods:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2M, End.DT2M.prefixLength, End.DT2M.l2Table, End.DT2M.exclude, l2Tables
  rfc8986/layouts-frames/arp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2
  rfc8986/layouts/numbers:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc8986/paths/source-routed:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs
  rfc8986/paths/ipv6-tunnel:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc8986/paths/ipv4-tunnel:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4
  rfc8986/paths/ipv6-detour:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs
  rfc8986/paths/ipv4-detour:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs
  rfc8986/paths/expires-on-the-way: pass
  rfc8986/psp/End-pops:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs
  rfc8986/psp/End.X-pops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP
  rfc8986/psp/End.T-pops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+PSP
  rfc8986/psp/End-pops-between-headers:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs
  rfc8986/psp/End.X-pops-between-headers:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP
  rfc8986/psp/End.T-pops-between-headers:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+PSP
  rfc8986/psp/End-keeps-earlier:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs
  rfc8986/psp/End.X-keeps-earlier:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP
  rfc8986/psp/End.T-keeps-earlier:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+PSP
  rfc8986/psp/End-keeps-when-last:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs
  rfc8986/psp/End.X-keeps-when-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP
  rfc8986/psp/End.T-keeps-when-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+PSP
  rfc8986/psp/End-hop-limit-exceeded:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs
  rfc8986/psp/End.X-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP
  rfc8986/psp/End.T-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+PSP
  rfc8986/psp/End-last-entry-too-large:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs
  rfc8986/psp/End.X-last-entry-too-large:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP
  rfc8986/psp/End.T-last-entry-too-large:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+PSP
  rfc8986/usp-usd/End-USP-pops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+USP
  rfc8986/usp-usd/End.X-USP-pops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USP
  rfc8986/usp-usd/End.T-USP-pops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+USP
  rfc8986/usp-usd/End-USP-upper-layer:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+USP
  rfc8986/usp-usd/End.X-USP-upper-layer:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USP
  rfc8986/usp-usd/End.T-USP-upper-layer:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+USP
  rfc8986/usp-usd/End-USP-keeps-earlier:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+USP
  rfc8986/usp-usd/End.X-USP-keeps-earlier:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USP
  rfc8986/usp-usd/End.T-USP-keeps-earlier:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+USP
  rfc8986/usp-usd/End-USD-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+USD
  rfc8986/usp-usd/End-USD-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+USD
  rfc8986/usp-usd/End.X-USD-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USD
  rfc8986/usp-usd/End.X-USD-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USD
  rfc8986/usp-usd/End.T-USD-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+USD
  rfc8986/usp-usd/End.T-USD-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+USD
  rfc8986/usp-usd/End-USD-keeps-earlier:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+USD
  rfc8986/usp-usd/End.X-USD-keeps-earlier:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USD
  rfc8986/usp-usd/End.T-USD-keeps-earlier:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+USD
  rfc8986/usp-usd/End-USD-other-payload:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+USD
  rfc8986/usp-usd/End.X-USD-other-payload:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+USD
  rfc8986/usp-usd/End.T-USD-other-payload:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+USD
  rfc8986/usp-usd/End-without-USD:
    verdict: fail
    reason: It drops an upper-layer header that the SID does not take in silence; RFC 8986 section 4.1.1 S04 sends Parameter Problem, code 4.
    symptoms:
      - 'step 1, dut -> src: missing packet'
  rfc8986/usp-usd/End-all-flavors:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USP, End+USD
  rfc8986/usp-usd/End.X-all-flavors:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USP, End.X+USD
  rfc8986/usp-usd/End.T-all-flavors:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+PSP, End.T+USP, End.T+USD
  rfc9025/tunnels/ipv6-sends:
    verdict: unsupported
    reason: hopspec has no FRR configuration for DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc9025/tunnels/ipv4-sends:
    verdict: unsupported
    reason: hopspec has no FRR configuration for DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members
  rfc9025/tunnels/ipv6-as-ip-flow:
    verdict: unsupported
    reason: hopspec has no FRR configuration for DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.members, flows
  rfc9025/tunnels/ipv4-as-ip-flow:
    verdict: unsupported
    reason: hopspec has no FRR configuration for DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.members, flows
  rfc9025/tunnels/ipv6-receives:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc9025/tunnels/ipv4-receives:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc9085/layouts/node:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9085/layouts/link:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9085/layouts/prefix:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9085/producer/labels:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  rfc9086/layouts/nlri:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9086/layouts/sids:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9086/producer/peering-sids:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  rfc9252/egress/transposed-ipv4-vpn: pass
  rfc9252/egress/transposed-ipv6-vpn: pass
  rfc9252/egress/whole:
    verdict: unsupported
    reason: hopspec has no FRR configuration for serviceRoutes.color
  rfc9252/egress/evpn:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2U, End.DT2U.l2Table, End.DT2M, End.DT2M.l2Table, End.DT2M.prefixLength, l2Tables, serviceRoutes.evpn.perSegment, serviceRoutes.segment, serviceRoutes.filterArgument, serviceRoutes.evpn.perInstance, serviceRoutes.evpn.mac, serviceRoutes.l3Sid, serviceRoutes.mac, serviceRoutes.address, serviceRoutes.evpn.multicast, serviceRoutes.evpn.prefix
  rfc9252/external/ipv6:
    verdict: warn
    reason: It adds a SID structure of zeros to a reflected route, and gives an external peer the old SID with a new next hop; RFC 9252 section 2 recommends passing the TLV on in the first case, and a SID of its own in the second.
    symptoms:
      - 'step 1, dut -> third: attributes.prefixSid[0].l3Service.tlvs[0].sid.tlvs'
      - 'step 1, dut -> second: other'
  rfc9252/external/ipv6-vpn:
    verdict: warn
    reason: It adds a SID structure of zeros to a reflected route, and gives an external peer the old SID with a new next hop; RFC 9252 section 2 recommends passing the TLV on in the first case, and a SID of its own in the second.
    symptoms:
      - 'step 1, dut -> third: attributes.prefixSid[0].l3Service.tlvs[0].sid.tlvs'
      - 'step 1, dut -> second: other'
  rfc9252/external/ipv4-vpn:
    verdict: warn
    reason: It adds a SID structure of zeros to a reflected route, and gives an external peer the old SID with a new next hop; RFC 9252 section 2 recommends passing the TLV on in the first case, and a SID of its own in the second.
    symptoms:
      - 'step 1, dut -> third: attributes.prefixSid[0].l3Service.tlvs[0].sid.tlvs'
      - 'step 1, dut -> second: other'
  rfc9252/external/own-sid-whole:
    verdict: unsupported
    reason: hopspec has no FRR configuration for serviceRoutes.transitSid
  rfc9252/ingress/uses-transposed: pass
  rfc9252/ingress/uses-partly-transposed: pass
  rfc9252/ingress/uses-unknown-parts:
    verdict: fail
    reason: It does not use a route whose Service TLV starts with an unknown sub-TLV; by RFC 9252 sections 2 and 7 the sub-TLVs have no order, and an unknown one is no error.
    symptoms:
      - 'step 2, dut -> third: missing packet'
      - 'step 2, dut -> second: unexpected packet'
  rfc9252/ingress/uses-unknown-behavior: pass
  rfc9252/ingress/uses-reserved-bits: pass
  rfc9252/ingress/uses-first-sid: pass
  rfc9252/ingress/uses-first-tlv: pass
  rfc9252/ingress/ipv4: pass
  rfc9252/ingress/also-egress: pass
  rfc9252/ingress/refuses-bits-left:
    verdict: fail
    reason: It uses a route whose SID structure is invalid; RFC 9252 sections 3.2.1 and 7 make the route ineligible.
    symptoms:
      - 'step 4, dut -> third: unexpected packet'
  rfc9252/ingress/refuses-offset:
    verdict: fail
    reason: It uses a route whose SID structure is invalid; RFC 9252 sections 3.2.1 and 7 make the route ineligible.
    symptoms:
      - 'step 4, dut -> third: unexpected packet'
  rfc9252/ingress/refuses-sum:
    verdict: fail
    reason: It uses a route whose SID structure is invalid; RFC 9252 sections 3.2.1 and 7 make the route ineligible.
    symptoms:
      - 'step 4, dut -> third: unexpected packet'
  rfc9252/ingress/refuses-beyond:
    verdict: fail
    reason: It uses a route whose SID structure is invalid; RFC 9252 sections 3.2.1 and 7 make the route ineligible.
    symptoms:
      - 'step 4, dut -> third: unexpected packet'
  rfc9252/ingress/refuses-wide: pass
  rfc9252/ingress/refuses-argument:
    verdict: fail
    reason: It uses a route whose SID structure is invalid; RFC 9252 sections 3.2.1 and 7 make the route ineligible.
    symptoms:
      - 'step 4, dut -> third: unexpected packet'
  rfc9252/ingress/refuses-unknown-argument:
    verdict: fail
    reason: It uses a route whose SID structure is invalid; RFC 9252 sections 3.2.1 and 7 make the route ineligible.
    symptoms:
      - 'step 4, dut -> third: unexpected packet'
  rfc9252/ingress/passes-over-unresolved: pass
  rfc9252/ingress/passes-over-evpn-unresolved:
    verdict: unsupported
    reason: bgpd imports EVPN routes over VXLAN, not over SRv6
  rfc9252/ingress/passes-over-global-transposed:
    verdict: fail
    reason: It uses a route without a label field whose SID claims a transposition; RFC 9252 section 7 makes it ineligible.
    symptoms:
      - 'step 3, dut -> third: ipv6[0].dst'
      - 'step 3, dut -> third: srh.segmentList'
  rfc9252/l3vpn/advertised: pass
  rfc9252/layouts/ipv6-vpn: pass
  rfc9252/layouts/ipv4-vpn:
    verdict: warn
    reason: With extended next hops negotiated, it replaces the IPv4 next hop of a reflected route by its own address; RFC 4456 section 10 and RFC 4271 section 5.1.3 recommend leaving it.
    symptoms:
      - 'step 1, dut -> second: nextHop'
  rfc9252/layouts/label-index: pass
  rfc9252/layouts/evpn:
    verdict: warn
    reason: It takes the SRv6 Service TLV off an EVPN route that it reflects, and rewrites its PMSI Tunnel attribute; RFC 9252 section 2 recommends passing the TLV on.
    symptoms:
      - 'step 1, dut -> second: attributes'
      - 'step 3, dut -> second: attributes.pmsiTunnel.flags'
  rfc9252/propagation/reflects-sid: pass
  rfc9252/propagation/reflects-unknown:
    verdict: warn
    reason: It does not pass unknown sub-TLVs on; RFC 9252 section 2 recommends that.
    symptoms:
      - 'step 1, dut -> second: attributes.prefixSid[0].l3Service.tlvs'
  rfc9252/propagation/reflects-reserved:
    verdict: fail
    reason: It zeroes the reserved fields; RFC 9252 section 2 has them passed on unchanged.
    symptoms:
      - 'step 1, dut -> second: attributes.prefixSid[0].l3Service.reserved'
      - 'step 1, dut -> second: attributes.prefixSid[0].l3Service.tlvs[0].sid.reserved'
      - 'step 1, dut -> second: attributes.prefixSid[0].l3Service.tlvs[0].sid.reserved2'
  rfc9252/propagation/withdraws-empty: pass
  rfc9252/propagation/withdraws-overrun: pass
  rfc9252/propagation/withdraws-short-sid: pass
  rfc9252/propagation/withdraws-inner-overrun: pass
  rfc9252/propagation/next-hop-changed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for serviceRoutes.transitSid
  rfc9252/resolution/default-ipv6: pass
  rfc9252/resolution/default-ipv4: pass
  rfc9252/resolution/customer-default: pass
  rfc9252/resolution/prefix-holds-sid: pass
  rfc9252/resolution/sid-only-in-vrf: pass
  rfc9252/resolution/sid-resolves-later: pass
  rfc9252/resolution/underlay-moves: pass
  rfc9252/resolution/recursive: pass
  rfc9252/resolution/through-itself:
    verdict: fail
    reason: It installs a route that holds its own SID, and the traffic is lost; RFC 4271 section 9.1.2.1 counts such a route as unresolvable.
    symptoms:
      - 'step 4, dut -> first: missing packet'
  rfc9252/resolution/covering-route: pass
  rfc9252/two-egress-routers/preference-ipv6-two-rds: pass
  rfc9252/two-egress-routers/preference-ipv6-one-rd: pass
  rfc9252/two-egress-routers/preference-ipv4-two-rds: pass
  rfc9252/two-egress-routers/preference-ipv4-one-rd: pass
  rfc9252/two-egress-routers/shorter-path: pass
  rfc9252/two-egress-routers/withdrawn: pass
  rfc9252/two-egress-routers/backup-withdrawn: pass
  rfc9252/two-egress-routers/session-lost: pass
  rfc9252/two-egress-routers/locator-lost: pass
  rfc9252/two-egress-routers/link-lost: pass
  rfc9252/two-egress-routers/next-hop-lost:
    verdict: fail
    reason: It tracks only the SID of a VPN route, and keeps one whose next hop is unreachable; RFC 9252 section 5 tracks the next hop too, and RFC 4271 section 9.1.2 excludes the route.
    symptoms:
      - 'step 5, dut -> third: missing packet'
      - 'step 5, dut -> first: unexpected packet'
  rfc9252/two-egress-routers/multipath: pass
  rfc9252/widths/ipv4-vpn: pass
  rfc9252/widths/evpn:
    verdict: unsupported
    reason: bgpd imports EVPN routes over VXLAN, not over SRv6
  rfc9252/withdrawal/withdrawn-ipv6: pass
  rfc9252/withdrawal/replaced-ipv6: pass
  rfc9252/withdrawal/withdrawn-ipv4: pass
  rfc9252/withdrawal/replaced-ipv4: pass
  rfc9252/withdrawal/withdrawn-with-any-label: pass
  rfc9252/withdrawal/session-notification: pass
  rfc9252/withdrawal/session-reset: pass
  rfc9252/withdrawal/session-returns: pass
  rfc9252/withdrawal/malformed: pass
  rfc9256/binding/srv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policies
  rfc9256/binding/srv6-drop-upon-invalid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policies
  rfc9256/binding/of-the-active-path:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policies
  rfc9256/binding/not-shared:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policies
  rfc9256/binding/specified-only:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policies
  rfc9256/binding/mpls:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policies
  rfc9256/binding/nested-mpls:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policies
  rfc9256/binding/srv6-to-mpls:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policies
  rfc9256/binding/own-binding-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policies
  rfc9256/binding/ring:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/binding/mpls-drop-upon-invalid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for policies
  rfc9256/composite/weights:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies, compositePaths
  rfc9256/composite/one-valid-constituent:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies, compositePaths
  rfc9256/composite/no-valid-constituent:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies, compositePaths
  rfc9256/dynamic/least-delay:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.serviceSid, linkState, policies, dynamicPaths
  rfc9256/dynamic/bandwidth:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.serviceSid, linkState, policies, dynamicPaths
  rfc9256/dynamic/exclude:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.serviceSid, linkState, policies, dynamicPaths
  rfc9256/dynamic/recomputes:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.serviceSid, linkState, policies, dynamicPaths
  rfc9256/dynamic/no-solution:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.serviceSid, linkState, policies, dynamicPaths
  rfc9256/hop-limit/exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/preference:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/default-above-99:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/default-below-101:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/originator-as:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/originator-address:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/discriminator:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/invalid-empty:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/invalid-weight-0:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/invalid-mixed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/invalid-first-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/invalid-first-label:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/fail-over:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/fail-over-adjacency:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/one-list-left:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/weights:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/selection/reduced:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/signalled/origin:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies; bgpd has no SR Policy address family
  rfc9256/signalled/binding-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop; bgpd has no SR Policy address family
  rfc9256/signalled/binding-label:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop; bgpd has no SR Policy address family
  rfc9256/steering/color-and-endpoint:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/highest-color:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/invalid-policy:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/drop-upon-invalid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/type-0:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/type-1-exact:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/type-1-same-family:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/type-1-other-family:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/type-1-no-other:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/type-2-null-first:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/type-2-same-family:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/type-2-any:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/color-before-endpoint:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/service-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.serviceSid, policies
  rfc9256/steering/service-label:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.serviceLabel, policies
  rfc9256/steering/explicit-null-added:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/explicit-null-listed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/explicit-null-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/explicit-null-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/ipv4-next-hop:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.colorOnly, policies
  rfc9256/steering/no-way-recursive:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, policies
  rfc9256/steering/no-way-unlabelled:
    verdict: unsupported
    reason: hopspec has no FRR configuration for Steer, Steer.color, Steer.nextHop, Steer.serviceLabel, policies
  rfc9259/o-flag/End-ignores: pass
  rfc9259/o-flag/End.X-ignores:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  rfc9259/o-flag/uN-ignores: pass
  rfc9259/o-flag/End.DX6-ignores:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc9259/o-flag/copies:
    verdict: unsupported
    reason: hopspec has no FRR configuration for oam; FRR installs its SIDs without counters
  rfc9259/o-flag/copies-first:
    verdict: unsupported
    reason: hopspec has no FRR configuration for oam; FRR installs its SIDs without counters
  rfc9259/o-flag/transit:
    verdict: unsupported
    reason: hopspec has no FRR configuration for oam; FRR installs its SIDs without counters
  rfc9259/o-flag/one-answer:
    verdict: unsupported
    reason: hopspec has no FRR configuration for oam, upperLayers; FRR installs its SIDs without counters
  rfc9259/o-flag/rate-limit:
    verdict: unsupported
    reason: hopspec has no FRR configuration for oam; FRR installs its SIDs without counters
  rfc9259/o-flag/H.Encaps-marks:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.oamFlag
  rfc9259/o-flag/H.Encaps.Red-marks:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.oamFlag
  rfc9259/o-flag/after-psp:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for oam, End.DX6; FRR installs its SIDs without counters
  rfc9259/ping/End:
    verdict: unsupported
    reason: hopspec has no FRR configuration for upperLayers
  rfc9259/ping/End-PSP-USD:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD, upperLayers
  rfc9259/ping/End-USP:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+USP, upperLayers
  rfc9259/ping/End.X:
    verdict: unsupported
    reason: hopspec has no FRR configuration for upperLayers
  rfc9259/ping/End.T:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, upperLayers
  rfc9259/ping/End.DX6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6, upperLayers
  rfc9259/ping/End.DX4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4, upperLayers
  rfc9259/ping/End.DT6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for upperLayers
  rfc9259/ping/End.DT4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for upperLayers
  rfc9259/ping/End.DT46:
    verdict: unsupported
    reason: hopspec has no FRR configuration for upperLayers
  rfc9259/ping/End.B6.Encaps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps, upperLayers
  rfc9259/ping/uN:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD, upperLayers
  rfc9259/ping/uA:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USD, upperLayers
  rfc9259/ping/uDT46:
    verdict: unsupported
    reason: hopspec has no FRR configuration for upperLayers
  rfc9259/ping/through-End:
    verdict: unsupported
    reason: hopspec has no FRR configuration for upperLayers
  rfc9259/ping/through-End-PSP:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for upperLayers
  rfc9259/ping/through-End.X:
    verdict: unsupported
    reason: hopspec has no FRR configuration for upperLayers
  rfc9259/ping/not-instantiated:
    verdict: unsupported
    reason: hopspec has no FRR configuration for upperLayers
  rfc9259/traceroute/segment-list:
    verdict: unsupported
    reason: a static End.X of FRR is always a uA, with NEXT-CSID
  rfc9259/traceroute/usid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for upperLayers
  rfc9259/traceroute/steered:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert, upperLayers; the PSP of a locator does not reach its static SIDs
  rfc9352/adjacency-sids/outside-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/adjacency-sids/other-algorithm-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/adjacency-sids/two-structures-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/adjacency-sids/too-long-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/adjacency-sids/unknown-behavior-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/adjacency-sids/lan-outside-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/adjacency-sids/lan-other-algorithm-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/adjacency-sids/lan-two-structures-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/adjacency-sids/lan-too-long-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/adjacency-sids/lan-unknown-behavior-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/adjacency-sids/reserved-flags-used:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/adjacency-sids/unknown-sub-sub-tlv-used:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/adjacency-sids/second-sid-used:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/depths/end-pop:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs
  rfc9352/depths/encaps: pass
  rfc9352/depths/end-d: pass
  rfc9352/end-sids/outside-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/end-sids/two-structures-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/end-sids/too-long-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/end-sids/unknown-behavior-ignored:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/end-sids/reserved-flags-used:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/end-sids/unknown-sub-sub-tlv-used:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/end-sids/128-bits-used:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/end-sids/second-tlv-used:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/end-sids/preferred-prefix-used:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer
  rfc9352/end-sids/strict-spf-path:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.steer, isisOptions.strictSpf
  rfc9352/flooding/lsp:
    verdict: warn
    reason: Its locator has no Prefix Attribute Flags sub-TLV, which RFC 9352 section 7.1 recommends.
    symptoms:
      - 'step 2, head -> mid: lsp.locators.locators[0].tlvs'
  rfc9352/layouts/flooded: pass
  rfc9352/levels/leaked:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.level1
  rfc9352/locators/routed: pass
  rfc9352/locators/prefix-preferred:
    verdict: fail
    reason: It routes by a nearer Locator TLV although another node has the prefix in TLV 236; RFC 9352 section 5 prefers the prefix.
    symptoms:
      - 'step 3, dut -> alt: missing packet'
      - 'step 3, dut -> dst: unexpected packet'
  rfc9352/locators/sids-not-routed: pass
  rfc9352/locators/oddities-ignored: pass
  rfc9352/locators/size-0: pass
  rfc9352/locators/size-129: pass
  rfc9352/locators/two-algorithms:
    verdict: fail
    reason: It routes a locator that is advertised with two algorithms; RFC 9352 section 7.2 ignores all its TLVs.
    symptoms:
      - 'step 3, dut -> dst: unexpected packet'
  rfc9352/locators/other-algorithm: pass
  rfc9352/locators/other-topology: pass
  rfc9352/locators/metric-too-high: pass
  rfc9352/locators/strict-spf:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.strictSpf
  rfc9352/options/anycast:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.anycast
  rfc9352/options/algorithms:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.strictSpf
  rfc9352/options/depths: pass
  rfc9352/options/service-sids:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6
  rfc9352/options/usid: pass
  rfc9352/options/persistent:
    verdict: unsupported
    reason: hopspec has no FRR configuration for isisOptions.persistent
  rfc9514/layouts/node:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9514/layouts/link:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9514/layouts/locator:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9514/layouts/sid:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9514/producer/sids:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+USD, linkState; the PSP of a locator does not reach its static SIDs
  rfc9514/producer/structure:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  rfc9514/producer/number-End.DT6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  rfc9514/producer/number-End.DT4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  rfc9514/producer/number-End.DT46:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  rfc9550/ordering/restores-order-16-bits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc9550/ordering/restores-order-28-bits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc9550/ordering/late-packet:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc9550/ordering/gives-up:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc9550/ordering/takes-any:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc9550/ordering/reset:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc9550/ordering/by-path:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc9550/ordering/same-time:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc9550/ordering/waits-at-start:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc9550/ordering/full-buffer:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc9552/layouts/nlri:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/layouts/node:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/layouts/link:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/layouts/prefix:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/producer/describes:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  rfc9552/producer/only-link-state:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  rfc9552/producer/instance:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState
  rfc9552/propagation/passes-node:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-link:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-sr-node:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-prefix-sid:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-srv6-node:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-end-x:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-locator:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-srv6-sid:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-topology:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-delay:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-unknown-tlv:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-unknown-descriptor:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-repeated-descriptor:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-unordered:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-long-structure:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/passes-senseless:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/wrong-length:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/unknown-type:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/bare:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/discards-unordered:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/discards-unordered-values:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/discards-unordered-lengths:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/discards-unordered-remote:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/discards-repeated:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/attribute-discard:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/unreadable:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/outgrown:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9552/propagation/off-by-default:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9566/preof/relay:
    verdict: unsupported
    reason: hopspec has no FRR configuration for mplsServices
  rfc9566/preof/behind-extension-headers:
    verdict: unsupported
    reason: hopspec has no FRR configuration for flows
  rfc9566/preof/faulty-paths:
    verdict: unsupported
    reason: hopspec has no FRR configuration for DetNet.MPLS, DetNet.MPLS.sequenceBits, DetNet.MPLS.firstSequence, DetNet.MPLS.members, mplsServices
  rfc9631/crh/CRH-16-advances:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/CRH-32-advances:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/CRH-16-strict:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/CRH-32-strict:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/CRH-32-wide-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/CRH-16-room-for-2:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/CRH-16-room-for-6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/CRH-32-room-for-1:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/CRH-32-room-for-3:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/too-long:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/CRH-16-unknown-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/CRH-32-unknown-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/CRH-16-multicast:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/CRH-32-multicast:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/spent:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/untrusted:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/crh/edge:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.crhEdge, crh
  rfc9631/layouts/CRH-16:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/layouts/CRH-32:
    verdict: unsupported
    reason: hopspec has no FRR configuration for crh
  rfc9631/paths/CRH-16-to-service-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, crh
  rfc9631/paths/CRH-32-to-service-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.compress, crh
  rfc9631/paths/with-vpn-service:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, H.Encaps.Red.vpnService, crh, vpnServices
  rfc9800/block-swap/End.LBS-next-to-32:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.LBS, End.LBS+NEXT-CSID, End.LBS.prefixLength, End.LBS.blockLength, End.LBS.targetBlock
  rfc9800/block-swap/End.LBS-next-to-20:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.LBS, End.LBS+NEXT-CSID, End.LBS.prefixLength, End.LBS.blockLength, End.LBS.targetBlock
  rfc9800/block-swap/End.XLBS-next-to-48:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.XLBS, End.XLBS+NEXT-CSID, End.XLBS.prefixLength, End.XLBS.blockLength, End.XLBS.targetBlock
  rfc9800/block-swap/End.LBS-replace-to-32:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.LBS, End.LBS+REPLACE-CSID, End.LBS.prefixLength, End.LBS.blockLength, End.LBS.targetBlock
  rfc9800/block-swap/End.XLBS-replace-to-64:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.XLBS, End.XLBS+REPLACE-CSID, End.XLBS.prefixLength, End.XLBS.blockLength, End.XLBS.targetBlock
  rfc9800/decapsulation/End.DX6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX6, End.DX6+REPLACE-CSID, End.DX6.prefixLength, End.DX6.blockLength
  rfc9800/decapsulation/End.DX4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX4, End.DX4+REPLACE-CSID, End.DX4.prefixLength, End.DX4.blockLength
  rfc9800/decapsulation/End.DT6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT6+REPLACE-CSID
  rfc9800/decapsulation/End.DT4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT4+REPLACE-CSID
  rfc9800/decapsulation/End.DT46:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT46+REPLACE-CSID
  rfc9800/decapsulation/End.DX2:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2, End.DX2+REPLACE-CSID, End.DX2.prefixLength, End.DX2.blockLength
  rfc9800/decapsulation/End.DX2V:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DX2V, End.DX2V+REPLACE-CSID, End.DX2V.prefixLength, End.DX2V.blockLength, End.DX2V.l2Table, l2Tables
  rfc9800/decapsulation/End.DT2U:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2U, End.DT2U+REPLACE-CSID, End.DT2U.prefixLength, End.DT2U.blockLength, End.DT2U.l2Table, l2Tables
  rfc9800/decapsulation/End.DT2M:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT2M, End.DT2M+REPLACE-CSID, End.DT2M.prefixLength, End.DT2M.blockLength, End.DT2M.l2Table, End.DT2M.exclude, l2Tables
  rfc9800/layouts/numbers:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9800/next-csid/End-shifts: pass
  rfc9800/next-csid/End.X-shifts: pass
  rfc9800/next-csid/End.T-shifts:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+NEXT-CSID, End.T.prefixLength, End.T.blockLength
  rfc9800/next-csid/End.B6.Encaps-shifts:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps, End.B6.Encaps+NEXT-CSID, End.B6.Encaps.prefixLength, End.B6.Encaps.blockLength
  rfc9800/next-csid/End.B6.Encaps.Red-shifts:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps.Red, End.B6.Encaps.Red+NEXT-CSID, End.B6.Encaps.Red.prefixLength, End.B6.Encaps.Red.blockLength
  rfc9800/next-csid/End.BM-shifts:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BM, End.BM+NEXT-CSID, End.BM.prefixLength, End.BM.blockLength, End.BM.labels
  rfc9800/next-csid/End-uses-srh-last: pass
  rfc9800/next-csid/End.X-uses-srh-last: pass
  rfc9800/next-csid/End.T-uses-srh-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+NEXT-CSID, End.T.prefixLength, End.T.blockLength
  rfc9800/next-csid/End.B6.Encaps-uses-srh-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps, End.B6.Encaps+NEXT-CSID, End.B6.Encaps.prefixLength, End.B6.Encaps.blockLength
  rfc9800/next-csid/End.B6.Encaps.Red-uses-srh-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps.Red, End.B6.Encaps.Red+NEXT-CSID, End.B6.Encaps.Red.prefixLength, End.B6.Encaps.Red.blockLength
  rfc9800/next-csid/End.BM-uses-srh-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BM, End.BM+NEXT-CSID, End.BM.prefixLength, End.BM.blockLength, End.BM.labels
  rfc9800/next-csid/End-hop-limit-exceeded: pass
  rfc9800/next-csid/End.X-hop-limit-exceeded: pass
  rfc9800/next-csid/End.T-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+NEXT-CSID, End.T.prefixLength, End.T.blockLength
  rfc9800/next-csid/End.B6.Encaps-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps, End.B6.Encaps+NEXT-CSID, End.B6.Encaps.prefixLength, End.B6.Encaps.blockLength
  rfc9800/next-csid/End.B6.Encaps.Red-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps.Red, End.B6.Encaps.Red+NEXT-CSID, End.B6.Encaps.Red.prefixLength, End.B6.Encaps.Red.blockLength
  rfc9800/next-csid/End.BM-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BM, End.BM+NEXT-CSID, End.BM.prefixLength, End.BM.blockLength, End.BM.labels
  rfc9800/next-csid/any-argument: pass
  rfc9800/next-csid/block-48-csid-16: pass
  rfc9800/next-csid/block-32-csid-32: pass
  rfc9800/next-csid/block-48-csid-32: pass
  rfc9800/next-csid/block-36-csid-16:
    verdict: unsupported
    reason: a locator of FRR has a block and a node of 2 to 8 octets each, and 14 at most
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
    reason: hopspec has no FRR configuration for upperLayers
  rfc9800/next-csid/End-PSP:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs
  rfc9800/next-csid/End.X-PSP:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP
  rfc9800/next-csid/USP:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+USP
  rfc9800/next-csid/USD:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+USD
  rfc9800/paths/next-csid: pass
  rfc9800/paths/mixed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID
  rfc9800/paths/full-container:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids, End+REPLACE-CSID; FRR installs its SIDs without counters
  rfc9800/replace-csid/End-advances:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID
  rfc9800/replace-csid/End.X-advances:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+REPLACE-CSID
  rfc9800/replace-csid/End.T-advances:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.T, End.T+REPLACE-CSID, End.T.prefixLength, End.T.blockLength
  rfc9800/replace-csid/End.B6.Encaps-advances:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps, End.B6.Encaps+REPLACE-CSID, End.B6.Encaps.prefixLength, End.B6.Encaps.blockLength
  rfc9800/replace-csid/End.B6.Encaps.Red-advances:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.B6.Encaps.Red, End.B6.Encaps.Red+REPLACE-CSID, End.B6.Encaps.Red.prefixLength, End.B6.Encaps.Red.blockLength
  rfc9800/replace-csid/End.BM-advances:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.BM, End.BM+REPLACE-CSID, End.BM.prefixLength, End.BM.blockLength, End.BM.labels
  rfc9800/replace-csid/last-container:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID
  rfc9800/replace-csid/keeps-argument:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID
  rfc9800/replace-csid/16-bits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID
  rfc9800/replace-csid/block-56:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID
  rfc9800/replace-csid/block-94:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID
  rfc9800/replace-csid/ultimate-at-index-0:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID
  rfc9800/replace-csid/ultimate-at-zero-csid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID
  rfc9800/replace-csid/ultimate-without-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID
  rfc9800/replace-csid/hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID
  rfc9800/replace-csid/refuses-within-container:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID
  rfc9800/replace-csid/refuses-between-containers:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID
  rfc9800/replace-csid/PSP-pops:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID; the PSP of a locator does not reach its static SIDs
  rfc9800/replace-csid/PSP-keeps:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID; the PSP of a locator does not reach its static SIDs
  rfc9800/replace-csid/USP:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID, End+USP
  rfc9800/replace-csid/USD:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID, End+USD
  rfc9800/replace-csid/ping:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+REPLACE-CSID, upperLayers
  rfc9800/source/figure-2:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.compress, knownSids
  rfc9800/source/next-with-service-sid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids
  rfc9800/source/next-service-sid-too-long:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids
  rfc9800/source/next-other-block:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids
  rfc9800/source/figure-5:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.compress, knownSids
  rfc9800/source/replace-unflavoured:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids
  rfc9800/source/replace-other-block:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids
  rfc9800/source/replace-DT2M-packed:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids
  rfc9800/source/replace-DT2M-whole:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids
  rfc9800/source/invalid-structure:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids
  rfc9800/source/replace-16-bits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids
  rfc9800/source/srh-before-options:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, H.Encaps.Red.vpnService, knownSids
  rfc9800/source/psp-at-penultimate:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, H.Encaps.Red.popAtPenultimate, knownSids
  rfc9800/source/psp-before-options:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, H.Encaps.Red.vpnService, knownSids
  rfc9830/head-end/installs:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/session-ends:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/uses-no-advertise:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/uses-second-target:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/uses-first-preference:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/uses-inapplicable:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/uses-reserved:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/uses-structure:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/uses-weights:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/drops-other-target:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/drops-malformed:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/drops-unknown:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/drops-unknown-segment:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/drops-weight:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/drops-structure:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/binding-sid:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/srv6-binding-sid:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/drop-upon-invalid:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/color-only:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/labels:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/head-end/reserved-label:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/layouts/sub-tlvs:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/layouts/binding-sids:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/layouts/unassigned-flag:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/layouts/segments-a-b:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/layouts/segments-c-h:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/layouts/segments-i-k:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/unaltered-segments:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/unaltered-binding-sid:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/unaltered-srv6-binding-sid:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/unaltered-labels:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/unaltered-structure:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/unaltered-senseless:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/unaltered-repeated:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/unaltered-unknown:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/ipv4:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/withdraws-no-target:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/withdraws-as-target:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/withdraws-no-tunnel:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/withdraws-other-tunnel:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/withdraws-two-policies:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/withdraws-preference-length:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/withdraws-segment-length:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/withdraws-overrun:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/no-advertise:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/external:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9830/propagation/unreadable:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  rfc9837/layouts/option:
    verdict: unsupported
    reason: hopspec has no FRR configuration for vpnServices
  rfc9837/vpn-service/ingress-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.vpnService
  rfc9837/vpn-service/ingress-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.vpnService
  rfc9837/vpn-service/ingress-source:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.vpnService
  rfc9837/vpn-service/egress:
    verdict: unsupported
    reason: hopspec has no FRR configuration for vpnServices
  rfc9837/vpn-service/among-others:
    verdict: unsupported
    reason: hopspec has no FRR configuration for vpnServices
  rfc9837/vpn-service/elsewhere:
    verdict: unsupported
    reason: hopspec has no FRR configuration for vpnServices
  rfc9837/vpn-service/in-exposed-packet:
    verdict: unsupported
    reason: hopspec has no FRR configuration for vpnServices
  rfc9837/vpn-service/wrong-length:
    verdict: unsupported
    reason: hopspec has no FRR configuration for vpnServices
  rfc9837/vpn-service/disabled: pass
  rfc9837/vpn-service/edge-discards:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.vpnServiceEdge
  rfc9837/vpn-service/edge-passes:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.vpnServiceEdge
  rfc9857/head-end/reports:
    verdict: unsupported
    reason: bgpd has no SR Policy address family; bgpd reports no SR Policies in BGP-LS
  rfc9857/head-end/labels:
    verdict: unsupported
    reason: bgpd has no SR Policy address family; bgpd reports no SR Policies in BGP-LS
  rfc9857/head-end/empty:
    verdict: unsupported
    reason: bgpd has no SR Policy address family; bgpd reports no SR Policies in BGP-LS
  rfc9857/layouts/nlri:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  rfc9857/layouts/state:
    verdict: unsupported
    reason: bgpd has no route-reflector-client for BGP-LS
  service-programming/encapsulating/End.AS-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AS-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AS-ethernet:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AD-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner
  service-programming/encapsulating/End.AD-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner
  service-programming/encapsulating/End.AD-ethernet:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner
  service-programming/encapsulating/End.AD-cache:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner
  service-programming/encapsulating/End.AS-two-interfaces:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner, End.AS.from
  service-programming/encapsulating/End.AD-two-interfaces:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner, End.AD.from
  service-programming/encapsulating/End.AS-other-type:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AD-other-type:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner
  service-programming/encapsulating/End.AS-errors:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AD-errors:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner
  service-programming/encapsulating/End.AS-last-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AD-last-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner
  service-programming/encapsulating/for-the-proxy-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/for-the-proxy-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/for-the-proxy-ethernet:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/broadcast:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/link-local-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner
  service-programming/encapsulating/link-local-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner
  service-programming/encapsulating/other-version-returns:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/own-interface-ipv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/own-interface-ipv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/own-interface-ethernet:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AD-too-big:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AD, End.AD.inner
  service-programming/encapsulating/behind-a-second-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/encapsulating/End.AS-flow-label:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AS, End.AS.source, End.AS.inner
  service-programming/masquerading/masquerades:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AM
  service-programming/masquerading/errors:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AM
  service-programming/masquerading/restores:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AM
  service-programming/masquerading/no-segment-left:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AM
  service-programming/masquerading/no-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AM
  service-programming/masquerading/errors-on-return:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AM
  service-programming/masquerading/nat:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AM, End.AM.nat
  service-programming/masquerading/no-nat:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.AM
  sr-detnet/end-x/bl:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.BL, End.X.BL.bli
  sr-detnet/end-x/argument:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.BLI, End.X.BLI.bliType, End.X.BLI.prefixLength, End.X.BLI.valueIn
  sr-detnet/end-x/list:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn
  sr-detnet/end-x/shared:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn
  sr-detnet/layouts/list:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn
  sr-detnet/layouts/shared:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn
  sr-detnet/queueing/bl:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.BL, End.X.BL.bli, ports.queue
  sr-detnet/queueing/argument:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.BLI, End.X.BLI.bliType, End.X.BLI.prefixLength, End.X.BLI.valueIn, ports.queue
  sr-detnet/queueing/argument-deadline:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.BLI, End.X.BLI.bliType, End.X.BLI.prefixLength, End.X.BLI.valueIn, ports.queue
  sr-detnet/queueing/list:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn, ports.queue
  sr-detnet/queueing/shared:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn, ports.queue
  sr-detnet/queueing/option:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X.BLI, End.X.BLI.bliType, End.X.BLI.valueIn, ports.queue
  sr-detnet/queueing/mpls:
    verdict: unsupported
    reason: hopspec has no FRR configuration for ports.queue, bliSegments
  sub-slice/levels/longest-wins:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert
  sub-slice/levels/falls-back-one-level:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert, H.Insert.track
  sub-slice/levels/label-tunnel:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert
  sub-slice/steering/encapsulate: pass
  sub-slice/steering/insert:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert; the PSP of a locator does not reach its static SIDs
  sub-slice/steering/encapsulate-falls-back:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.track
  sub-slice/steering/insert-falls-back:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert, H.Insert.track; the PSP of a locator does not reach its static SIDs
  sub-slice/steering/encapsulate-breaks-further-on:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.probe
  sub-slice/steering/insert-breaks-further-on:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Insert, H.Insert.probe; the PSP of a locator does not reach its static SIDs
  sub-slice/steering/steered-again: pass
  traverse-ipv4/layouts/tlv:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC
  traverse-ipv4/paths/ipInIp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, ipv4Tunnels, End.DX6, tunnelEnds
  traverse-ipv4/paths/udp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, ipv4Tunnels, End.DX6, tunnelEnds
  traverse-ipv4/paths/vxlan:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, ipv4Tunnels, End.DX6, tunnelEnds
  traverse-ipv4/paths/far-end:
    verdict: unsupported
    reason: hopspec has no FRR configuration for tunnelEnds
  traverse-ipv4/tunnels/End.B4-ipInIp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.B4-udp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.B4-vxlan:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-ipInIp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-udp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-vxlan:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-TC-ipInIp:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-TC-vxlan:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-entry-is-last:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, ipv4Tunnels
  traverse-ipv4/tunnels/End.B4-last-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-last-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-TC-last-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.B4-checks:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-checks:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/End.4-TC-checks:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, End.B4, End.B4.tunnel, ipv4Tunnels
  traverse-ipv4/tunnels/no-usable-tunnel:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.4, End.4+TC, ipv4Tunnels
  u-sid/flavors/UET-32-IPv4:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+UET-32-IPv4
  u-sid/flavors/UET-16-IP:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+UET-16-IP
  u-sid/flavors/UET-32-MPLS:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+UET-32-MPLS, usidLabels
  u-sid/flavors/UET-128-IPv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+UET-128-IPv6
  u-sid/flavors/errors:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+UET-32-IPv4
  u-sid/flavors/PSP-USD:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+UET-32-IPv4, End+USD; the PSP of a locator does not reach its static SIDs
  u-sid/path/across-domains:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids, End+UET-32-IPv4, End+UET-128-IPv6
  usid/bgp/advertises-uDT6-ipv6-vpn: pass
  usid/bgp/advertises-uDT4-ipv4-vpn: pass
  usid/bgp/advertises-uDT46-ipv6-vpn: pass
  usid/bgp/advertises-uDT46-ipv4-vpn: pass
  usid/bgp/uses-ipv6-62: pass
  usid/bgp/uses-ipv6-64: pass
  usid/bgp/uses-ipv4-63: pass
  usid/bgp/uses-ipv4-64: pass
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
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD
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
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD
  usid/endpoints/uA-every-position:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USD
  usid/endpoints/uN-every-position-with-srh:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD
  usid/endpoints/uA-every-position-with-srh:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USD
  usid/endpoints/uN-next-container:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD
  usid/endpoints/uA-next-container:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USD
  usid/endpoints/uN-last-container:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD
  usid/endpoints/uA-last-container:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USD
  usid/endpoints/uN-last-segment:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD
  usid/endpoints/uA-last-segment:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USD
  usid/endpoints/uN-hop-limit-exceeded:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD
  usid/endpoints/uA-hop-limit-exceeded:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+PSP, End.X+USD
  usid/l3vpn/red-ipv6: pass
  usid/l3vpn/blue-ipv6: pass
  usid/l3vpn/red-ipv4: pass
  usid/l3vpn/blue-ipv4: pass
  usid/long-path/six-csids:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD, End.X+PSP, End.X+USD
  usid/orders/global-global: pass
  usid/orders/global-twice: pass
  usid/orders/global-local-global: pass
  usid/orders/global-local-local: pass
  usid/orders/global-global-local: pass
  usid/orders/local-global: pass
  usid/orders/local-local: pass
  usid/orders/local-own-global: pass
  usid/orders/not-first: pass
  usid/orders/combined:
    verdict: unsupported
    reason: FRR allows a router one static End.X SID for a neighbour
  usid/orders/across-containers: pass
  usid/orders/global-local-last:
    verdict: unsupported
    reason: the PSP of a locator does not reach its static SIDs; hopspec has no FRR configuration for End+USD, End.X+PSP, End.X+USD
  vsid/end/length-8:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-16:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-24:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-40:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-48:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-56:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-64:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-72:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-80:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-88:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-96:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-104:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-112:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-120:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-128:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/length-32:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/limits:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/other-lines:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End.vsidLength
  vsid/end/End.X-PSP:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+vSID, End.X+PSP, End.X.vsidLength
  vsid/end/End.XvPS:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.XvPS, End.XvPS+vSID, End.XvPS.vsidLength, End.XvPS.targetBlock
  vsid/end/NSIDs-End:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End+NSIDs, End.vsidLength, End.copies
  vsid/end/NSIDs-End.X:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.X+vSID, End.X+NSIDs, End.X.vsidLength, End.X.copies
  vsid/end/NSIDs-End.XvPS:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.XvPS, End.XvPS+vSID, End.XvPS+NSIDs, End.XvPS.vsidLength, End.XvPS.copies, End.XvPS.targetBlock
  vsid/end/NSIDs-whole-address:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End+vSID, End+NSIDs, End.vsidLength, End.copies
  vsid/end/combined-tables:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT6.Combined, End.DT6.Combined.vsidLength, End.DT6.Combined.contexts
  vsid/end/combined-32:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT6.Combined, End.DT6.Combined.vsidLength, End.DT6.Combined.contexts
  vsid/end/combined-refuses:
    verdict: unsupported
    reason: hopspec has no FRR configuration for End.DT6.Combined, End.DT6.Combined.vsidLength, End.DT6.Combined.contexts
  vsid/paths/global:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.compress, knownSids, End+vSID, End.vsidLength
  vsid/paths/local:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.Red.compress, knownSids, End.X+vSID, End.X.vsidLength
  vsid/paths/two-domains:
    verdict: unsupported
    reason: hopspec has no FRR configuration for H.Encaps.compress, knownSids, End.XvPS, End.XvPS+vSID, End.XvPS.targetBlock, End.XvPS.vsidLength, End+vSID, End.vsidLength, End.DT6.Combined, End.DT6.Combined.vsidLength, End.DT6.Combined.contexts
  whole-loop/direct/next-csid:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState; bgpd has no SR Policy address family
  whole-loop/direct/g-srv6:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState, End+COC; bgpd has no SR Policy address family
  whole-loop/direct/plain-head-end:
    verdict: unsupported
    reason: hopspec has no FRR configuration for linkState, End+COC; bgpd has no SR Policy address family
  whole-loop/reflected/next-csid:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
  whole-loop/reflected/g-srv6:
    verdict: unsupported
    reason: bgpd has no SR Policy address family
