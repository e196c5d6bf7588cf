# The router has a default route, so only the address keeps it from forwarding. It may answer with an error.
suite: rfc4291/scopes
title: Addresses that a router does not forward
lab: line

configure:
  dut: { routes: [{ prefix: "::/0", via: dst }] }

cases:
  - id: from-$each.id
    title: A packet from $each.what is not forwarded
    covers: [$each.covers]
    each:
      - { id: unspecified, what: the unspecified address, src: "::", covers: rfc4291/2.5.2/source }
      - { id: link-local, what: a link-local address, src: "fe80::1", covers: rfc4291/2.5.6/stays }
      - { id: multicast, what: a multicast address, src: "ff0e::db8:1", covers: rfc4291/2.7/source }
    steps:
      - from: src
        send: [ipv6: { src: $each.src, dst: "2001:db8:f::1" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
        # The translation prefix begins with a zero octet, as the unspecified address does.
        twin: { change: { ipv6: { src: "64:ff9b::c000:201" } }, reaches: dst }

  - id: to-$each.id
    title: A packet for $each.what is not forwarded
    covers: [$each.covers]
    each:
      - { id: link-local, what: a link-local address, dst: "fe80::db8", covers: rfc4291/2.5.6/stays }
      - { id: link-multicast, what: a multicast address of link scope, dst: "ff02::db8:1", covers: rfc4291/2.7/scope }
    steps:
      - from: src
        send: [ipv6: { dst: $each.dst }, udp: {}]
        expect:
          - { link: dut -> src, icmpv6: { type: 1 }, optional: true }
        twin: { change: { ipv6: { dst: "2001:db8:f::1" } }, reaches: dst }
