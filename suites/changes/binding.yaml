# Each case adds a SID while the router runs, changes it, removes it and adds it again.
# "other" is its neighbour in the table, starts out the same, and must stay as it is.
suite: changes/binding
title: Binding SIDs, changed while the router runs
lab: fork
tags: [change]
anyForm: true

configure:
  dut: { routes: [{ prefix: "2001:db8:a::/48", via: dst }, { prefix: "2001:db8:b::/48", via: alt }] }

anchors:
  long: &long ["2001:db8:a::1", "2001:db8:a::2", "2001:db8:a::3"]
  short: &short ["2001:db8:b::1", "2001:db8:b::2"]

cases:
  - id: End.B6.Encaps
    title: A Binding SID gets another, shorter segment list
    covers: [rfc8986/4.13/S15, rfc8986/4.13/S17]
    configure:
      dut:
        sids: { other: { sid: "2001:db8:d::2", behavior: End.B6.Encaps, segments: *long } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.B6.Encaps, segments: *long } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.B6.Encaps, segments: *short } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:b::1" }, srh: { segmentList: ["2001:db8:b::2", "2001:db8:b::1"], segmentsLeft: 1 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.B6.Encaps, segments: *long } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: End.BM
    title: End.BM gets another label stack and next hop
    covers: [rfc8986/4.15/S15]
    configure:
      dut:
        sids: { other: { sid: "2001:db8:d::2", behavior: End.BM, labels: [200, 201, 202], via: dst } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.BM, labels: [200, 201, 202], via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200 }, mpls: { label: 201 }, mpls: { label: 202 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.BM, labels: [300], via: alt } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> alt, packet: [mpls: { label: 300 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200 }, mpls: { label: 201 }, mpls: { label: 202 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200 }, mpls: { label: 201 }, mpls: { label: 202 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.BM, labels: [200, 201, 202], via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200 }, mpls: { label: 201 }, mpls: { label: 202 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: End.B6.Insert
    title: An inserting Binding SID gets another segment list
    covers: [insertion/2.1/S13]
    configure:
      dut:
        sids: { other: { sid: "2001:db8:d::2", behavior: End.B6.Insert, segments: *long } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.B6.Insert, segments: *long } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1", hopLimit: 63 }, srh: {}, srh: {}, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.B6.Insert, segments: *short } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:b::1", hopLimit: 63 }, srh: {}, srh: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1", hopLimit: 63 }, srh: {}, srh: {}, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1", hopLimit: 63 }, srh: {}, srh: {}, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.B6.Insert, segments: *long } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1", hopLimit: 63 }, srh: {}, srh: {}, udp: {}] }]

  - id: End.B4
    title: End.B4 gets another IPv4 tunnel
    covers: [traverse-ipv4/3.1/S15]
    configure:
      dut:
        routes: [{ prefix: 192.168.1.0/24, via: dst }, { prefix: 192.168.2.0/24, via: alt }]
        sids: { other: { sid: "2001:db8:d::2", behavior: End.B4, tunnel: { type: ipInIp, src: 192.168.0.1, dst: 192.168.1.2 } } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.B4, tunnel: { type: ipInIp, src: 192.168.0.1, dst: 192.168.1.2 } } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { dst: 192.168.1.2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.B4, tunnel: { type: ipInIp, src: 192.168.0.1, dst: 192.168.2.2 } } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv4: { dst: 192.168.2.2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { dst: 192.168.1.2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, srh: { segmentList: ["2001:db8:f::1", $dut.other] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { dst: 192.168.1.2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.B4, tunnel: { type: ipInIp, src: 192.168.0.1, dst: 192.168.1.2 } } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { dst: 192.168.1.2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
