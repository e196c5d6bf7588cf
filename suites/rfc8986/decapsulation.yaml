# End.DX6, End.DX4, End.DT6, End.DT4 and End.DT46. The main table leads to alt, the SID's own way to dst.
# The node forwards the exposed packet, so it lowers that packet's hop limit (RFC 8200 section 3) or TTL.
suite: rfc8986/decapsulation
lab: fork

configure:
  dut: { routes: [{ prefix: "2001:db8:e::/48", via: alt }, { prefix: 203.0.113.0/24, via: alt }] }

anchors:
  end-dt6: &end-dt6
    dut:
      ports: { dst: { table: blue } }
      routes: [{ prefix: "2001:db8:e::/48", via: dst, table: blue }, { prefix: 203.0.113.0/24, via: dst, table: blue }]
      sids: { sid: { sid: "2001:db8:d::6", behavior: End.DT6, table: blue } }
  end-dt4: &end-dt4
    dut:
      ports: { dst: { table: blue } }
      routes: [{ prefix: "2001:db8:e::/48", via: dst, table: blue }, { prefix: 203.0.113.0/24, via: dst, table: blue }]
      sids: { sid: { sid: "2001:db8:d::4", behavior: End.DT4, table: blue } }
  end-dt46: &end-dt46
    dut:
      ports: { dst: { table: blue } }
      routes: [{ prefix: "2001:db8:e::/48", via: dst, table: blue }, { prefix: 203.0.113.0/24, via: dst, table: blue }]
      sids: { sid: { sid: "2001:db8:d::46", behavior: End.DT46, table: blue } }

