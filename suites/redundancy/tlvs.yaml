suite: redundancy/tlvs
lab: fork
anyForm: true
provisional: The TLV types are unassigned, and Length is taken to count the value alone.

anchors:
  - &inner { ipv6: { dst: "2001:db8:f::1" } }
  - &lowered { ipv6: { hopLimit: 63 } }
  - &udp { udp: {} }
  - &outer { ipv6: { dst: $dut.merge } }
  - &path { segmentList: [$dst.address, $dut.merge], segmentsLeft: 1 }
  - &merge { sid: "2001:db8:d::1", behavior: Merging }
  - &eliminate { history: 64, resetAfter: 60000 }
  - &passes { from: src, expect: [link: dut -> dst] }
  - &stopped { from: src, expect: [] }
  - &options
    - name: separate
      format: redundancy/4.1/format
      ignored: redundancy/4.1/reserved-ignored
      last: [flowId: { flowId: 0x12345 }, sequence: { sequence: 0xfffffff }]
      zero: [pad1: {}, sequence: { sequence: 0 }, padN: { length: 1 }, flowId: { flowId: 0x12345 }]
      one: [flowId: { flowId: 0x12345, reserved: 0xfffffff }, sequence: { sequence: 1, reserved: 0xfffff }]
      oneAgain: [flowId: { flowId: 0x12345 }, sequence: { sequence: 1 }]
      otherFlow: [flowId: { flowId: 0 }, sequence: { sequence: 1 }]
    - name: unified
      format: redundancy/4.2/format
      ignored: redundancy/4.2/reserved-ignored
      last: [redundancy: { flowId: 0x12345, sequence: 0xfffffff }]
      zero: [pad1: {}, padN: { length: 1 }, redundancy: { flowId: 0x12345, sequence: 0 }]
      one: [redundancy: { flowId: 0x12345, sequence: 1, reserved: 0xffffffff }]
      oneAgain: [redundancy: { flowId: 0x12345, sequence: 1 }]
      otherFlow: [redundancy: { flowId: 0, sequence: 1 }]

