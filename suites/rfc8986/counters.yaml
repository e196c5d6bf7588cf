suite: rfc8986/counters
lab: line

configure:
  dut:
    sids: { busy: { sid: "2001:db8:d::1", behavior: End }, idle: { sid: "2001:db8:d::2", behavior: End } }
    routes: [{ prefix: "2001:db8:f::/48", via: dst }]

cases:
  - id: counts
    title: A SID counts its own packets and their bytes
    covers: [rfc8986/6/counted]
    steps:
      - from: src
        covers: [rfc8986/4.1/S15]
        send:
          - ipv6: { dst: $dut.busy, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.busy], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        covers: [rfc8986/4.1/S15]
        send:
          - ipv6: { dst: $dut.busy, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.busy], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      # Each packet has 120 octets. The RFC does not say whether Ethernet's 14, 18 or 38 count too.
      - { of: dut.busy, counters: { packets: 2, bytes: { oneOf: [240, 268, 276, 316] } } }
      - { of: dut.idle, counters: { packets: 0, bytes: 0 } }

  - id: expired-not-counted
    title: A SID does not count a packet with hop limit 1
    covers: [rfc8986/6/errors-not-counted]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.busy, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.busy], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3 }, optional: true }]
      - { of: dut.busy, counters: { packets: 0, bytes: 0 } }
      - twin:
          - from: src
            send:
              - ipv6: { dst: $dut.busy }
              - srh: { segmentList: ["2001:db8:f::1", $dut.busy], segmentsLeft: 1 }
              - udp: {}
            reaches: dst
          - { of: dut.busy, covers: [rfc8986/6/counted], counters: { packets: 1 } }

  - id: malformed-not-counted
    title: A SID does not count a packet with too many segments left
    covers: [rfc8986/6/errors-not-counted]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.busy, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.busy], segmentsLeft: 3 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]
      - { of: dut.busy, counters: { packets: 0, bytes: 0 } }
      - twin:
          - from: src
            send:
              - ipv6: { dst: $dut.busy }
              - srh: { segmentList: ["2001:db8:f::1", $dut.busy], segmentsLeft: 1 }
              - udp: {}
            reaches: dst
          - { of: dut.busy, covers: [rfc8986/6/counted], counters: { packets: 1 } }
