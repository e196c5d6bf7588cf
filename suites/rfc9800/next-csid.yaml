# Only the SID's own way leads to dst: where a behaviour falls back on the main table, the packet shows up at alt.
# Option type 0x9e asks a node that does not know it for a Parameter Problem.
suite: rfc9800/next-csid
lab: fork
tags: [compression, next-csid]

anchors:
  end-x-next-csid: &end-x-next-csid
    dut:
      sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End.X, via: dst } }
      routes: [{ prefix: "fc00::/7", via: alt }]
  end-t-next-csid: &end-t-next-csid
    dut:
      ports: { dst: { table: blue } }
      sids:
        sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End.T, table: blue }
      routes: [{ prefix: "fc00::/7", via: alt }, { prefix: "fc00::/7", via: dst, table: blue }]
  end-b6-encaps-next-csid: &end-b6-encaps-next-csid
    dut:
      encapsulationSource: "2001:db8:d::a"
      routes: [{ prefix: "fc00::/7", via: alt }, { prefix: "2001:db8:e::/48", via: dst }]
      sids:
        sid:
          sid: "fcbb:bb00:1::"
          prefixLength: 48
          blockLength: 32
          flavors: [NEXT-CSID]
          segments: ["2001:db8:e::1", "2001:db8:e::2"]
          behavior: End.B6.Encaps
  end-b6-encaps-red-next-csid: &end-b6-encaps-red-next-csid
    dut:
      encapsulationSource: "2001:db8:d::a"
      routes: [{ prefix: "fc00::/7", via: alt }, { prefix: "2001:db8:e::/48", via: dst }]
      sids:
        sid:
          sid: "fcbb:bb00:1::"
          prefixLength: 48
          blockLength: 32
          flavors: [NEXT-CSID]
          segments: ["2001:db8:e::1", "2001:db8:e::2"]
          behavior: End.B6.Encaps.Red
  end-bm-next-csid: &end-bm-next-csid
    dut:
      sids:
        sid:
          sid: "fcbb:bb00:1::"
          prefixLength: 48
          blockLength: 32
          flavors: [NEXT-CSID]
          behavior: End.BM
          labels: [16004, 777]
          via: dst
      routes: [{ prefix: "fc00::/7", via: alt }]

