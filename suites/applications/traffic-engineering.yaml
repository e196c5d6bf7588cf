suite: applications/traffic-engineering
lab: diamond
anyForm: true
tags: [multi-hop, policy]

cases:
  - id: fail-over
    title: A coloured route leaves the shortest path for its policy, which falls back when a link goes down
    covers: [applications/3.1/policy, rfc9256/2.9/reselect, rfc9256/8.4/service]
    configure:
      head:
        routes: [{ prefix: 203.0.113.0/24, behavior: Steer, color: 100, nextHop: "2001:db8:b:4::1", serviceSid: $tail.exit }]
        policies:
          gold:
            color: 100
            endpoint: "2001:db8:b:4::1"
            candidatePaths:
              - { preference: 200, segmentLists: [{ segments: [$lower.end] }] }
              - { preference: 100, segmentLists: [{ segments: [$upper.end] }] }
      upper: { locator: "2001:db8:b:2::/64", sids: { end: { sid: "2001:db8:b:2:e::", behavior: End } } }
      lower: { locator: "2001:db8:b:3::/64", sids: { end: { sid: "2001:db8:b:3:e::", behavior: End } } }
      tail: { locator: "2001:db8:b:4::/64", sids: { exit: { sid: "2001:db8:b:4:d::", behavior: End.DX4, via: dst } } }
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: head -> lower
            packet:
              - ipv6: { dst: $lower.end }
              - srh: { segmentList: [$tail.exit, $lower.end], segmentsLeft: 1 }
              - ipv4: { ttl: any }
              - udp: {}
          - link: lower -> tail
            packet:
              - ipv6: { dst: $tail.exit }
              - srh: { segmentsLeft: 0 }
              - ipv4: { ttl: any }
              - udp: {}
          - { link: tail -> dst, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
      - { link: head -> lower, state: down }
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: head -> upper
            packet:
              - ipv6: { dst: $upper.end }
              - srh: { segmentList: [$tail.exit, $upper.end], segmentsLeft: 1 }
              - ipv4: { ttl: any }
              - udp: {}
          - link: upper -> tail
            packet:
              - ipv6: { dst: $tail.exit }
              - srh: { segmentsLeft: 0 }
              - ipv4: { ttl: any }
              - udp: {}
          - { link: tail -> dst, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
