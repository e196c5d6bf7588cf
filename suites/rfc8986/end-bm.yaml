# The IP route to the next segment leads to alt, so a packet that is not labelled shows there.
suite: rfc8986/end-bm
lab: fork
tags: [mpls]

configure:
  dut:
    sids: { bound: { sid: "2001:db8:d::1", behavior: End.BM, labels: [16004, 777], via: dst } }
    routes: [{ prefix: "2001:db8:f::/48", via: alt }]

cases:
  - id: pushes
    title: End.BM moves on to the next segment and pushes its policy's labels
    covers: [rfc8986/4.15/S15, rfc8986/4.15/S16, rfc8986/4.15/S12, rfc8986/4.15/S13, rfc8986/4.15/S14]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.bound, hopLimit: 30 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.bound], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16004 }
              - mpls: { label: 777 }
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: reduced-srh
    title: End.BM accepts a reduced SRH, and the MPLS engine pops a first label that is its own Adj-SID
    covers: [rfc8986/4.15/S09, rfc8986/4.15/S16]
    configure:
      dut:
        adjacencySids: { link: { label: 24001, via: dst } }
        sids: { bound: { sid: "2001:db8:d::1", behavior: End.BM, labels: [$dut.link, 777] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.bound, hopLimit: 30 }
          - srh: { segmentList: ["2001:db8:f::1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 777 }
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: hop-limit-exceeded
    title: End.BM answers hop limit 1 with Time Exceeded
    covers: [rfc8986/4.15/S06]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.bound, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.bound], segmentsLeft: 2 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 30 } }, reaches: dst }

  - id: segments-left
    title: End.BM refuses Segments Left two above Last Entry
    covers: [rfc8986/4.15/S10]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.bound }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.bound], lastEntry: 2, segmentsLeft: 4 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { lastEntry: 2, segmentsLeft: 2 } }, reaches: dst }

  - id: last-entry
    title: End.BM refuses a Last Entry beyond the header
    covers: [rfc8986/4.15/S10]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.bound }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.bound], lastEntry: 3, segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { lastEntry: 2, segmentsLeft: 2 } }, reaches: dst }

  - id: last-segment
    title: End.BM as the last segment labels nothing, and refuses the upper-layer header
    covers: [rfc8986/4.15/S03, rfc8986/4.15/upper-layer]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.bound }
          - srh: { segmentList: [$dut.bound], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
        twin: { change: { srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.bound], segmentsLeft: 2 } }, reaches: dst }

  - id: link-down
    title: End.BM whose policy has no way out does not fall back on IP routing
    covers: [rfc8986/4.15/S16]
    steps:
      - { link: dut -> dst, state: down }
      - from: src
        send:
          - ipv6: { dst: $dut.bound }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.bound], segmentsLeft: 2 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
        twin: { atStart: true, reaches: dst }
