# A flow goes to alt, and everything else to dst. Each row sends packets at both edges of the match, and just outside.
suite: rfc8939/identification
lab: fork

configure:
  dut:
    routes: [{ prefix: "2001:db8:f::/48", via: dst }, { prefix: 203.0.113.0/24, via: dst }]

anchors:
  - &v6 { ipv6: { dst: "2001:db8:f::1" } }
  - &v4 { ipv4: { dst: 203.0.113.1 } }
  - &flow { from: src, expect: [link: dut -> alt] }
  - &other { from: src, expect: [link: dut -> dst] }
  - &versions
    - { name: ipv6, ip: *v6, net: "2001:db8:f::/48", icmp: icmpv6, icmpProtocol: 58, request: 128, reply: 129 }
    - { name: ipv4, ip: *v4, net: 203.0.113.0/24, icmp: icmp, icmpProtocol: 1, request: 8, reply: 0 }

cases:
  - id: $each.name
    title: $each.title
    covers: [$each.covers, rfc8939/5.1/identify, rfc8939/6/provisioned]
    each:
      - name: ipv6-source
        title: An IPv6 source address identifies a flow, whatever the other fields hold
        covers: [rfc8939/5.1.1.1/address, rfc8939/5.1.1.5/ignore, rfc8939/5.1.2.1.1/ignore, rfc8939/5.1.2.1.2/ignore]
        flow: { src: "2001:db8:a::5/128", via: alt }
        first: [ipv6: { src: "2001:db8:a::5", dst: "2001:db8:f::1" }, udp: {}]
        last: [ipv6: { src: "2001:db8:a::5", dst: "2001:db8:f::2", flowLabel: 7 }, udp: { srcPort: 50000, dstPort: 50001 }]
        below: [ipv6: { src: "2001:db8:a::4", dst: "2001:db8:f::1" }, udp: {}]
        above: [ipv6: { src: "3fff:db8:a::5", dst: "2001:db8:f::1" }, udp: {}]
      - name: ipv4-source
        title: An IPv4 source address identifies a flow
        covers: rfc8939/5.1.1.1/address
        flow: { src: 192.0.2.5/32, via: alt }
        first: [ipv4: { src: 192.0.2.5, dst: 203.0.113.1 }, udp: {}]
        last: [ipv4: { src: 192.0.2.5, dst: 203.0.113.2 }, tcp: {}]
        below: [ipv4: { src: 192.0.2.4, dst: 203.0.113.1 }, udp: {}]
        above: [ipv6: { src: "2001:db8:c000:205::1", dst: "2001:db8:f::1" }, udp: {}]
      - name: ipv6-destination
        title: An IPv6 destination address identifies a flow
        covers: rfc8939/5.1.1.2/address
        flow: { dst: "2001:db8:f::5/128", via: alt }
        first: [ipv6: { dst: "2001:db8:f::5" }, udp: {}]
        last: [ipv6: { src: "2001:db8:a::1", dst: "2001:db8:f::5" }, tcp: {}]
        below: [ipv6: { dst: "2001:db8:f::4" }, udp: {}]
        above: [ipv6: { src: "2001:db8:f::5", dst: "2001:db8:f::6" }, udp: {}]
      - name: ipv4-destination
        title: An IPv4 destination address identifies a flow
        covers: rfc8939/5.1.1.2/address
        flow: { dst: 203.0.113.5/32, via: alt }
        first: [ipv4: { dst: 203.0.113.5 }, udp: {}]
        last: [ipv4: { src: 192.0.2.1, dst: 203.0.113.5 }, tcp: {}]
        below: [ipv4: { dst: 203.0.113.4 }, udp: {}]
        above: [ipv4: { src: 203.0.113.5, dst: 203.0.113.6 }, udp: {}]
      - name: ipv6-dscp
        title: A list of DSCPs identifies an IPv6 flow, and ECN plays no part
        covers: [rfc8939/5.1.1.4/dscp, rfc8939/5.1.1.4/list]
        flow: { dst: "2001:db8:f::/48", dscp: [10, 46], via: alt }
        first: [ipv6: { dst: "2001:db8:f::1", trafficClass: 0x28 }, udp: {}]
        last: [ipv6: { dst: "2001:db8:f::1", trafficClass: 0xba }, udp: {}]
        below: [ipv6: { dst: "2001:db8:f::1", trafficClass: 0x38 }, udp: {}]
        above: [ipv6: { dst: "2001:db8:f::1", trafficClass: 0xbc }, udp: {}]
      - name: ipv4-dscp
        title: A list of DSCPs identifies an IPv4 flow, and ECN plays no part
        covers: [rfc8939/5.1.1.4/dscp, rfc8939/5.1.1.4/list]
        flow: { dst: 203.0.113.0/24, dscp: [0, 46], via: alt }
        first: [*v4, udp: {}]
        last: [ipv4: { dst: 203.0.113.1, dscp: 46, ecn: 2 }, udp: {}]
        below: [ipv4: { dst: 203.0.113.1, dscp: 14 }, udp: {}]
        above: [ipv4: { dst: 203.0.113.1, dscp: 47 }, udp: {}]
      - name: ipv4-protocol-zero
        title: Protocol 0 is a value like any other
        covers: rfc8939/5.1.1.3/protocol
        flow: { dst: 203.0.113.0/24, protocol: 0, via: alt }
        first: [ipv4: { dst: 203.0.113.1, protocol: 0 }]
        last: [ipv4: { dst: 203.0.113.2, protocol: 0 }]
        below: [*v4, udp: {}]
        above: [ipv4: { dst: 203.0.113.1, protocol: 253 }]
      - name: ipv6-next-header-zero
        title: Next Header 0 is a value like any other
        covers: rfc8939/5.1.1.3/protocol
        flow: { dst: "2001:db8:f::/48", protocol: 0, via: alt }
        first: [*v6, hopByHop: {}, udp: {}]
        last: [*v6, hopByHop: {}, tcp: {}]
        below: [*v6, udp: {}]
        above: [*v6, destinationOptions: {}, udp: {}]
      - name: ipv4-options
        title: Ports are found behind IPv4 options
        covers: rfc8939/5.1.2.1.2/exact
        flow: { protocol: 17, dstPort: 5000, via: alt }
        first: [ipv4: { dst: 203.0.113.1, options: "01010100" }, udp: { dstPort: 5000 }]
        last: [ipv4: { dst: 203.0.113.1, dontFragment: 1 }, udp: { dstPort: 5000 }]
        below: [ipv4: { dst: 203.0.113.1, options: "00001388" }, udp: {}]
        above: [ipv4: { dst: 203.0.113.1, options: "01010100" }, udp: { srcPort: 5000 }]
    configure: { dut: { flows: [$each.flow] } }
    steps: &edges
      - streams:
          first: { <<: *flow, packet: $each.first }
          last: { <<: *flow, packet: $each.last }
          below: { <<: *other, packet: $each.below }
          above: { <<: *other, packet: $each.above }

  - id: $each.name
    title: $each.title
    covers: [$each.covers]
    each:
      - name: ipv6-source-prefix
        title: An IPv6 source prefix identifies an aggregate
        covers: [rfc8939/5.1.1.1/prefix, rfc8939/4.4/aggregate]
        flow: { src: "2001:db8:a:20::/59", via: alt }
        first: [ipv6: { src: "2001:db8:a:20::1", dst: "2001:db8:f::1" }, udp: {}]
        last: [ipv6: { src: "2001:db8:a:3f::ffff", dst: "2001:db8:f::1" }, udp: {}]
        below: [ipv6: { src: "2001:db8:a:1f::1", dst: "2001:db8:f::1" }, udp: {}]
        above: [ipv6: { src: "2001:db8:a:40::1", dst: "2001:db8:f::1" }, udp: {}]
      - name: ipv4-source-prefix
        title: An IPv4 source prefix identifies an aggregate
        covers: rfc8939/5.1.1.1/prefix
        flow: { src: 192.0.2.32/27, dst: 0.0.0.0/0, via: alt }
        first: [ipv4: { src: 192.0.2.32, dst: 203.0.113.1 }, udp: {}]
        last: [ipv4: { src: 192.0.2.63, dst: 203.0.113.1 }, udp: {}]
        below: [ipv4: { src: 192.0.2.31, dst: 203.0.113.1 }, udp: {}]
        above: [ipv4: { src: 192.0.2.64, dst: 203.0.113.1 }, udp: {}]
      - name: ipv6-destination-prefix
        title: An IPv6 destination prefix identifies an aggregate, whatever its protocols and DSCPs
        covers: [rfc8939/5.1.1.2/prefix, rfc8939/5.1.1.3/ignore, rfc8939/5.1.1.4/ignore]
        flow: { src: "::/0", dst: "2001:db8:f::8/125", via: alt }
        first: [ipv6: { dst: "2001:db8:f::8" }, udp: {}]
        last: [ipv6: { dst: "2001:db8:f::f", trafficClass: 0xb8 }, tcp: {}]
        below: [ipv6: { dst: "2001:db8:f::7" }, udp: {}]
        above: [ipv6: { dst: "2001:db8:f::10" }, udp: {}]
      - name: ipv4-destination-prefix
        title: An IPv4 destination prefix identifies an aggregate, whatever its protocols and DSCPs
        covers: [rfc8939/5.1.1.2/prefix, rfc8939/5.1.1.3/ignore, rfc8939/5.1.1.4/ignore]
        flow: { dst: 203.0.113.64/26, via: alt }
        first: [ipv4: { dst: 203.0.113.64 }, udp: {}]
        last: [ipv4: { dst: 203.0.113.127, dscp: 46 }, tcp: {}]
        below: [ipv4: { dst: 203.0.113.63 }, udp: {}]
        above: [ipv4: { dst: 203.0.113.128 }, udp: {}]
      - name: flow-label
        title: The flow label identifies a flow, whatever follows the header
        covers: rfc8939/5.1.1.5/label
        flow: { flowLabel: 0x81234, via: alt }
        first: [ipv6: { dst: "2001:db8:f::1", flowLabel: 0x81234 }, udp: {}]
        last: [ipv6: { dst: "2001:db8:f::1", flowLabel: 0x81234, trafficClass: 0xff }, esp: { spi: 300 }]
        below: [ipv6: { dst: "2001:db8:f::1", flowLabel: 0x01234 }, udp: {}]
        above: [ipv6: { dst: "2001:db8:f::1", flowLabel: 0x81235 }, udp: {}]
    configure: { dut: { flows: [$each.flow] } }
    steps: *edges

  - id: $each.name-protocol
    title: The protocol identifies an $each.name flow
    covers: [rfc8939/5.1.1.3/protocol]
    each: *versions
    configure: { dut: { flows: [{ protocol: 6, via: alt }] } }
    steps:
      - streams:
          tcp: { <<: *flow, packet: [$each.ip, tcp: {}] }
          udp: { <<: *other, packet: [$each.ip, udp: {}] }

  - id: $each.name-exact-ports
    title: Exact TCP and UDP ports identify an $each.name flow
    covers: [rfc8939/5.1.2.1.1/exact, rfc8939/5.1.2.1.2/exact]
    each: *versions
    configure:
      dut: { flows: [{ protocol: 17, srcPort: 5000, via: alt }, { protocol: 6, dstPort: 6000, via: alt }] }
    steps:
      - streams:
          udp: { <<: *flow, packet: [$each.ip, udp: { srcPort: 5000 }] }
          tcp: { <<: *flow, packet: [$each.ip, tcp: { dstPort: 6000 }] }
          other-udp: { <<: *other, packet: [$each.ip, udp: { srcPort: 5001, dstPort: 5000 }] }
          other-tcp: { <<: *other, packet: [$each.ip, tcp: { srcPort: 6000, dstPort: 5999 }] }
          crossed: { <<: *other, packet: [$each.ip, udp: { dstPort: 6000 }] }

  - id: $each.name-port-ranges
    title: Port ranges identify an $each.name aggregate, with both ends included
    covers: [rfc8939/5.1.2.1.1/range, rfc8939/5.1.2.1.2/range]
    each: *versions
    configure:
      dut:
        flows: [{ protocol: 17, srcPort: { first: 5000, last: 5009 }, dstPort: { first: 6000, last: 6009 }, via: alt }]
    steps:
      - streams:
          first: { <<: *flow, packet: [$each.ip, udp: { srcPort: 5000, dstPort: 6009 }] }
          last: { <<: *flow, packet: [$each.ip, udp: { srcPort: 5009, dstPort: 6000 }] }
          low-source: { <<: *other, packet: [$each.ip, udp: { srcPort: 4999, dstPort: 6000 }] }
          high-source: { <<: *other, packet: [$each.ip, udp: { srcPort: 5010, dstPort: 6000 }] }
          low-destination: { <<: *other, packet: [$each.ip, udp: { srcPort: 5000, dstPort: 5999 }] }
          high-destination: { <<: *other, packet: [$each.ip, udp: { srcPort: 5000, dstPort: 6010 }] }

  - id: $each.name-ports-of-other-protocols
    title: In $each.name, octets that stand where ports would are no ports
    covers: [rfc8939/5.1.2.1/only-tcp-udp]
    each: *versions
    configure: { dut: { flows: [{ dstPort: 5000, via: alt }] } }
    steps:
      - streams:
          udp: { <<: *flow, packet: [$each.ip, udp: { dstPort: 5000 }] }
          esp: { <<: *other, packet: [$each.ip, esp: { spi: 0x13881388 }] }

  - id: $each.name-spi
    title: The SPI of ESP and of AH identifies an $each.name flow
    covers: [rfc8939/5.1.2.3/exact]
    each: *versions
    configure: { dut: { flows: [{ spi: 0x80001388, via: alt }] } }
    steps:
      - streams:
          esp: { <<: *flow, packet: [$each.ip, esp: { spi: 0x80001388, sequence: 1 }] }
          ah: { <<: *flow, packet: [$each.ip, ah: { spi: 0x80001388, sequence: 1 }, udp: {}] }
          other-esp: { <<: *other, packet: [$each.ip, esp: { spi: 0x1388, sequence: 0x80001388 }] }
          other-ah: { <<: *other, packet: [$each.ip, ah: { spi: 0x80001389 }, udp: {}] }
          udp: { <<: *other, packet: [$each.ip, udp: { srcPort: 0x8000, dstPort: 0x1388 }] }
          tcp: { <<: *other, packet: [$each.ip, tcp: { sequence: 0x80001388 }] }

  - id: $each.name-any-spi
    title: An $each.name flow of ESP can ignore the SPI
    covers: [rfc8939/5.1.2.3/ignore]
    each: *versions
    configure: { dut: { flows: [{ protocol: 50, via: alt }] } }
    steps:
      - streams:
          one: { <<: *flow, packet: [$each.ip, esp: { spi: 300 }] }
          another: { <<: *flow, packet: [$each.ip, esp: { spi: 400 }] }
          udp: { <<: *other, packet: [$each.ip, udp: {}] }

  - id: $each.name-icmp
    title: An $each.icmp flow takes in every type of message
    covers: [rfc8939/5.1.2.2/protocol-only]
    each: *versions
    configure: { dut: { flows: [{ dst: $each.net, protocol: $each.icmpProtocol, via: alt }] } }
    steps:
      - streams:
          request: { <<: *flow, packet: [$each.ip, $each.icmp: { type: $each.request }] }
          reply: { <<: *flow, packet: [$each.ip, $each.icmp: { type: $each.reply }] }
          udp: { <<: *other, packet: [$each.ip, udp: {}] }

  # The RFC leaves open whether the ports of a first fragment count, so only later ones are sent against ports.
  - id: $each.name-fragments
    title: An $each.name fragment belongs to a flow by its IP header, and its data is not read as ports
    covers: [rfc8939/5.1.1/ip-header]
    each:
      - name: ipv6
        net: "2001:db8:f::2/128"
        later: [*v6, fragment: { fragmentOffset: 100, identification: 0x13881388 }, udp: { dstPort: 5000 }]
        first: [ipv6: { dst: "2001:db8:f::2" }, fragment: { moreFragments: 1 }, udp: {}]
        second: [ipv6: { dst: "2001:db8:f::2" }, fragment: { fragmentOffset: 5 }, udp: {}]
      - name: ipv4
        net: 203.0.113.2/32
        later: [ipv4: { dst: 203.0.113.1, fragmentOffset: 100 }, udp: { dstPort: 5000 }]
        first: [ipv4: { dst: 203.0.113.2, moreFragments: 1 }, udp: {}]
        second: [ipv4: { dst: 203.0.113.2, fragmentOffset: 5 }, udp: {}]
    configure: { dut: { flows: [{ protocol: 17, dstPort: 5000, via: alt }, { dst: $each.net, via: alt }] } }
    steps:
      - streams:
          later: { <<: *other, packet: $each.later }
          first: { <<: *flow, packet: $each.first }
          second: { <<: *flow, packet: $each.second }

  - id: $each.name-first-match
    title: The first $each.name entry that matches applies, not the most specific
    covers: [rfc8939/5.1/first-match, rfc8939/6/ordering]
    each: *versions
    configure:
      dut:
        flows:
          - { protocol: 17, srcPort: 4000, dstPort: 5000, via: dst }
          - { protocol: 17, dstPort: 5000, via: alt }
          - { dst: $each.net, protocol: 17, srcPort: 4001, dstPort: 5000, via: dst }
    steps:
      - streams:
          apart: { <<: *other, packet: [$each.ip, udp: { srcPort: 4000, dstPort: 5000 }] }
          shadowed: { <<: *flow, packet: [$each.ip, udp: { srcPort: 4001, dstPort: 5000 }] }
