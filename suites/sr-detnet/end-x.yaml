# What the SIDs share with End.X. The route to the next segment leads to alt, and the adjacency to dst.
suite: sr-detnet/end-x
lab: fork

anchors:
  - &udp { udp: {} }
  - &to-sid { ipv6: { dst: $dut.sid } }
  - &path { segmentList: ["2001:db8:f::1", $dut.sid], tlvs: $each.tlvs }
  - &bli { sid: "2001:db8:d::", behavior: End.X.BLI, via: dst, bliType: priority }

cases:
  - id: $each.name
    title: $each.title checks and advances the SRH like End.X
    covers: [sr-detnet/$each.section/S12-S14, sr-detnet/$each.section/S15]
    provisional: The behaviours and TLV types are unassigned, and the layout of the TLVs is assumed.
    each:
      - name: bl
        title: End.X.BL
        section: "3.1"
        sid: { sid: "2001:db8:d::", behavior: End.X.BL, via: dst, bli: { type: priority, value: 1 } }
        tlvs: []
        after: []
      - name: argument
        title: End.X.BLI with an argument
        section: 3.2.1
        sid: { <<: *bli, prefixLength: 96, valueIn: argument }
        tlvs: []
        after: []
      - name: list
        title: End.X.BLI with a BLI List
        section: 3.2.2.1
        sid: { <<: *bli, valueIn: bliList }
        tlvs: [bliList: { bliLeft: 2, values: [1, 2, 3] }]
        after: [bliList: { bliLeft: 1, values: [1, 2, 3] }]
      - name: shared
        title: End.X.BLI with a Shared BLI
        section: 3.2.2.2
        sid: { <<: *bli, valueIn: sharedBli }
        tlvs: [sharedBli: { value: 1 }]
        after: [sharedBli: { value: 1 }]
    configure:
      dut: { sids: { sid: $each.sid }, routes: [{ prefix: "2001:db8:f::/48", via: alt }] }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid, hopLimit: 2 }, srh: *path, *udp]
        expect:
          - link: dut -> dst
            packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 1 }, srh: { segmentsLeft: 0, tlvs: $each.after }, *udp]
      - from: src
        covers: [sr-detnet/$each.section/S06]
        send: [ipv6: { dst: $dut.sid, hopLimit: 1 }, srh: *path, *udp]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
      - from: src
        covers: [sr-detnet/$each.section/S10]
        send: [*to-sid, srh: { <<: *path, segmentsLeft: 3 }, *udp]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
      - from: src
        covers: [sr-detnet/$each.section/S10]
        send: [*to-sid, srh: { <<: *path, lastEntry: 3 }, *udp]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
      # RFC 8986 section 4.1.1 then refuses the TCP header.
      - from: src
        covers: [sr-detnet/$each.section/S03]
        send: [*to-sid, srh: { segmentList: [$dut.sid] }, tcp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
