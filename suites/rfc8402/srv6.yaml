suite: rfc8402/srv6
lab: line

cases:
  - id: only-instantiated
    title: A SID does NEXT, and an interface's address does not
    covers: [rfc8402/3.1.3/own, rfc8402/3.1.3/explicit]
    configure: { dut: { sids: { own: { sid: "2001:db8:d::1", behavior: End } } } }
    steps:
      - from: src
        covers: [rfc8402/3.1.3/own]
        send:
          - ipv6: { dst: $dut.own }
          - srh: { segmentList: [$dst.address, $dut.own], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: $dst.address, hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      # Which error is due is a matter for RFC 8754.
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send:
          - ipv6: { dst: $dut.address }
          - srh: { segmentList: [$dst.address, $dut.address], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]
