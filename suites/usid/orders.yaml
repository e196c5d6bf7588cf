# The router is node 100, with the adjacencies e001 to dst and e002 to alt. Node 200 lies behind alt, and node 300 behind dst.
# A router may take two CSIDs of its own in one lookup, and then lowers the hop limit once (RFC 9800 section 5.3).
suite: usid/orders
title: Every order of global and local CSIDs in a container
lab: fork
tags: [usid]

configure:
  dut:
    sids:
      node: { sid: "fcbb:bb00:100::", behavior: uN, flavors: [] }
      toDst: { sid: "fcbb:bb00:e001::", behavior: uA, via: dst, flavors: [] }
      toAlt: { sid: "fcbb:bb00:e002::", behavior: uA, via: alt, flavors: [] }
    routes: [{ prefix: "fcbb:bb00:200::/48", via: alt }, { prefix: "fcbb:bb00:300::/48", via: dst }]

cases:
  - id: global-global
    title: uN, then another node; the packet follows the route to that node
    covers: [rfc9800/4.1.1/N08]
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:200:300::", hopLimit: 30 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "fcbb:bb00:200:300::", hopLimit: 29 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:200:300::", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "fcbb:bb00:200:300::", hopLimit: 29 }, srh: {}, udp: {}] }]

  - id: global-twice
    title: uN twice; the node takes both, and routes to the next
    covers: [rfc9800/4.1.1/N08]
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:100:300::", hopLimit: 30 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:300::", hopLimit: { oneOf: [28, 29] } }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:100:300::", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:300::", hopLimit: { oneOf: [28, 29] } }, srh: {}, udp: {}] }]

  - id: global-local-global
    title: uN, then uA; the packet leaves by the adjacency, not by the route to the next node
    covers: [rfc9800/4.1.2/N08, rfc9800/4.1.1/N08]
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:e001:200::", hopLimit: 30 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: { oneOf: [28, 29] } }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:e001:200::", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: { oneOf: [28, 29] } }, srh: {}, udp: {}] }]

  - id: global-local-local
    title: uN, uA, and a local CSID of the neighbour's; this router leaves the last alone, though it has one of that number
    covers: [rfc9800/4.1.2/N08, rfc9800/4.1.1/N08]
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:e001:e002:300::", hopLimit: 30 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:e002:300::", hopLimit: { oneOf: [28, 29] } }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:e001:e002:300::", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:e002:300::", hopLimit: { oneOf: [28, 29] } }, srh: {}, udp: {}] }]

  - id: global-global-local
    title: uN, another node, and that node's local CSID
    covers: [rfc9800/4.1.1/N08]
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:200:e001:300::", hopLimit: 30 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "fcbb:bb00:200:e001:300::", hopLimit: 29 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:200:e001:300::", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "fcbb:bb00:200:e001:300::", hopLimit: 29 }, srh: {}, udp: {}] }]

  - id: local-global
    title: uA without uN before it leaves by its adjacency
    covers: [rfc9800/4.1.2/N08]
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:e002:300::", hopLimit: 30 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "fcbb:bb00:300::", hopLimit: 29 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:e002:300::", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "fcbb:bb00:300::", hopLimit: 29 }, srh: {}, udp: {}] }]

  - id: local-local
    title: uA, then the neighbour's uA of the same number
    covers: [rfc9800/4.1.2/N08]
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:e001:e001:e002:e001:e002:200", hopLimit: 30 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:e001:e002:e001:e002:200:0", hopLimit: 29 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:e001:e001:e002:e001:e002:200", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:e001:e002:e001:e002:200:0", hopLimit: 29 }, srh: {}, udp: {}] }]

  - id: local-own-global
    title: uA, then this node's own CSID; the packet leaves, to come back later
    covers: [rfc9800/4.1.2/N08]
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:e001:100:200::", hopLimit: 30 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:100:200::", hopLimit: 29 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:e001:100:200::", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:100:200::", hopLimit: 29 }, srh: {}, udp: {}] }]

  - id: not-first
    title: This node's CSIDs mean nothing to it until they come first
    covers: [rfc8754/4.2/forward]
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:300:100:e002::", hopLimit: 30 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:300:100:e002::", hopLimit: 29 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:300:100:e002::", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:300:100:e002::", hopLimit: 29 }, srh: {}, udp: {}] }]
        twin:
          change: { ipv6: { dst: "fcbb:bb00:100:e002:300::" } }
          expect: [{ link: dut -> alt, packet: [ipv6: { dst: "fcbb:bb00:300::", hopLimit: any }, srh: {}, udp: {}] }]

  - id: combined
    title: One entry for uN and uA together shifts by both
    covers: [rfc9800/4.1.2/N08, rfc9800/5.3/combined]
    configure: { dut: { sids: { both: { sid: "fcbb:bb00:100:e003::", behavior: uA, via: dst, flavors: [] } } } }
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:e003:200:300:400:500", hopLimit: 30 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200:300:400:500::", hopLimit: { oneOf: [28, 29] } }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:e003:200:300:400:500", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200:300:400:500::", hopLimit: { oneOf: [28, 29] } }, srh: {}, udp: {}] }]

  - id: across-containers
    title: uN ends one container, and uA begins the next
    covers: [rfc9800/4.1.1/N01, rfc9800/4.1.2/N08]
    steps:
      - from: src
        send: [ipv6: { dst: $dut.node, hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:e001:200::"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: { oneOf: [28, 29] } }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: global-local-last
    title: uN, then uA as the last CSID, pop the SRH or decapsulate as uA alone would
    covers: [rfc9800/4.1.7/PSP, rfc9800/4.1.2/N08]
    configure:
      dut:
        sids:
          node: { sid: "fcbb:bb00:100::", behavior: uN }
          toDst: { sid: "fcbb:bb00:e001::", behavior: uA, via: dst }
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:e001::", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:200:e046::"], segmentsLeft: 1 }, ipv6: { dst: $alt.address }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200:e046::", hopLimit: { oneOf: [28, 29] } }, ipv6: {}, udp: {}] }]
      - from: src
        covers: [rfc9800/4.1.7/USD, rfc8986/4.16.3/End.X-S03]
        send: [ipv6: { dst: "fcbb:bb00:100:e001::" }, ipv6: { dst: $alt.address, hopLimit: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: 19 }, udp: {}] }]
