# Elsewhere a router is given its neighbours' MAC addresses. Here it has to ask for them.
suite: rfc4861/resolution
title: Finding a neighbour's MAC address

cases:
  - id: host
    title: The first packet for a neighbour waits for its address, and the next follows at once
    covers: [rfc4861/7.2.2/queue]
    lab: fork
    configure:
      dut: { ports: { alt: { discover: true } }, routes: [{ prefix: "2001:db8:f::/48", via: alt }] }
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: 63 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $alt.address }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: 63 }, udp: {}] }]

  - id: routers
    title: Two routers resolve each other's addresses
    covers: [rfc4861/7.2.4/answer]
    lab: triangle
    configure:
      head: { ports: { tail: { discover: true } } }
      tail: { ports: { head: { discover: true } } }
    steps:
      - from: src
        send: [ipv6: { dst: $dst.address }, udp: {}]
        expect:
          - { link: head -> tail, packet: [ipv6: { hopLimit: 63 }, udp: {}] }
          - { link: tail -> dst, packet: [ipv6: { hopLimit: 62 }, udp: {}] }
      - from: dst
        send: [ipv6: { dst: $src.address }, udp: {}]
        expect:
          - { link: tail -> head, packet: [ipv6: { hopLimit: 63 }, udp: {}] }
          - { link: head -> src, packet: [ipv6: { hopLimit: 62 }, udp: {}] }

  - id: arp
    title: Two routers resolve each other's IPv4 addresses with ARP
    covers: [rfc1812/3.3.2/arp]
    lab: triangle
    configure:
      head: { ports: { tail: { discover: true } } }
      tail: { ports: { head: { discover: true }, dst: { discover: true } } }
    steps:
      - from: src
        send: [ipv4: { dst: $dst.ipv4 }, udp: {}]
        expect:
          - { link: head -> tail, packet: [ipv4: { ttl: 63 }, udp: {}] }
          - { link: tail -> dst, packet: [ipv4: { ttl: 62 }, udp: {}] }

  # Nobody on the link to dst has these addresses. By default a router asks three times, a second apart.
  - id: no-answer
    title: A packet for a neighbour that does not answer draws Address Unreachable
    covers: [rfc4861/7.2.2/unreachable]
    lab: line
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:1ab:2::99" }, udp: {}]
        within: 10000
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: 3 } }]
        twin: { change: { ipv6: { dst: $dst.address } }, reaches: dst }

  - id: no-arp-answer
    title: A packet for an IPv4 neighbour that does not answer draws Host Unreachable
    covers: [rfc1812/3.3.2/unreachable]
    lab: line
    steps:
      - from: src
        send: [ipv4: { dst: 198.18.2.99 }, udp: {}]
        within: 10000
        expect: [{ link: dut -> src, icmp: { type: 3, code: 1 } }]
        twin: { change: { ipv4: { dst: $dst.ipv4 } }, reaches: dst }
