suite: rfc8754/transit
lab: line

configure:
  dut: { sids: { end: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: dst }] }

cases:
  - id: own-sid-listed
    title: A transit node forwards an SRH with its own SID as the next segment untouched
    covers: [rfc8754/4.2/no-inspection, rfc8754/4.2/forward, rfc8200/3/hop-limit]
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:f::1", hopLimit: 64 }
          - srh: { segmentList: [$dut.end, "2001:db8:f::1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 63 } }, { srh: {} }, { udp: {} }] }
        twin:
          change: { ipv6: { dst: $dut.end }, srh: { segmentList: ["2001:db8:f::1", $dut.end], lastEntry: 1, segmentsLeft: 1 } }
          reaches: dst

  - id: malformed
    title: A transit node forwards an SRH with impossible indexes untouched
    covers: [rfc8754/4.2/no-inspection, rfc8754/4.2/forward, rfc8200/3/hop-limit]
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:f::1", hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::2"], lastEntry: 5, segmentsLeft: 9 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 63 } }, { srh: {} }, { udp: {} }] }
        twin:
          change: { ipv6: { dst: $dut.end }, srh: { segmentList: ["2001:db8:f::1", $dut.end], lastEntry: 1, segmentsLeft: 1 } }
          reaches: dst
