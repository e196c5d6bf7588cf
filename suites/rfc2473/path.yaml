suite: rfc2473/path
lab: diamond
anyForm: true
tags: [multi-hop]

cases:
  - id: fragments-follow-the-policy
    title: Each fragment of a tunnel packet has the SRH, so it passes an End on its way to the SID that reassembles
    covers: [rfc2473/7.1/b, rfc8200/4.5/en-route, rfc8200/4.5/reassemble]
    configure:
      head:
        encapsulationSource: "2001:db8:b:1::1"
        routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: [$lower.end, $tail.exit] }]
      lower: { locator: "2001:db8:b:3::/64", sids: { end: { sid: "2001:db8:b:3:e::", behavior: End } } }
      tail: { locator: "2001:db8:b:4::/64", sids: { exit: { sid: "2001:db8:b:4:d::", behavior: End.DX6, via: dst } } }
    steps:
      - { link: head -> lower, mtu: 1280 }
      - from: src
        send:
          - ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 1232 }
        expect:
          - link: head -> lower
            fragmented: true
            packet:
              - ipv6: { dst: $lower.end }
              - srh: { segmentList: [$tail.exit, $lower.end], segmentsLeft: 1 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - link: lower -> tail
            fragmented: true
            packet:
              - ipv6: { dst: $tail.exit }
              - srh: { segmentList: [$tail.exit, $lower.end], segmentsLeft: 0 }
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
          - { link: tail -> dst, packet: [{ ipv6: { hopLimit: { oneOf: [18, 19] } } }, { udp: {} }] }
