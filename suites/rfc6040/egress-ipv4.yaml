# Every SID that exposes an IPv4 packet. The ECN field is the low two bits of the traffic class:
# 0 is Not-ECT, 1 is ECT(1), 2 is ECT(0) and 3 is CE.
suite: rfc6040/egress-ipv4
lab: line
tags: [ecn]

anchors:
  blue: &blue { ports: { dst: { table: blue } }, routes: [{ prefix: 203.0.113.0/24, via: dst, table: blue }] }
  main: &main { routes: [{ prefix: 203.0.113.0/24, via: dst }] }
  behaviors: &behaviors
    - { name: End.DX4, tags: [], dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX4, via: dst } } } }
    - { name: End.DT4, tags: [], dut: { <<: *blue, sids: { sid: { sid: "2001:db8:d::1", behavior: End.DT4, table: blue } } } }
    - { name: End.DT46, tags: [], dut: { <<: *blue, sids: { sid: { sid: "2001:db8:d::1", behavior: End.DT46, table: blue } } } }
    - { name: End-USD, tags: [], dut: { <<: *main, sids: { sid: { sid: "2001:db8:d::1", behavior: End, flavors: [USD] } } } }
    - { name: End.X-USD, tags: [], dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst, flavors: [USD] } } } }
    - { name: End.T-USD, tags: [], dut: { <<: *blue, sids: { sid: { sid: "2001:db8:d::1", behavior: End.T, table: blue, flavors: [USD] } } } }
    - { name: uDT4, tags: [usid], dut: { <<: *blue, sids: { sid: { sid: "fcbb:bb00:100:e001::", behavior: uDT4, table: blue } } } }
    - { name: uDT46, tags: [usid], dut: { <<: *blue, sids: { sid: { sid: "fcbb:bb00:100:e001::", behavior: uDT46, table: blue } } } }
    - { name: uN, tags: [usid], dut: { <<: *main, sids: { sid: { sid: "fcbb:bb00:100::", behavior: uN } } } }
    - { name: uA, tags: [usid], dut: { sids: { sid: { sid: "fcbb:bb00:100:e001::", behavior: uA, via: dst } } } }

cases:
  - id: $each.name-inherits
    title: $each.name hands a more severe outer mark on to the IPv4 packet
    covers: [rfc6040/4.2/more-severe]
    each: *behaviors
    tags: $each.tags
    configure: { dut: $each.dut }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 3 }, ipv4: { dst: 203.0.113.1, ecn: 2 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ecn: 3, ttl: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 0xbb }, srh: { segmentList: [$dut.sid], segmentsLeft: 0 }, ipv4: { dst: 203.0.113.1, dscp: 46, ecn: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { dscp: 46, ecn: 3, ttl: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 1 }, ipv4: { dst: 203.0.113.1, ecn: 2 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ecn: 1, ttl: any }, udp: {}] }]

  - id: $each.name-keeps
    title: $each.name keeps the mark of an IPv4 packet under a milder one, and never makes it ECN-capable
    covers: [rfc6040/4.2/more-severe]
    each: *behaviors
    tags: $each.tags
    configure: { dut: $each.dut }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 0 }, ipv4: { dst: 203.0.113.1, ecn: 3 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ecn: 3, ttl: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 1 }, ipv4: { dst: 203.0.113.1, ecn: 3 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ecn: 3, ttl: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 2 }, ipv4: { dst: 203.0.113.1, ecn: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ecn: 1, ttl: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 0 }, ipv4: { dst: 203.0.113.1, ecn: 2 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ecn: 2, ttl: any }, udp: {}] }]
      - from: src
        covers: [rfc6040/4.2/not-ect]
        send: [ipv6: { dst: $dut.sid, trafficClass: 1 }, ipv4: { dst: 203.0.113.1, ecn: 0 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ecn: 0, ttl: any }, udp: {}] }]
      - from: src
        covers: [rfc6040/4.2/not-ect]
        send: [ipv6: { dst: $dut.sid, trafficClass: 2 }, ipv4: { dst: 203.0.113.1, ecn: 0 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ecn: 0, ttl: any }, udp: {}] }]

  - id: $each.name-drops
    title: $each.name drops an IPv4 packet that cannot carry the congestion mark
    covers: [rfc6040/4.2/drop]
    each: *behaviors
    tags: $each.tags
    configure: { dut: $each.dut }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 3 }, ipv4: { dst: 203.0.113.1, ecn: 0 }, udp: {}]
        expect: []
        twin: { change: { ipv6: { trafficClass: 0 } }, reaches: dst }
