# The router's closed UDP port shows whether it took the checksum for right: only then may it answer.
suite: rfc8200/checksums
lab: line

cases:
  - id: en-route
    title: The UDP checksum under an SRH with two segments left is for the last, and stays so
    covers: [rfc8200/8.1/final-destination]
    configure:
      dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: dst }] }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.end], segmentsLeft: 2 }
          - udp: { checksumDestination: "2001:db8:f::2" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 1 }
              - udp: { checksumDestination: "2001:db8:f::2" }

  - id: at-the-end
    title: The final destination checks against its own address, not the first segment
    covers: [rfc8200/8.1/final-destination]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address }
          - srh: { segmentList: [$dut.address, "2001:db8:c::9"], segmentsLeft: 0 }
          - udp: { checksumDestination: "2001:db8:c::9" }
        expect: []
      - from: src
        covers: [rfc4443/3.1/port]
        send:
          - ipv6: { dst: $dut.address }
          - srh: { segmentList: [$dut.address, "2001:db8:c::9"], segmentsLeft: 0 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: 4 } }]

  - id: udp-zero
    title: UDP over IPv6 without a checksum is discarded
    covers: [rfc8200/8.1/udp-zero]
    steps:
      - from: src
        send: [{ ipv6: { dst: $dut.address } }, { udp: { checksum: 0 } }]
        expect: []
        twin:
          without: [udp.checksum]
          covers: [rfc4443/3.1/port]
          expect: [{ link: dut -> src, icmpv6: { type: 1, code: 4 } }]
