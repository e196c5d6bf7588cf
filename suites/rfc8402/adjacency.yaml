# Adjacency and BGP peering segments. The IP route to the probe's destination leads back to src or to alt.
suite: rfc8402/adjacency
lab: twin-links
tags: [mpls]

cases:
  - id: link
    title: A link SID is popped and picks its own link, with a packet or another label under it
    covers: [rfc8402/3.4/next, rfc8402/3.4/several-sids, rfc8660/2.11/next]
    configure:
      dut:
        adjacencySids: { one: { label: 24001, via: dst }, two: { label: 24002, via: dst/2 }, other: { label: 24003, via: dst/2 } }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.one } }, { ipv6: { dst: $alt.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: src
        send: [{ mpls: { label: $dut.two } }, { ipv6: { dst: $alt.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst/2, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: src
        send:
          - mpls: { label: $dut.other }
          - mpls: { label: $dut.one }
          - ipv6: { dst: $alt.address }
          - udp: {}
        expect:
          - { link: dut -> dst/2, packet: [{ mpls: { ttl: any } }, { ipv6: {} }, { udp: {} }] }

  - id: PeerAdj
    title: A PeerAdj SID is popped and picks its own link, with a packet or another label under it
    covers: [rfc8402/4.2/PeerAdj, rfc8660/2.11/next]
    configure:
      dut:
        peeringSids:
          one: { label: 24001, type: PeerAdj, via: dst }
          two: { label: 24002, type: PeerAdj, via: dst/2 }
          other: { label: 24003, type: PeerAdj, via: dst/2 }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.one } }, { ipv6: { dst: $alt.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: src
        send: [{ mpls: { label: $dut.two } }, { ipv6: { dst: $alt.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst/2, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: src
        send:
          - mpls: { label: $dut.other }
          - mpls: { label: $dut.one }
          - ipv6: { dst: $alt.address }
          - udp: {}
        expect:
          - { link: dut -> dst/2, packet: [{ mpls: { ttl: any } }, { ipv6: {} }, { udp: {} }] }

  - id: link-down
    title: An unprotected Adj-SID whose link is down takes no other link
    covers: [rfc8402/3.4/next]
    configure: { dut: { adjacencySids: { one: { label: 24001, via: dst } } } }
    steps:
      - { link: dut -> dst, state: down }
      - from: src
        send: [{ mpls: { label: $dut.one } }, { ipv6: { dst: $alt.address } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
        twin: { atStart: true, reaches: dst }

  - id: parallel-members
    title: A parallel SID uses whichever of its links is up
    covers: [rfc8402/3.4.1/set, rfc8402/3.4/several-adjacencies]
    configure: { dut: { adjacencySids: { set: { label: 24001, via: [dst, dst/2] } } } }
    steps:
      - { link: dut -> dst, state: down }
      - from: src
        send: [{ mpls: { label: $dut.set } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> dst/2, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - { link: dut -> dst, state: up }
      - { link: dut -> dst/2, state: down }
      - from: src
        send: [{ mpls: { label: $dut.set } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }

  - id: PeerNode-members
    title: A PeerNode SID uses whichever of its links is up
    covers: [rfc8402/4.2/PeerNode]
    configure: { dut: { peeringSids: { set: { label: 24001, type: PeerNode, via: [dst, dst/2] } } } }
    steps:
      - { link: dut -> dst, state: down }
      - from: src
        send: [{ mpls: { label: $dut.set } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> dst/2, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - { link: dut -> dst, state: up }
      - { link: dut -> dst/2, state: down }
      - from: src
        send: [{ mpls: { label: $dut.set } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }

  - id: PeerSet-members
    title: A PeerSet SID uses whichever of its links is up
    covers: [rfc8402/4.2/PeerSet]
    configure: { dut: { peeringSids: { set: { label: 24001, type: PeerSet, via: [dst, alt] } } } }
    steps:
      - { link: dut -> dst, state: down }
      - from: src
        send: [{ mpls: { label: $dut.set } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - { link: dut -> dst, state: up }
      - { link: dut -> alt, state: down }
      - from: src
        send: [{ mpls: { label: $dut.set } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
