# Every SID that exposes an IPv6 packet. The ECN field is the low two bits of the traffic class:
# 0 is Not-ECT, 1 is ECT(1), 2 is ECT(0) and 3 is CE.
suite: rfc6040/egress-ipv6
lab: line
tags: [ecn]

anchors:
  blue: &blue { ports: { dst: { table: blue } }, routes: [{ prefix: "2001:db8:e::/48", via: dst, table: blue }] }
  main: &main { routes: [{ prefix: "2001:db8:e::/48", via: dst }] }
  behaviors: &behaviors
    - { name: End.DX6, tags: [], dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX6, via: dst } } } }
    - { name: End.DT6, tags: [], dut: { <<: *blue, sids: { sid: { sid: "2001:db8:d::1", behavior: End.DT6, table: blue } } } }
    - { name: End.DT46, tags: [], dut: { <<: *blue, sids: { sid: { sid: "2001:db8:d::1", behavior: End.DT46, table: blue } } } }
    - { name: End-USD, tags: [], dut: { <<: *main, sids: { sid: { sid: "2001:db8:d::1", behavior: End, flavors: [USD] } } } }
    - { name: End.X-USD, tags: [], dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst, flavors: [USD] } } } }
    - { name: End.T-USD, tags: [], dut: { <<: *blue, sids: { sid: { sid: "2001:db8:d::1", behavior: End.T, table: blue, flavors: [USD] } } } }
    - { name: uDT6, tags: [usid], dut: { <<: *blue, sids: { sid: { sid: "fcbb:bb00:100:e001::", behavior: uDT6, table: blue } } } }
    - { name: uDT46, tags: [usid], dut: { <<: *blue, sids: { sid: { sid: "fcbb:bb00:100:e001::", behavior: uDT46, table: blue } } } }
    - { name: uN, tags: [usid], dut: { <<: *main, sids: { sid: { sid: "fcbb:bb00:100::", behavior: uN } } } }
    - { name: uA, tags: [usid], dut: { sids: { sid: { sid: "fcbb:bb00:100:e001::", behavior: uA, via: dst } } } }

cases:
  - id: $each.name-inherits
    title: $each.name hands a more severe outer mark on to the IPv6 packet
    covers: [rfc6040/4.2/more-severe]
    each: *behaviors
    tags: $each.tags
    configure: { dut: $each.dut }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 3 }, ipv6: { dst: "2001:db8:e::1", trafficClass: 2 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 3, hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 0xbb }, srh: { segmentList: [$dut.sid], segmentsLeft: 0 }, ipv6: { dst: "2001:db8:e::1", trafficClass: 0xb9 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 0xbb, hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 1 }, ipv6: { dst: "2001:db8:e::1", trafficClass: 2 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 1, hopLimit: any }, udp: {}] }]

  - id: $each.name-keeps
    title: $each.name keeps the mark of an IPv6 packet under a milder one, and never makes it ECN-capable
    covers: [rfc6040/4.2/more-severe]
    each: *behaviors
    tags: $each.tags
    configure: { dut: $each.dut }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 0 }, ipv6: { dst: "2001:db8:e::1", trafficClass: 3 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 3, hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 1 }, ipv6: { dst: "2001:db8:e::1", trafficClass: 3 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 3, hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 2 }, ipv6: { dst: "2001:db8:e::1", trafficClass: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 1, hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 0 }, ipv6: { dst: "2001:db8:e::1", trafficClass: 2 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 2, hopLimit: any }, udp: {}] }]
      - from: src
        covers: [rfc6040/4.2/not-ect]
        send: [ipv6: { dst: $dut.sid, trafficClass: 1 }, ipv6: { dst: "2001:db8:e::1", trafficClass: 0 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 0, hopLimit: any }, udp: {}] }]
      - from: src
        covers: [rfc6040/4.2/not-ect]
        send: [ipv6: { dst: $dut.sid, trafficClass: 2 }, ipv6: { dst: "2001:db8:e::1", trafficClass: 0 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 0, hopLimit: any }, udp: {}] }]

  - id: $each.name-drops
    title: $each.name drops an IPv6 packet that cannot carry the congestion mark
    covers: [rfc6040/4.2/drop]
    each: *behaviors
    tags: $each.tags
    configure: { dut: $each.dut }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 3 }, ipv6: { dst: "2001:db8:e::1", trafficClass: 0 }, udp: {}]
        expect: []
        twin: { change: { ipv6: { trafficClass: 0 } }, reaches: dst }