cases:
  - id: End-shifts
    title: End shifts a full container with no SRH
    covers: [rfc9800/4.1.1/N08, rfc9800/4.1.1/N05, rfc9800/4.1.1/N06, rfc9800/4.1.1/N07, rfc9800/4.1/lengths]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:a3b3:a4b4:a5b5:ffff", hopLimit: 2, trafficClass: 0xb8, flowLabel: 0x12345 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:a3b3:a4b4:a5b5:ffff:0", hopLimit: 1 } }, { udp: {} }]

  - id: End.X-shifts
    title: End.X shifts a full container with no SRH
    covers: [rfc9800/4.1.2/N08, rfc9800/4.1.1/N05, rfc9800/4.1.1/N06, rfc9800/4.1.1/N07, rfc9800/4.1/lengths]
    configure: *end-x-next-csid
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:a3b3:a4b4:a5b5:ffff", hopLimit: 2, trafficClass: 0xb8, flowLabel: 0x12345 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:a3b3:a4b4:a5b5:ffff:0", hopLimit: 1 } }, { udp: {} }]

  - id: End.T-shifts
    title: End.T shifts a full container with no SRH
    covers: [rfc9800/4.1.3/N08, rfc9800/4.1.1/N05, rfc9800/4.1.1/N06, rfc9800/4.1.1/N07, rfc9800/4.1/lengths]
    configure: *end-t-next-csid
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:a3b3:a4b4:a5b5:ffff", hopLimit: 2, trafficClass: 0xb8, flowLabel: 0x12345 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:a3b3:a4b4:a5b5:ffff:0", hopLimit: 1 } }, { udp: {} }]

  - id: End.B6.Encaps-shifts
    title: End.B6.Encaps shifts a full container with no SRH
    covers: [rfc9800/4.1.4/N08, rfc9800/4.1.1/N05, rfc9800/4.1.1/N06, rfc9800/4.1.1/N07, rfc9800/4.1/lengths]
    configure: *end-b6-encaps-next-csid
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:a3b3:a4b4:a5b5:ffff", hopLimit: 2, trafficClass: 0xb8, flowLabel: 0x12345 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
              - srh: { segmentList: ["2001:db8:e::2", "2001:db8:e::1"], segmentsLeft: 1, lastEntry: 1 }
              - ipv6: { dst: "fcbb:bb00:2:a3b3:a4b4:a5b5:ffff:0", hopLimit: 1 }
              - udp: {}

  - id: End.B6.Encaps.Red-shifts
    title: End.B6.Encaps.Red shifts a full container with no SRH
    covers: [rfc9800/4.1.5/reduced, rfc9800/4.1.1/N05, rfc9800/4.1.1/N06, rfc9800/4.1.1/N07, rfc9800/4.1/lengths]
    configure: *end-b6-encaps-red-next-csid
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:a3b3:a4b4:a5b5:ffff", hopLimit: 2, trafficClass: 0xb8, flowLabel: 0x12345 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
              - srh: { segmentList: ["2001:db8:e::2"], segmentsLeft: 1, lastEntry: 0 }
              - ipv6: { dst: "fcbb:bb00:2:a3b3:a4b4:a5b5:ffff:0", hopLimit: 1 }
              - udp: {}

  - id: End.BM-shifts
    title: End.BM shifts a full container with no SRH
    covers: [rfc9800/4.1.6/N08, rfc9800/4.1.1/N05, rfc9800/4.1.1/N06, rfc9800/4.1.1/N07, rfc9800/4.1/lengths]
    configure: *end-bm-next-csid
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:a3b3:a4b4:a5b5:ffff", hopLimit: 2, trafficClass: 0xb8, flowLabel: 0x12345 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16004 }
              - mpls: { label: 777 }
              - ipv6: { dst: "fcbb:bb00:2:a3b3:a4b4:a5b5:ffff:0", hopLimit: 1 }
              - udp: {}

  - id: End-uses-srh-last
    title: End leaves the SRH alone until the container is used up
    covers: [rfc9800/4.1.1/N08, rfc9800/4.1.1/N01, rfc9800/4.1.1/N05]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:7:8::", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: End.X-uses-srh-last
    title: End.X leaves the SRH alone until the container is used up
    covers: [rfc9800/4.1.2/N08, rfc9800/4.1.1/N01, rfc9800/4.1.1/N05]
    configure: *end-x-next-csid
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:7:8::", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: End.T-uses-srh-last
    title: End.T leaves the SRH alone until the container is used up
    covers: [rfc9800/4.1.3/N08, rfc9800/4.1.1/N01, rfc9800/4.1.1/N05]
    configure: *end-t-next-csid
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:7:8::", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: End.B6.Encaps-uses-srh-last
    title: End.B6.Encaps leaves the SRH alone until the container is used up
    covers: [rfc9800/4.1.4/N08, rfc9800/4.1.1/N01, rfc9800/4.1.1/N05]
    configure: *end-b6-encaps-next-csid
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
              - srh: { segmentList: ["2001:db8:e::2", "2001:db8:e::1"], segmentsLeft: 1, lastEntry: 1 }
              - ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 }
              - srh: {}
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
              - srh: { segmentList: ["2001:db8:e::2", "2001:db8:e::1"], segmentsLeft: 1, lastEntry: 1 }
              - ipv6: { dst: "fcbb:bb00:7:8::", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: End.B6.Encaps.Red-uses-srh-last
    title: End.B6.Encaps.Red leaves the SRH alone until the container is used up
    covers: [rfc9800/4.1.5/reduced, rfc9800/4.1.1/N01, rfc9800/4.1.1/N05]
    configure: *end-b6-encaps-red-next-csid
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
              - srh: { segmentList: ["2001:db8:e::2"], segmentsLeft: 1, lastEntry: 0 }
              - ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 }
              - srh: {}
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
              - srh: { segmentList: ["2001:db8:e::2"], segmentsLeft: 1, lastEntry: 0 }
              - ipv6: { dst: "fcbb:bb00:7:8::", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: End.BM-uses-srh-last
    title: End.BM leaves the SRH alone until the container is used up
    covers: [rfc9800/4.1.6/N08, rfc9800/4.1.1/N01, rfc9800/4.1.1/N05]
    configure: *end-bm-next-csid
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16004 }
              - mpls: { label: 777 }
              - ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 }
              - srh: {}
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16004 }
              - mpls: { label: 777 }
              - ipv6: { dst: "fcbb:bb00:7:8::", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: End-hop-limit-exceeded
    title: End answers hop limit 1 with Time Exceeded in place of a shift
    covers: [rfc9800/4.1.1/N03]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "fcbb:bb00:2:3::" }]
        twin:
          change: { ipv6: { hopLimit: 30 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { udp: {} }]

  - id: End.X-hop-limit-exceeded
    title: End.X answers hop limit 1 with Time Exceeded in place of a shift
    covers: [rfc9800/4.1.1/N03]
    configure: *end-x-next-csid
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "fcbb:bb00:2:3::" }]
        twin:
          change: { ipv6: { hopLimit: 30 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { udp: {} }]

  - id: End.T-hop-limit-exceeded
    title: End.T answers hop limit 1 with Time Exceeded in place of a shift
    covers: [rfc9800/4.1.1/N03]
    configure: *end-t-next-csid
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "fcbb:bb00:2:3::" }]
        twin:
          change: { ipv6: { hopLimit: 30 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { udp: {} }]

  - id: End.B6.Encaps-hop-limit-exceeded
    title: End.B6.Encaps answers hop limit 1 with Time Exceeded in place of a shift
    covers: [rfc9800/4.1.1/N03]
    configure: *end-b6-encaps-next-csid
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "fcbb:bb00:2:3::" }]
        twin:
          change: { ipv6: { hopLimit: 30 } }
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
                - srh: { segmentList: ["2001:db8:e::2", "2001:db8:e::1"], segmentsLeft: 1, lastEntry: 1 }
                - ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 }
                - udp: {}

  - id: End.B6.Encaps.Red-hop-limit-exceeded
    title: End.B6.Encaps.Red answers hop limit 1 with Time Exceeded in place of a shift
    covers: [rfc9800/4.1.1/N03]
    configure: *end-b6-encaps-red-next-csid
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "fcbb:bb00:2:3::" }]
        twin:
          change: { ipv6: { hopLimit: 30 } }
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
                - srh: { segmentList: ["2001:db8:e::2"], segmentsLeft: 1, lastEntry: 0 }
                - ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 }
                - udp: {}

  - id: End.BM-hop-limit-exceeded
    title: End.BM answers hop limit 1 with Time Exceeded in place of a shift
    covers: [rfc9800/4.1.1/N03]
    configure: *end-bm-next-csid
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "fcbb:bb00:2:3::" }]
        twin:
          change: { ipv6: { hopLimit: 30 } }
          expect:
            - link: dut -> dst
              packet:
                - mpls: { label: 16004 }
                - mpls: { label: 777 }
                - ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 }
                - udp: {}

  - id: any-argument
    title: An argument whose only set bit is its first, or its last, is shifted
    covers: [rfc9800/4.1/any-argument, rfc9800/4.1.1/N05]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:8000::", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:8000::", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1::1", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00::1:0", hopLimit: 29 } }, { srh: {} }, { udp: {} }]

  - id: block-48-csid-16
    title: End shifts CSIDs of 16 bits behind a block of 48
    covers: [rfc9800/4.1/other-lengths, rfc9800/4.1.1/N05, rfc9800/4.1.1/N06]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b1:1::", prefixLength: 64, blockLength: 48, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:b1:1:2:3:4:5", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:b1:2:3:4:5:0", hopLimit: 29 } }, { udp: {} }]

  - id: block-32-csid-32
    title: End shifts CSIDs of 32 bits behind a block of 32
    covers: [rfc9800/4.1/other-lengths, rfc9800/4.1.1/N05, rfc9800/4.1.1/N06]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1:1::", prefixLength: 64, blockLength: 32, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:1:1:2:a:3:b", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:a:3:b::", hopLimit: 29 } }, { udp: {} }]

  - id: block-48-csid-32
    title: End shifts CSIDs of 32 bits behind a block of 48
    covers: [rfc9800/4.1/other-lengths, rfc9800/4.1.1/N05, rfc9800/4.1.1/N06]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b1:1:1::", prefixLength: 80, blockLength: 48, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:b1:1:1:2:a:e", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:b1:2:a:e::", hopLimit: 29 } }, { udp: {} }]

  - id: block-36-csid-16
    title: End shifts CSIDs of 16 bits behind a block of 36
    covers: [rfc9800/4.1/other-lengths, rfc9800/4.1.1/N05, rfc9800/4.1.1/N06]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b000:1000::", prefixLength: 52, blockLength: 36, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:b000:1abc:d123:4567:89ab:cdef", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:babc:d123:4567:89ab:cdef:0", hopLimit: 29 }
              - udp: {}

  - id: local-csid
    title: A global CSID leads on to a local one of the same node
    covers: [rfc9800/4.1.1/N08, rfc9800/4.1.2/N08]
    configure:
      dut:
        sids:
          sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End }
          link: { sid: "fcbb:bb00:f123::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End.X, via: dst }
        routes: [{ prefix: "fc00::/7", via: alt }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:1:f123:2:3::", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: { oneOf: [28, 29] } } }, { udp: {} }]

  - id: combined-entry
    title: A combined entry consumes a global CSID and a local one at once
    covers: [rfc9800/5.3/combined, rfc9800/4.1.2/N08]
    configure:
      dut:
        sids:
          sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End }
          link: { sid: "fcbb:bb00:1:f123::", prefixLength: 64, blockLength: 32, flavors: [NEXT-CSID], behavior: End.X, via: dst }
        routes: [{ prefix: "fc00::/7", via: alt }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:1:f123:2:3::", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { udp: {} }]

  - id: shifts-before-spent-srh
    title: End shifts without processing an SRH with no segment left
    covers: [rfc9800/4.1.1/order, rfc9800/4.1.1/N05]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:1:2:3::"], segmentsLeft: 0 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { srh: {} }, { udp: {} }]

  - id: shifts-before-unsound-srh
    title: End shifts without processing an SRH whose Segments Left is out of range
    covers: [rfc9800/4.1.1/order, rfc9800/4.1.1/N05]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7::"], segmentsLeft: 5 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { srh: {} }, { udp: {} }]

  - id: shifts-before-later-options
    title: End shifts without processing the options behind an SRH
    covers: [rfc9800/4.1.1/order, rfc9800/4.1.1/N05]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - hopByHop: {}
          - destinationOptions: {}
          - srh: { segmentList: ["fcbb:bb00:1:2:3::"], segmentsLeft: 0 }
          - destinationOptions: { options: [{ unknown: { type: 0x9e, value: "00000000" } }] }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 }
              - hopByHop: {}
              - destinationOptions: {}
              - srh: {}
              - destinationOptions: {}
              - udp: {}

  - id: shifts-before-fragment
    title: End shifts without processing a Fragment header
    covers: [rfc9800/4.1.1/order, rfc9800/4.1.1/N05]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - fragment: { fragmentOffset: 100, identification: 7 }
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { fragment: {} }]

  - id: shifts-before-other-routing
    title: End shifts without processing a routing header of another type
    covers: [rfc9800/4.1.1/order, rfc9800/4.1.1/N05]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - routing: { routingType: 200, segmentsLeft: 1, data: "00000000" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { routing: {} }, { udp: {} }]

  - id: options-before-shift
    title: End processes the Destination Options ahead of the SRH before it shifts
    covers: [rfc9800/4.1.1/order]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - destinationOptions: { options: [{ unknown: { type: 0x9e, value: "00000000" } }] }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 2, pointer: 42 } }]
        twin:
          without: [destinationOptions]
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - hopByHop: {}
          - destinationOptions: {}
          - destinationOptions: { options: [{ unknown: { type: 0x9e, value: "00000000" } }] }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 2, pointer: 58 } }]

  - id: upper-layer
    title: With a zero argument and no SRH, End refuses an upper-layer header that is not allowed
    covers: [rfc9800/4.1.1/N01, rfc8986/4.1.1/S04]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { tcp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin:
          change: { ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 } }
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { tcp: {} }]

  - id: ping
    title: The last SID of a container answers a ping whose checksum is over that SID alone
    covers: [rfc9800/9.3/answers, rfc9800/6.5/ultimate]
    configure:
      dut:
        upperLayers: [58]
        sids:
          sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End }
          last: { sid: "fcbb:bb00:2::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID], behavior: End }
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2::" }
          - icmpv6: { type: 128, identifier: 7, sequence: 9, checksumDestination: $dut.last }
        expect:
          - link: dut -> src
            packet:
              - ipv6: { src: $dut.last, dst: $src.address, hopLimit: any, flowLabel: any, trafficClass: any }
              - icmpv6: { type: 129 }
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2::" }
          - icmpv6: { type: 128, identifier: 7, sequence: 10 }
        expect: []

  - id: End-PSP
    title: End with PSP pops the SRH when it takes the last entry, and not on a shift
    covers: [rfc9800/4.1.7/PSP]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID, PSP], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:7:8::", hopLimit: 29 } }, { udp: {} }]

  - id: End.X-PSP
    title: End.X with PSP pops the SRH when it takes the last entry, and not on a shift
    covers: [rfc9800/4.1.7/PSP]
    configure:
      dut:
        sids:
          sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID, PSP], behavior: End.X, via: dst }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:7:8::", hopLimit: 29 } }, { udp: {} }]

  # The removal shows on the wire only when a further routing header sends the packet on.
  - id: USP
    title: End with USP keeps a spent SRH on a shift, and removes it as the ultimate segment
    covers: [rfc9800/4.1.7/USP]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID, USP], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:1:2:3::"], segmentsLeft: 0 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:1:2:3::"], segmentsLeft: 0 }
          - srh: { segmentList: ["fcbb:bb00:7:8::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:7:8::", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: USD
    title: End with USD keeps the outer headers on a shift, and ends the tunnel as the ultimate segment
    covers: [rfc9800/4.1.7/USD]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:1::", prefixLength: 48, blockLength: 32, flavors: [NEXT-CSID, USD], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:1:2:3::", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:1:2:3::"], segmentsLeft: 0 }
          - ipv6: { src: "2001:db8:a::1", dst: "fd00:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:2:3::", hopLimit: 29 }
              - srh: {}
              - ipv6: {}
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["fcbb:bb00:1:2:3::"], segmentsLeft: 0 }
          - ipv6: { src: "2001:db8:a::1", dst: "fd00:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }
