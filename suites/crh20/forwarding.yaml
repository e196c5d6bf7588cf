suite: crh20/forwarding
lab: fork
provisional: The routing type is unassigned, and the order of the fields after Segments Left is assumed.

anchors:
  - &udp { udp: {} }
  - &own { ipv6: { dst: $dut.address } }
  - &inner { ipv6: { dst: "2001:db8:f::1" } }

configure:
  dut:
    encapsulationSource: "2001:db8:d::7"
    # The route to the entries' addresses leads to alt, and their interface to dst.
    routes: [{ prefix: "2001:db8:e::/48", via: alt }]
    crh20:
      fib:
        - { sidType: index, sid: 0x80005, address: "2001:db8:e::10", via: dst }
        - { sidType: label, sid: 0x80005, address: "2001:db8:e::11", via: dst }
        - { sidType: srIndex, sid: 0x80005, address: "2001:db8:e::12", via: dst }
        - { sidType: bier, sid: 0x80005, address: "2001:db8:e::13", via: dst }
        - { sidType: index, sid: 0, address: "2001:db8:e::20", via: dst }
        - { sidType: label, sid: 77, address: "2001:db8:e::21", via: dst }

cases:
  - id: transit-$each.name
    title: A transit node looks the next SID up as $each.what
    covers: [crh20/4.2/S10, crh20/4.2/S08, crh20/4.2/S09, crh20/4.2/S12, crh20/4.2/S13, crh20/2/sid-types, crh20/2/reverse]
    each:
      - { name: index, what: a plain index, type: 0, list: [sid: 1, { sid: 0x80005, ri: 0xfff }], left: 2, then: 1 }
      - { name: label, what: an MPLS label, type: 1, list: [sid: 0x80005, sid: 77], left: 1, then: 0 }
      - { name: sr-index, what: an SR-MPLS index, type: 2, list: [sid: 1, sid: 2, sid: 0x80005], left: 3, then: 2 }
      - { name: bier, what: a BIER ID, type: 3, list: [sid: 1, sid: 0x80005, sid: 2], left: 2, then: 1 }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 2 }
          - crh20: { sidType: $each.type, commonRi: 0xffffff, segmentList: $each.list, segmentsLeft: $each.left }
          - *udp
        expect:
          - link: dut -> dst
            packet: [ipv6: { dst: "2001:db8:e::1$each.type", hopLimit: 1 }, crh20: { segmentsLeft: $each.then }, *udp]

  - id: not-addressed
    title: A node that is not addressed leaves the header alone
    covers: [crh20/4.2/addressed]
    steps:
      - from: src
        send: [ipv6: { dst: $alt.address }, crh20: { segmentList: [sid: 0x80005], segmentsLeft: 1 }, *udp]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: 63 }, crh20: {}, *udp] }]
        twin: { change: { ipv6: { dst: $dut.address } }, reaches: dst }

  - id: last-segment
    title: With no segment left, the node goes on to the next header, whatever the hop limit
    covers: [crh20/4.2/S03]
    steps:
      - streams:
          echo:
            from: src
            packet: [ipv6: { dst: $dut.address, hopLimit: 1 }, &done { crh20: { segmentList: [sid: 0x80005] } }, icmpv6: { type: 128 }]
            expect: [link: dut -> src]
      - from: src
        send: [*own, *done, ipv6: { dst: $dst.address }, *udp]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: 63 }, *udp] }]
      - from: src
        send: [*own, *done, ipv4: { dst: $dst.ipv4 }, *udp]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: 63 }, *udp] }]

  - id: hop-limit
    title: An expired hop limit draws a Time Exceeded, ahead of any fault in the SID
    covers: [crh20/4.2/S06]
    steps:
      - from: src
        send: [ipv6: { dst: $dut.address, hopLimit: 1 }, crh20: { segmentList: [sid: 9], segmentsLeft: 1 }, *udp]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { ipv6: { hopLimit: 2 }, crh20: { segmentList: [sid: 0x80005] } }, reaches: dst }

  - id: unknown-sid
    title: A SID with no entry of its type draws a Parameter Problem that points at it
    covers: [crh20/4.2/S11]
    steps:
      - from: src
        send: [*own, crh20: { segmentList: [sid: 0x80005, sid: 0x80005, sid: 77], segmentsLeft: 3 }, *udp]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 56 } }]
        twin: { change: { crh20: { segmentsLeft: 2 } }, reaches: dst }
      - from: src
        send: [*own, hopByHop: {}, crh20: { sidType: 7, segmentList: [sid: 0x80005], segmentsLeft: 1 }, *udp]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 56 } }]

  # SID 0 has an entry here. The draft names no error for this, so any or none will do.
  - id: padding-is-no-segment
    title: Neither the padding nor what follows the header is taken for a segment
    covers: [crh20/2/padding]
    steps:
      - streams:
          padding: &refused
            from: src
            packet: [*own, crh20: { segmentList: [sid: 1], segmentsLeft: 2 }, *udp]
            icmpErrors: true
            expect: []
          twin: { from: src, packet: [*own, crh20: { segmentList: [sid: 1, sid: 0], segmentsLeft: 2 }, *udp], expect: [link: dut -> dst] }
          beyond: { <<: *refused, packet: [*own, crh20: { segmentList: [sid: 1, sid: 2], segmentsLeft: 3 }, udp: { srcPort: 0x8000, dstPort: 0x5000 }] }

  - id: headend-$each.name
    title: The head-end writes $each.what
    covers: [$each.covers, crh20/4.1/encapsulate, crh20/4.1/destination, crh20/2/padding, crh20/2/reverse]
    each:
      - name: whole
        what: three segments and padding
        covers: []
        omitFirst: false
        net: "2001:db8:f::/48"
        sent: *inner
        after: { ipv6: { hopLimit: 63 } }
        length: 2
        pad: 1
        list: [{ sid: 3, ri: 0 }, { sid: 0xfffff, ri: 0xfff }, { sid: 77, ri: 5 }]
      - name: without-first
        what: two of three segments, and no padding
        covers: crh20/4.1/omit-first
        omitFirst: true
        net: 203.0.113.0/24
        sent: { ipv4: { dst: 203.0.113.1 } }
        after: { ipv4: { ttl: 63 } }
        length: 1
        pad: 0
        list: [{ sid: 3, ri: 0 }, { sid: 0xfffff, ri: 0xfff }]
    configure:
      dut:
        routes:
          - prefix: $each.net
            behavior: H.Encaps.CRH20
            sidType: label
            resourceType: timeslot
            commonRi: 0xabcdef
            omitFirst: $each.omitFirst
            path: [{ sid: 77, ri: 5 }, { sid: 0xfffff, ri: 0xfff }, { sid: 3 }]
    steps:
      - from: src
        send: [$each.sent, *udp]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::7", dst: "2001:db8:e::21" }
              - crh20: { segmentsLeft: 2, sidType: 1, resourceType: 1, commonRi: 0xabcdef, hdrExtLen: $each.length, pad: $each.pad, segmentList: $each.list }
              - $each.after
              - *udp
