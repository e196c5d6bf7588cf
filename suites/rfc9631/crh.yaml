suite: rfc9631/crh
lab: fork
tags: [compression]

configure:
  dut:
    routes: [{ prefix: "2001:db8::/64", via: dst }]
    crh:
      trusted: ["2001:db8:77::/48", $src.subnet]
      fib:
        - { sid: 2, address: "2001:db8::2" }
        - { sid: 11, address: "2001:db8::b" }
        - { sid: 0xbeef, address: "2001:db8::c", via: alt }
        - { sid: 0xdeadbeef, address: "2001:db8::d" }
        - { sid: 99, address: "ff0e::db8:1" }

cases:
  - id: CRH-16-advances
    title: CRH-16 moves on to the current SID, whether or not the list holds the first (appendix A)
    covers: [rfc9631/5/copy, rfc9631/5/decrement, rfc9631/5/submit, rfc9631/6/immutable, rfc9631/3/format]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh16: { segmentsLeft: 1, sids: [11, 2] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8::b", hopLimit: 29 }
              - crh16: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - hopByHop: {}
          - crh16: { segmentsLeft: 1, sids: [11] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8::b", hopLimit: 29 }
              - hopByHop: {}
              - crh16: { segmentsLeft: 0 }
              - udp: {}

  - id: CRH-32-advances
    title: CRH-32 moves on to the current SID, whether or not the list holds the first (appendix A)
    covers: [rfc9631/5/copy, rfc9631/5/decrement, rfc9631/5/submit, rfc9631/6/immutable, rfc9631/3/format]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh32: { segmentsLeft: 1, sids: [11, 2] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8::b", hopLimit: 29 }
              - crh32: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - hopByHop: {}
          - crh32: { segmentsLeft: 1, sids: [11] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8::b", hopLimit: 29 }
              - hopByHop: {}
              - crh32: { segmentsLeft: 0 }
              - udp: {}

  - id: CRH-16-strict
    title: CRH-16 sends the packet through the interface of a strict entry
    covers: [rfc9631/5/submit]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh16: { segmentsLeft: 2, sids: [11, 0xbeef] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { dst: "2001:db8::c", hopLimit: 29 }
              - crh16: { segmentsLeft: 1 }
              - udp: {}

  - id: CRH-32-strict
    title: CRH-32 sends the packet through the interface of a strict entry
    covers: [rfc9631/5/submit]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh32: { segmentsLeft: 2, sids: [11, 0xbeef] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { dst: "2001:db8::c", hopLimit: 29 }
              - crh32: { segmentsLeft: 1 }
              - udp: {}

  - id: CRH-32-wide-sid
    title: CRH-32 looks up all 32 bits
    covers: [rfc9631/5/copy, rfc9631/3/format]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh32: { segmentsLeft: 2, sids: [11, 0xdeadbeef] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8::d", hopLimit: 29 }
              - crh32: { segmentsLeft: 1 }
              - udp: {}

  - id: CRH-16-room-for-2
    title: CRH-16 with room for 2 accepts that Segments Left, and refuses one more
    covers: [rfc9631/5.1/CRH-16, rfc9631/5/too-short]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh16: { segmentsLeft: 2, sids: [2, 11] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8::b", hopLimit: 29 }
              - crh16: { segmentsLeft: 1 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh16: { segmentsLeft: 3, sids: [2, 11] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 6, pointer: 43 } }]

  - id: CRH-16-room-for-6
    title: CRH-16 with room for 6 accepts that Segments Left, and refuses one more
    covers: [rfc9631/5.1/CRH-16, rfc9631/5/too-short]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh16: { segmentsLeft: 6, sids: [2, 2, 2, 2, 2, 11] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8::b", hopLimit: 29 }
              - crh16: { segmentsLeft: 5 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh16: { segmentsLeft: 7, sids: [2, 2, 2, 2, 2, 11] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 6, pointer: 43 } }]

  - id: CRH-32-room-for-1
    title: CRH-32 with room for 1 accepts that Segments Left, and refuses one more
    covers: [rfc9631/5.1/CRH-32, rfc9631/5/too-short]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh32: { segmentsLeft: 1, sids: [11] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8::b", hopLimit: 29 }
              - crh32: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh32: { segmentsLeft: 2, sids: [11] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 6, pointer: 43 } }]

  - id: CRH-32-room-for-3
    title: CRH-32 with room for 3 accepts that Segments Left, and refuses one more
    covers: [rfc9631/5.1/CRH-32, rfc9631/5/too-short]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh32: { segmentsLeft: 3, sids: [2, 2, 11] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8::b", hopLimit: 29 }
              - crh32: { segmentsLeft: 2 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh32: { segmentsLeft: 4, sids: [2, 2, 11] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 6, pointer: 43 } }]

  - id: too-long
    title: A node takes a CRH as long as its limit, and refuses a longer one
    covers: [rfc9631/5/too-long]
    configure: { dut: { crh: { mostOctets: 16, fib: [{ sid: 11, address: "2001:db8::b" }] } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh32: { segmentsLeft: 1, sids: [11, 2, 2] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8::b", hopLimit: 29 }
              - crh32: { segmentsLeft: 0 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh32: { segmentsLeft: 1, sids: [11, 2, 2, 2] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 41 } }]

  - id: CRH-16-unknown-sid
    title: CRH-16 points at a SID that is not in the CRH-FIB
    covers: [rfc9631/5/unknown]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh16: { segmentsLeft: 2, sids: [11, 12] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 46 } }]
        twin: { change: { crh16: { sids: [11, 2] } }, reaches: dst }

  - id: CRH-32-unknown-sid
    title: CRH-32 points at a SID that is not in the CRH-FIB
    covers: [rfc9631/5/unknown]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh32: { segmentsLeft: 2, sids: [11, 12] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 48 } }]
        twin: { change: { crh32: { sids: [11, 2] } }, reaches: dst }

  - id: CRH-16-multicast
    title: CRH-16 refuses a multicast address before the last SID, and not as the last
    covers: [rfc9631/5/multicast]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh16: { segmentsLeft: 2, sids: [11, 99] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 46 }, quotedDestination: "ff0e::db8:1" }]
        twin: { change: { crh16: { sids: [11, 2] } }, reaches: dst }
      # The group has no member, so the packet ends here.
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh16: { segmentsLeft: 1, sids: [99] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: []

  - id: CRH-32-multicast
    title: CRH-32 refuses a multicast address before the last SID, and not as the last
    covers: [rfc9631/5/multicast]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh32: { segmentsLeft: 2, sids: [11, 99] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 48 }, quotedDestination: "ff0e::db8:1" }]
        twin: { change: { crh32: { sids: [11, 2] } }, reaches: dst }
      # The group has no member, so the packet ends here.
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh32: { segmentsLeft: 1, sids: [99] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: []

  - id: hop-limit-exceeded
    title: The IPv6 module answers hop limit 1 with Time Exceeded
    covers: [rfc9631/5/submit]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 1 }
          - crh16: { segmentsLeft: 1, sids: [11] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 }, quotedDestination: "2001:db8::b" }]
        twin: { change: { ipv6: { hopLimit: 2 } }, reaches: dst }

  - id: spent
    title: A node answers a ping whose CRH has no segment left
    covers: [rfc9631/5/spent]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh16: { segmentsLeft: 0, sids: [11] }
          - icmpv6: { type: 128, identifier: 7, sequence: 9 }
        expect:
          - link: dut -> src
            packet:
              - ipv6: { src: $dut.address, dst: $src.address, hopLimit: any, flowLabel: any, trafficClass: any }
              - icmpv6: { type: 129 }
        twin: { change: { crh16: { segmentsLeft: 1 } }, reaches: dst }

  - id: untrusted
    title: A node discards a CRH from an untrusted source, but only if the packet is addressed to it
    covers: [rfc9631/10/untrusted]
    steps:
      - from: alt
        send:
          - ipv6: { dst: $dut.address, hopLimit: 30 }
          - crh16: { segmentsLeft: 1, sids: [11] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: [{ link: dut -> alt, icmpv6: { type: 1 }, optional: true }]
        twin: { from: src, reaches: dst }
      - from: alt
        send:
          - ipv6: { dst: $dut.address.alt }
          - crh32: { segmentsLeft: 0, sids: [11] }
          - icmpv6: { type: 128 }
        expect: [{ link: dut -> alt, icmpv6: { type: 1 }, optional: true }]
      - from: alt
        send:
          - ipv6: { dst: "2001:db8::b", hopLimit: 30 }
          - crh16: { segmentsLeft: 1, sids: [2] }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "2001:db8::b", hopLimit: 29 } }, { crh16: {} }, { udp: {} }]

  - id: edge
    title: An edge port discards a trusted source, and nothing else
    covers: [rfc9631/10/edge]
    configure: { dut: { ports: { alt: { crhEdge: true } } } }
    steps:
      - from: alt
        send:
          - ipv6: { src: "2001:db8:77::1", dst: "2001:db8::b", hopLimit: 30 }
          - udp: { checksumDestination: "2001:db8::b" }
        expect: []
      - from: src
        send:
          - ipv6: { src: "2001:db8:77::1", dst: "2001:db8::b", hopLimit: 30 }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { dst: "2001:db8::b", hopLimit: 29 } }, { udp: {} }] }
      - from: alt
        send:
          - ipv6: { dst: "2001:db8::b", hopLimit: 30 }
          - udp: { checksumDestination: "2001:db8::b" }
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { dst: "2001:db8::b", hopLimit: 29 } }, { udp: {} }] }
