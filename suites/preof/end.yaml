# In an address that ends in 1234:5abc:def0, the Flow-ID is 0x12345 and the sequence field is 0xabcdef0.
suite: preof/end
lab: fork
provisional: The slides give no bit positions; the argument is taken to be the Flow-ID and then a field of 28 bits.

anchors:
  - &sid { sid: "2001:db8:d:0:1::", prefixLength: 80, behavior: End.PREOF }
  - &eliminate { history: 64, resetAfter: 60000 }
  - &inner { ipv6: { dst: $dst.address } }
  - &lowered { ipv6: { hopLimit: 63 } }
  - &udp { udp: {} }
  - &fifth { ipv6: { dst: "2001:db8:d:0:1:1234:5000:5" } }
  - &frame { ethernet: { src: "02:00:00:00:00:08", dst: "62:00:00:00:00:09" } }
  - &passes { from: src, expect: [link: dut -> dst] }
  - &stopped { from: src, expect: [] }

configure:
  dut:
    sids:
      preof: { <<: *sid, services: { flow: { flowIds: [0x12345, 0x12346], sequenceBits: 28, eliminate: *eliminate } } }

cases:
  - id: decapsulates
    title: End.PREOF removes the outer headers from IPv6 and IPv4, with an SRH or without
    covers: [preof/end/S06, preof/end/S05, preof/end/S07]
    steps:
      - from: src
        send: [*fifth, srh: { segmentList: ["2001:db8:d:0:1:1234:5000:5", "2001:db8:c::1"], segmentsLeft: 0 }, destinationOptions: {}, *inner, *udp]
        expect: [{ link: dut -> dst, packet: [*lowered, *udp] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:d:0:1:1234:5000:6" }, ipv4: { dst: $dst.ipv4 }, *udp]
        expect: [{ link: dut -> dst, packet: [ipv4: { ttl: 63 }, *udp] }]

  - id: not-last
    title: End.PREOF refuses a packet with segments left, and does not take its number
    covers: [preof/end/S03, preof/end/S02]
    steps:
      - from: src
        send: [*fifth, srh: { segmentList: [$dst.address, "2001:db8:d:0:1:1234:5000:5"], segmentsLeft: 1 }, *inner, *udp]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
      - from: src
        send: [*fifth, *inner, *udp]
        expect: [{ link: dut -> dst, packet: [*lowered, *udp] }]

  - id: other-upper-layer
    title: End.PREOF refuses an upper layer that it does not serve
    covers: [preof/end/S07]
    steps:
      - from: src
        send: [*fifth, tcp: {}]
        expect: [{ link: dut -> src, optional: true, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin: { send: [*fifth, *inner, *udp], reaches: dst }

  - id: eliminates-$each.name
    title: End.PREOF passes the first copy of a $each.bits-bit number ($each.at), from either member flow
    covers: [preof/end/S07, preof/end/S05, preof/sid/sequence, preof/sid/flow-id]
    each:
      - { name: 16-low, bits: 16, at: low, last: "000:ffff", zero: "000:0", one: "000:1" }
      - { name: 16-high, bits: 16, at: high, last: "fff:f000", zero: "000:0", one: "000:1000" }
      - { name: "28", bits: 28, at: low, last: "fff:ffff", zero: "000:0", one: "000:1" }
    configure:
      dut:
        sids:
          preof:
            <<: *sid
            services:
              flow: { flowIds: [0x12345, 0x12346], sequenceBits: $each.bits, sequenceAt: $each.at, eliminate: *eliminate }
              other: { flowIds: [0x92345], sequenceBits: $each.bits, sequenceAt: $each.at, eliminate: *eliminate }
    steps:
      - streams:
          last: { <<: *passes, packet: [ipv6: { dst: "2001:db8:d:0:1:1234:5$each.last" }, *inner, *udp] }
          last-again: { <<: *stopped, packet: [ipv6: { dst: "2001:db8:d:0:1:1234:6$each.last" }, *inner, *udp] }
          one: { <<: *passes, packet: [ipv6: { dst: "2001:db8:d:0:1:1234:6$each.one" }, *inner, *udp] }
          zero: { <<: *passes, packet: [ipv6: { dst: "2001:db8:d:0:1:1234:5$each.zero" }, *inner, *udp] }
          one-again: { <<: *stopped, packet: [ipv6: { dst: "2001:db8:d:0:1:1234:5$each.one" }, *inner, *udp] }
          other-flow: { <<: *passes, packet: [ipv6: { dst: "2001:db8:d:0:1:9234:5$each.one" }, *inner, *udp] }
      - { of: dut.flow, counters: { packets: 3, eliminated: 2 }, covers: [preof/counters/flow] }

  - id: orders
    title: End.PREOF puts packets in the order of their numbers
    covers: [preof/sid/protects, preof/end/S07]
    configure:
      dut:
        sids:
          preof:
            <<: *sid
            services:
              flow: { flowIds: [0x12345], sequenceBits: 28, order: { maxDelay: 60000, takeAnyTime: 120000, buffer: 8 } }
    steps:
      - streams:
          n5: { <<: *passes, packet: [*fifth, *inner, *udp] }
          n7: { <<: *passes, packet: [ipv6: { dst: "2001:db8:d:0:1:1234:5000:7" }, *inner, *udp] }
          n6: { <<: *passes, packet: [ipv6: { dst: "2001:db8:d:0:1:1234:5000:6" }, *inner, *udp] }
        order: [{ link: dut -> dst, streams: [n5, n6, n7] }]

  - id: argument-zero
    title: Flow-ID 0 with no sequence number is a flow, here with a table of its own
    covers: [preof/sid/zero, preof/sid/flow-id]
    configure:
      dut:
        ports: { alt: { table: blue } }
        routes: [{ prefix: $dst.subnet, via: alt, table: blue }]
        sids: { preof: { <<: *sid, services: { flow: { flowIds: [0], sequenceBits: 0, table: blue } } } }
    steps:
      - streams: { flow: { from: src, count: 3, packet: [ipv6: { dst: $dut.preof }, *inner, *udp], expect: [link: dut -> alt] } }

  - id: frames
    title: End.PREOF puts the first copy of a frame on its circuit, unchanged
    covers: [preof/end/S06, preof/end/S07]
    configure:
      dut:
        sids:
          preof: { <<: *sid, services: { flow: { flowIds: [0x12345], sequenceBits: 28, eliminate: *eliminate, circuit: alt } } }
    steps:
      - from: src
        send: [*fifth, *frame, *inner, *udp]
        expect: [{ link: dut -> alt, packet: [*frame, ipv6: {}, *udp] }]
      - { from: src, send: [*fifth, *frame, *inner, *udp], expect: [] }
      - streams:
          no-frame: { <<: *stopped, icmpErrors: true, packet: [ipv6: { dst: "2001:db8:d:0:1:1234:5000:6" }, *inner, *udp] }

  - id: relay-$each.name
    title: A relay eliminates $each.name, and replicates them with the same number and new Flow-IDs
    covers: [preof/sid/protects, preof/encaps/S01]
    each:
      - { name: packets, reduced: false, sent: [*inner], after: [*lowered], rest: ["2001:db8:a::1"] }
      - { name: frames, reduced: true, sent: [*frame, *inner], after: [*frame, ipv6: {}], rest: [] }
    configure:
      dut:
        encapsulationSource: "2001:db8:d::7"
        routes: [{ prefix: "2001:db8:a::/48", via: dst }, { prefix: "2001:db8:b::/48", via: alt }]
        sids:
          preof:
            <<: *sid
            services:
              flow:
                flowIds: [0x12345, 0x12346]
                sequenceBits: 28
                eliminate: *eliminate
                replicate:
                  reduced: $each.reduced
                  members:
                    - { flowId: 0xaaaaa, segments: ["2001:db8:a::1", "2001:db8:e:0:1::"] }
                    - { flowId: 0xbbbbb, segments: ["2001:db8:b::1", "2001:db8:e:0:1::"] }
    steps:
      - from: src
        send: [*fifth, $each.sent, *udp]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::7", dst: "2001:db8:a::1", hopLimit: any, flowLabel: any, trafficClass: any }
              - srh: { segmentList: ["2001:db8:e:0:1:aaaa:a000:5", $each.rest], segmentsLeft: 1 }
              - $each.after
              - *udp
          - link: dut -> alt
            packet:
              - ipv6: { src: "2001:db8:d::7", dst: "2001:db8:b::1", hopLimit: any, flowLabel: any, trafficClass: any }
              - srh: { segmentsLeft: 1 }
              - $each.after
              - *udp
      - { from: src, send: [ipv6: { dst: "2001:db8:d:0:1:1234:6000:5" }, $each.sent, *udp], expect: [] }

  - id: counters
    title: The SID counts what it processed, without a packet in error or of an unknown flow
    covers: [preof/counters/sid]
    steps:
      - streams:
          first: { <<: *passes, packet: [*fifth, *inner, *udp] }
          second: { <<: *passes, packet: [ipv6: { dst: "2001:db8:d:0:1:1234:6000:6" }, *inner, *udp] }
          unknown-flow:
            <<: *stopped
            covers: [preof/sid/flow-id]
            icmpErrors: true
            packet: [ipv6: { dst: "2001:db8:d:0:1:1234:7000:7" }, *inner, *udp]
          refused:
            <<: *stopped
            icmpErrors: true
            packet: [*fifth, srh: { segmentList: [$dst.address, $dut.preof], segmentsLeft: 1 }, *inner, *udp]
      # With or without the Ethernet header.
      - { of: dut.preof, counters: { packets: 2, bytes: { oneOf: [240, 268] } } }
