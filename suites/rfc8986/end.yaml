# End, End.X and End.T. Only the SID's own way leads to dst: where End.X or End.T falls back on the main table,
# the packet shows up at alt.
suite: rfc8986/end
lab: fork

anchors:
  end-t: &end-t
    dut:
      ports: { dst: { table: blue } }
      sids: { sid: { sid: "2001:db8:d::1", behavior: End.T, table: blue } }
      routes: [{ prefix: "2001:db8:f::/48", via: alt }, { prefix: "2001:db8:f::/48", via: dst, table: blue }]

cases:
  - id: End-advances
    title: End moves on to the next of several segments
    covers: [rfc8986/4.1/S15, rfc8986/4.1/S12, rfc8986/4.1/S13, rfc8986/4.1/S14, rfc8986/4.1/nothing-else, rfc8754/4.3.1.1/S15, rfc8754/4.3.1.1/S16]
    configure:
      dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: dst }] }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64, trafficClass: 0xb8, flowLabel: 0x12345 }
          - srh: { segmentList: ["2001:db8:f::3", "2001:db8:f::2", $dut.sid, "2001:db8:c::9"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::2", hopLimit: 63 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End.X-advances
    title: End.X moves on to the next of several segments
    covers: [rfc8986/4.2/S15, rfc8986/4.2/as-End, rfc8986/4.1/S12, rfc8986/4.1/S13, rfc8986/4.1/S14]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64, trafficClass: 0xb8, flowLabel: 0x12345 }
          - srh: { segmentList: ["2001:db8:f::3", "2001:db8:f::2", $dut.sid, "2001:db8:c::9"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::2", hopLimit: 63 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End.T-advances
    title: End.T moves on to the next of several segments
    covers: [rfc8986/4.3/S15.1, rfc8986/4.3/S15.2, rfc8986/4.3/as-End, rfc8986/4.1/S12, rfc8986/4.1/S13, rfc8986/4.1/S14]
    configure: *end-t
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64, trafficClass: 0xb8, flowLabel: 0x12345 }
          - srh: { segmentList: ["2001:db8:f::3", "2001:db8:f::2", $dut.sid, "2001:db8:c::9"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::2", hopLimit: 63 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End-keeps-spent-srh
    title: End leaves the SRH in place at the penultimate segment, and the inner packet alone
    covers: [rfc8986/4.1/S13, rfc8986/4.1/S14]
    withoutFlavors: [PSP]
    configure:
      dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: dst }] }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 255 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 1 }
          - tcp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 254 }
              - srh: { segmentsLeft: 0 }
              - ipv4: {}
              - tcp: {}

  - id: End.X-keeps-spent-srh
    title: End.X leaves the SRH in place at the penultimate segment, and the inner packet alone
    covers: [rfc8986/4.2/as-End, rfc8986/4.1/S13, rfc8986/4.1/S14]
    withoutFlavors: [PSP]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 255 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 1 }
          - tcp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 254 }
              - srh: { segmentsLeft: 0 }
              - ipv4: {}
              - tcp: {}

  - id: End.T-keeps-spent-srh
    title: End.T leaves the SRH in place at the penultimate segment, and the inner packet alone
    covers: [rfc8986/4.3/as-End, rfc8986/4.1/S13, rfc8986/4.1/S14]
    withoutFlavors: [PSP]
    configure: *end-t
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 255 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 1 }
          - tcp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 254 }
              - srh: { segmentsLeft: 0 }
              - ipv4: {}
              - tcp: {}

  - id: End-reduced-srh
    title: End accepts Segments Left one above Last Entry
    covers: [rfc8986/4.1/S09, rfc8986/4.1/S14]
    configure:
      dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: dst }] }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"], lastEntry: 1, segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End.X-reduced-srh
    title: End.X accepts Segments Left one above Last Entry
    covers: [rfc8986/4.2/as-End, rfc8986/4.1/S09, rfc8986/4.1/S14]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"], lastEntry: 1, segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End.T-reduced-srh
    title: End.T accepts Segments Left one above Last Entry
    covers: [rfc8986/4.3/as-End, rfc8986/4.1/S09, rfc8986/4.1/S14]
    configure: *end-t
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"], lastEntry: 1, segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End-hop-limit-2
    title: End forwards a packet that arrives with hop limit 2
    covers: [rfc8986/4.1/S06, rfc8986/4.1/S12]
    configure:
      dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: dst }] }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 2 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 1 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: End.X-hop-limit-2
    title: End.X forwards a packet that arrives with hop limit 2
    covers: [rfc8986/4.2/as-End, rfc8986/4.1/S06, rfc8986/4.1/S12]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 2 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 1 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: End.T-hop-limit-2
    title: End.T forwards a packet that arrives with hop limit 2
    covers: [rfc8986/4.3/as-End, rfc8986/4.1/S06, rfc8986/4.1/S12]
    configure: *end-t
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 2 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 1 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: End-hop-limit-exceeded
    title: End answers hop limits 1 and 0 with Time Exceeded
    covers: [rfc8986/4.1/S06]
    configure:
      dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: dst }] }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 2 } }, reaches: dst }
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 0 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]

  - id: End.X-hop-limit-exceeded
    title: End.X answers hop limits 1 and 0 with Time Exceeded
    covers: [rfc8986/4.2/as-End, rfc8986/4.1/S06]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 2 } }, reaches: dst }
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 0 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]

  - id: End.T-hop-limit-exceeded
    title: End.T answers hop limits 1 and 0 with Time Exceeded
    covers: [rfc8986/4.3/as-End, rfc8986/4.1/S06]
    configure: *end-t
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 1 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 2 } }, reaches: dst }
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 0 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]

  - id: End-segments-left-too-large
    title: End refuses Segments Left two above Last Entry
    covers: [rfc8986/4.1/S10, rfc8754/4.3.1.1/S12]
    configure:
      dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: dst }] }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:f::1"], lastEntry: 0, segmentsLeft: 2 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentsLeft: 1 } }, reaches: dst }

  - id: End.X-segments-left-too-large
    title: End.X refuses Segments Left two above Last Entry
    covers: [rfc8986/4.2/as-End, rfc8986/4.1/S10]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:f::1"], lastEntry: 0, segmentsLeft: 2 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentsLeft: 1 } }, reaches: dst }

  - id: End.T-segments-left-too-large
    title: End.T refuses Segments Left two above Last Entry
    covers: [rfc8986/4.3/as-End, rfc8986/4.1/S10]
    configure: *end-t
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:f::1"], lastEntry: 0, segmentsLeft: 2 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentsLeft: 1 } }, reaches: dst }

  - id: End-last-entry-too-large
    title: End refuses a Last Entry that the header has no room for
    covers: [rfc8986/4.1/S10, rfc8754/4.3.1.1/S12]
    configure:
      dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: dst }] }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], lastEntry: 2, segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { lastEntry: 1 } }, reaches: dst }
      # Hdr Ext Len 5 holds two entries and a half. The pointer counts the 8 octets of the options header.
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - destinationOptions: {}
          - srh:
              segmentList: ["2001:db8:f::1", $dut.sid]
              lastEntry: 2
              segmentsLeft: 1
              tlvs: [{ padN: { length: 2 } }, { padN: { length: 2 } }]
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 51 } }]

  - id: End.X-last-entry-too-large
    title: End.X refuses a Last Entry that the header has no room for
    covers: [rfc8986/4.2/as-End, rfc8986/4.1/S10]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], lastEntry: 2, segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { lastEntry: 1 } }, reaches: dst }
      # Hdr Ext Len 5 holds two entries and a half. The pointer counts the 8 octets of the options header.
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - destinationOptions: {}
          - srh:
              segmentList: ["2001:db8:f::1", $dut.sid]
              lastEntry: 2
              segmentsLeft: 1
              tlvs: [{ padN: { length: 2 } }, { padN: { length: 2 } }]
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 51 } }]

  - id: End.T-last-entry-too-large
    title: End.T refuses a Last Entry that the header has no room for
    covers: [rfc8986/4.3/as-End, rfc8986/4.1/S10]
    configure: *end-t
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], lastEntry: 2, segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { lastEntry: 1 } }, reaches: dst }
      # Hdr Ext Len 5 holds two entries and a half. The pointer counts the 8 octets of the options header.
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - destinationOptions: {}
          - srh:
              segmentList: ["2001:db8:f::1", $dut.sid]
              lastEntry: 2
              segmentsLeft: 1
              tlvs: [{ padN: { length: 2 } }, { padN: { length: 2 } }]
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 51 } }]

  - id: End-upper-layer-refused
    title: End as the last segment refuses an upper-layer header that is not allowed
    covers: [rfc8986/4.1.1/S04, rfc8986/4.1/S03]
    withoutFlavors: [USP]
    configure:
      dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: dst }] }
    steps:
      # Hop limit 1 does not matter here: line S03 comes before line S05.
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 1 }
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 80 } }]
        twin:
          change: { ipv6: { hopLimit: 64 }, srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 } }
          reaches: dst
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { tcp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]

  - id: End.X-upper-layer-refused
    title: End.X as the last segment refuses an upper-layer header that is not allowed
    covers: [rfc8986/4.2/as-End, rfc8986/4.1.1/S04, rfc8986/4.1/S03]
    withoutFlavors: [USP]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      # Hop limit 1 does not matter here: line S03 comes before line S05.
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 1 }
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 80 } }]
        twin:
          change: { ipv6: { hopLimit: 64 }, srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 } }
          reaches: dst
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { tcp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]

  - id: End.T-upper-layer-refused
    title: End.T as the last segment refuses an upper-layer header that is not allowed
    covers: [rfc8986/4.3/as-End, rfc8986/4.1.1/S04, rfc8986/4.1/S03]
    withoutFlavors: [USP]
    configure: *end-t
    steps:
      # Hop limit 1 does not matter here: line S03 comes before line S05.
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 1 }
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 80 } }]
        twin:
          change: { ipv6: { hopLimit: 64 }, srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 } }
          reaches: dst
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { tcp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]

  - id: End-upper-layer-allowed
    title: End answers a ping when ICMPv6 is allowed
    covers: [rfc8986/4.1.1/S02, rfc8986/4.1/S03]
    configure:
      dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } }, routes: [{ prefix: "2001:db8:f::/48", via: dst }] }
    steps:
      - { configure: { dut: { upperLayers: [58] } } }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - icmpv6: { type: 128, identifier: 7, sequence: 9 }
        expect:
          - link: dut -> src
            packet:
              - ipv6: { src: $dut.sid, dst: $src.address, hopLimit: any, flowLabel: any, trafficClass: any }
              - icmpv6: { type: 129 }

  - id: End.X-upper-layer-allowed
    title: End.X answers a ping when ICMPv6 is allowed
    covers: [rfc8986/4.2/as-End, rfc8986/4.1.1/S02, rfc8986/4.1/S03]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - { configure: { dut: { upperLayers: [58] } } }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - icmpv6: { type: 128, identifier: 7, sequence: 9 }
        expect:
          - link: dut -> src
            packet:
              - ipv6: { src: $dut.sid, dst: $src.address, hopLimit: any, flowLabel: any, trafficClass: any }
              - icmpv6: { type: 129 }

  - id: End.T-upper-layer-allowed
    title: End.T answers a ping when ICMPv6 is allowed
    covers: [rfc8986/4.3/as-End, rfc8986/4.1.1/S02, rfc8986/4.1/S03]
    configure: *end-t
    steps:
      - { configure: { dut: { upperLayers: [58] } } }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - icmpv6: { type: 128, identifier: 7, sequence: 9 }
        expect:
          - link: dut -> src
            packet:
              - ipv6: { src: $dut.sid, dst: $src.address, hopLimit: any, flowLabel: any, trafficClass: any }
              - icmpv6: { type: 129 }

  - id: longest-prefix
    title: End routes the new destination by its longest matching prefix
    covers: [rfc8986/4.1/S15]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End } }
        routes: [{ prefix: "2001:db8:f::/48", via: dst }, { prefix: "2001:db8:f:8000::/49", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f:8000::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { dst: "2001:db8:f:8000::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f:7fff::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f:7fff::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: End.X-needs-no-route
    title: End.X forwards to a destination that no table knows
    covers: [rfc8986/4.2/S15]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: End.T-stays-in-its-table
    title: End.T does not fall back on the main table
    covers: [rfc8986/4.3/S15.1]
    configure:
      dut:
        ports: { dst: { table: blue } }
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.T, table: blue } }
        routes: [{ prefix: "2001:db8:f::/48", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.sid], segmentsLeft: 2 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
        twin: { change: { srh: { segmentList: ["2001:db8:f::2", $dst.address, $dut.sid] } }, reaches: dst }
