# The block is fcbb:bb00::/32. The router is node 100, and e001 is a function of its own. uN and uA have PSP and USD.
# Only the SID's own way leads to dst: where uA falls back on the table, the packet shows up at alt.
suite: usid/endpoints
title: uN and uA with PSP and USD together
lab: fork
tags: [usid]

anchors:
  uN: &uN
    sids: { sid: { sid: "fcbb:bb00:100::", behavior: uN } }
    routes: [{ prefix: "fcbb:bb00::/32", via: dst }, { prefix: "2001:db8:e::/48", via: dst }, { prefix: 203.0.113.0/24, via: dst }]
  to-alt: &to-alt [{ prefix: "fcbb:bb00::/32", via: alt }, { prefix: "2001:db8:e::/48", via: alt }, { prefix: 203.0.113.0/24, via: alt }]
  behaviors: &behaviors
    - { name: uN, csid: "100", shift: rfc9800/4.1.1/N08, expose: [rfc8986/4.16.3/End-S03, rfc8986/4.16.3/End-S06], dut: *uN }
    - name: uA
      csid: e001
      shift: rfc9800/4.1.2/N08
      expose: [rfc8986/4.16.3/End.X-S03]
      dut: { sids: { sid: { sid: "fcbb:bb00:e001::", behavior: uA, via: dst } }, routes: *to-alt }

cases:
  - id: $each.name-every-position
    title: $each.name shifts a container with five, four, three, two and one CSIDs behind it, and decapsulates none
    covers: [$each.shift, rfc9800/4.1/lengths, rfc9800/4.1.7/USD]
    each: *behaviors
    configure: { dut: $each.dut }
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:$each.csid:200:e002:400:ffff:e046", hopLimit: 30 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200:e002:400:ffff:e046:0", hopLimit: 29 }, ipv6: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:$each.csid:200:e002:400:ffff:0", hopLimit: 30 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200:e002:400:ffff::", hopLimit: 29 }, ipv6: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:$each.csid:200:e002:400::", hopLimit: 30 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200:e002:400::", hopLimit: 29 }, ipv6: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:$each.csid:200:e002::", hopLimit: 30 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200:e002::", hopLimit: 29 }, ipv6: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:$each.csid:200::", hopLimit: 30 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 29 }, ipv6: {}, udp: {}] }]

  - id: $each.name-every-position-with-srh
    title: $each.name leaves the SRH alone at every position but the last, however many segments are left
    covers: [$each.shift, rfc9800/4.1.7/PSP, rfc9800/4.1.7/USD]
    each: *behaviors
    configure: { dut: $each.dut }
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:$each.csid:200:e002:400:ffff:e046", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200:e002:400:ffff:e046:0", hopLimit: 29 }, srh: {}, ipv6: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:$each.csid:200:e002:400:ffff:0", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:900::", "fcbb:bb00:700:800::"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200:e002:400:ffff::", hopLimit: 29 }, srh: {}, ipv6: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:$each.csid:200:e002:400::", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:$each.csid:200:e002:400::"], segmentsLeft: 0 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200:e002:400::", hopLimit: 29 }, srh: {}, ipv6: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:$each.csid:200:e002::", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200:e002::", hopLimit: 29 }, srh: {}, ipv6: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:$each.csid:200::", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 29 }, srh: {}, ipv6: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:$each.csid:200::", hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:$each.csid:200::"], segmentsLeft: 0 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 29 }, srh: {}, ipv6: {}, udp: {}] }]

  - id: $each.name-next-container
    title: $each.name, last in its container, takes the next one and keeps an SRH that has more
    covers: [rfc9800/4.1.1/N01, rfc8986/4.16.1.2/S14.1]
    each: *behaviors
    configure: { dut: $each.dut }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid, hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:900::", "fcbb:bb00:700:800::"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:700:800::", hopLimit: 29 }, srh: { segmentsLeft: 1 }, ipv6: {}, udp: {}] }]

  - id: $each.name-last-container
    title: $each.name pops a reduced or a full SRH when it takes the last container, and keeps the outer header
    covers: [rfc9800/4.1.7/PSP, rfc8986/4.16/combinations]
    each: *behaviors
    configure: { dut: $each.dut }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid, hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:700:800::", hopLimit: 29 }, ipv6: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, hopLimit: 30 }, srh: { segmentList: ["fcbb:bb00:700:800::", "fcbb:bb00:50:$each.csid::"], segmentsLeft: 1 }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:700:800::", hopLimit: 29 }, ipv4: {}, udp: {}] }]

  - id: $each.name-last-segment
    title: $each.name, last in the whole list, exposes IPv6 and IPv4, with an SRH and without
    covers: [rfc9800/4.1.7/USD, $each.expose, rfc8986/4.16/combinations]
    each: *behaviors
    configure: { dut: $each.dut }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: 19 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1, ttl: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: 19 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["fcbb:bb00:50:$each.csid::"], segmentsLeft: 0 }, ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: 19 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["fcbb:bb00:50:$each.csid::"], segmentsLeft: 0 }, ipv4: { dst: 203.0.113.1, ttl: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: 19 }, udp: {}] }]

  - id: $each.name-hop-limit-exceeded
    title: $each.name answers hop limit 1 with Time Exceeded, in place of a shift or a pop
    covers: [rfc9800/4.1.1/N03]
    each: *behaviors
    configure: { dut: $each.dut }
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:$each.csid:200::", hopLimit: 1 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "fcbb:bb00:200::" }]
        twin: { change: { ipv6: { hopLimit: 2 } }, expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: any }, ipv6: {}, udp: {}] }] }
      - from: src
        covers: [rfc8986/4.1/S06]
        send: [ipv6: { dst: $dut.sid, hopLimit: 1 }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
