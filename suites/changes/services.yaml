# Each case adds a SID while the router runs, changes it, removes it and adds it again.
# "other" is its neighbour in the table, starts out the same, and must stay as it is.
suite: changes/services
title: Service SIDs, changed while the router runs
lab: fork
tags: [change]

cases:
  - id: End.DX6
    title: End.DX6 moves to another neighbour
    covers: [rfc8986/4.4/UL-S03]
    configure:
      dut:
        sids: { other: { sid: "2001:db8:d::2", behavior: End.DX6, via: dst } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX6, via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX6, via: alt } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX6, via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]

  - id: $each.name-ipv6
    title: $each.name takes IPv6 to another table
    covers: [$each.rule]
    each:
      - { name: End.DT6, rule: rfc8986/4.6/UL-S03 }
      - { name: End.DT46, rule: rfc8986/4.8/UL-S07 }
    configure:
      dut:
        ports: { dst: { table: red }, alt: { table: blue } }
        routes: [{ prefix: "2001:db8:e::/48", table: red, via: dst }, { prefix: "2001:db8:e::/48", table: blue, via: alt }]
        sids: { other: { sid: "2001:db8:d::2", behavior: $each.name, table: red } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: $each.name, table: red } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: $each.name, table: blue } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: $each.name, table: red } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]

  - id: $each.name-ipv6
    title: $each.name takes IPv6 to another table
    covers: [$each.rule]
    each:
      - { name: uDT6, rule: rfc8986/4.6/UL-S03 }
      - { name: uDT46, rule: rfc8986/4.8/UL-S07 }
    tags: [usid]
    configure:
      dut:
        ports: { dst: { table: red }, alt: { table: blue } }
        routes: [{ prefix: "2001:db8:e::/48", table: red, via: dst }, { prefix: "2001:db8:e::/48", table: blue, via: alt }]
        sids: { other: { sid: "fcbb:bb00:100:e002::", behavior: $each.name, table: red } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:100:e001::", behavior: $each.name, table: red } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:100:e001::", behavior: $each.name, table: blue } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:100:e001::", behavior: $each.name, table: red } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]

  - id: End.DX4
    title: End.DX4 moves to another neighbour
    covers: [rfc8986/4.5/UL-S03]
    configure:
      dut:
        sids: { other: { sid: "2001:db8:d::2", behavior: End.DX4, via: dst } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX4, via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX4, via: alt } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv4: { ttl: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX4, via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]

  - id: $each.name-ipv4
    title: $each.name takes IPv4 to another table
    covers: [$each.rule]
    each:
      - { name: End.DT4, rule: rfc8986/4.7/UL-S03 }
      - { name: End.DT46, rule: rfc8986/4.8/UL-S03 }
    configure:
      dut:
        ports: { dst: { table: red }, alt: { table: blue } }
        routes: [{ prefix: 203.0.113.0/24, table: red, via: dst }, { prefix: 203.0.113.0/24, table: blue, via: alt }]
        sids: { other: { sid: "2001:db8:d::2", behavior: $each.name, table: red } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: $each.name, table: red } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: $each.name, table: blue } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv4: { ttl: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: $each.name, table: red } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]

  - id: $each.name-ipv4
    title: $each.name takes IPv4 to another table
    covers: [$each.rule]
    each:
      - { name: uDT4, rule: rfc8986/4.7/UL-S03 }
      - { name: uDT46, rule: rfc8986/4.8/UL-S03 }
    tags: [usid]
    configure:
      dut:
        ports: { dst: { table: red }, alt: { table: blue } }
        routes: [{ prefix: 203.0.113.0/24, table: red, via: dst }, { prefix: 203.0.113.0/24, table: blue, via: alt }]
        sids: { other: { sid: "fcbb:bb00:100:e002::", behavior: $each.name, table: red } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:100:e001::", behavior: $each.name, table: red } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:100:e001::", behavior: $each.name, table: blue } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv4: { ttl: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "fcbb:bb00:100:e001::", behavior: $each.name, table: red } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]

  - id: End.X-USD
    title: End.X with USD takes the exposed packet to another neighbour
    covers: [rfc8986/4.16.3/End.X-S03]
    configure:
      dut:
        sids: { other: { sid: "2001:db8:d::2", behavior: End.X, via: dst, flavors: [USD] } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst, flavors: [USD] } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: alt, flavors: [USD] } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv4: { ttl: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst, flavors: [USD] } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: any }, udp: {}] }]

  - id: End.DX2
    title: End.DX2 moves to another circuit
    covers: [rfc8986/4.9/UL-S03]
    configure:
      dut:
        sids: { other: { sid: "2001:db8:d::2", behavior: End.DX2, via: dst } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX2, via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }, vlan: { id: 10 }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ethernet: {}, vlan: {}, ipv4: {}, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX2, via: alt } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }, vlan: { id: 10 }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ethernet: {}, vlan: {}, ipv4: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }, vlan: { id: 10 }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ethernet: {}, vlan: {}, ipv4: {}, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }, vlan: { id: 10 }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }, vlan: { id: 10 }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ethernet: {}, vlan: {}, ipv4: {}, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX2, via: dst } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }, vlan: { id: 10 }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ethernet: {}, vlan: {}, ipv4: {}, udp: {}] }]

  - id: $each.name
    title: $each.name moves to another layer-2 table
    covers: [$each.rule]
    each:
      - { name: End.DX2V, rule: rfc8986/4.10/UL-S03 }
      - { name: End.DT2U, rule: rfc8986/4.11/UL-S08 }
      - { name: End.DT2M, rule: rfc8986/4.12/UL-S04 }
    configure:
      dut:
        l2Tables:
          red: { ports: [dst], vlans: [{ id: 10, via: dst }] }
          blue: { ports: [alt], vlans: [{ id: 10, via: alt }] }
        sids: { other: { sid: "2001:db8:d::2", behavior: $each.name, l2Table: red } }
    steps:
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: $each.name, l2Table: red } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }, vlan: { id: 10 }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ethernet: {}, vlan: {}, ipv4: {}, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: $each.name, l2Table: blue } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }, vlan: { id: 10 }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ethernet: {}, vlan: {}, ipv4: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }, vlan: { id: 10 }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ethernet: {}, vlan: {}, ipv4: {}, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        covers: [rfc8402/3.1.3/explicit]
        send: [ipv6: { dst: $dut.sid }, ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }, vlan: { id: 10 }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
      - from: src
        send: [ipv6: { dst: $dut.other }, ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }, vlan: { id: 10 }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ethernet: {}, vlan: {}, ipv4: {}, udp: {}] }]
      - configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: $each.name, l2Table: red } } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ethernet: { src: "02:00:00:aa:00:01", dst: "02:00:00:bb:00:02" }, vlan: { id: 10 }, ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ethernet: {}, vlan: {}, ipv4: {}, udp: {}] }]
