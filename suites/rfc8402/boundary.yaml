# src is outside the domain, alt inside.
suite: rfc8402/boundary
lab: fork

anchors:
  mpls-edge: &mpls-edge
    dut:
      ports: { src: { mplsBoundary: true } }
      prefixSids:
        own: { prefix: "2001:db8:b::1/128", index: 1 }
        far: { prefix: "2001:db8:b::4/128", index: 4, via: dst, penultimate: pop }
      adjacencySids: { link: { label: 15001, via: dst } }
      labels: { other: { label: 100, via: dst } }

cases:
  - id: global-label
    title: A boundary router drops an outside packet with a label of the SRGB, and takes it from inside
    covers: [rfc8402/8.1/filter, rfc8402/8/filter, rfc8402/8.1/forwarding-plane]
    tags: [mpls]
    configure: *mpls-edge
    steps:
      - from: src
        send: [{ mpls: { label: 16004 } }, { ipv6: { dst: $dst.address } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
      - from: alt
        send: [{ mpls: { label: 16004 } }, { ipv6: { dst: $dst.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: src
        send: [{ ipv6: { dst: $dst.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }

  - id: local-label
    title: A boundary router drops an outside packet with an Adj-SID, and takes it from inside
    covers: [rfc8402/8.1/filter, rfc8402/8/filter, rfc8402/8.1/forwarding-plane]
    tags: [mpls]
    configure: *mpls-edge
    steps:
      - from: src
        send: [{ mpls: { label: 15001 } }, { ipv6: { dst: $dst.address } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
      - from: alt
        send: [{ mpls: { label: 15001 } }, { ipv6: { dst: $dst.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: src
        send: [{ ipv6: { dst: $dst.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }

  - id: other-label
    title: A boundary router drops an outside packet with a label of neither block, and takes it from inside
    covers: [rfc8402/8.1/filter, rfc8402/8/filter, rfc8402/8.1/forwarding-plane]
    tags: [mpls]
    configure: *mpls-edge
    steps:
      - from: src
        send: [{ mpls: { label: 100 } }, { ipv6: { dst: $dst.address } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
      - from: alt
        send: [{ mpls: { label: 100 } }, { ipv6: { dst: $dst.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: src
        send: [{ ipv6: { dst: $dst.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }

  - id: hidden-label
    title: A boundary router drops an outside packet with a SID under another, and takes it from inside
    covers: [rfc8402/8.1/filter, rfc8402/8/filter, rfc8402/8.1/forwarding-plane]
    tags: [mpls]
    configure: *mpls-edge
    steps:
      - from: src
        send:
          - mpls: { label: 16001 }
          - mpls: { label: 15001 }
          - ipv6: { dst: $dst.address }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
      - from: alt
        send:
          - mpls: { label: 16001 }
          - mpls: { label: 15001 }
          - ipv6: { dst: $dst.address }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: src
        send: [{ ipv6: { dst: $dst.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }

  - id: srv6
    title: A boundary router drops an outside packet to its own SID or to another of the domain, and takes it from inside
    covers: [rfc8402/8.2/filter, rfc8402/8/filter]
    configure:
      dut:
        srv6Domain: { sids: "2001:db8:b::/48", externalPorts: [src] }
        sids: { own: { sid: "2001:db8:b:1::e", behavior: End } }
        routes: [{ prefix: "2001:db8:b:2::/64", via: dst }]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.own }
          - srh: { segmentList: [$dst.address, $dut.own], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
      - from: src
        send: [{ ipv6: { dst: "2001:db8:b:2::e" } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
      - from: alt
        send:
          - ipv6: { dst: $dut.own }
          - srh: { segmentList: [$dst.address, $dut.own], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: $dst.address, hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
