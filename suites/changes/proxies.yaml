# Each case adds a SID while the router runs, changes it, removes it and adds it again.
# "other" is its neighbour in the table and must stay as it is.
suite: changes/proxies
title: SR proxies, changed while the router runs
lab: fork
tags: [change, service-chain]

cases:
  - id: End.AS
    title: End.AS moves to the service on another port
    covers: [service-programming/6.1.1/S19]
    configure:
      dut:
        sids: { other: { sid: "2001:db8:d::2", behavior: End.X, via: dst } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.AS, via: dst, inner: ipv4, source: "2001:db8:c::5", segments: ["2001:db8:f::1"] } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.AS, via: alt, inner: ipv4, source: "2001:db8:c::5", segments: ["2001:db8:f::1"] } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv4: { ttl: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.AS, via: dst, inner: ipv4, source: "2001:db8:c::5", segments: ["2001:db8:f::1"] } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]

  - id: End.AD
    title: End.AD moves to the service on another port
    covers: [service-programming/6.2.1/as-static]
    configure:
      dut:
        sids: { other: { sid: "2001:db8:d::2", behavior: End.X, via: dst } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.AD, via: dst, inner: ipv4 } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.AD, via: alt, inner: ipv4 } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv4: { ttl: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.AD, via: dst, inner: ipv4 } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]

  - id: End.AM
    title: End.AM moves to the service on another port
    covers: [service-programming/6.4.1/S14]
    configure:
      dut:
        sids: { other: { sid: "2001:db8:d::2", behavior: End.X, via: dst } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.AM, via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.AM, via: alt } } } }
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
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.AM, via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
