# hopspec plays the service, on alt. The draft does not say whether the hop to the service is counted.
suite: service-programming/encapsulating
lab: fork
tags: [service-chain]

configure:
  dut: { routes: [{ prefix: "2001:db8:f::/48", via: dst }] }

anchors:
  static-ipv6: &static-ipv6
    dut:
      sids:
        proxy:
          sid: "2001:db8:d::a"
          behavior: End.AS
          via: alt
          source: "2001:db8:c::5"
          segments: ["2001:db8:f::8", "2001:db8:f::9"]
          inner: ipv6
  static-ipv4: &static-ipv4
    dut:
      sids:
        proxy:
          sid: "2001:db8:d::a"
          behavior: End.AS
          via: alt
          source: "2001:db8:c::5"
          segments: ["2001:db8:f::8", "2001:db8:f::9"]
          inner: ipv4
  static-ethernet: &static-ethernet
    dut:
      sids:
        proxy:
          sid: "2001:db8:d::a"
          behavior: End.AS
          via: alt
          source: "2001:db8:c::5"
          segments: ["2001:db8:f::8", "2001:db8:f::9"]
          inner: ethernet

cases:
  - id: End.AS-ipv6
    title: End.AS hands bare ipv6 to the service, and gives what returns the configured segments
    covers: [service-programming/6.1.1/S19, service-programming/6.1.1/IN-S04, service-programming/6.1.1/IN-S03]
    anyForm: true
    configure: *static-ipv6
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv6: { src: $src.address, dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: { oneOf: [19, 20] } } }, { udp: {} }] }
      - from: alt
        send: [{ ipv6: { src: $src.address, dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:c::5", dst: "2001:db8:f::8" }
              - srh: { segmentList: ["2001:db8:f::9", "2001:db8:f::8"], segmentsLeft: 1 }
              - ipv6: { hopLimit: 19 }
              - udp: {}
      - from: src
        covers: [service-programming/6.1.1/S03, service-programming/6.1.1/UL-S05]
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: [$dut.proxy], segmentsLeft: 0 }
          - ipv6: { src: $src.address, dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: { oneOf: [19, 20] } } }, { udp: {} }] }

  - id: End.AS-ipv4
    title: End.AS hands bare ipv4 to the service, and gives what returns the configured segments
    covers: [service-programming/6.1.1/S19, service-programming/6.1.1/IN-S04, service-programming/6.1.1/IN-S03]
    anyForm: true
    configure: *static-ipv4
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv4: { src: $src.ipv4, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv4: { ttl: { oneOf: [19, 20] } } }, { udp: {} }] }
      - from: alt
        send: [{ ipv4: { src: $src.ipv4, dst: 203.0.113.1, ttl: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:c::5", dst: "2001:db8:f::8" }
              - srh: { segmentList: ["2001:db8:f::9", "2001:db8:f::8"], segmentsLeft: 1 }
              - ipv4: { ttl: 19 }
              - udp: {}
      - from: src
        covers: [service-programming/6.1.1/S03, service-programming/6.1.1/UL-S05]
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: [$dut.proxy], segmentsLeft: 0 }
          - ipv4: { src: $src.ipv4, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv4: { ttl: { oneOf: [19, 20] } } }, { udp: {} }] }

  - id: End.AS-ethernet
    title: End.AS hands bare ethernet to the service, and gives what returns the configured segments
    covers: [service-programming/6.1.1/S19, service-programming/6.1.1/IN-S04, service-programming/6.1.1/IN-S03]
    anyForm: true
    configure: *static-ethernet
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }
          - ipv4: { dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ethernet: {} }, { ipv4: {} }, { udp: {} }] }
      - from: alt
        send:
          - ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }
          - ipv4: { dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:c::5", dst: "2001:db8:f::8" }
              - srh: { segmentList: ["2001:db8:f::9", "2001:db8:f::8"], segmentsLeft: 1 }
              - ethernet: {}
              - ipv4: {}
              - udp: {}
      - from: src
        covers: [service-programming/6.1.1/S03, service-programming/6.1.1/UL-S05]
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: [$dut.proxy], segmentsLeft: 0 }
          - ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }
          - ipv4: { dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ethernet: {} }, { ipv4: {} }, { udp: {} }] }

  - id: End.AD-ipv6
    title: End.AD hands bare ipv6 to the service, and puts the same headers back on what returns
    covers: [service-programming/6.2.1/S17.1, service-programming/6.2.1/as-static, service-programming/6.1.1/IN-S03]
    configure: { dut: { sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AD, via: alt, inner: ipv6 } } } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv6: { src: $src.address, dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: { oneOf: [19, 20] } } }, { udp: {} }] }
      # The service has changed the packet's length.
      - from: alt
        send:
          - ipv6: { src: $src.address, dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
          - payload: { length: 100 }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:c::1", dst: "2001:db8:f::1", hopLimit: { oneOf: [38, 39] }, trafficClass: 0x28 }
              - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 1, tag: 7 }
              - ipv6: { hopLimit: 19 }
              - udp: {}

  - id: End.AD-ipv4
    title: End.AD hands bare ipv4 to the service, and puts the same headers back on what returns
    covers: [service-programming/6.2.1/S17.1, service-programming/6.2.1/as-static, service-programming/6.1.1/IN-S03]
    configure: { dut: { sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AD, via: alt, inner: ipv4 } } } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv4: { src: $src.ipv4, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv4: { ttl: { oneOf: [19, 20] } } }, { udp: {} }] }
      # The service has changed the packet's length.
      - from: alt
        send:
          - ipv4: { src: $src.ipv4, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
          - payload: { length: 100 }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:c::1", dst: "2001:db8:f::1", hopLimit: { oneOf: [38, 39] }, trafficClass: 0x28 }
              - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 1, tag: 7 }
              - ipv4: { ttl: 19 }
              - udp: {}

  - id: End.AD-ethernet
    title: End.AD hands bare ethernet to the service, and puts the same headers back on what returns
    covers: [service-programming/6.2.1/S17.1, service-programming/6.2.1/as-static, service-programming/6.1.1/IN-S03]
    configure: { dut: { sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AD, via: alt, inner: ethernet } } } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }
          - ipv4: { dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ethernet: {} }, { ipv4: {} }, { udp: {} }] }
      # The service has changed the packet's length.
      - from: alt
        send:
          - ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }
          - ipv4: { dst: 203.0.113.1, ttl: 20 }
          - udp: {}
          - payload: { length: 100 }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:c::1", dst: "2001:db8:f::1", hopLimit: { oneOf: [38, 39] }, trafficClass: 0x28 }
              - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 1, tag: 7 }
              - ethernet: {}
              - ipv4: {}
              - udp: {}

  - id: End.AD-cache
    title: End.AD encapsulates nothing at first, and then follows the latest packet
    covers: [service-programming/6.2.1/S17.1, service-programming/6.2.1/IN-S02]
    configure: { dut: { sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AD, via: alt, inner: ipv4 } } } }
    steps:
      - from: alt
        covers: [service-programming/6.2.1/IN-S02]
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect: [{ link: dut -> alt, icmp: { type: 3 }, optional: true }]
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::7"], segmentsLeft: 1 }
          - destinationOptions: {}
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
      - from: alt
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:c::1", dst: "2001:db8:f::7" }
              - srh: { segmentList: ["2001:db8:f::7"], segmentsLeft: 0 }
              - destinationOptions: {}
              - ipv4: { ttl: 63 }
              - udp: {}

  - id: End.AS-two-interfaces
    title: End.AS takes traffic back on an IFACE-IN of its own, in any table, and not on IFACE-OUT
    covers: [service-programming/6.1.1/IN-S04]
    lab: twin-links
    configure:
      dut:
        ports: { dst/2: { table: service } }
        sids:
          proxy:
            sid: "2001:db8:d::a"
            behavior: End.AS
            via: dst
            source: "2001:db8:c::5"
            segments: ["2001:db8:f::8", "2001:db8:f::9"]
            inner: ipv4
            from: dst/2
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
      - from: dst
        to: dut/2
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { dst: "2001:db8:f::8" }
              - srh: { segmentsLeft: 1 }
              - ipv4: { ttl: 63 }
              - udp: {}
      - from: dst
        to: dut
        send: [{ ipv4: { dst: $src.ipv4 } }, { udp: {} }]
        expect:
          - { link: dut -> src, packet: [{ ipv4: { ttl: 63 } }, { udp: {} }], optional: true }

  - id: End.AD-two-interfaces
    title: End.AD takes traffic back on an IFACE-IN of its own, in any table, and not on IFACE-OUT
    covers: [service-programming/6.1.1/IN-S04, service-programming/6.2.1/S17.1]
    lab: twin-links
    configure:
      dut:
        ports: { dst/2: { table: service } }
        sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AD, via: dst, inner: ipv4, from: dst/2 } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
      - from: dst
        to: dut/2
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { dst: "2001:db8:f::1" }
              - srh: { segmentsLeft: 1 }
              - ipv4: { ttl: 63 }
              - udp: {}
      - from: dst
        to: dut
        send: [{ ipv4: { dst: $src.ipv4 } }, { udp: {} }]
        expect:
          - { link: dut -> src, packet: [{ ipv4: { ttl: 63 } }, { udp: {} }], optional: true }

  - id: End.AS-other-type
    title: End.AS passes a packet of another inner type on to the next segment
    covers: [service-programming/6.1.1/S16]
    configure: *static-ipv4
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 39 }
              - srh: { segmentsLeft: 1 }
              - ipv6: {}
              - udp: {}
        twin:
          send:
            - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
            - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
            - ipv4: { dst: 203.0.113.1 }
            - udp: {}
          reaches: alt

  - id: End.AD-other-type
    title: End.AD passes a packet of another inner type on to the next segment
    covers: [service-programming/6.1.1/S16, service-programming/6.2.1/as-static]
    configure: { dut: { sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AD, via: alt, inner: ipv4 } } } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 39 }
              - srh: { segmentsLeft: 1 }
              - ipv6: {}
              - udp: {}
        twin:
          send:
            - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
            - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
            - ipv4: { dst: 203.0.113.1 }
            - udp: {}
          reaches: alt

  - id: End.AS-errors
    title: End.AS checks the hop limit and the SRH before the service sees anything
    covers: [service-programming/6.1.1/S06, service-programming/6.1.1/S10]
    configure: *static-ipv4
    steps:
      - from: src
        covers: [service-programming/6.1.1/S06]
        send:
          - ipv6: { dst: $dut.proxy, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 40 } }, reaches: alt }
      - from: src
        covers: [service-programming/6.1.1/S10]
        send:
          - ipv6: { dst: $dut.proxy }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 4 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
      - from: src
        covers: [service-programming/6.1.1/S10]
        send:
          - ipv6: { dst: $dut.proxy }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], lastEntry: 3, segmentsLeft: 1 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: End.AD-errors
    title: End.AD checks the hop limit and the SRH before the service sees anything
    covers: [service-programming/6.1.1/S06, service-programming/6.1.1/S10, service-programming/6.2.1/as-static]
    configure: { dut: { sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AD, via: alt, inner: ipv4 } } } }
    steps:
      - from: src
        covers: [service-programming/6.1.1/S06]
        send:
          - ipv6: { dst: $dut.proxy, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 40 } }, reaches: alt }
      - from: src
        covers: [service-programming/6.1.1/S10]
        send:
          - ipv6: { dst: $dut.proxy }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 4 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
      - from: src
        covers: [service-programming/6.1.1/S10]
        send:
          - ipv6: { dst: $dut.proxy }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], lastEntry: 3, segmentsLeft: 1 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: End.AS-last-segment
    title: End.AS as the last segment refuses another inner type
    covers: [service-programming/6.1.1/UL-S02]
    configure: *static-ipv6
    steps:
      - from: src
        send: [{ ipv6: { dst: $dut.proxy } }, { ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin:
          send:
            - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
            - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
            - ipv6: { dst: "2001:db8:e::1" }
            - udp: {}
          reaches: alt

  - id: End.AD-last-segment
    title: End.AD as the last segment refuses even its own inner type
    covers: [service-programming/6.2.1/upper-layer]
    configure: { dut: { sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AD, via: alt, inner: ipv4 } } } }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dut.proxy } }, { ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin:
          send:
            - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
            - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
            - ipv4: { dst: 203.0.113.1 }
            - udp: {}
          reaches: alt

  - id: for-the-proxy-ipv6
    title: An ipv6 proxy does not encapsulate what is meant for its own interface
    covers: [service-programming/6.1.1/IN-local]
    configure: *static-ipv6
    steps:
      - from: alt
        send: [{ ipv6: { dst: $dut.address.alt } }, { icmpv6: { type: 129 } }]
        expect: []
        twin: { send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], reaches: dst }

  - id: for-the-proxy-ipv4
    title: An ipv4 proxy does not encapsulate what is meant for its own interface
    covers: [service-programming/6.1.1/IN-local]
    configure: *static-ipv4
    steps:
      - from: alt
        send: [{ ipv4: { dst: $dut.ipv4.alt } }, { icmp: { type: 0 } }]
        expect: []
        twin: { send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }], reaches: dst }

  - id: for-the-proxy-ethernet
    title: An ethernet proxy does not encapsulate what is meant for its own interface
    covers: [service-programming/6.1.1/IN-local]
    configure: *static-ethernet
    steps:
      - from: alt
        send: [{ ipv4: { dst: $dut.ipv4.alt } }, { icmp: { type: 0 } }]
        expect: []
        twin: { send: [{ ethernet: { dst: "02:00:00:bb:00:02" } }, { ipv4: { dst: 203.0.113.1 } }, { udp: {} }], reaches: dst }

  - id: broadcast
    title: An Ethernet proxy does not encapsulate a broadcast
    covers: [service-programming/6.1.1/IN-local]
    configure: *static-ethernet
    steps:
      - from: alt
        send: [{ ethernet: { dst: "ff:ff:ff:ff:ff:ff" } }]
        expect: []
        twin: { change: { ethernet: { dst: "02:00:00:bb:00:02" } }, reaches: dst }

  - id: link-local-ipv6
    title: End.AD does not encapsulate link-local ipv6
    covers: [service-programming/6.2.1/link-local]
    configure: { dut: { sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AD, via: alt, inner: ipv6 } } } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: alt
        send: [{ ipv6: { dst: "fe80::1234" } }, { udp: {} }]
        expect: [{ link: dut -> alt, icmpv6: { type: 1 }, optional: true }]

  - id: link-local-ipv4
    title: End.AD does not encapsulate link-local ipv4
    covers: [service-programming/6.2.1/link-local]
    configure: { dut: { sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AD, via: alt, inner: ipv4 } } } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
      - from: alt
        send: [{ ipv4: { dst: 169.254.1.1 } }, { udp: {} }]
        expect: [{ link: dut -> alt, icmp: { type: 3 }, optional: true }]

  - id: other-version-returns
    title: An IPv4 proxy does not encapsulate IPv6 from its service, nor IPv4 whose TTL runs out
    covers: [service-programming/6.1.1/IN-S04, service-programming/6.1.1/IN-S03]
    configure: *static-ipv4
    steps:
      - from: alt
        send: [{ ipv6: { dst: $src.address } }, { udp: {} }]
        expect:
          - { link: dut -> src, packet: [{ ipv6: { hopLimit: 63 } }, { udp: {} }], optional: true }
      - from: alt
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 1 } }, { udp: {} }]
        expect: [{ link: dut -> alt, icmp: { type: 11, code: 0 }, optional: true }]
        twin: { change: { ipv4: { ttl: 20 } }, reaches: dst }

  - id: own-interface-ipv6
    title: The IFACE-IN of an ipv6 proxy still answers a ping
    covers: [service-programming/6.1.1/IN-local]
    configure: *static-ipv6
    steps:
      - from: alt
        send: [{ ipv6: { dst: $dut.address.alt } }, { icmpv6: { type: 128 } }]
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { src: $dut.address.alt, dst: $alt.address, hopLimit: any, flowLabel: any, trafficClass: any }
              - icmpv6: { type: 129 }
        twin: { send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], reaches: dst }

  - id: own-interface-ipv4
    title: The IFACE-IN of an ipv4 proxy still answers a ping
    covers: [service-programming/6.1.1/IN-local]
    configure: *static-ipv4
    steps:
      - from: alt
        send: [{ ipv6: { dst: $dut.address.alt } }, { icmpv6: { type: 128 } }]
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { src: $dut.address.alt, dst: $alt.address, hopLimit: any, flowLabel: any, trafficClass: any }
              - icmpv6: { type: 129 }
        twin: { send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }], reaches: dst }

  - id: own-interface-ethernet
    title: The IFACE-IN of an ethernet proxy still answers a ping
    covers: [service-programming/6.1.1/IN-local]
    configure: *static-ethernet
    steps:
      - from: alt
        send: [{ ipv6: { dst: $dut.address.alt } }, { icmpv6: { type: 128 } }]
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { src: $dut.address.alt, dst: $alt.address, hopLimit: any, flowLabel: any, trafficClass: any }
              - icmpv6: { type: 129 }
        twin: { send: [{ ethernet: { dst: "02:00:00:bb:00:02" } }, { ipv4: { dst: 203.0.113.1 } }, { udp: {} }], reaches: dst }

  - id: End.AD-too-big
    title: End.AD tells the service of a packet that no longer fits once it is encapsulated
    covers: [rfc2473/7.1/a]
    configure: { dut: { sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AD, via: alt, inner: ipv6 } } } }
    steps:
      - { link: dut -> dst, mtu: 1500 }
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      # 40 + 56 octets of encapsulation leave 1404.
      - from: alt
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }, { payload: { length: 1357 } }]
        expect: [{ link: dut -> alt, icmpv6: { type: 2, code: 0, mtu: 1404 } }]

  - id: behind-a-second-srh
    title: A proxy finds the inner packet behind a second SRH
    covers: [service-programming/6.1.1/S19]
    configure: *static-ipv4
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:c::1", dst: $dut.proxy, hopLimit: 40, trafficClass: 0x28 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2, tag: 7 }
          - srh: { segmentList: ["2001:db8:f::7"], segmentsLeft: 0 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }

  - id: End.AS-flow-label
    title: End.AS computes the flow label from the returning packet
    covers: [rfc8754/5.5/interdomain-label]
    configure: *static-ipv4
    steps:
      - from: alt
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        vary: ipv4.dst
        flows: 8
        expect:
          - { link: dut -> dst, packet: [{ ipv6: {} }, { srh: {} }, { ipv4: { ttl: 63 } }, { udp: {} }] }
        spread: { field: ipv6.flowLabel }