cases:
  # The draft sets no order for the two TLVs.
  - id: replicates-$each.name
    title: The redundancy node numbers each copy in $each.name TLVs
    covers: [$each.covers, redundancy/3/replicate]
    each:
      - name: separate
        covers: [redundancy/4.1/format, redundancy/4.1/reserved-sent]
        last: [&id { flowId: { length: 6, reserved: 0, flowId: 0x12345 } }, &last { sequence: { length: 6, reserved: 0, sequence: 0xfffffff } }]
        lastTurned: [*last, *id]
        zero: [*id, &zero { sequence: { reserved: 0, sequence: 0 } }]
        zeroTurned: [*zero, *id]
      - name: unified
        covers: [redundancy/4.2/format, redundancy/4.2/reserved-sent]
        last: [&both { redundancy: { length: 10, flowId: 0x12345, sequence: 0xfffffff, reserved: 0 } }, padN: {}]
        lastTurned: [padN: {}, *both]
        zero: [&wrapped { redundancy: { flowId: 0x12345, sequence: 0, reserved: 0 } }, padN: {}]
        zeroTurned: [padN: {}, *wrapped]
    configure:
      dut:
        routes:
          - prefix: "2001:db8:f::/48"
            behavior: Redundancy
            tlvs: $each.name
            firstSequence: 0xfffffff
            members:
              - { flowId: 0x12345, segments: [$dst.address, "2001:db8:e::1"] }
              - { flowId: 0x12345, segments: [$alt.address, "2001:db8:b::1", "2001:db8:e::1"] }
    steps:
      - from: src
        send: [*inner, *udp]
        expect:
          - oneOf:
              - - { link: dut -> dst, packet: [ipv6: { dst: $dst.address }, srh: { <<: &short { segmentList: ["2001:db8:e::1", $dst.address], segmentsLeft: 1 }, tlvs: $each.last }, *lowered, *udp] }
                - { link: dut -> alt, packet: [ipv6: { dst: $alt.address }, srh: { segmentsLeft: 2, tlvs: $each.last }, *lowered, *udp] }
              - - { link: dut -> dst, packet: [ipv6: { dst: $dst.address }, srh: { <<: *short, tlvs: $each.lastTurned }, *lowered, *udp] }
                - { link: dut -> alt, packet: [ipv6: { dst: $alt.address }, srh: { segmentsLeft: 2, tlvs: $each.lastTurned }, *lowered, *udp] }
      - from: src
        send: [*inner, *udp]
        expect:
          - oneOf:
              - - { link: dut -> dst, packet: [ipv6: {}, srh: { tlvs: $each.zero }, *lowered, *udp] }
                - { link: dut -> alt, packet: [ipv6: {}, srh: { tlvs: $each.zero }, *lowered, *udp] }
              - - { link: dut -> dst, packet: [ipv6: {}, srh: { tlvs: $each.zeroTurned }, *lowered, *udp] }
                - { link: dut -> alt, packet: [ipv6: {}, srh: { tlvs: $each.zeroTurned }, *lowered, *udp] }

  - id: merges-$each.name
    title: The merging node sends on the first copy of each flow and number in $each.name TLVs
    covers: [redundancy/3/merge, $each.format]
    each: *options
    configure:
      dut:
        sids:
          merge:
            <<: *merge
            services: { flow: { flowIds: [0x12345], eliminate: *eliminate }, other: { flowIds: [0], eliminate: *eliminate } }
    steps:
      - from: src
        send: [*outer, srh: { <<: *path, tlvs: $each.last }, *inner, *udp]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: $dst.address, hopLimit: 63 }, srh: { segmentsLeft: 0 }, ipv6: {}, *udp] }]
      - streams:
          last-again: { <<: *stopped, packet: [*outer, srh: { <<: *path, tlvs: $each.last }, *inner, *udp] }
          one: { <<: *passes, covers: [$each.ignored], packet: [*outer, srh: { <<: *path, tlvs: $each.one }, *inner, *udp] }
          zero: { <<: *passes, packet: [*outer, srh: { <<: *path, tlvs: $each.zero }, *inner, *udp] }
          one-again: { <<: *stopped, covers: [$each.ignored], packet: [*outer, srh: { <<: *path, tlvs: $each.oneAgain }, *inner, *udp] }
          other-flow: { <<: *passes, packet: [*outer, srh: { <<: *path, tlvs: $each.otherFlow }, *inner, *udp] }

  - id: orders-$each.name
    title: The merging node restores the order of $each.name TLVs
    covers: [redundancy/3/order]
    each: *options
    configure:
      dut:
        sids:
          merge:
            <<: *merge
            services: { flow: { flowIds: [0x12345], order: { maxDelay: 60000, takeAnyTime: 120000, buffer: 8 } } }
    steps:
      - streams:
          last: { <<: *passes, packet: [*outer, srh: { <<: *path, tlvs: $each.last }, *inner, *udp] }
          one: { <<: *passes, packet: [*outer, srh: { <<: *path, tlvs: $each.oneAgain }, *inner, *udp] }
          zero: { <<: *passes, packet: [*outer, srh: { <<: *path, tlvs: $each.zero }, *inner, *udp] }
        order: [{ link: dut -> dst, streams: [last, zero, one] }]

  - id: path-fails
    title: The flow goes on without a break when one path begins to lose everything
    covers: [redundancy/3/survive]
    lab: diamond
    configure:
      head:
        routes:
          - prefix: "2001:db8:f::/48"
            behavior: Redundancy
            tlvs: unified
            members:
              - { flowId: 1, segments: [$upper.end, $tail.merge, $tail.exit] }
              - { flowId: 1, segments: [$lower.end, $tail.merge, $tail.exit] }
      upper: { locator: "2001:db8:a::/48", sids: { end: { sid: "2001:db8:a::1", behavior: End } } }
      lower: { locator: "2001:db8:b::/48", sids: { end: { sid: "2001:db8:b::1", behavior: End } } }
      tail:
        locator: "2001:db8:e::/48"
        sids:
          merge: { sid: "2001:db8:e::1", behavior: Merging, services: { flow: { flowIds: [1], eliminate: { history: 1024, resetAfter: 60000 } } } }
          exit: { sid: "2001:db8:e::2", behavior: End.DX6, via: dst }
    steps:
      - during: [{ after: 100, link: upper -> tail, loss: 100 }]
        streams:
          flow:
            from: src
            count: 200
            packet: [*inner, *udp]
            expect:
              - link: tail -> dst
              - link: head -> upper
              - { link: upper -> tail, received: { max: 100 } }
              - link: head -> lower
              - link: lower -> tail
