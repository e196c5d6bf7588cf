# "other" is the neighbour of a label in the table, and must stay as it is. Label 999 lies under the one in question.
# TTLs have their cases in rfc3032 and rfc3443, and are free here.
suite: changes/labels
title: Labels, changed while the router runs
lab: fork
tags: [change, mpls]

cases:
  - id: swap
    title: A static label gets another outgoing label and next hop
    covers: [rfc8660/2.11/continue]
    configure:
      dut:
        labels: { other: { label: 101, swap: [200], via: dst } }
    steps:
      - configure: { dut: { labels: { mine: { label: 100, swap: [200], via: dst } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { labels: { mine: { label: 100, swap: [300], via: alt } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [mpls: { label: 300, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - from: src
        send: [mpls: { label: 101 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { remove: { labels: [mine] } } }
      - from: src
        covers: [rfc8402/3.1.2/no-entry]
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: []
      - from: src
        send: [mpls: { label: 101 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { labels: { mine: { label: 100, swap: [200], via: dst } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]

  - id: swap-to-pop
    title: A label that was swapped is popped, and comes back swapped
    covers: [rfc8660/2.11/next, rfc8660/2.11/continue]
    configure:
      dut:
        labels: { other: { label: 101, swap: [200], via: dst } }
    steps:
      - configure: { dut: { labels: { mine: { label: 100, swap: [200], via: dst } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { labels: { mine: { label: 100, via: dst } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - from: src
        send: [mpls: { label: 101 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { remove: { labels: [mine] } } }
      - from: src
        covers: [rfc8402/3.1.2/no-entry]
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: []
      - from: src
        send: [mpls: { label: 101 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { labels: { mine: { label: 100, swap: [200], via: dst } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]

  - id: adjacency
    title: An Adj-SID moves to another link
    covers: [rfc8402/3.4/next]
    configure:
      dut:
        adjacencySids: { other: { label: 101, via: dst } }
    steps:
      - configure: { dut: { adjacencySids: { mine: { label: 100, via: dst } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { adjacencySids: { mine: { label: 100, via: alt } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - from: src
        send: [mpls: { label: 101 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { remove: { adjacencySids: [mine] } } }
      - from: src
        covers: [rfc8402/3.1.2/no-entry]
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: []
      - from: src
        send: [mpls: { label: 101 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { adjacencySids: { mine: { label: 100, via: dst } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { ttl: any }, ipv6: {}, udp: {}] }]

  - id: peering
    title: A PeerNode SID moves to another peer
    covers: [rfc8402/4.2/PeerNode]
    configure:
      dut:
        peeringSids: { other: { label: 101, type: PeerNode, via: dst } }
    steps:
      - configure: { dut: { peeringSids: { mine: { label: 100, type: PeerNode, via: dst } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { peeringSids: { mine: { label: 100, type: PeerNode, via: alt } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - from: src
        send: [mpls: { label: 101 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { remove: { peeringSids: [mine] } } }
      - from: src
        covers: [rfc8402/3.1.2/no-entry]
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: []
      - from: src
        send: [mpls: { label: 101 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { peeringSids: { mine: { label: 100, type: PeerNode, via: dst } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { ttl: any }, ipv6: {}, udp: {}] }]

  - id: mirror
    title: A Mirror SID gets another table of labels
    covers: [rfc8660/2.7.3.1/lookup]
    configure:
      dut:
        mirrorSids: { other: { label: 101, labels: { vpn: { label: 999, swap: [200], via: dst } } } }
    steps:
      - configure: { dut: { mirrorSids: { mine: { label: 100, labels: { vpn: { label: 999, swap: [200], via: dst } } } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { mirrorSids: { mine: { label: 100, labels: { vpn: { label: 999, swap: [300], via: alt } } } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [mpls: { label: 300, ttl: any }, ipv6: {}, udp: {}] }]
      - from: src
        send: [mpls: { label: 101 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { remove: { mirrorSids: [mine] } } }
      - from: src
        covers: [rfc8402/3.1.2/no-entry]
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: []
      - from: src
        send: [mpls: { label: 101 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { mirrorSids: { mine: { label: 100, labels: { vpn: { label: 999, swap: [200], via: dst } } } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 200, ttl: any }, ipv6: {}, udp: {}] }]

  - id: prefix-next-hop
    title: A Prefix-SID gets another next hop
    covers: [rfc8402/3.1.2/remote-egress, rfc8660/2.10.1/continue]
    configure:
      dut:
        prefixSids: { other: { prefix: "2001:db8:c::/48", index: 8, via: dst } }
    steps:
      - configure: { dut: { prefixSids: { mine: { prefix: "2001:db8:e::/48", index: 7, via: dst } } } }
      - from: src
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { prefixSids: { mine: { prefix: "2001:db8:e::/48", index: 7, via: alt } } } }
      - from: src
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [mpls: { label: 16007, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - from: src
        send: [mpls: { label: 16008 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16008, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { remove: { prefixSids: [mine] } } }
      - from: src
        covers: [rfc8402/3.1.2/no-entry]
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: []
      - from: src
        send: [mpls: { label: 16008 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16008, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { prefixSids: { mine: { prefix: "2001:db8:e::/48", index: 7, via: dst } } } }
      - from: src
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]

  - id: prefix-no-longer-pushed
    title: When a Prefix-SID is removed, packets for its prefix follow the covering route without a label
    covers: [rfc8402/3.1.2/no-entry]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/47", via: alt }]
        prefixSids: { other: { prefix: "2001:db8:c::/48", index: 8, via: dst }, mine: { prefix: "2001:db8:e::/48", index: 7, via: dst } }
    steps:
      - covers: [rfc8660/2.10.1/push]
        from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { prefixSids: [mine] } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]

  - id: prefix-popping
    title: The next hop of a Prefix-SID comes to ask for popping
    covers: [rfc8402/3.1.2/remote-next, rfc8402/3.1.2/remote-continue]
    configure:
      dut:
        prefixSids: { other: { prefix: "2001:db8:c::/48", index: 8, via: dst } }
    steps:
      - configure: { dut: { prefixSids: { mine: { prefix: "2001:db8:e::/48", index: 7, via: dst } } } }
      - from: src
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { prefixSids: { mine: { prefix: "2001:db8:e::/48", index: 7, via: dst, penultimate: pop } } } }
      - from: src
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - from: src
        send: [mpls: { label: 16008 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16008, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { remove: { prefixSids: [mine] } } }
      - from: src
        covers: [rfc8402/3.1.2/no-entry]
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: []
      - from: src
        send: [mpls: { label: 16008 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16008, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { prefixSids: { mine: { prefix: "2001:db8:e::/48", index: 7, via: dst } } } }
      - from: src
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]

  - id: index
    title: A Prefix-SID gets another index, and its old label loses its meaning
    covers: [rfc8660/2.10.1/continue]
    configure:
      dut:
        prefixSids: { far: { prefix: "2001:db8:e::/48", index: 7, via: dst } }
    steps:
      - from: src
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { prefixSids: { far: { prefix: "2001:db8:e::/48", index: 9, via: dst } } } }
      - from: src
        send: [mpls: { label: 16009 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16009, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - from: src
        covers: [rfc8660/2.10.1/push]
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16009 }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        covers: [rfc8402/3.1.2/no-entry]
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: []

  - id: neighbor-srgb-continue
    title: A swap follows the neighbour's SRGB when that moves, and the label towards another neighbour stays
    covers: [rfc8660/2.10.1/continue]
    configure:
      dut:
        ports: { dst: { neighborSrgb: [{ first: 16000, last: 16999 }] } }
        prefixSids: { far: { prefix: "2001:db8:e::/48", index: 7, via: dst }, other: { prefix: "2001:db8:c::/48", index: 8, via: alt } }
    steps:
      - from: src
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { ports: { dst: { neighborSrgb: [{ first: 20000, last: 20999 }] } } } }
      - from: src
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 20007, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - from: src
        send: [mpls: { label: 16008 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [mpls: { label: 16008, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { ports: { dst: { neighborSrgb: [{ first: 16000, last: 16999 }] } } } }
      - from: src
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]

  - id: neighbor-srgb-push
    title: A push follows the neighbour's SRGB when that moves
    covers: [rfc8660/2.10.1/push]
    configure:
      dut:
        ports: { dst: { neighborSrgb: [{ first: 16000, last: 16999 }] } }
        prefixSids: { far: { prefix: "2001:db8:e::/48", index: 7, via: dst } }
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { ports: { dst: { neighborSrgb: [{ first: 20000, last: 20999 }] } } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 20007 }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: neighbor-srgb-service
    title: The transport label over a VPN label follows the neighbour's SRGB when that moves
    covers: [rfc8660/2.10.1/push]
    configure:
      dut:
        ports: { dst: { neighborSrgb: [{ first: 16000, last: 16999 }] } }
        prefixSids: { pe: { prefix: "2001:db8:b::4/128", index: 7, via: dst } }
        routes: [{ prefix: "2001:db8:e::/48", behavior: Steer, color: 1, nextHop: "2001:db8:b::4", serviceLabel: 777 }]
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007 }, mpls: { label: 777 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { ports: { dst: { neighborSrgb: [{ first: 20000, last: 20999 }] } } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 20007 }, mpls: { label: 777 }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: neighbor-srgb-shrinks
    title: A label is no longer sent when the neighbour's SRGB becomes too small for its index
    covers: [rfc8660/2.4/in-range, rfc8660/2.10.1/drop]
    configure:
      dut:
        ports: { dst: { neighborSrgb: [{ first: 16000, last: 16999 }] } }
        prefixSids: { far: { prefix: "2001:db8:e::/48", index: 7, via: dst } }
    steps:
      - from: src
        covers: [rfc8660/2.10.1/continue]
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { ports: { dst: { neighborSrgb: [{ first: 16000, last: 16006 }] } } } }
      - from: src
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: []

  - id: own-srgb
    title: When the router's own SRGB moves, its incoming labels move and its outgoing ones stay
    covers: [rfc8660/2.4/ranges, rfc8660/2.10.1/continue]
    configure:
      dut:
        srgb: [{ first: 16000, last: 16999 }]
        ports: { dst: { neighborSrgb: [{ first: 16000, last: 16999 }] } }
        prefixSids: { far: { prefix: "2001:db8:e::/48", index: 7, via: dst } }
    steps:
      - from: src
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { srgb: [{ first: 20000, last: 20999 }] } }
      - from: src
        send: [mpls: { label: 20007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { label: 16007, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - from: src
        covers: [rfc8402/3.1.2/no-entry]
        send: [mpls: { label: 16007 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: []

  - id: reused
    title: A label that an Adj-SID gives up takes on a new meaning at once
    covers: [rfc8660/2.2/unique]
    configure:
      dut:
        adjacencySids: { old: { label: 100, via: dst } }
    steps:
      - from: src
        covers: [rfc8402/3.4/next]
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [mpls: { ttl: any }, ipv6: {}, udp: {}] }]
      - configure: { dut: { remove: { adjacencySids: [old] }, labels: { new: { label: 100, swap: [300], via: alt } } } }
      - from: src
        send: [mpls: { label: 100 }, mpls: { label: 999 }, ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [mpls: { label: 300, ttl: any }, mpls: { ttl: any }, ipv6: {}, udp: {}] }]
