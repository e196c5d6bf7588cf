# The router is node 100, and e000 is the function of its VPN. The VPN's table leads to dst, and the main table to alt.
suite: usid/decapsulation
title: uDT4, uDT6 and uDT46
lab: fork
tags: [usid]

configure:
  dut:
    ports: { dst: { table: blue } }
    routes:
      - { prefix: "2001:db8:e::/48", via: dst, table: blue }
      - { prefix: 203.0.113.0/24, via: dst, table: blue }
      - { prefix: "2001:db8:e::/48", via: alt }
      - { prefix: 203.0.113.0/24, via: alt }

cases:
  - id: $each.name-ipv6
    title: $each.name routes IPv6 in its table, without an SRH and under one that holds the whole container
    covers: [$each.lookup]
    each: &ipv6 [{ name: uDT6, lookup: rfc8986/4.6/UL-S04, section: "4.6" }, { name: uDT46, lookup: rfc8986/4.8/UL-S08, section: "4.8" }]
    configure: &combined { dut: { sids: { vpn: { sid: "fcbb:bb00:100:e000::", behavior: $each.name, table: blue } } } }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.vpn }, ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: 19 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.vpn }, srh: { segmentList: ["fcbb:bb00:500:600:100:e000::"], segmentsLeft: 0 }, ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: 19 }, udp: {}] }]

  - id: $each.name-ipv6-local
    title: $each.name as a local CSID takes IPv6 behind uN, behind the neighbour's uA, and from the next container
    covers: [$each.lookup, rfc9800/4.1.1/N08]
    each: *ipv6
    configure:
      dut:
        sids:
          node: { sid: "fcbb:bb00:100::", behavior: uN, flavors: [] }
          vpn: { sid: "fcbb:bb00:e000::", behavior: $each.name, table: blue }
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:e000::" }, ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: 19 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.vpn }, ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: 19 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.node }, srh: { segmentList: [$dut.vpn], segmentsLeft: 1 }, ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: 19 }, udp: {}] }]

  - id: $each.name-ipv6-not-last
    title: $each.name refuses IPv6 when another container is left
    covers: [rfc8986/$each.section/S03]
    each: *ipv6
    configure: *combined
    steps:
      - from: src
        send: [ipv6: { dst: $dut.vpn }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentsLeft: 0 } }, reaches: dst }

  - id: $each.name-ipv4
    title: $each.name routes IPv4 in its table, without an SRH and under one that holds the whole container
    covers: [$each.lookup]
    each: &ipv4 [{ name: uDT4, lookup: rfc8986/4.7/UL-S04, section: "4.7" }, { name: uDT46, lookup: rfc8986/4.8/UL-S04, section: "4.8" }]
    configure: *combined
    steps:
      - from: src
        send: [ipv6: { dst: $dut.vpn }, ipv4: { dst: 203.0.113.1, ttl: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: 19 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.vpn }, srh: { segmentList: ["fcbb:bb00:500:600:100:e000::"], segmentsLeft: 0 }, ipv4: { dst: 203.0.113.1, ttl: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: 19 }, udp: {}] }]

  - id: $each.name-ipv4-local
    title: $each.name as a local CSID takes IPv4 behind uN, behind the neighbour's uA, and from the next container
    covers: [$each.lookup, rfc9800/4.1.1/N08]
    each: *ipv4
    configure:
      dut:
        sids:
          node: { sid: "fcbb:bb00:100::", behavior: uN, flavors: [] }
          vpn: { sid: "fcbb:bb00:e000::", behavior: $each.name, table: blue }
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:e000::" }, ipv4: { dst: 203.0.113.1, ttl: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: 19 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.vpn }, ipv4: { dst: 203.0.113.1, ttl: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: 19 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.node }, srh: { segmentList: [$dut.vpn], segmentsLeft: 1 }, ipv4: { dst: 203.0.113.1, ttl: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: 19 }, udp: {}] }]

  - id: $each.name-ipv4-not-last
    title: $each.name refuses IPv4 when another container is left
    covers: [rfc8986/$each.section/S03]
    each: *ipv4
    configure: *combined
    steps:
      - from: src
        send: [ipv6: { dst: $dut.vpn }, srh: { segmentList: ["fcbb:bb00:700:800::"], segmentsLeft: 1 }, ipv4: { dst: 203.0.113.1, ttl: 20 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentsLeft: 0 } }, reaches: dst }

  - id: beside-uN
    title: uDT46 wins over the uN whose prefix holds it, although uN would decapsulate into the main table
    covers: [rfc8754/4.3/longest-match, rfc8986/4.8/UL-S08]
    configure:
      dut:
        sids:
          node: { sid: "fcbb:bb00:100::", behavior: uN }
          vpn: { sid: "fcbb:bb00:100:e000::", behavior: uDT46, table: blue }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.vpn }, ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: 19 }, udp: {}] }]
      - from: src
        covers: [rfc8986/4.16.3/End-S03]
        send: [ipv6: { dst: $dut.node }, ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: 19 }, udp: {}] }]

  - id: uDT6-other-version
    title: uDT6 refuses the other IP version
    covers: [rfc8986/4.6/UL-S06]
    configure: { dut: { sids: { vpn: { sid: "fcbb:bb00:100:e000::", behavior: uDT6, table: blue } } } }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.vpn }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin: { send: [ipv6: { dst: $dut.vpn }, ipv6: { dst: "2001:db8:e::1" }, udp: {}], reaches: dst }

  - id: uDT4-other-version
    title: uDT4 refuses the other IP version
    covers: [rfc8986/4.7/UL-S06]
    configure: { dut: { sids: { vpn: { sid: "fcbb:bb00:100:e000::", behavior: uDT4, table: blue } } } }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.vpn }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin: { send: [ipv6: { dst: $dut.vpn }, ipv4: { dst: 203.0.113.1 }, udp: {}], reaches: dst }
