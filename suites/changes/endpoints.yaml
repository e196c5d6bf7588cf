# Each case adds a SID while the router runs, changes it, removes it and adds it again.
# "other" is its neighbour in the table, starts out the same, and must stay as it is.
suite: changes/endpoints
title: SIDs that move on to the next segment, changed while the router runs
lab: fork
tags: [change]

cases:
  - id: End
    title: An End SID becomes an End.X, and leaves by that adjacency
    covers: [rfc8986/4.1/S15, rfc8986/4.2/S15]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:f::/48", via: dst }]
        sids: { other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: alt } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: End-flavor
    title: An End SID gains PSP, and comes back without it
    covers: [rfc8986/4.16.1.2/S14.4, rfc8986/4.1/S13]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:f::/48", via: dst }]
        sids: { other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End, flavors: [PSP] } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: End.X
    title: End.X moves to another adjacency
    covers: [rfc8986/4.2/S15]
    configure:
      dut:
        sids: { other: { sid: "2001:db8:d::2", behavior: End.X, via: dst } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: alt } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: End.T
    title: End.T moves to another table
    covers: [rfc8986/4.3/S15.1]
    configure:
      dut:
        ports: { dst: { table: red }, alt: { table: blue } }
        routes: [{ prefix: "2001:db8:f::/48", table: red, via: dst }, { prefix: "2001:db8:f::/48", table: blue, via: alt }]
        sids: { other: { sid: "2001:db8:d::2", behavior: End.T, table: red } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.T, table: red } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.T, table: blue } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.T, table: red } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: uN
    title: uN becomes a uA, and leaves by that adjacency
    covers: [rfc9800/4.1.1/N08, rfc9800/4.1.2/N08]
    tags: [usid]
    configure:
      dut:
        routes: [{ prefix: "fcbb:bb00:200::/48", via: dst }]
        sids: { other: { sid: "fcbb:bb00:101::", behavior: uN, flavors: [] } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:100::", behavior: uN, flavors: [] } } } }
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:100::", behavior: uA, via: alt, flavors: [] } } } }
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:200::" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:101:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: "fcbb:bb00:100:200::" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:101:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:100::", behavior: uN, flavors: [] } } } }
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]

  - id: uA
    title: uA moves to another adjacency
    covers: [rfc9800/4.1.2/N08]
    tags: [usid]
    configure:
      dut:
        sids: { other: { sid: "fcbb:bb00:e002::", behavior: uA, via: dst, flavors: [] } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:e001::", behavior: uA, via: dst, flavors: [] } } } }
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:e001:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:e001::", behavior: uA, via: alt, flavors: [] } } } }
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:e001:200::" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:e002:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: "fcbb:bb00:e001:200::" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:e002:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:e001::", behavior: uA, via: dst, flavors: [] } } } }
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:e001:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]

  - id: End.X-REPLACE-CSID
    title: End.X with REPLACE-CSID moves to another adjacency
    covers: [rfc9800/4.2.2/R10-R21]
    configure:
      dut:
        sids: { other: { sid: "fcbb:bb00:b2:1:2::", behavior: End.X, flavors: [REPLACE-CSID], blockLength: 48, prefixLength: 80, via: dst } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:b2:1:1::", behavior: End.X, flavors: [REPLACE-CSID], blockLength: 48, prefixLength: 80, via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["::7:1"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:b2:7:1::3", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:b2:1:1::", behavior: End.X, flavors: [REPLACE-CSID], blockLength: 48, prefixLength: 80, via: alt } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["::7:1"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "fcbb:bb00:b2:7:1::3", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["::7:1"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:b2:7:1::3", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["::7:1"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["::7:1"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:b2:7:1::3", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:b2:1:1::", behavior: End.X, flavors: [REPLACE-CSID], blockLength: 48, prefixLength: 80, via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["::7:1"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:b2:7:1::3", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: End.LBS
    title: End.LBS gets another target block
    covers: [rfc9800/7.1.1/N05]
    configure:
      dut:
        routes: [{ prefix: "fcbb:cc00::/32", via: dst }, { prefix: "fcbb:dd00::/32", via: alt }]
        sids: { other: { sid: "fcbb:bb00:101::", behavior: End.LBS, flavors: [NEXT-CSID], blockLength: 32, prefixLength: 48, targetBlock: "fcbb:cc00::/32" } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:100::", behavior: End.LBS, flavors: [NEXT-CSID], blockLength: 32, prefixLength: 48, targetBlock: "fcbb:cc00::/32" } } } }
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:cc00:200::", hopLimit: 63 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:100::", behavior: End.LBS, flavors: [NEXT-CSID], blockLength: 32, prefixLength: 48, targetBlock: "fcbb:dd00::/32" } } } }
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:200::" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "fcbb:dd00:200::", hopLimit: 63 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:101:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:cc00:200::", hopLimit: 63 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: "fcbb:bb00:100:200::" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:101:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:cc00:200::", hopLimit: 63 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:100::", behavior: End.LBS, flavors: [NEXT-CSID], blockLength: 32, prefixLength: 48, targetBlock: "fcbb:cc00::/32" } } } }
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:cc00:200::", hopLimit: 63 }, udp: {}] }]

  - id: new-address
    title: A SID that gets another address answers there, and no longer at the old one
    covers: [rfc8402/3.1.3/explicit]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
    steps:
      - from: src
        covers: [rfc8986/4.2/S15]
        send: [ipv6: { dst: "2001:db8:d::1" }, srh: { segmentList: ["2001:db8:f::1", "2001:db8:d::1"] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::3", behavior: End.X, via: dst } } } }
      - from: src
        covers: [rfc8986/4.2/S15]
        send: [ipv6: { dst: "2001:db8:d::3" }, srh: { segmentList: ["2001:db8:f::1", "2001:db8:d::3"] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:d::1" }, srh: { segmentList: ["2001:db8:f::1", "2001:db8:d::1"] }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
