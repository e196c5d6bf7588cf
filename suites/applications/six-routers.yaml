# The shortest path is r2, r4, r6; the segments lead over r3 and r5, which know no SRv6.
# The overview's A2::11, A4::13 and A6::1 are moved into the documentation prefix.
suite: applications/six-routers
lab: six-routers
anyForm: true
tags: [multi-hop, own-addresses]

configure:
  r1: { locator: "2001:db8:a1::/48", encapsulationSource: "2001:db8:a1::1" }
  r2: { locator: "2001:db8:a2::/48", sids: { cross: { sid: "2001:db8:a2::11", behavior: End.X, via: r3 } } }

cases:
  - id: walk
    title: "The walk: R1 encapsulates, R2 and R4 pick their links, and R4 pops the SRH"
    covers: [applications/2/walk, rfc8986/4.2/S15, rfc8754/4.2/forward, rfc8986/4.16.1.2/S14.4]
    configure:
      r1: { routes: [{ prefix: $dst.subnet, behavior: H.Encaps, segments: [$r2.cross, $r4.cross, $r6.exit] }] }
      r4: { locator: "2001:db8:a4::/48", sids: { cross: { sid: "2001:db8:a4::13", behavior: End.X, via: r5, flavors: [PSP] } } }
      r6: { locator: "2001:db8:a6::/48", sids: { exit: { sid: "2001:db8:a6::1", behavior: End.DT6, table: main } } }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dst.address, hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { src: "2001:db8:a1::1", dst: $r2.cross }
              - srh: { segmentList: [$r6.exit, $r4.cross, $r2.cross], segmentsLeft: 2 }
              - ipv6: { hopLimit: { oneOf: [19, 20], save: inner } }
              - udp: {}
          - link: r2 -> r3
            packet:
              - ipv6: { dst: $r4.cross }
              - srh: { segmentList: [$r6.exit, $r4.cross, $r2.cross], segmentsLeft: 1 }
              - ipv6: { hopLimit: $saved.inner }
              - udp: {}
          - link: r3 -> r4
            packet:
              - ipv6: { dst: $r4.cross }
              - srh: { segmentList: [$r6.exit, $r4.cross, $r2.cross], segmentsLeft: 1 }
              - ipv6: { hopLimit: $saved.inner }
              - udp: {}
          - link: r4 -> r5
            packet: [{ ipv6: { dst: $r6.exit } }, { ipv6: { hopLimit: $saved.inner } }, { udp: {} }]
          - link: r5 -> r6
            packet: [{ ipv6: { dst: $r6.exit } }, { ipv6: { hopLimit: $saved.inner } }, { udp: {} }]
          - { link: r6 -> dst, packet: [{ ipv6: { hopLimit: { oneOf: [18, 19] } } }, { udp: {} }] }

  - id: walk-without-pop
    title: The same walk with the SRH kept to the end
    covers: [applications/2/walk, rfc8986/4.2/S15, rfc8754/4.2/forward]
    withoutFlavors: [PSP]
    configure:
      r1: { routes: [{ prefix: $dst.subnet, behavior: H.Encaps, segments: [$r2.cross, $r4.cross, $r6.exit] }] }
      r4: { locator: "2001:db8:a4::/48", sids: { cross: { sid: "2001:db8:a4::13", behavior: End.X, via: r5 } } }
      r6: { locator: "2001:db8:a6::/48", sids: { exit: { sid: "2001:db8:a6::1", behavior: End.DT6, table: main } } }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dst.address, hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { src: "2001:db8:a1::1", dst: $r2.cross }
              - srh: { segmentList: [$r6.exit, $r4.cross, $r2.cross], segmentsLeft: 2 }
              - ipv6: { hopLimit: { oneOf: [19, 20], save: inner } }
              - udp: {}
          - link: r2 -> r3
            packet:
              - ipv6: { dst: $r4.cross }
              - srh: { segmentList: [$r6.exit, $r4.cross, $r2.cross], segmentsLeft: 1 }
              - ipv6: { hopLimit: $saved.inner }
              - udp: {}
          - link: r3 -> r4
            packet:
              - ipv6: { dst: $r4.cross }
              - srh: { segmentList: [$r6.exit, $r4.cross, $r2.cross], segmentsLeft: 1 }
              - ipv6: { hopLimit: $saved.inner }
              - udp: {}
          - link: r4 -> r5
            packet:
              - ipv6: { dst: $r6.exit }
              - srh: { segmentList: [$r6.exit, $r4.cross, $r2.cross], segmentsLeft: 0 }
              - ipv6: { hopLimit: $saved.inner }
              - udp: {}
          - link: r5 -> r6
            packet:
              - ipv6: { dst: $r6.exit }
              - srh: { segmentList: [$r6.exit, $r4.cross, $r2.cross], segmentsLeft: 0 }
              - ipv6: { hopLimit: $saved.inner }
              - udp: {}
          - { link: r6 -> dst, packet: [{ ipv6: { hopLimit: { oneOf: [18, 19] } } }, { udp: {} }] }

  - id: inserted
    title: The walk with the SRH inserted, so that a plain IPv6 packet is left after R4
    covers: [applications/2/walk, rfc8986/4.2/S15, rfc8986/4.16.1.2/S14.4, rfc8402/8.2/no-leak]
    configure:
      r1: { routes: [{ prefix: $dst.subnet, behavior: H.Insert, segments: [$r2.cross, $r4.cross] }] }
      r4: { locator: "2001:db8:a4::/48", sids: { cross: { sid: "2001:db8:a4::13", behavior: End.X, via: r5, flavors: [PSP] } } }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dst.address, hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { dst: $r2.cross, hopLimit: 19 }
              - srh: { segmentList: [$dst.address, $r4.cross, $r2.cross], segmentsLeft: 2 }
              - udp: {}
          - link: r2 -> r3
            packet:
              - ipv6: { dst: $r4.cross, hopLimit: 18 }
              - srh: { segmentList: [$dst.address, $r4.cross, $r2.cross], segmentsLeft: 1 }
              - udp: {}
          - link: r3 -> r4
            packet:
              - ipv6: { dst: $r4.cross, hopLimit: 17 }
              - srh: { segmentList: [$dst.address, $r4.cross, $r2.cross], segmentsLeft: 1 }
              - udp: {}
          - { link: r4 -> r5, packet: [{ ipv6: { hopLimit: 16 } }, { udp: {} }] }
          - { link: r5 -> r6, packet: [{ ipv6: { hopLimit: 15 } }, { udp: {} }] }
          - { link: r6 -> dst, packet: [{ ipv6: { hopLimit: 14 } }, { udp: {} }] }
