# Whole paths, with the headers asserted on every link. The head-end picks the outer hop limit and flow label,
# so later hops are held to the flow label that it picked. Line S05 of H.Encaps has its own cases in headend.yaml.
suite: rfc8986/paths
tags: [multi-hop]

cases:
  - id: source-routed
    title: A host's SRH is followed through End, a router that knows no SRv6, End.X and PSP
    covers: [rfc8986/4.1/S14, rfc8986/4.1/S12, rfc8986/4.2/S15, rfc8986/4.16.1.2/S14.4, rfc8754/4.2/forward]
    lab: chain
    configure:
      r1: { locator: "2001:db8:b:1::/64", sids: { end: { sid: "2001:db8:b:1:e::", behavior: End } } }
      r3: { locator: "2001:db8:b:3::/64", sids: { cross: { sid: "2001:db8:b:3:c::", behavior: End.X, via: r4 } } }
      r4: { locator: "2001:db8:b:4::/64", sids: { pop: { sid: "2001:db8:b:4:e::", behavior: End, flavors: [PSP] } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $r1.end, hopLimit: 64 }
          - srh: { segmentList: [$dst.address, $r4.pop, $r3.cross, $r1.end], segmentsLeft: 3 }
          - udp: {}
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { dst: $r3.cross, hopLimit: 63 }
              - srh: { segmentsLeft: 2 }
              - udp: {}
          - link: r2 -> r3
            covers: [rfc8754/4.2/forward]
            packet:
              - ipv6: { dst: $r3.cross, hopLimit: 62 }
              - srh: { segmentsLeft: 2 }
              - udp: {}
          - link: r3 -> r4
            packet: [{ ipv6: { dst: $r4.pop, hopLimit: 61 } }, { srh: { segmentsLeft: 1 } }, { udp: {} }]
          - { link: r4 -> dst, packet: [{ ipv6: { dst: $dst.address, hopLimit: 60 } }, { udp: {} }] }

  - id: ipv6-tunnel
    title: H.Encaps carries ipv6 over a router that knows no SRv6 and an End, to End.DX6
    covers: [rfc8986/5.1/S01, rfc8986/4.1/S14, rfc8986/4.4/UL-S03, rfc8754/4.2/forward]
    lab: chain
    anyForm: true
    configure:
      r1:
        locator: "2001:db8:b:1::/64"
        encapsulationSource: "2001:db8:b:1::1"
        routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: [$r3.end, $r4.exit] }]
      r3: { locator: "2001:db8:b:3::/64", sids: { end: { sid: "2001:db8:b:3:e::", behavior: End } } }
      r4: { locator: "2001:db8:b:4::/64", sids: { exit: { sid: "2001:db8:b:4:d::", behavior: End.DX6, via: dst } } }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $r3.end, flowLabel: { save: label } }
              - srh: { segmentList: [$r4.exit, $r3.end], segmentsLeft: 1 }
              - ipv6: { hopLimit: { oneOf: [19, 20], save: inner } }
              - udp: {}
          - link: r2 -> r3
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $r3.end, flowLabel: $saved.label }
              - srh: { segmentList: [$r4.exit, $r3.end], segmentsLeft: 1 }
              - ipv6: { hopLimit: $saved.inner }
              - udp: {}
          - link: r3 -> r4
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $r4.exit, flowLabel: $saved.label }
              - srh: { segmentList: [$r4.exit, $r3.end], segmentsLeft: 0 }
              - ipv6: { hopLimit: $saved.inner }
              - udp: {}
          - { link: r4 -> dst, packet: [{ ipv6: { hopLimit: { oneOf: [18, 19] } } }, { udp: {} }] }

  - id: ipv4-tunnel
    title: H.Encaps carries ipv4 over a router that knows no SRv6 and an End, to End.DX4
    covers: [rfc8986/5.1/S01, rfc8986/4.1/S14, rfc8986/4.5/UL-S03, rfc8754/4.2/forward]
    lab: chain
    anyForm: true
    configure:
      r1:
        locator: "2001:db8:b:1::/64"
        encapsulationSource: "2001:db8:b:1::1"
        routes: [{ prefix: 203.0.113.0/24, behavior: H.Encaps, segments: [$r3.end, $r4.exit] }]
      r3: { locator: "2001:db8:b:3::/64", sids: { end: { sid: "2001:db8:b:3:e::", behavior: End } } }
      r4: { locator: "2001:db8:b:4::/64", sids: { exit: { sid: "2001:db8:b:4:d::", behavior: End.DX4, via: dst } } }
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 20 } }, { udp: {} }]
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $r3.end, flowLabel: { save: label } }
              - srh: { segmentList: [$r4.exit, $r3.end], segmentsLeft: 1 }
              - ipv4: { ttl: { oneOf: [19, 20], save: inner } }
              - udp: {}
          - link: r2 -> r3
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $r3.end, flowLabel: $saved.label }
              - srh: { segmentList: [$r4.exit, $r3.end], segmentsLeft: 1 }
              - ipv4: { ttl: $saved.inner }
              - udp: {}
          - link: r3 -> r4
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $r4.exit, flowLabel: $saved.label }
              - srh: { segmentList: [$r4.exit, $r3.end], segmentsLeft: 0 }
              - ipv4: { ttl: $saved.inner }
              - udp: {}
          - { link: r4 -> dst, packet: [{ ipv4: { ttl: { oneOf: [18, 19] } } }, { udp: {} }] }

  - id: ipv6-detour
    title: H.Encaps.Red steers ipv6 off the shortest path, through PSP to End.DT46
    covers: [rfc8986/5.2/reduced, rfc8986/4.16.1.2/S14.4, rfc8986/4.8/UL-S08]
    lab: diamond
    configure:
      head:
        locator: "2001:db8:b:1::/64"
        encapsulationSource: "2001:db8:b:1::1"
        routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps.Red, segments: [$lower.pop, $tail.exit] }]
      lower: { locator: "2001:db8:b:3::/64", sids: { pop: { sid: "2001:db8:b:3:e::", behavior: End, flavors: [PSP] } } }
      tail:
        locator: "2001:db8:b:4::/64"
        ports: { dst: { table: blue } }
        sids: { exit: { sid: "2001:db8:b:4:d::", behavior: End.DT46, table: blue } }
        routes: [{ prefix: "2001:db8:e::/48", via: dst, table: blue }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: head -> lower
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $lower.pop, flowLabel: { save: label } }
              - srh: { segmentList: [$tail.exit], segmentsLeft: 1, lastEntry: 0 }
              - ipv6: { hopLimit: { oneOf: [19, 20], save: inner } }
              - udp: {}
          - link: lower -> tail
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $tail.exit, flowLabel: $saved.label }
              - ipv6: { hopLimit: $saved.inner }
              - udp: {}
          - { link: tail -> dst, packet: [{ ipv6: { hopLimit: { oneOf: [18, 19] } } }, { udp: {} }] }

  - id: ipv4-detour
    title: H.Encaps.Red steers ipv4 off the shortest path, through PSP to End.DT46
    covers: [rfc8986/5.2/reduced, rfc8986/4.16.1.2/S14.4, rfc8986/4.8/UL-S04]
    lab: diamond
    configure:
      head:
        locator: "2001:db8:b:1::/64"
        encapsulationSource: "2001:db8:b:1::1"
        routes: [{ prefix: 203.0.113.0/24, behavior: H.Encaps.Red, segments: [$lower.pop, $tail.exit] }]
      lower: { locator: "2001:db8:b:3::/64", sids: { pop: { sid: "2001:db8:b:3:e::", behavior: End, flavors: [PSP] } } }
      tail:
        locator: "2001:db8:b:4::/64"
        ports: { dst: { table: blue } }
        sids: { exit: { sid: "2001:db8:b:4:d::", behavior: End.DT46, table: blue } }
        routes: [{ prefix: 203.0.113.0/24, via: dst, table: blue }]
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 20 } }, { udp: {} }]
        expect:
          - link: head -> lower
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $lower.pop, flowLabel: { save: label } }
              - srh: { segmentList: [$tail.exit], segmentsLeft: 1, lastEntry: 0 }
              - ipv4: { ttl: { oneOf: [19, 20], save: inner } }
              - udp: {}
          - link: lower -> tail
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $tail.exit, flowLabel: $saved.label }
              - ipv4: { ttl: $saved.inner }
              - udp: {}
          - { link: tail -> dst, packet: [{ ipv4: { ttl: { oneOf: [18, 19] } } }, { udp: {} }] }

  - id: expires-on-the-way
    title: Time Exceeded from the second segment finds its way back to the source
    covers: [rfc8986/4.1/S06, rfc8986/4.1/S12]
    lab: chain
    configure:
      r1: { locator: "2001:db8:b:1::/64", sids: { end: { sid: "2001:db8:b:1:e::", behavior: End } } }
      r3: { locator: "2001:db8:b:3::/64", sids: { end: { sid: "2001:db8:b:3:e::", behavior: End } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $r1.end, hopLimit: 3 }
          - srh: { segmentList: [$dst.address, $r3.end, $r1.end], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: r1 -> r2
            packet: [{ ipv6: { dst: $r3.end, hopLimit: 2 } }, { srh: { segmentsLeft: 1 } }, { udp: {} }]
          - link: r2 -> r3
            packet: [{ ipv6: { dst: $r3.end, hopLimit: 1 } }, { srh: { segmentsLeft: 1 } }, { udp: {} }]
          - { link: r3 -> r2, icmpv6: { type: 3, code: 0 } }
          - { link: r2 -> r1, icmpv6: { type: 3, code: 0 } }
          - { link: r1 -> src, icmpv6: { type: 3, code: 0 } }
        twin: { change: { ipv6: { hopLimit: 64 } }, reaches: dst }
