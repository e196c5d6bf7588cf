# No flow may change its link, and every link must get flows. The RFC does not say which fields make a flow,
# so the flows differ in their last label and in their IP destination.
suite: rfc8402/load-balancing
lab: twin-links
tags: [mpls]

cases:
  - id: parallel
    title: An Adj-SID of two links spreads flows over both
    covers: [rfc8402/3.4.1/set]
    configure: { dut: { adjacencySids: { set: { label: 24001, via: [dst, dst/2] } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.set }
          - mpls: { label: 5000 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        vary: ["mpls[1].label", ipv6.dst]
        flows: 32
        expect:
          - oneOf:
              - [{ link: dut -> dst, packet: [{ mpls: { ttl: any } }, { ipv6: {} }, { udp: {} }] }]
              - [{ link: dut -> dst/2, packet: [{ mpls: { ttl: any } }, { ipv6: {} }, { udp: {} }] }]
        spread: { links: [dut -> dst, dut -> dst/2] }

  - id: weighted
    title: Parallel adjacencies of weights 1 and 4 share the flows accordingly
    covers: [rfc8402/3.4.1/weights]
    configure: { dut: { adjacencySids: { set: { label: 24001, via: [dst, dst/2], weights: [1, 4] } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.set }
          - mpls: { label: 5000 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        vary: ["mpls[1].label", ipv6.dst]
        flows: 192
        expect:
          - oneOf:
              - [{ link: dut -> dst, packet: [{ mpls: { ttl: any } }, { ipv6: {} }, { udp: {} }] }]
              - [{ link: dut -> dst/2, packet: [{ mpls: { ttl: any } }, { ipv6: {} }, { udp: {} }] }]
        spread: { links: [dut -> dst, dut -> dst/2], weights: [1, 4] }

  - id: PeerSet
    title: A PeerSet SID spreads flows over its peers
    covers: [rfc8402/4.2/PeerSet]
    configure: { dut: { peeringSids: { set: { label: 24001, type: PeerSet, via: [dst, alt] } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.set }
          - mpls: { label: 5000 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        vary: ["mpls[1].label", ipv6.dst]
        flows: 32
        expect:
          - oneOf:
              - [{ link: dut -> dst, packet: [{ mpls: { ttl: any } }, { ipv6: {} }, { udp: {} }] }]
              - [{ link: dut -> alt, packet: [{ mpls: { ttl: any } }, { ipv6: {} }, { udp: {} }] }]
        spread: { links: [dut -> dst, dut -> alt] }
