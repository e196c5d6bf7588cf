# hopspec plays the function that knows no SR, and hands each packet back. The other is a router with an End SID.
suite: applications/service-chain
lab: service-chain
anyForm: true
tags: [multi-hop, service-chain]

configure:
  head: { encapsulationSource: "2001:db8:b:1::1" }
  aware: { locator: "2001:db8:b:4::/64", sids: { end: { sid: "2001:db8:b:4:e::", behavior: End } } }

cases:
  - id: End.AS
    title: A chain leads through a function behind End.AS and one that understands SRv6
    covers: [applications/3.3/chain, service-programming/4.1/end, service-programming/6.1.1/IN-S04]
    configure:
      head: { routes: [{ prefix: 203.0.113.0/24, behavior: H.Encaps, segments: [$proxy.service, $aware.end, $tail.exit] }] }
      proxy:
        locator: "2001:db8:b:2::/64"
        sids:
          service:
            sid: "2001:db8:b:2:a::"
            behavior: End.AS
            via: unaware
            inner: ipv4
            source: "2001:db8:b:1::1"
            segments: [$aware.end, $tail.exit]
      tail: { locator: "2001:db8:b:5::/64", sids: { exit: { sid: "2001:db8:b:5:d::", behavior: End.DX4, via: dst } } }
    steps:
      - from: src
        send: [{ ipv4: { src: $src.ipv4, dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: head -> proxy
            packet:
              - ipv6: { dst: $proxy.service }
              - srh: { segmentList: [$tail.exit, $aware.end, $proxy.service], segmentsLeft: 2 }
              - ipv4: { ttl: any }
              - udp: {}
          - { link: proxy -> unaware, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
      - from: unaware
        send: [{ ipv4: { src: $src.ipv4, dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: proxy -> sff
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $aware.end }
              - srh: { segmentList: [$tail.exit, $aware.end], segmentsLeft: 1 }
              - ipv4: { ttl: 63 }
              - udp: {}
          - link: sff -> aware
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $aware.end }
              - srh: { segmentList: [$tail.exit, $aware.end], segmentsLeft: 1 }
              - ipv4: { ttl: 63 }
              - udp: {}
          - link: aware -> sff
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $tail.exit }
              - srh: { segmentList: [$tail.exit, $aware.end], segmentsLeft: 0 }
              - ipv4: { ttl: 63 }
              - udp: {}
          - link: sff -> tail
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $tail.exit }
              - srh: { segmentList: [$tail.exit, $aware.end], segmentsLeft: 0 }
              - ipv4: { ttl: 63 }
              - udp: {}
          - { link: tail -> dst, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }

  - id: End.AD
    title: A chain leads through a function behind End.AD and one that understands SRv6
    covers: [applications/3.3/chain, service-programming/4.1/end, service-programming/6.2.1/S17.1]
    configure:
      head: { routes: [{ prefix: 203.0.113.0/24, behavior: H.Encaps, segments: [$proxy.service, $aware.end, $tail.exit] }] }
      proxy:
        locator: "2001:db8:b:2::/64"
        sids: { service: { sid: "2001:db8:b:2:a::", behavior: End.AD, via: unaware, inner: ipv4 } }
      tail: { locator: "2001:db8:b:5::/64", sids: { exit: { sid: "2001:db8:b:5:d::", behavior: End.DX4, via: dst } } }
    steps:
      - from: src
        send: [{ ipv4: { src: $src.ipv4, dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: head -> proxy
            packet:
              - ipv6: { dst: $proxy.service }
              - srh: { segmentList: [$tail.exit, $aware.end, $proxy.service], segmentsLeft: 2 }
              - ipv4: { ttl: any }
              - udp: {}
          - { link: proxy -> unaware, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
      - from: unaware
        send: [{ ipv4: { src: $src.ipv4, dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: proxy -> sff
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $aware.end }
              - srh: { segmentList: [$tail.exit, $aware.end, $proxy.service], segmentsLeft: 1 }
              - ipv4: { ttl: 63 }
              - udp: {}
          - link: sff -> aware
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $aware.end }
              - srh: { segmentList: [$tail.exit, $aware.end, $proxy.service], segmentsLeft: 1 }
              - ipv4: { ttl: 63 }
              - udp: {}
          - link: aware -> sff
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $tail.exit }
              - srh: { segmentList: [$tail.exit, $aware.end, $proxy.service], segmentsLeft: 0 }
              - ipv4: { ttl: 63 }
              - udp: {}
          - link: sff -> tail
            packet:
              - ipv6: { src: "2001:db8:b:1::1", dst: $tail.exit }
              - srh: { segmentList: [$tail.exit, $aware.end, $proxy.service], segmentsLeft: 0 }
              - ipv4: { ttl: 63 }
              - udp: {}
          - { link: tail -> dst, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }

  - id: End.AM
    title: A chain in the packet's own SRH leads through a function behind End.AM and one that understands SRv6
    covers: [applications/3.3/chain, service-programming/4.1/end, service-programming/6.4.1/S14, service-programming/6.4.1/IN-S10]
    configure:
      head: { routes: [{ prefix: $dst.subnet, behavior: H.Insert, segments: [$proxy.service, $aware.end] }] }
      proxy: { locator: "2001:db8:b:2::/64", sids: { service: { sid: "2001:db8:b:2:a::", behavior: End.AM, via: unaware } } }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dst.address } }, { udp: {} }]
        expect:
          - link: head -> proxy
            packet:
              - ipv6: { dst: $proxy.service, hopLimit: 63 }
              - srh: { segmentList: [$dst.address, $aware.end, $proxy.service], segmentsLeft: 2 }
              - udp: {}
          - link: proxy -> unaware
            packet:
              - ipv6: { hopLimit: 62 }
              - srh: { segmentList: [$dst.address, $aware.end, $proxy.service], segmentsLeft: 1 }
              - udp: {}
      - from: unaware
        send:
          - ipv6: { src: $src.address, dst: $dst.address, hopLimit: 61 }
          - srh: { segmentList: [$dst.address, $aware.end, $proxy.service], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: proxy -> sff
            packet: [{ ipv6: { dst: $aware.end, hopLimit: 60 } }, { srh: {} }, { udp: {} }]
          - link: sff -> aware
            packet: [{ ipv6: { dst: $aware.end, hopLimit: 59 } }, { srh: {} }, { udp: {} }]
          - link: aware -> sff
            packet: [{ ipv6: { hopLimit: 58 } }, { srh: { segmentsLeft: 0 } }, { udp: {} }]
          - link: sff -> tail
            packet: [{ ipv6: { hopLimit: 57 } }, { srh: { segmentsLeft: 0 } }, { udp: {} }]
          - link: tail -> dst
            packet: [{ ipv6: { hopLimit: 56 } }, { srh: { segmentsLeft: 0 } }, { udp: {} }]
