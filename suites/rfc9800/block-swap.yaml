# End.LBS and End.XLBS. For End.XLBS the routes lead to alt, and the adjacency to dst.
suite: rfc9800/block-swap
lab: fork
tags: [compression]

cases:
  - id: End.LBS-next-to-32
    title: End.LBS with NEXT-CSID shifts the argument into a block of 32 bits, but takes an SRH entry as it is
    covers: [rfc9800/7.1.1/N05]
    configure:
      dut:
        sids:
          sid:
            sid: "fcbb:bb00:1::"
            prefixLength: 48
            blockLength: 32
            flavors: [NEXT-CSID]
            behavior: End.LBS
            targetBlock: "fd11:2233::/32"
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:1:b002:3:4:5:6", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fd11:2233:b002:3:4:5:6:0", hopLimit: 29 } }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:7::", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        covers: [rfc9800/4.1.1/N03]
        send: [{ ipv6: { dst: "fcbb:bb00:1:b002:3:4:5:6", hopLimit: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "fd11:2233:b002:3:4:5:6:0" }]

  - id: End.LBS-next-to-20
    title: End.LBS with NEXT-CSID shifts the argument into a block of 20 bits, but takes an SRH entry as it is
    covers: [rfc9800/7.1.1/N05]
    configure:
      dut:
        sids:
          sid:
            sid: "fcbb:bb00:1::"
            prefixLength: 48
            blockLength: 32
            flavors: [NEXT-CSID]
            behavior: End.LBS
            targetBlock: "fd11:a000::/20"
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:1:b002:3:4:5:6", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fd11:ab00:2000:3000:4000:5000:6000:0", hopLimit: 29 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:7::", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        covers: [rfc9800/4.1.1/N03]
        send: [{ ipv6: { dst: "fcbb:bb00:1:b002:3:4:5:6", hopLimit: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "fd11:ab00:2000:3000:4000:5000:6000:0" }]

  - id: End.XLBS-next-to-48
    title: End.XLBS with NEXT-CSID shifts the argument into a block of 48 bits, but takes an SRH entry as it is
    covers: [rfc9800/7.2.1/N05]
    configure:
      dut:
        sids:
          sid:
            sid: "fcbb:bb00:1::"
            prefixLength: 48
            blockLength: 32
            flavors: [NEXT-CSID]
            behavior: End.XLBS
            via: dst
            targetBlock: "fd11:2233:44::/48"
        routes: [{ prefix: "fc00::/7", via: alt }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:1:b002:3:4:5:6", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fd11:2233:44:b002:3:4:5:6", hopLimit: 29 } }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["fcbb:bb00:7::"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:bb00:7::", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        covers: [rfc9800/4.1.1/N03]
        send: [{ ipv6: { dst: "fcbb:bb00:1:b002:3:4:5:6", hopLimit: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "fd11:2233:44:b002:3:4:5:6" }]

  - id: End.LBS-replace-to-32
    title: End.LBS with REPLACE-CSID builds the address afresh on a block of 32 bits, but takes a whole entry as it is
    covers: [rfc9800/7.1.2/R20]
    configure:
      dut:
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.LBS
            targetBlock: "fd11:2233::/32"
        routes: [{ prefix: "fc00::/7", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["::3:1:2:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fd11:2233:2:1::3", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1:ffff:ffff:fffe", hopLimit: 30 }
          - srh: { segmentList: ["::4:1:1:1:2:1"], segmentsLeft: 0 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "fd11:2233:4:1::1", hopLimit: 29 } }, { srh: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:f::9", "::1:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:f::9", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: End.XLBS-replace-to-64
    title: End.XLBS with REPLACE-CSID builds the address afresh on a block of 64 bits, but takes a whole entry as it is
    covers: [rfc9800/7.2.2/R20]
    configure:
      dut:
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.XLBS
            via: dst
            targetBlock: "fd11:2233:44:55::/64"
        routes: [{ prefix: "fc00::/7", via: alt }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 30 }
          - srh: { segmentList: ["::3:1:2:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fd11:2233:44:55:2:1:0:3", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1:ffff:ffff:fffe", hopLimit: 30 }
          - srh: { segmentList: ["::4:1:1:1:2:1"], segmentsLeft: 0 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fd11:2233:44:55:4:1:0:1", hopLimit: 29 }
              - srh: {}
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3", hopLimit: 30 }
          - srh: { segmentList: ["fcbb:f::9", "::1:1"], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "fcbb:f::9", hopLimit: 29 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
