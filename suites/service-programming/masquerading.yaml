# hopspec plays the service, on alt. The next segment is reached through dst, and the final destination is src.
suite: service-programming/masquerading
lab: fork
tags: [service-chain]

configure:
  dut:
    sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AM, via: alt } }
    routes: [{ prefix: "2001:db8:f::/48", via: dst }]

cases:
  - id: masquerades
    title: End.AM shows the service the final destination, with the SRH moved on
    covers: [service-programming/6.4.1/S14, service-programming/6.4.1/S13]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.proxy, hopLimit: 30 }
          - srh: { segmentList: [$src.address, "2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 3 }
          - udp: {}
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { dst: $src.address, hopLimit: 29 }
              - srh: { segmentsLeft: 2 }
              - udp: {}

  - id: errors
    title: End.AM checks the hop limit and the SRH, and cannot be the last segment
    covers: [service-programming/6.4.1/S06, service-programming/6.4.1/S10, service-programming/6.4.1/S03]
    steps:
      - from: src
        covers: [service-programming/6.4.1/S06]
        send:
          - ipv6: { dst: $dut.proxy, hopLimit: 1 }
          - srh: { segmentList: [$src.address, "2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 3 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 30 } }, reaches: alt }
      - from: src
        covers: [service-programming/6.4.1/S10]
        send:
          - ipv6: { dst: $dut.proxy }
          - srh: { segmentList: [$src.address, "2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 5 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
      - from: src
        covers: [service-programming/6.4.1/S03]
        send:
          - ipv6: { dst: $dut.proxy }
          - srh: { segmentList: [$dut.proxy], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]

  - id: restores
    title: What returns gets its active segment back, wherever its SRH stands
    covers: [service-programming/6.4.1/IN-S10, service-programming/6.4.1/IN-S12]
    steps:
      - from: alt
        send:
          - ipv6: { dst: $src.address, hopLimit: 30 }
          - srh: { segmentList: [$src.address, "2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "2001:db8:f::1", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: alt
        send:
          - ipv6: { dst: $src.address, hopLimit: 30 }
          - hopByHop: {}
          - destinationOptions: {}
          - srh: { segmentList: [$src.address, "2001:db8:f::1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 29 }
              - hopByHop: {}
              - destinationOptions: {}
              - srh: {}
              - udp: {}

  - id: no-segment-left
    title: What returns with no segment left keeps the destination that the service gave it
    covers: [service-programming/6.4.1/IN-S05, service-programming/6.4.1/IN-S12]
    steps:
      - from: alt
        send:
          - ipv6: { dst: $src.address, hopLimit: 30 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.proxy], segmentsLeft: 0 }
          - udp: {}
        expect:
          - { link: dut -> src, packet: [{ ipv6: { hopLimit: 29 } }, { srh: {} }, { udp: {} }] }
        twin:
          send:
            - ipv6: { dst: $src.address, hopLimit: 30 }
            - srh: { segmentList: [$src.address, "2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2 }
            - udp: {}
          reaches: dst

  - id: no-srh
    title: Neither a packet without an SRH nor one from another port is de-masqueraded
    covers: [service-programming/6.4.1/IN-S01]
    steps:
      - from: alt
        send:
          - ipv6: { dst: $src.address, hopLimit: 30 }
          - udp: { srcPort: 0x0400, dstPort: 0x0402 }
        expect:
          - { link: dut -> src, packet: [{ ipv6: { hopLimit: 29 } }, { udp: {} }], optional: true }
      - from: alt
        send:
          - ipv6: { dst: $src.address, hopLimit: 30 }
          - routing: { routingType: 200, segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> src
            packet: [{ ipv6: { hopLimit: 29 } }, { routing: {} }, { udp: {} }]
            optional: true
      - from: dst
        send:
          - ipv6: { dst: $src.address, hopLimit: 30 }
          - srh: { segmentList: [$src.address, "2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2 }
          - udp: {}
        expect:
          - { link: dut -> src, packet: [{ ipv6: { hopLimit: 29 } }, { srh: {} }, { udp: {} }] }
        twin: { from: alt, reaches: dst }

  - id: errors-on-return
    title: De-masquerading checks the hop limit, and wants Segments Left within the list
    covers: [service-programming/6.4.1/IN-S03, service-programming/6.4.1/IN-S08]
    steps:
      - from: alt
        covers: [service-programming/6.4.1/IN-S03]
        send:
          - ipv6: { dst: $src.address, hopLimit: 1 }
          - srh: { segmentList: [$src.address, "2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2 }
          - udp: {}
        expect: [{ link: dut -> alt, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 30 } }, reaches: dst }
      - from: alt
        covers: [service-programming/6.4.1/IN-S08]
        send:
          - ipv6: { dst: $src.address, hopLimit: 30 }
          - srh: { segmentList: [$src.address, "2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 4 }
          - udp: {}
        expect: [{ link: dut -> alt, icmpv6: { type: 4, code: 0, pointer: 43 } }]
      - from: alt
        covers: [service-programming/6.4.1/IN-S08]
        send:
          - ipv6: { dst: $src.address, hopLimit: 30 }
          - srh: { segmentList: [$src.address, "2001:db8:f::2", "2001:db8:f::1", $dut.proxy], lastEntry: 4, segmentsLeft: 2 }
          - udp: {}
        expect: [{ link: dut -> alt, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: nat
    title: The NAT flavour carries a new destination into the SRH
    covers: [service-programming/6.4.2/S09.1]
    configure: { dut: { sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AM, via: alt, nat: true } } } }
    steps:
      - from: alt
        send:
          - ipv6: { dst: "2001:db8:e::1", hopLimit: 30 }
          - srh: { segmentList: [$src.address, "2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 29 }
              - srh: { segmentList: ["2001:db8:e::1", "2001:db8:f::2", "2001:db8:f::1", $dut.proxy] }
              - ipv4: {}
              - udp: {}

  - id: no-nat
    title: Without that flavour the SRH keeps the old one
    covers: [service-programming/6.4.1/IN-S10]
    configure: { dut: { sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AM, via: alt } } } }
    steps:
      - from: alt
        send:
          - ipv6: { dst: "2001:db8:e::1", hopLimit: 30 }
          - srh: { segmentList: [$src.address, "2001:db8:f::2", "2001:db8:f::1", $dut.proxy], segmentsLeft: 2 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 29 }
              - srh: { segmentList: [$src.address, "2001:db8:f::2", "2001:db8:f::1", $dut.proxy] }
              - ipv4: {}
              - udp: {}
