# The traffic class is 0 for Not-ECT, 2 for ECT(0) and 3 for CE. The mark of the reassembled packet shows only in the inner
# header, so the first step sees whether the router hands a mark on at all.
suite: rfc3168/fragments
title: Congestion marks on the fragments of a tunnel packet
lab: line
tags: [ecn]

configure:
  dut: { sids: { exit: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } }

cases:
  - id: one-marked
    title: A mark on the last fragment alone is not lost
    covers: [rfc3168/5.3/kept]
    steps:
      - covers: [rfc6040/4.2/more-severe]
        from: src
        send:
          - ipv6: { dst: $dut.exit, trafficClass: 2 }
          - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
          - fragment: { identification: 101 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", trafficClass: 2 }
          - udp: {}
          - payload: { length: 208 }
        fragments: [{ offset: 0, length: 128, trafficClass: 3 }, { offset: 128, trafficClass: 3 }]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any, trafficClass: 3 }, udp: {}], optional: true }]
      - from: src
        send:
          - ipv6: { dst: $dut.exit, trafficClass: 2 }
          - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
          - fragment: { identification: 102 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", trafficClass: 2 }
          - udp: {}
          - payload: { length: 208 }
        fragments: [{ offset: 0, length: 128 }, { offset: 128, trafficClass: 3 }]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any, trafficClass: 3 }, udp: {}], optional: true }]
      - twin:
          - from: src
            send:
              - ipv6: { dst: $dut.exit, trafficClass: 2 }
              - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
              - fragment: { identification: 103 }
              - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", trafficClass: 2 }
              - udp: {}
              - payload: { length: 208 }
            fragments: [{ offset: 0, length: 128 }, { offset: 128 }]
            expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any, trafficClass: 2 }, udp: {}] }]
            covers: [rfc8200/4.5/reassemble]

  - id: mixed
    title: A packet with a marked fragment and one that is not ECN-capable is dropped
    covers: [rfc3168/5.3/not-ect]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.exit, trafficClass: 2 }
          - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
          - fragment: { identification: 104 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", trafficClass: 2 }
          - udp: {}
          - payload: { length: 208 }
        fragments: [{ offset: 0, length: 128, trafficClass: 0 }, { offset: 128, trafficClass: 3 }]
        expect: []
      - twin:
          - from: src
            send:
              - ipv6: { dst: $dut.exit, trafficClass: 2 }
              - srh: { segmentList: [$dut.exit], segmentsLeft: 0 }
              - fragment: { identification: 105 }
              - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", trafficClass: 2 }
              - udp: {}
              - payload: { length: 208 }
            fragments: [{ offset: 0, length: 128 }, { offset: 128 }]
            expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any, trafficClass: 2 }, udp: {}] }]
            covers: [rfc8200/4.5/reassemble]
