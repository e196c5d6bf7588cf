# First and third are remote PEs. Second is a customer in the table red.
suite: rfc4659/egress
title: VPN-IPv6 routes from the egress PE
lab: peers
tags: [control-plane, l3vpn]

configure:
  dut:
    ports: { second: { table: red } }
    sids: { vpn: { sid: "2001:db8:d:1:a::", behavior: End.DT46, table: red } }
    speaker:
      as: 65000
      routerId: 192.0.2.1
      neighbors: { first: { families: [ipv4-vpn, ipv6-vpn] }, third: { families: [ipv4-vpn, ipv6-vpn] } }
    serviceRoutes:
      structure: { block: 48, node: 16, function: 16, argument: 0 }
      routes:
        - { sid: vpn, prefix: $second.subnet, rd: "65000:1", target: "65000:7" }
        - { sid: vpn, prefix: $second.ipv4Subnet, rd: "65000:1", target: "65000:7" }

cases:
  - id: next-hop
    title: A PE advertises an IPv6 site with its own address, under a zero RD, as the next hop
    covers: [rfc4659/3.2.1.1/next-hop, rfc4659/3.2/family]
    steps:
      - observe:
          - { link: dut -> first, family: ipv6-vpn, announced: { rd: "65000:1", prefix: $second.subnet }, nextHop: { inside: "2000::/3" } }

  - id: capability
    title: A neighbour that has not offered VPN-IPv6 gets only the IPv4 routes
    covers: [rfc4659/3.4/capability]
    steps:
      - { from: third, open: { families: [ipv4-vpn] } }
      - observe:
          - { link: dut -> first, family: ipv6-vpn, announced: { prefix: $second.subnet } }
          - { link: dut -> third, family: ipv4-vpn, announced: { prefix: $second.ipv4Subnet } }
          - { link: dut -> third, family: ipv6-vpn, absent: any }
