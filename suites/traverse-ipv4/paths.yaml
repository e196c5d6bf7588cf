suite: traverse-ipv4/paths
anyForm: true
provisional: the tunnel entry's layout and type values are assumed

anchors:
  ipInIp: &ipInIp { type: ipInIp, src: 192.168.0.1, dst: 192.168.0.2 }
  udp: &udp { type: udp, src: 192.168.0.1, dst: 192.168.0.2, srcPort: 50000, dstPort: 50001 }
  vxlan: &vxlan { type: vxlan, src: 192.168.0.1, dst: 192.168.0.2, srcPort: 50000, vni: 7 }
  outer: &outer { ipv4: { src: 192.168.0.1, dst: 192.168.0.2 } }
  inner: &inner { ipv6: { hopLimit: { oneOf: [19, 20] } } }
  carried: &carried { ipv6: { dst: $dst.address, hopLimit: 20 } }

cases:
  - id: $each.type
    title: An SRv6 path crosses a router that has only IPv4, in a $each.type tunnel
    covers: [traverse-ipv4/3.2/tunnel, traverse-ipv4/3.2/order, traverse-ipv4/3.2.1.1/$each.type]
    lab: chain
    tags: [multi-hop]
    each:
      - { type: ipInIp, tunnel: *ipInIp, headers: [*outer] }
      - { type: udp, tunnel: *udp, headers: [*outer, udp: { srcPort: 50000, dstPort: 50001 }] }
      - { type: vxlan, tunnel: *vxlan, headers: [*outer, udp: { dstPort: 4789 }, vxlan: { vni: 7 }, ethernet: { src: any, dst: any }] }
    configure:
      r1: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: [$r2.enter, $r2.tunnel, $r4.exit] }] }
      r2:
        locator: "a::/64"
        sids: { enter: { sid: "a::1:200", behavior: End.4 } }
        ipv4Tunnels: { tunnel: $each.tunnel }
        routes: &to-far-end [{ prefix: 192.168.0.2/32, via: r3 }]
      r3: { ipv4Only: true, routes: [{ prefix: 192.168.0.2/32, via: r4 }] }
      r4:
        tunnelEnds: [$each.tunnel]
        sids: { exit: { sid: "b::d", behavior: End.DX6, via: dst } }
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1", hopLimit: 20 }, tcp: {}]
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { dst: $r2.enter }
              - srh: { segmentList: [$r4.exit, $r2.tunnel, $r2.enter], segmentsLeft: 2 }
              - *inner
              - tcp: {}
          - link: r2 -> r3
            packet: &tunnelled [$each.headers, ipv6: { dst: $r4.exit }, srh: { segmentsLeft: 0 }, *inner, tcp: {}]
          - { link: r3 -> r4, packet: *tunnelled }
          - { link: r4 -> dst, packet: [ipv6: { hopLimit: { oneOf: [18, 19] } }, tcp: {}] }

  - id: far-end
    title: The far end takes packets out of its own tunnels only
    covers: [traverse-ipv4/3.2.1.1/ipInIp, traverse-ipv4/3.2.1.1/udp, traverse-ipv4/3.2.1.1/vxlan]
    provisional: the draft leaves the far end open; it is read as an ordinary tunnel interface
    lab: line
    configure:
      dut:
        tunnelEnds: [*udp, *vxlan, { type: ipInIp, src: 192.168.0.9, dst: 192.168.0.2 }]
    steps:
      - from: src
        send: [*outer, udp: { dstPort: 4789 }, vxlan: { vni: 7 }, ethernet: {}, *carried, tcp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: 19 }, tcp: {}] }]
      - { from: src, send: [*outer, udp: { dstPort: 4789 }, vxlan: { vni: 8 }, ethernet: {}, *carried, tcp: {}], expect: [] }
      - from: src
        send: [*outer, udp: { dstPort: 4789 }, vxlan: { vni: 7 }, ethernet: { etherType: 0x88b5 }, *carried, tcp: {}]
        expect: []
      - { from: src, send: [*outer, *carried, tcp: {}], expect: [] }
      - from: src
        send: [ipv4: { src: 192.168.0.9, dst: 192.168.0.2 }, udp: { dstPort: 50001 }, *carried, tcp: {}]
        expect: []
