# Src is a customer in the table red, and dst the core. The default table knows the customer's addresses too, and leads
# them to alt: whatever leaks out of the VRF shows up there.
suite: rfc4364/vrf
title: Packets in a VRF, and those that the router itself sends from it
lab: fork
tags: [l3vpn]
anyForm: true

configure:
  dut:
    encapsulationSource: "2001:db8:d::100"
    ports: { src: { table: red } }
    routes:
      - { prefix: "2001:db8:f::/48", via: dst }

cases:
  - id: tables-ipv6
    title: One IPv6 address leads into the tunnel from the VRF, and elsewhere from the core
    covers: [rfc4364/3.1/ingress-vrf, rfc4364/5/tunnel]
    configure: &ipv6
      dut:
        sids: { vpn: { sid: "2001:db8:d::d", behavior: End.DT6, table: red } }
        routes:
          - { prefix: "2001:db8:e::/48", table: red, behavior: H.Encaps, segments: ["2001:db8:f::d"] }
          - { prefix: "2001:db8:c::/48", table: red, via: src }
          - { prefix: "2001:db8:e::/48", via: alt }
          - { prefix: "2001:db8:c::/48", via: alt }
    steps:
      - from: src
        send: [ipv6: { src: "2001:db8:c::1", dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::d" }, srh: { segmentList: ["2001:db8:f::d"] }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: dst
        covers: [rfc4364/3.1/default-table]
        send: [ipv6: { dst: "2001:db8:c::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]

  - id: error-to-local-site-ipv6
    title: An IPv6 error about a local customer's packet stays in the VRF
    covers: [rfc4364/4/address-spaces, rfc4443/3.3/time-exceeded]
    configure: *ipv6
    steps:
      - from: src
        send: [ipv6: { src: "2001:db8:c::1", dst: "2001:db8:c::2", hopLimit: 1 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { dst: "2001:db8:e::1", hopLimit: 9 } }, reaches: dst }

  - id: error-to-remote-site-ipv6
    title: An IPv6 error about a remote customer's packet goes back through the tunnel
    covers: [rfc4364/4/address-spaces, rfc4443/3.3/time-exceeded]
    configure: *ipv6
    steps:
      - from: dst
        send: [ipv6: { dst: $dut.vpn }, ipv6: { src: "2001:db8:e::1", dst: "2001:db8:c::1", hopLimit: 1 }, udp: {}]
        expect: [{ link: dut -> dst, icmpv6: { type: 3, code: 0 }, to: "2001:db8:e::1", within: [ipv6: { dst: "2001:db8:f::d" }, srh: { segmentList: ["2001:db8:f::d"] }] }]
        twin: { change: { "ipv6[1]": { hopLimit: 9 } }, reaches: src }

  - id: too-big-to-remote-site-ipv6
    title: A remote IPv6 customer learns the MTU of the local site's link through the tunnel
    covers: [rfc4364/4/address-spaces, rfc4443/3.2/too-big]
    configure: *ipv6
    steps:
      - { link: dut -> src, mtu: 1400 }
      - from: dst
        send: [ipv6: { dst: $dut.vpn }, ipv6: { src: "2001:db8:e::1", dst: "2001:db8:c::1" }, udp: {}, payload: { length: 1400 }]
        expect: [{ link: dut -> dst, icmpv6: { type: 2, mtu: 1400 }, to: "2001:db8:e::1", within: [ipv6: { dst: "2001:db8:f::d" }, srh: { segmentList: ["2001:db8:f::d"] }] }]
        twin: { change: { payload: { length: 1300 } }, reaches: src }

  - id: ping-ipv6
    title: The PE's IPv6 address in the VRF answers a remote site through the tunnel, and a local one directly
    covers: [rfc4364/4/address-spaces, rfc4443/4.2/echo]
    configure: *ipv6
    steps:
      - from: dst
        send: [ipv6: { dst: $dut.vpn }, ipv6: { src: "2001:db8:e::1", dst: $dut.address.src }, icmpv6: { type: 128 }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::d", hopLimit: any, trafficClass: any, flowLabel: any }
              - srh: { segmentList: ["2001:db8:f::d"] }
              - ipv6: { src: $dut.address.src, dst: "2001:db8:e::1", hopLimit: any, trafficClass: any, flowLabel: any }
              - icmpv6: { type: 129 }
      - from: src
        send: [ipv6: { src: "2001:db8:c::1", dst: $dut.address.src }, icmpv6: { type: 128 }]
        expect: [{ link: dut -> src, packet: [ipv6: { src: $dut.address.src, dst: "2001:db8:c::1", hopLimit: any, trafficClass: any, flowLabel: any }, icmpv6: { type: 129 }] }]

  - id: default-route-ipv6
    title: A VRF's default route does not catch the outer header of an IPv6 packet
    covers: [rfc4364/4.3.2/underlay, rfc8986/5.1/S06]
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", table: red, behavior: H.Encaps, segments: ["2001:db8:f::d"] }, { prefix: "::/0", table: red, via: src }] }
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::d" }, srh: { segmentList: ["2001:db8:f::d"] }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: no-route-ipv6
    title: An IPv6 packet that has no route in its VRF does not fall back on the default table
    covers: [rfc4364/3.1/ingress-vrf]
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", table: red, behavior: H.Encaps, segments: ["2001:db8:f::d"] }, { prefix: "2001:db8:c::/48", via: alt }] }
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:c::1" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
        twin: { change: { ipv6: { dst: "2001:db8:e::1" } }, reaches: dst }

  - id: tables-ipv4
    title: One IPv4 address leads into the tunnel from the VRF, and elsewhere from the core
    covers: [rfc4364/3.1/ingress-vrf, rfc4364/5/tunnel]
    configure: &ipv4
      dut:
        sids: { vpn: { sid: "2001:db8:d::d", behavior: End.DT4, table: red } }
        routes:
          - { prefix: 203.0.113.0/24, table: red, behavior: H.Encaps, segments: ["2001:db8:f::d"] }
          - { prefix: 198.51.100.0/24, table: red, via: src }
          - { prefix: 203.0.113.0/24, via: alt }
          - { prefix: 198.51.100.0/24, via: alt }
    steps:
      - from: src
        send: [ipv4: { src: 198.51.100.1, dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::d" }, srh: { segmentList: ["2001:db8:f::d"] }, ipv4: { ttl: any }, udp: {}] }]
      - from: dst
        covers: [rfc4364/3.1/default-table]
        send: [ipv4: { dst: 198.51.100.1 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv4: { ttl: any }, udp: {}] }]

  - id: error-to-local-site-ipv4
    title: An IPv4 error about a local customer's packet stays in the VRF
    covers: [rfc4364/4/address-spaces, rfc1812/5.2.7.3/ttl]
    configure: *ipv4
    steps:
      - from: src
        send: [ipv4: { src: 198.51.100.1, dst: 198.51.100.2, ttl: 1 }, udp: {}]
        expect: [{ link: dut -> src, icmp: { type: 11, code: 0 } }]
        twin: { change: { ipv4: { dst: 203.0.113.1, ttl: 9 } }, reaches: dst }

  - id: error-to-remote-site-ipv4
    title: An IPv4 error about a remote customer's packet goes back through the tunnel
    covers: [rfc4364/4/address-spaces, rfc1812/5.2.7.3/ttl]
    configure: *ipv4
    steps:
      - from: dst
        send: [ipv6: { dst: $dut.vpn }, ipv4: { src: 203.0.113.1, dst: 198.51.100.1, ttl: 1 }, udp: {}]
        expect: [{ link: dut -> dst, icmp: { type: 11, code: 0 }, to: 203.0.113.1, within: [ipv6: { dst: "2001:db8:f::d" }, srh: { segmentList: ["2001:db8:f::d"] }] }]
        twin: { change: { "ipv4[0]": { ttl: 9 } }, reaches: src }

  - id: too-big-to-remote-site-ipv4
    title: A remote IPv4 customer learns the MTU of the local site's link through the tunnel
    covers: [rfc4364/4/address-spaces, rfc1812/5.2.7.1/too-big]
    configure: *ipv4
    steps:
      - { link: dut -> src, mtu: 1400 }
      - from: dst
        send: [ipv6: { dst: $dut.vpn }, ipv4: { src: 203.0.113.1, dst: 198.51.100.1, dontFragment: 1 }, udp: {}, payload: { length: 1400 }]
        expect: [{ link: dut -> dst, icmp: { type: 3, code: 4, mtu: 1400 }, to: 203.0.113.1, within: [ipv6: { dst: "2001:db8:f::d" }, srh: { segmentList: ["2001:db8:f::d"] }] }]
        twin: { change: { payload: { length: 1300 } }, reaches: src }

  - id: ping-ipv4
    title: The PE's IPv4 address in the VRF answers a remote site through the tunnel, and a local one directly
    covers: [rfc4364/4/address-spaces, rfc1812/4.3.3.6/echo]
    configure: *ipv4
    steps:
      - from: dst
        send: [ipv6: { dst: $dut.vpn }, ipv4: { src: 203.0.113.1, dst: $dut.ipv4.src }, icmp: { type: 8 }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::d", hopLimit: any, trafficClass: any, flowLabel: any }
              - srh: { segmentList: ["2001:db8:f::d"] }
              - ipv4: { src: $dut.ipv4.src, dst: 203.0.113.1, ttl: any, identification: any, dontFragment: any }
              - icmp: { type: 0 }
      - from: src
        send: [ipv4: { src: 198.51.100.1, dst: $dut.ipv4.src }, icmp: { type: 8 }]
        expect: [{ link: dut -> src, packet: [ipv4: { src: $dut.ipv4.src, dst: 198.51.100.1, ttl: any, identification: any, dontFragment: any }, icmp: { type: 0 }] }]

  - id: default-route-ipv4
    title: A VRF's default route does not catch the outer header of an IPv4 packet
    covers: [rfc4364/4.3.2/underlay, rfc8986/5.1/S06]
    configure:
      dut: { routes: [{ prefix: 203.0.113.0/24, table: red, behavior: H.Encaps, segments: ["2001:db8:f::d"] }, { prefix: "::/0", table: red, via: src }] }
    steps:
      - from: src
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::d" }, srh: { segmentList: ["2001:db8:f::d"] }, ipv4: { ttl: any }, udp: {}] }]

  - id: no-route-ipv4
    title: An IPv4 packet that has no route in its VRF does not fall back on the default table
    covers: [rfc4364/3.1/ingress-vrf]
    configure:
      dut: { routes: [{ prefix: 203.0.113.0/24, table: red, behavior: H.Encaps, segments: ["2001:db8:f::d"] }, { prefix: 198.51.100.0/24, via: alt }] }
    steps:
      - from: src
        send: [ipv4: { dst: 198.51.100.1 }, udp: {}]
        expect: [{ link: dut -> src, icmp: { type: 3, code: any }, optional: true }]
        twin: { change: { ipv4: { dst: 203.0.113.1 } }, reaches: dst }

  - id: two-local-sites
    title: Two sites of one VPN on the same PE reach each other without a tunnel
    covers: [rfc4364/5/local]
    configure:
      dut:
        ports: { alt: { table: red } }
        routes: [{ prefix: "::/0", table: red, behavior: H.Encaps, segments: ["2001:db8:f::d"] }]
    steps:
      - from: src
        send: [ipv6: { dst: $alt.address }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: 63 }, udp: {}] }]
        twin: { change: { ipv6: { dst: "2001:db8:e::1" } }, reaches: dst }

  - id: sid-from-customer
    title: A customer cannot reach another VPN through its service SID
    covers: [rfc4364/3.1/ingress-vrf, rfc4364/6/no-tunnel-from-outside]
    configure:
      dut:
        ports: { alt: { table: blue } }
        sids: { blue: { sid: "2001:db8:d::b", behavior: End.DT6, table: blue } }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.blue }, ipv6: { dst: $alt.address }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
        twin: { from: dst, reaches: alt }
