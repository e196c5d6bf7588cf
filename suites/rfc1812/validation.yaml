# The router has a default route, so only the fault in the header keeps it from forwarding.
suite: rfc1812/validation
title: IPv4 packets that a router does not forward
lab: fork

configure:
  dut: { routes: [{ prefix: 0.0.0.0/0, via: dst }] }

cases:
  - id: $each.id
    title: A packet with $each.what is not forwarded
    covers: [$each.covers]
    each:
      - { id: checksum, what: a wrong header checksum, covers: rfc1812/5.2.2/checksum, ipv4: { dst: 203.0.113.1, checksum: 1 } }
      - { id: version, what: version 5, covers: rfc1812/5.2.2/header, ipv4: { dst: 203.0.113.1, version: 5 } }
      - { id: total-length, what: a total length below its header's, covers: rfc1812/5.2.2/header, ipv4: { dst: 203.0.113.1, totalLength: 19 } }
      - { id: truncated, what: a total length beyond its frame, covers: rfc1812/5.2.2/truncated, ipv4: { dst: 203.0.113.1, totalLength: 61 } }
      - { id: loopback-source, what: a source on network 127, covers: rfc1812/5.3.7/source, ipv4: { src: 127.0.0.9, dst: 203.0.113.1 } }
      - { id: multicast-source, what: a multicast source, covers: rfc1812/5.3.7/source, ipv4: { src: 224.0.1.9, dst: 203.0.113.1 } }
    steps:
      - from: src
        send: [ipv4: $each.ipv4, udp: {}]
        expect: [{ link: dut -> src, icmp: { type: 12 }, optional: true }]
        twin: { send: [ipv4: { dst: 203.0.113.1 }, udp: {}], reaches: dst }

  # The checksum is right for the 16 octets that the header claims.
  - id: header-length
    title: A packet whose header length is four words is not forwarded
    covers: [rfc1812/5.2.2/header]
    steps:
      - from: src
        send: [ipv4: { dst: 203.0.113.1, src: 192.0.2.1, ihl: 4, checksum: 0xb9b0 }, udp: {}]
        expect: [{ link: dut -> src, icmp: { type: 12 }, optional: true }]
        twin: { without: [ipv4.ihl, ipv4.checksum], reaches: dst }
