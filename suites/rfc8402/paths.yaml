# Whole SR-MPLS paths, with the stack asserted on every link. TTLs have their cases in rfc3032 and rfc3443.
suite: rfc8402/paths
tags: [mpls, multi-hop]

cases:
  - id: egress-peer-ipv6
    title: A node segment carries ipv6 across three SRGBs, and a peering segment takes it out unlabelled
    covers: [rfc8402/3.1.2/remote-continue, rfc8402/3.1.2/remote-next, rfc8402/4.2/PeerNode, rfc8402/8.1/no-leak]
    lab: chain
    configure:
      r1:
        ports: { r2: { neighborSrgb: [{ first: 2000, last: 2999 }] } }
        prefixSids: { egress: { prefix: 192.0.2.4/32, index: 4, via: r2 } }
        routes: [{ prefix: "2001:db8:e::/48", behavior: Push, labels: [$r1.egress, $r4.peer] }]
      r2:
        srgb: [{ first: 2000, last: 2999 }]
        ports: { r3: { neighborSrgb: [{ first: 3000, last: 3999 }] } }
        prefixSids: { egress: { prefix: 192.0.2.4/32, index: 4, via: r3 } }
      r3:
        srgb: [{ first: 3000, last: 3999 }]
        prefixSids: { egress: { prefix: 192.0.2.4/32, index: 4, via: r4, penultimate: pop } }
      r4: { ports: { dst: { mplsBoundary: true } }, peeringSids: { peer: { label: 24001, type: PeerNode, via: dst } } }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: r1 -> r2
            packet:
              - mpls: { label: 2004 }
              - mpls: { label: $r4.peer }
              - ipv6: { hopLimit: any }
              - udp: {}
          - link: r2 -> r3
            packet:
              - mpls: { label: 3004 }
              - mpls: { label: $r4.peer }
              - ipv6: { hopLimit: any }
              - udp: {}
          - link: r3 -> r4
            packet: [{ mpls: { label: $r4.peer } }, { ipv6: { hopLimit: any } }, { udp: {} }]
          - { link: r4 -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }

  - id: egress-peer-ipv4
    title: A node segment carries ipv4 across three SRGBs, and a peering segment takes it out unlabelled
    covers: [rfc8402/3.1.2/remote-continue, rfc8402/3.1.2/remote-next, rfc8402/4.2/PeerNode, rfc8402/8.1/no-leak]
    lab: chain
    configure:
      r1:
        ports: { r2: { neighborSrgb: [{ first: 2000, last: 2999 }] } }
        prefixSids: { egress: { prefix: 192.0.2.4/32, index: 4, via: r2 } }
        routes: [{ prefix: 203.0.113.0/24, behavior: Push, labels: [$r1.egress, $r4.peer] }]
      r2:
        srgb: [{ first: 2000, last: 2999 }]
        ports: { r3: { neighborSrgb: [{ first: 3000, last: 3999 }] } }
        prefixSids: { egress: { prefix: 192.0.2.4/32, index: 4, via: r3 } }
      r3:
        srgb: [{ first: 3000, last: 3999 }]
        prefixSids: { egress: { prefix: 192.0.2.4/32, index: 4, via: r4, penultimate: pop } }
      r4:
        ports: { dst: { mplsBoundary: true } }
        peeringSids: { peer: { label: 24001, type: PeerNode, via: dst, payload: ipv4 } }
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 20 } }, { udp: {} }]
        expect:
          - link: r1 -> r2
            packet:
              - mpls: { label: 2004 }
              - mpls: { label: $r4.peer }
              - ipv4: { ttl: any }
              - udp: {}
          - link: r2 -> r3
            packet:
              - mpls: { label: 3004 }
              - mpls: { label: $r4.peer }
              - ipv4: { ttl: any }
              - udp: {}
          - link: r3 -> r4
            packet: [{ mpls: { label: $r4.peer } }, { ipv4: { ttl: any } }, { udp: {} }]
          - { link: r4 -> dst, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }

  - id: anycast
    title: Either member of an anycast group completes its segment and goes on with the next
    covers: [rfc8402/3.3/no-particular-node, rfc8402/3.1.2/own]
    lab: diamond
    configure:
      head: { prefixSids: { group: { prefix: 192.0.2.10/32, index: 100, via: [upper, lower] } } }
      upper:
        prefixSids:
          group: { prefix: 192.0.2.10/32, index: 100 }
          tail: { prefix: 192.0.2.4/32, index: 30, via: tail, penultimate: pop }
      lower:
        prefixSids:
          group: { prefix: 192.0.2.10/32, index: 100 }
          tail: { prefix: 192.0.2.4/32, index: 30, via: tail, penultimate: pop }
    steps:
      - { link: head -> lower, state: down }
      - from: src
        send:
          - mpls: { label: 16100 }
          - mpls: { label: 16030 }
          - ipv4: { dst: $dst.ipv4 }
          - udp: {}
        expect:
          - link: head -> upper
            packet:
              - mpls: { ttl: any }
              - mpls: {}
              - ipv4: {}
              - udp: {}
          - { link: upper -> tail, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
          - { link: tail -> dst, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
      - { link: head -> lower, state: up }
      - { link: head -> upper, state: down }
      - from: src
        send:
          - mpls: { label: 16100 }
          - mpls: { label: 16030 }
          - ipv4: { dst: $dst.ipv4 }
          - udp: {}
        expect:
          - link: head -> lower
            packet:
              - mpls: { ttl: any }
              - mpls: {}
              - ipv4: {}
              - udp: {}
          - { link: lower -> tail, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
          - { link: tail -> dst, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