cases:
  - id: End.DX6-ipv6
    title: End.DX6 exposes and forwards ipv6 from under a spent SRH
    covers: [rfc8986/4.4/UL-S02, rfc8986/4.4/UL-S03, rfc8986/4.4/S05]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: End.DX4-ipv4
    title: End.DX4 exposes and forwards ipv4 from under a spent SRH
    covers: [rfc8986/4.5/UL-S02, rfc8986/4.5/UL-S03, rfc8986/4.5/S05]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::4", behavior: End.DX4, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End.DT6-ipv6
    title: End.DT6 exposes and forwards ipv6 from under a spent SRH
    covers: [rfc8986/4.6/UL-S02, rfc8986/4.6/UL-S03, rfc8986/4.6/UL-S04, rfc8986/4.6/S05]
    configure: *end-dt6
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: End.DT4-ipv4
    title: End.DT4 exposes and forwards ipv4 from under a spent SRH
    covers: [rfc8986/4.7/UL-S02, rfc8986/4.7/UL-S03, rfc8986/4.7/UL-S04, rfc8986/4.7/S05]
    configure: *end-dt4
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End.DT46-ipv4
    title: End.DT46 exposes and forwards ipv4 from under a spent SRH
    covers: [rfc8986/4.8/UL-S02, rfc8986/4.8/UL-S03, rfc8986/4.8/UL-S04, rfc8986/4.8/S05]
    configure: *end-dt46
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End.DT46-ipv6
    title: End.DT46 exposes and forwards ipv6 from under a spent SRH
    covers: [rfc8986/4.8/UL-S06, rfc8986/4.8/UL-S07, rfc8986/4.8/UL-S08, rfc8986/4.8/S05]
    configure: *end-dt46
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: End.DX6-ipv6-without-srh
    title: End.DX6 needs no SRH above ipv6
    covers: [rfc8986/4.4/UL-S02, rfc8986/4.4/UL-S03]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: End.DX4-ipv4-without-srh
    title: End.DX4 needs no SRH above ipv4
    covers: [rfc8986/4.5/UL-S02, rfc8986/4.5/UL-S03]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::4", behavior: End.DX4, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End.DT6-ipv6-without-srh
    title: End.DT6 needs no SRH above ipv6
    covers: [rfc8986/4.6/UL-S02, rfc8986/4.6/UL-S03, rfc8986/4.6/UL-S04]
    configure: *end-dt6
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: End.DT4-ipv4-without-srh
    title: End.DT4 needs no SRH above ipv4
    covers: [rfc8986/4.7/UL-S02, rfc8986/4.7/UL-S03, rfc8986/4.7/UL-S04]
    configure: *end-dt4
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End.DT46-ipv4-without-srh
    title: End.DT46 needs no SRH above ipv4
    covers: [rfc8986/4.8/UL-S02, rfc8986/4.8/UL-S03, rfc8986/4.8/UL-S04]
    configure: *end-dt46
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End.DT46-ipv6-without-srh
    title: End.DT46 needs no SRH above ipv6
    covers: [rfc8986/4.8/UL-S06, rfc8986/4.8/UL-S07, rfc8986/4.8/UL-S08]
    configure: *end-dt46
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: End.DX6-ipv6-extension-headers
    title: End.DX6 removes every outer extension header from ipv6
    covers: [rfc8986/4.4/UL-S02, rfc8986/4.4/UL-S03]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - hopByHop: {}
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: End.DX4-ipv4-extension-headers
    title: End.DX4 removes every outer extension header from ipv4
    covers: [rfc8986/4.5/UL-S02, rfc8986/4.5/UL-S03]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::4", behavior: End.DX4, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - hopByHop: {}
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End.DT6-ipv6-extension-headers
    title: End.DT6 removes every outer extension header from ipv6
    covers: [rfc8986/4.6/UL-S02, rfc8986/4.6/UL-S03, rfc8986/4.6/UL-S04]
    configure: *end-dt6
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - hopByHop: {}
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: End.DT4-ipv4-extension-headers
    title: End.DT4 removes every outer extension header from ipv4
    covers: [rfc8986/4.7/UL-S02, rfc8986/4.7/UL-S03, rfc8986/4.7/UL-S04]
    configure: *end-dt4
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - hopByHop: {}
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End.DT46-ipv4-extension-headers
    title: End.DT46 removes every outer extension header from ipv4
    covers: [rfc8986/4.8/UL-S02, rfc8986/4.8/UL-S03, rfc8986/4.8/UL-S04]
    configure: *end-dt46
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - hopByHop: {}
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End.DT46-ipv6-extension-headers
    title: End.DT46 removes every outer extension header from ipv6
    covers: [rfc8986/4.8/UL-S06, rfc8986/4.8/UL-S07, rfc8986/4.8/UL-S08]
    configure: *end-dt46
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - hopByHop: {}
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: End.DX6-not-last
    title: End.DX6 refuses to be anything but the last segment
    covers: [rfc8986/4.4/S03, rfc8986/4.4/last-segment]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentList: [$dut.sid], segmentsLeft: 0 } }, reaches: dst }

  - id: End.DX4-not-last
    title: End.DX4 refuses to be anything but the last segment
    covers: [rfc8986/4.5/S03, rfc8986/4.5/last-segment]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::4", behavior: End.DX4, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentList: [$dut.sid], segmentsLeft: 0 } }, reaches: dst }

  - id: End.DT6-not-last
    title: End.DT6 refuses to be anything but the last segment
    covers: [rfc8986/4.6/S03, rfc8986/4.6/last-segment]
    configure: *end-dt6
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentList: [$dut.sid], segmentsLeft: 0 } }, reaches: dst }

  - id: End.DT4-not-last
    title: End.DT4 refuses to be anything but the last segment
    covers: [rfc8986/4.7/S03, rfc8986/4.7/last-segment]
    configure: *end-dt4
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentList: [$dut.sid], segmentsLeft: 0 } }, reaches: dst }

  - id: End.DT46-not-last
    title: End.DT46 refuses to be anything but the last segment
    covers: [rfc8986/4.8/S03, rfc8986/4.8/last-segment]
    configure: *end-dt46
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentList: [$dut.sid], segmentsLeft: 0 } }, reaches: dst }

  - id: End.DX6-other-payload
    title: End.DX6 refuses a payload that is not IP
    covers: [rfc8986/4.4/UL-S05, rfc8986/4.1.1/S04]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
        twin:
          send:
            - ipv6: { dst: $dut.sid }
            - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
            - tcp: {}
          reaches: dst

  - id: End.DX4-other-payload
    title: End.DX4 refuses a payload that is not IP
    covers: [rfc8986/4.5/UL-S05, rfc8986/4.1.1/S04]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::4", behavior: End.DX4, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
        twin:
          send:
            - ipv6: { dst: $dut.sid }
            - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
            - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
            - tcp: {}
          reaches: dst

  - id: End.DT6-other-payload
    title: End.DT6 refuses a payload that is not IP
    covers: [rfc8986/4.6/UL-S06, rfc8986/4.1.1/S04]
    configure: *end-dt6
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
        twin:
          send:
            - ipv6: { dst: $dut.sid }
            - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
            - tcp: {}
          reaches: dst

  - id: End.DT4-other-payload
    title: End.DT4 refuses a payload that is not IP
    covers: [rfc8986/4.7/UL-S06, rfc8986/4.1.1/S04]
    configure: *end-dt4
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
        twin:
          send:
            - ipv6: { dst: $dut.sid }
            - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
            - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
            - tcp: {}
          reaches: dst

  - id: End.DT46-other-payload
    title: End.DT46 refuses a payload that is not IP
    covers: [rfc8986/4.8/UL-S10, rfc8986/4.1.1/S04]
    configure: *end-dt46
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - tcp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
        twin:
          send:
            - ipv6: { dst: $dut.sid }
            - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
            - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
            - tcp: {}
          reaches: dst

  - id: End.DX6-other-ip-version
    title: End.DX6 refuses ipv4
    covers: [rfc8986/4.4/UL-S05, rfc8986/4.1.1/S04]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::6", behavior: End.DX6, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin: { send: [{ ipv6: { dst: $dut.sid } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], reaches: dst }

  - id: End.DX4-other-ip-version
    title: End.DX4 refuses ipv6
    covers: [rfc8986/4.5/UL-S05, rfc8986/4.1.1/S04]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::4", behavior: End.DX4, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin: { send: [{ ipv6: { dst: $dut.sid } }, { ipv4: { dst: 203.0.113.1 } }, { udp: {} }], reaches: dst }

  - id: End.DT6-other-ip-version
    title: End.DT6 refuses ipv4
    covers: [rfc8986/4.6/UL-S06, rfc8986/4.1.1/S04]
    configure: *end-dt6
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin: { send: [{ ipv6: { dst: $dut.sid } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], reaches: dst }

  - id: End.DT4-other-ip-version
    title: End.DT4 refuses ipv6
    covers: [rfc8986/4.7/UL-S06, rfc8986/4.1.1/S04]
    configure: *end-dt4
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin: { send: [{ ipv6: { dst: $dut.sid } }, { ipv4: { dst: 203.0.113.1 } }, { udp: {} }], reaches: dst }

  - id: End.DT6-ipv6-stays-in-its-table
    title: End.DT6 does not fall back on the main table for ipv6
    covers: [rfc8986/4.6/UL-S03]
    configure:
      dut: { ports: { dst: { table: blue } }, sids: { sid: { sid: "2001:db8:d::1", behavior: End.DT6, table: blue } } }
    steps:
      # No table has a route to the inner source either, so no error can be sent.
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: []
        twin: { change: { "ipv6[1]": { dst: $dst.address } }, reaches: dst }

  - id: End.DT46-ipv6-stays-in-its-table
    title: End.DT46 does not fall back on the main table for ipv6
    covers: [rfc8986/4.8/UL-S07]
    configure:
      dut: { ports: { dst: { table: blue } }, sids: { sid: { sid: "2001:db8:d::1", behavior: End.DT46, table: blue } } }
    steps:
      # No table has a route to the inner source either, so no error can be sent.
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect: []
        twin: { change: { "ipv6[1]": { dst: $dst.address } }, reaches: dst }

  - id: $each.name-ipv4-stays-in-its-table
    title: $each.name does not fall back on the main table for ipv4
    covers: [rfc8986/$each.section/UL-S03]
    each:
      - { name: End.DT4, section: "4.7" }
      - { name: End.DT46, section: "4.8" }
    configure:
      dut: { ports: { dst: { table: blue } }, sids: { sid: { sid: "2001:db8:d::1", behavior: $each.name, table: blue } } }
    steps:
      # No table has a route to the inner source either, so no error can be sent.
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect: []
        twin: { change: { ipv4: { dst: $dst.ipv4 } }, reaches: dst }

  - id: End.DT6-ipv6-main-table
    title: End.DT6 can serve the main table for ipv6
    covers: [rfc8986/4.6/UL-S02, rfc8986/4.6/UL-S03, rfc8986/4.6/UL-S04]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: End.DT6, table: main } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: $each.name-ipv4-main-table
    title: $each.name can serve the main table for ipv4
    covers: [$each.onward]
    each:
      - { name: End.DT4, onward: [rfc8986/4.7/UL-S02, rfc8986/4.7/UL-S03, rfc8986/4.7/UL-S04] }
      - { name: End.DT46, onward: [rfc8986/4.8/UL-S02, rfc8986/4.8/UL-S03, rfc8986/4.8/UL-S04] }
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::1", behavior: $each.name, table: main } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }
