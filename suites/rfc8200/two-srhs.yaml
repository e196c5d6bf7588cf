# Insertion puts one SRH in front of another. Whatever the SID, the first SRH with a segment left decides.
suite: rfc8200/two-srhs
lab: line

configure:
  dut: { routes: [{ prefix: "2001:db8:f::/48", via: dst }] }

cases:
  - id: $each.name
    title: $each.name advances the first of two SRHs, and leaves the second alone
    covers: [rfc8200/4/in-order]
    each:
      - { name: End.X, tags: [], sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
      - { name: End.T, tags: [], sid: { sid: "2001:db8:d::1", behavior: End.T, table: main } }
      - { name: uN, tags: [usid], sid: { sid: "fcbb:bb00:100::", behavior: uN, flavors: [] } }
      - { name: uA, tags: [usid], sid: { sid: "fcbb:bb00:e001::", behavior: uA, via: dst, flavors: [] } }
    tags: $each.tags
    configure: { dut: { sids: { sid: $each.sid } } }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.sid] }, srh: { segmentList: ["2001:db8:f::9", "2001:db8:f::2"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 1 }, srh: {}, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1", $dut.sid] }, srh: { segmentList: ["2001:db8:f::2"], segmentsLeft: 0 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 1 }, srh: {}, udp: {}] }]

  - id: End-PSP
    title: PSP pops the first of two SRHs, which it has just used up
    covers: [rfc8200/4/in-order, rfc8986/4.16.1.2/S14.4]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End, flavors: [PSP] } } } }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, srh: { segmentList: ["2001:db8:f::9", "2001:db8:f::1"], segmentsLeft: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: {}, udp: {}] }]

  - id: End.B6.Encaps
    title: A Binding SID advances the first of two SRHs before it encapsulates
    covers: [rfc8200/4/in-order]
    anyForm: true
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.B6.Encaps, segments: ["2001:db8:f::a", "2001:db8:f::b"] } } } }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, srh: { segmentList: ["2001:db8:f::9", "2001:db8:f::1"], segmentsLeft: 1 }, udp: {}]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::a" }
              - srh: { segmentList: ["2001:db8:f::b", "2001:db8:f::a"] }
              - ipv6: { dst: "2001:db8:f::1", hopLimit: any }
              - srh: { segmentsLeft: 0 }
              - srh: {}
              - udp: {}

  # Whether the refusal draws its error has cases of its own. One that does come must point into the first SRH.
  - id: $each.name
    title: $each.name does not decapsulate while the first of two SRHs has a segment left
    covers: [rfc8200/4/in-order]
    each:
      - { name: End.DX6, inner: { ipv6: { dst: $dst.address } }, dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX6, via: dst } } } }
      - { name: End.DX4, inner: { ipv4: { dst: $dst.ipv4 } }, dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DX4, via: dst } } } }
      - { name: End.DT6, inner: { ipv6: { dst: $dst.address } }, dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DT6, table: main } } } }
      - name: End.DT4
        inner: { ipv4: { dst: $dst.ipv4 } }
        dut: { remove: { routes: all }, ports: { dst: { table: red } }, sids: { sid: { sid: "2001:db8:d::1", behavior: End.DT4, table: red } } }
      - name: End.DT46
        inner: { ipv6: { dst: $dst.address } }
        dut: { remove: { routes: all }, ports: { dst: { table: red } }, sids: { sid: { sid: "2001:db8:d::1", behavior: End.DT46, table: red } } }
    configure: { dut: $each.dut }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }, srh: { segmentList: ["2001:db8:f::1"], segmentsLeft: 0 }, $each.inner, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 }, optional: true }]
        twin: { change: { srh: { segmentsLeft: 0 } }, reaches: dst }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid], segmentsLeft: 1 }, srh: { segmentList: ["2001:db8:f::9", "2001:db8:f::1"], segmentsLeft: 1 }, $each.inner, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 }, optional: true }]
