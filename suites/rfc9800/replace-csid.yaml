# The SID is CSID 1:1 of the block fcbb:bb00:b2::/48. A container is read from right to left.
suite: rfc9800/replace-csid
lab: fork
tags: [compression, replace-csid]

cases:
  - id: End-advances
    title: End enters a container, moves along it, and leaves it at a zero CSID
    covers: [rfc9800/4.2.1/R21, rfc9800/4.2.1/R10, rfc9800/4.2/32-bits]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        covers: [rfc9800/4.2.1/R21, rfc9800/4.2.1/R10, rfc9800/4.2.1/R16, rfc9800/4.2.1/R17, rfc9800/4.2.1/R19, rfc9800/4.2.1/R20]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
          - srh: { segmentList: ["::6:1", "5:1:4:1:3:1:a2b2:c1d1"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:b2:a2b2:c1d1::3", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}
      - from: src
        covers: [rfc9800/4.2.1/R21, rfc9800/4.2.1/R10, rfc9800/4.2.1/R05, rfc9800/4.2.1/R19, rfc9800/4.2.1/R20]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 30 }
          - srh: { segmentList: ["::6:1", "5:1:4:1:1:1:2:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:b2:4:1::1", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        covers: [rfc9800/4.2.1/R21, rfc9800/4.2.1/R10, rfc9800/4.2.1/R07, rfc9800/4.2.1/R08, rfc9800/4.2.1/R09]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 30 }
          - srh: { segmentList: ["fd00:f::9", "fd00:f::8", "::1:1:2:1"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fd00:f::8", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End.X-advances
    title: End.X enters a container, moves along it, and leaves it at a zero CSID
    covers: [rfc9800/4.2.2/R10-R21, rfc9800/4.2/32-bits]
    configure:
      dut:
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.X
            via: dst
        routes: [{ prefix: "fc00::/7", via: alt }]
    steps:
      - from: src
        covers: [rfc9800/4.2.2/R10-R21, rfc9800/4.2.1/R16, rfc9800/4.2.1/R17, rfc9800/4.2.1/R19, rfc9800/4.2.1/R20]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
          - srh: { segmentList: ["::6:1", "5:1:4:1:3:1:a2b2:c1d1"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:b2:a2b2:c1d1::3", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}
      - from: src
        covers: [rfc9800/4.2.2/R10-R21, rfc9800/4.2.1/R05, rfc9800/4.2.1/R19, rfc9800/4.2.1/R20]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 30 }
          - srh: { segmentList: ["::6:1", "5:1:4:1:1:1:2:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:b2:4:1::1", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        covers: [rfc9800/4.2.2/R10-R21, rfc9800/4.2.1/R07, rfc9800/4.2.1/R08, rfc9800/4.2.1/R09]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 30 }
          - srh: { segmentList: ["fd00:f::9", "fd00:f::8", "::1:1:2:1"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fd00:f::8", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End.T-advances
    title: End.T enters a container, moves along it, and leaves it at a zero CSID
    covers: [rfc9800/4.2.3/R10-R21, rfc9800/4.2/32-bits]
    configure:
      dut:
        ports: { dst: { table: blue } }
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.T
            table: blue
        routes: [{ prefix: "fc00::/7", via: alt }, { prefix: "fc00::/7", via: dst, table: blue }]
    steps:
      - from: src
        covers: [rfc9800/4.2.3/R10-R21, rfc9800/4.2.1/R16, rfc9800/4.2.1/R17, rfc9800/4.2.1/R19, rfc9800/4.2.1/R20]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
          - srh: { segmentList: ["::6:1", "5:1:4:1:3:1:a2b2:c1d1"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:b2:a2b2:c1d1::3", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}
      - from: src
        covers: [rfc9800/4.2.3/R10-R21, rfc9800/4.2.1/R05, rfc9800/4.2.1/R19, rfc9800/4.2.1/R20]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 30 }
          - srh: { segmentList: ["::6:1", "5:1:4:1:1:1:2:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:b2:4:1::1", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        covers: [rfc9800/4.2.3/R10-R21, rfc9800/4.2.1/R07, rfc9800/4.2.1/R08, rfc9800/4.2.1/R09]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 30 }
          - srh: { segmentList: ["fd00:f::9", "fd00:f::8", "::1:1:2:1"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fd00:f::8", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End.B6.Encaps-advances
    title: End.B6.Encaps enters a container, moves along it, and leaves it at a zero CSID
    covers: [rfc9800/4.2.4/R10-R21, rfc9800/4.2/32-bits]
    configure:
      dut:
        encapsulationSource: "2001:db8:d::a"
        routes: [{ prefix: "fc00::/7", via: alt }, { prefix: "2001:db8:e::/48", via: dst }]
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            segments: ["2001:db8:e::1", "2001:db8:e::2"]
            behavior: End.B6.Encaps
    steps:
      - from: src
        covers: [rfc9800/4.2.4/R10-R21, rfc9800/4.2.1/R16, rfc9800/4.2.1/R17, rfc9800/4.2.1/R19, rfc9800/4.2.1/R20]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
          - srh: { segmentList: ["::6:1", "5:1:4:1:3:1:a2b2:c1d1"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
              - srh: { segmentList: ["2001:db8:e::2", "2001:db8:e::1"], segmentsLeft: 1, lastEntry: 1 }
              - ipv6: { dst: "fcbb:bb00:b2:a2b2:c1d1::3", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}
      - from: src
        covers: [rfc9800/4.2.4/R10-R21, rfc9800/4.2.1/R05, rfc9800/4.2.1/R19, rfc9800/4.2.1/R20]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 30 }
          - srh: { segmentList: ["::6:1", "5:1:4:1:1:1:2:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
              - srh: { segmentList: ["2001:db8:e::2", "2001:db8:e::1"], segmentsLeft: 1, lastEntry: 1 }
              - ipv6: { dst: "fcbb:bb00:b2:4:1::1", hopLimit: 29 }
              - srh: {}
              - udp: {}
      - from: src
        covers: [rfc9800/4.2.4/R10-R21, rfc9800/4.2.1/R07, rfc9800/4.2.1/R08, rfc9800/4.2.1/R09]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 30 }
          - srh: { segmentList: ["fd00:f::9", "fd00:f::8", "::1:1:2:1"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
              - srh: { segmentList: ["2001:db8:e::2", "2001:db8:e::1"], segmentsLeft: 1, lastEntry: 1 }
              - ipv6: { dst: "fd00:f::8", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End.B6.Encaps.Red-advances
    title: End.B6.Encaps.Red enters a container, moves along it, and leaves it at a zero CSID
    covers: [rfc9800/4.2.5/reduced, rfc9800/4.2/32-bits]
    configure:
      dut:
        encapsulationSource: "2001:db8:d::a"
        routes: [{ prefix: "fc00::/7", via: alt }, { prefix: "2001:db8:e::/48", via: dst }]
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            segments: ["2001:db8:e::1", "2001:db8:e::2"]
            behavior: End.B6.Encaps.Red
    steps:
      - from: src
        covers: [rfc9800/4.2.5/reduced, rfc9800/4.2.1/R16, rfc9800/4.2.1/R17, rfc9800/4.2.1/R19, rfc9800/4.2.1/R20]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
          - srh: { segmentList: ["::6:1", "5:1:4:1:3:1:a2b2:c1d1"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
              - srh: { segmentList: ["2001:db8:e::2"], segmentsLeft: 1, lastEntry: 0 }
              - ipv6: { dst: "fcbb:bb00:b2:a2b2:c1d1::3", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}
      - from: src
        covers: [rfc9800/4.2.5/reduced, rfc9800/4.2.1/R05, rfc9800/4.2.1/R19, rfc9800/4.2.1/R20]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 30 }
          - srh: { segmentList: ["::6:1", "5:1:4:1:1:1:2:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
              - srh: { segmentList: ["2001:db8:e::2"], segmentsLeft: 1, lastEntry: 0 }
              - ipv6: { dst: "fcbb:bb00:b2:4:1::1", hopLimit: 29 }
              - srh: {}
              - udp: {}
      - from: src
        covers: [rfc9800/4.2.5/reduced, rfc9800/4.2.1/R07, rfc9800/4.2.1/R08, rfc9800/4.2.1/R09]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 30 }
          - srh: { segmentList: ["fd00:f::9", "fd00:f::8", "::1:1:2:1"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "2001:db8:e::1" }
              - srh: { segmentList: ["2001:db8:e::2"], segmentsLeft: 1, lastEntry: 0 }
              - ipv6: { dst: "fd00:f::8", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End.BM-advances
    title: End.BM enters a container, moves along it, and leaves it at a zero CSID
    covers: [rfc9800/4.2.6/R10-R21, rfc9800/4.2/32-bits]
    configure:
      dut:
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.BM
            labels: [16004, 777]
            via: dst
        routes: [{ prefix: "fc00::/7", via: alt }]
    steps:
      - from: src
        covers: [rfc9800/4.2.6/R10-R21, rfc9800/4.2.1/R16, rfc9800/4.2.1/R17, rfc9800/4.2.1/R19, rfc9800/4.2.1/R20]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
          - srh: { segmentList: ["::6:1", "5:1:4:1:3:1:a2b2:c1d1"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16004 }
              - mpls: { label: 777 }
              - ipv6: { dst: "fcbb:bb00:b2:a2b2:c1d1::3", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}
      - from: src
        covers: [rfc9800/4.2.6/R10-R21, rfc9800/4.2.1/R05, rfc9800/4.2.1/R19, rfc9800/4.2.1/R20]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 30 }
          - srh: { segmentList: ["::6:1", "5:1:4:1:1:1:2:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16004 }
              - mpls: { label: 777 }
              - ipv6: { dst: "fcbb:bb00:b2:4:1::1", hopLimit: 29 }
              - srh: {}
              - udp: {}
      - from: src
        covers: [rfc9800/4.2.6/R10-R21, rfc9800/4.2.1/R07, rfc9800/4.2.1/R08, rfc9800/4.2.1/R09]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 30 }
          - srh: { segmentList: ["fd00:f::9", "fd00:f::8", "::1:1:2:1"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16004 }
              - mpls: { label: 777 }
              - ipv6: { dst: "fd00:f::8", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: last-container
    title: End goes on through the last container although Segments Left is 0
    covers: [rfc9800/4.2.1/S02, rfc9800/4.2.1/R05, rfc9800/4.2.1/R20]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3", hopLimit: 30 }
          - srh: { segmentList: ["::8000:0:1:1"], segmentsLeft: 0 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:b2:8000::2", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::1", hopLimit: 30 }
          - srh: { segmentList: ["0:1:1:1:3:1:2:1"], segmentsLeft: 0 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:b2:0:1::", hopLimit: 29 } }, { srh: {} }, { udp: {} }]

  - id: keeps-argument
    title: End changes no bit of the argument but the index
    covers: [rfc9800/4.2.1/R20]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1:ffff:ffff:fffc", hopLimit: 2 }
          - srh: { segmentList: ["::2:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:b2:2:1:ffff:ffff:ffff", hopLimit: 1 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: 16-bits
    title: End counts eight positions in a container of 16-bit CSIDs
    covers: [rfc9800/4.2/16-bits, rfc9800/4.2.1/R17, rfc9800/4.2.1/R05, rfc9800/4.2.1/R09]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b2:1::", prefixLength: 64, blockLength: 48, flavors: [REPLACE-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["9:8:7:6:5:4:3:2"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:b2:2::7", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1::4", hopLimit: 30 }
          - srh: { segmentList: ["9:8:7:6:1:4:3:2"], segmentsLeft: 0 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:b2:6::3", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1::5", hopLimit: 30 }
          - srh: { segmentList: ["fd00:f::9", "::1:3:2"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fd00:f::9", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: block-56
    title: End writes the CSID behind a block of 56 bits
    covers: [rfc9800/4.2/any-block, rfc9800/4.2.1/R20]
    configure:
      dut:
        sids:
          sid: { sid: "fcbb:bb00:b2:ff00:100:100::", prefixLength: 88, blockLength: 56, flavors: [REPLACE-CSID], behavior: End }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["::1234:5678"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:b2:ff12:3456:7800:0:3", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: block-94
    title: End writes the CSID behind a block of 94 bits
    covers: [rfc9800/4.2/any-block, rfc9800/4.2.1/R20]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b2::4:4", prefixLength: 126, blockLength: 94, flavors: [REPLACE-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["::1234:5678"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:b2::48d1:59e3", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: ultimate-at-index-0
    title: End processes the upper-layer header at the end of the last container
    covers: [rfc9800/4.2.1/S02, rfc8986/4.1.1/S04]
    withoutFlavors: [USP]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
          - srh: { segmentList: ["1:1:4:1:3:1:2:1"], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
        twin:
          send:
            - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
            - srh: { segmentList: ["::2:1"], segmentsLeft: 1 }
            - udp: {}
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { dst: "fcbb:bb00:b2:2:1::3", hopLimit: 29 }
                - srh: { segmentsLeft: 0 }
                - udp: {}

  - id: ultimate-at-zero-csid
    title: End processes the upper-layer header at a zero CSID in the last container, whatever the hop limit
    covers: [rfc9800/4.2.1/S02, rfc8986/4.1.1/S04]
    withoutFlavors: [USP]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 1 }
          - srh: { segmentList: ["::1:1:2:1"], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
        twin:
          send:
            - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
            - srh: { segmentList: ["::2:1"], segmentsLeft: 1 }
            - udp: {}
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { dst: "fcbb:bb00:b2:2:1::3", hopLimit: 29 }
                - srh: { segmentsLeft: 0 }
                - udp: {}

  - id: ultimate-without-srh
    title: End processes the upper-layer header when there is no SRH, whatever the index
    covers: [rfc9800/4.2/no-srh, rfc8986/4.1.1/S04]
    withoutFlavors: [USP]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:b2:1:1::2", hopLimit: 30 } }, { tcp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin:
          send:
            - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
            - srh: { segmentList: ["::2:1"], segmentsLeft: 1 }
            - udp: {}
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { dst: "fcbb:bb00:b2:2:1::3", hopLimit: 29 }
                - srh: { segmentsLeft: 0 }
                - udp: {}

  - id: hop-limit-exceeded
    title: End answers hop limit 1 with Time Exceeded, between containers and within the last
    covers: [rfc9800/4.2.1/S06]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 1 }
          - srh: { segmentList: ["::2:1"], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "fcbb:bb00:b2:2:1::3" }]
        twin:
          send:
            - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
            - srh: { segmentList: ["::2:1"], segmentsLeft: 1 }
            - udp: {}
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { dst: "fcbb:bb00:b2:2:1::3", hopLimit: 29 }
                - srh: { segmentsLeft: 0 }
                - udp: {}
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3", hopLimit: 1 }
          - srh: { segmentList: ["::2:1:1:1"], segmentsLeft: 0 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "fcbb:bb00:b2:2:1::2" }]

  - id: refuses-within-container
    title: With an index, End refuses Segments Left above Last Entry, and a Last Entry beyond the header
    covers: [rfc9800/4.2.1/R03]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3", hopLimit: 30 }
          - srh: { segmentList: ["::2:1:1:1"], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin:
          send:
            - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
            - srh: { segmentList: ["::2:1"], segmentsLeft: 1 }
            - udp: {}
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { dst: "fcbb:bb00:b2:2:1::3", hopLimit: 29 }
                - srh: { segmentsLeft: 0 }
                - udp: {}
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3", hopLimit: 30 }
          - srh: { segmentList: ["::2:1:1:1"], lastEntry: 1, segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: refuses-between-containers
    title: With index 0, End refuses Segments Left above Last Entry + 1, and a Last Entry beyond the header
    covers: [rfc9800/4.2.1/R14]
    configure:
      dut:
        sids: { sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], behavior: End } }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
          - srh: { segmentList: ["::2:1:1:1"], segmentsLeft: 2 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin:
          send:
            - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
            - srh: { segmentList: ["::2:1"], segmentsLeft: 1 }
            - udp: {}
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { dst: "fcbb:bb00:b2:2:1::3", hopLimit: 29 }
                - srh: { segmentsLeft: 0 }
                - udp: {}
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
          - srh: { segmentList: ["::2:1:1:1"], lastEntry: 1, segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: PSP-pops
    title: End with PSP pops the SRH when it takes the last CSID, or the last entry
    covers: [rfc9800/4.2.8/R20.1]
    configure:
      dut:
        sids:
          sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID, PSP], behavior: End }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::1", hopLimit: 30 }
          - srh: { segmentList: ["5:1:1:1:3:1:2:1"], segmentsLeft: 0 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:b2:5:1::", hopLimit: 29 } }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
          - srh: { segmentList: ["::2:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:b2:2:1::3", hopLimit: 29 } }, { udp: {} }]
      - from: src
        covers: [rfc9800/4.2.8/PSP-after-R09]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3", hopLimit: 30 }
          - srh: { segmentList: ["fd00:f::9", "::1:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { dst: "fd00:f::9", hopLimit: 29 } }, { udp: {} }] }

  - id: PSP-keeps
    title: End with PSP keeps the SRH while it holds another CSID or entry
    covers: [rfc9800/4.2.8/R20.1]
    configure:
      dut:
        sids:
          sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID, PSP], behavior: End }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
          - srh: { segmentList: ["::3:1:2:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:b2:2:1::3", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
        twin:
          send:
            - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
            - srh: { segmentList: ["::2:1"], segmentsLeft: 1 }
            - udp: {}
          expect:
            - link: dut -> dst
              packet: [{ ipv6: { dst: "fcbb:bb00:b2:2:1::3", hopLimit: 29 } }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::1", hopLimit: 30 }
          - srh: { segmentList: ["::6:1", "5:1:1:1:3:1:2:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:b2:5:1::", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        covers: [rfc9800/4.2.8/PSP-after-R09]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3", hopLimit: 30 }
          - srh: { segmentList: ["fd00:f::9", "fd00:f::8", "::1:1"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fd00:f::8", hopLimit: 29 }
              - srh: { segmentsLeft: 1 }
              - udp: {}

  # The removal shows on the wire only when a further routing header sends the packet on.
  - id: USP
    title: End with USP keeps the SRH while its last container has a CSID, and then removes it
    covers: [rfc9800/4.2.8/USP]
    configure:
      dut:
        sids:
          sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID, USP], behavior: End }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3", hopLimit: 30 }
          - srh: { segmentList: ["::2:1:1:1"], segmentsLeft: 0 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fcbb:bb00:b2:2:1::2", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
          - srh: { segmentList: ["1:1:4:1:3:1:2:1"], segmentsLeft: 0 }
          - srh: { segmentList: ["::6:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:b2:6:1::3", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: USD
    title: End with USD keeps the outer headers until the last container is spent, and then ends the tunnel
    covers: [rfc9800/4.2.8/USD]
    configure:
      dut:
        sids:
          sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID, USD], behavior: End }
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3", hopLimit: 30 }
          - srh: { segmentList: ["::2:1:1:1"], segmentsLeft: 0 }
          - ipv6: { src: "2001:db8:a::1", dst: "fd00:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:b2:2:1::2", hopLimit: 29 }
              - srh: {}
              - ipv6: {}
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3", hopLimit: 30 }
          - srh: { segmentList: ["::1:1"], segmentsLeft: 0 }
          - ipv6: { src: "2001:db8:a::1", dst: "fd00:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: ping
    title: The last CSID answers a ping whose checksum is over its address with the index
    covers: [rfc9800/6.5/ultimate, rfc9800/9.3/answers]
    configure:
      dut:
        upperLayers: [58]
        sids:
          sid: { sid: "fcbb:bb00:b2:1:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], behavior: End }
          last: { sid: "fcbb:bb00:b2:2:1::", prefixLength: 80, blockLength: 48, flavors: [REPLACE-CSID], behavior: End }
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::", hopLimit: 30 }
          - srh: { segmentList: ["::2:1"], segmentsLeft: 1 }
          - icmpv6: { type: 128, identifier: 7, sequence: 9, checksumDestination: "fcbb:bb00:b2:2:1::3" }
        expect:
          - link: dut -> src
            packet:
              - ipv6: { src: any, dst: $src.address, hopLimit: any, flowLabel: any, trafficClass: any }
              - icmpv6: { type: 129 }
