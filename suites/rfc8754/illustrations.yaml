# Section 6, on the topology of its figure 1. S3 and S4 are SIDs that may decapsulate: End.DT6.
# RFC 8754 does not say whether an ingress lowers the inner hop limit, so these cases allow both.
suite: rfc8754/illustrations
lab: rfc8754
tags: [multi-hop, own-addresses]

configure:
  r3:
    locator: "2001:db8:b:3::/64"
    encapsulationSource: "2001:db8:b:3::1"
    sids: { s: { sid: "2001:db8:b:3:d::", behavior: End.DT6, table: main } }
  r4: { locator: "2001:db8:b:4::/64", sids: { s: { sid: "2001:db8:b:4:d::", behavior: End.DT6, table: main } } }
  r5: { locator: "2001:db8:b:5::/64", sids: { s: { sid: "2001:db8:b:5:e::", behavior: End } } }
  r6: { locator: "2001:db8:b:6::/64", sids: { s: { sid: "2001:db8:b:6:e::", behavior: End } } }
  r7: { locator: "2001:db8:b:7::/64", sids: { s: { sid: "2001:db8:b:7:e::", behavior: End } } }

cases:
  - id: P1
    title: P1 goes from host 8 by way of S7 to host 9
    covers: [rfc8754/6/intra-domain]
    steps:
      - from: h8
        send:
          - ipv6: { dst: $r7.s, hopLimit: 64 }
          - srh: { segmentList: [$h9.address, $r7.s], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: r5 -> r7
            packet: [{ ipv6: { dst: $r7.s, hopLimit: 63 } }, { srh: { segmentsLeft: 1 } }, { udp: {} }]
          - link: r7 -> r6
            packet:
              - ipv6: { dst: $h9.address, hopLimit: 62 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
          - link: r6 -> h9
            packet:
              - ipv6: { dst: $h9.address, hopLimit: 61 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: P2
    title: P2 goes from host 8 by way of S7 to host 9
    covers: [rfc8754/6/intra-domain]
    steps:
      - from: h8
        send:
          - ipv6: { dst: $r7.s, hopLimit: 64 }
          - srh: { segmentList: [$h9.address], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: r5 -> r7
            packet: [{ ipv6: { dst: $r7.s, hopLimit: 63 } }, { srh: { segmentsLeft: 1 } }, { udp: {} }]
          - link: r7 -> r6
            packet:
              - ipv6: { dst: $h9.address, hopLimit: 62 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
          - link: r6 -> h9
            packet:
              - ipv6: { dst: $h9.address, hopLimit: 61 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: P4
    title: P3 crosses the domain by way of S7 as P4
    covers: [rfc8754/6/inter-domain, rfc8754/4.3.1.2/decapsulate]
    configure: { r3: { routes: [{ prefix: $h2.subnet, behavior: H.Encaps, segments: [$r7.s, $r4.s] }] } }
    steps:
      - from: h1
        send: [{ ipv6: { dst: $h2.address, hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: r3 -> r5
            packet:
              - ipv6: { src: "2001:db8:b:3::1", dst: $r7.s }
              - srh: { segmentList: [$r4.s, $r7.s], segmentsLeft: 1 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - link: r5 -> r7
            packet:
              - ipv6: { src: "2001:db8:b:3::1", dst: $r7.s }
              - srh: { segmentList: [$r4.s, $r7.s], segmentsLeft: 1 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - link: r7 -> r6
            packet:
              - ipv6: { src: "2001:db8:b:3::1", dst: $r4.s }
              - srh: { segmentList: [$r4.s, $r7.s], segmentsLeft: 0 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - link: r6 -> r4
            packet:
              - ipv6: { src: "2001:db8:b:3::1", dst: $r4.s }
              - srh: { segmentList: [$r4.s, $r7.s], segmentsLeft: 0 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - { link: r4 -> h2, packet: [{ ipv6: { hopLimit: { oneOf: [18, 19] } } }, { udp: {} }] }

  - id: P6
    title: P3 crosses the domain by way of S7 as P6
    covers: [rfc8754/6/inter-domain, rfc8754/4.3.1.2/decapsulate]
    configure: { r3: { routes: [{ prefix: $h2.subnet, behavior: H.Encaps.Red, segments: [$r7.s, $r4.s] }] } }
    steps:
      - from: h1
        send: [{ ipv6: { dst: $h2.address, hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: r3 -> r5
            packet:
              - ipv6: { src: "2001:db8:b:3::1", dst: $r7.s }
              - srh: { segmentList: [$r4.s], segmentsLeft: 1 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - link: r5 -> r7
            packet:
              - ipv6: { src: "2001:db8:b:3::1", dst: $r7.s }
              - srh: { segmentList: [$r4.s], segmentsLeft: 1 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - link: r7 -> r6
            packet:
              - ipv6: { src: "2001:db8:b:3::1", dst: $r4.s }
              - srh: { segmentList: [$r4.s], segmentsLeft: 0 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - link: r6 -> r4
            packet:
              - ipv6: { src: "2001:db8:b:3::1", dst: $r4.s }
              - srh: { segmentList: [$r4.s], segmentsLeft: 0 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - { link: r4 -> h2, packet: [{ ipv6: { hopLimit: { oneOf: [18, 19] } } }, { udp: {} }] }

  - id: P5
    title: P3 crosses the domain straight to S4 as P5
    covers: [rfc8754/6/inter-domain, rfc8754/4.1/omit-srh]
    anyForm: true
    configure: { r3: { routes: [{ prefix: $h2.subnet, behavior: H.Encaps.Red, segments: [$r4.s] }] } }
    steps:
      - from: h1
        send: [{ ipv6: { dst: $h2.address, hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: r3 -> r5
            packet:
              - ipv6: { src: "2001:db8:b:3::1", dst: $r4.s }
              - srh: { segmentList: [$r4.s], segmentsLeft: 0 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - link: r5 -> r6
            packet:
              - ipv6: { src: "2001:db8:b:3::1", dst: $r4.s }
              - srh: { segmentList: [$r4.s], segmentsLeft: 0 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - link: r6 -> r4
            packet:
              - ipv6: { src: "2001:db8:b:3::1", dst: $r4.s }
              - srh: { segmentList: [$r4.s], segmentsLeft: 0 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - { link: r4 -> h2, packet: [{ ipv6: { hopLimit: { oneOf: [18, 19] } } }, { udp: {} }] }

  - id: P7
    title: P7 from host 8 loses its outer header at S3
    covers: [rfc8754/6/internal-external, rfc8754/4.3.1.2/decapsulate]
    steps:
      - from: h8
        send:
          - ipv6: { dst: $r3.s, hopLimit: 64 }
          - ipv6: { dst: $h1.address, hopLimit: 20 }
          - udp: {}
        expect:
          - { link: r5 -> r3, packet: [{ ipv6: { hopLimit: 63 } }, { ipv6: {} }, { udp: {} }] }
          - { link: r3 -> h1, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: P9
    title: P8 from host 1 reaches host 8 inside P9
    covers: [rfc8754/6/internal-external]
    anyForm: true
    configure:
      r3:
        routes:
          - { prefix: $h8.subnet, behavior: H.Encaps.Red, segments: ["2001:db8:b:8:d::"] }
          - { prefix: "2001:db8:b:8::/64", via: r5 }
      r5: { routes: [{ prefix: "2001:db8:b:8::/64", via: h8 }] }
    steps:
      - from: h1
        send: [{ ipv6: { dst: $h8.address, hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: r3 -> r5
            packet:
              - ipv6: { src: "2001:db8:b:3::1", dst: "2001:db8:b:8:d::" }
              - srh: { segmentList: ["2001:db8:b:8:d::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - link: r5 -> h8
            packet:
              - ipv6: { src: "2001:db8:b:3::1", dst: "2001:db8:b:8:d::" }
              - srh: { segmentList: ["2001:db8:b:8:d::"], segmentsLeft: 0 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}

  - id: P15
    title: Node 5 verifies the HMAC of host 8's SRH, and the rest of the path needs no key
    covers: [rfc8754/6/delegation]
    configure:
      r5: { hmacKeys: [{ id: 7, secret: first-secret }], ports: { h8: { hmac: required } } }
      r6: { routes: [{ prefix: "2001:db8:9::/48", via: h9 }] }
    steps:
      - from: h8
        send:
          - ipv6: { src: "2001:db8:8::8", dst: $r5.s, hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:9::9", "2001:db8:b:6:e::", "2001:db8:b:7:e::", "2001:db8:b:5:e::"]
              tlvs: [{ hmac: { keyId: 7, hmac: "d58e62467bcebd3ee73ea9e35ddbea673f40745212070bb3ea928a288fdf4b3d" } }]
          - udp: {}
        expect:
          - link: r5 -> r7
            packet: [{ ipv6: { dst: $r7.s, hopLimit: 63 } }, { srh: { segmentsLeft: 2 } }, { udp: {} }]
          - link: r7 -> r6
            packet: [{ ipv6: { dst: $r6.s, hopLimit: 62 } }, { srh: { segmentsLeft: 1 } }, { udp: {} }]
          - link: r6 -> h9
            packet:
              - ipv6: { dst: "2001:db8:9::9", hopLimit: 61 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
