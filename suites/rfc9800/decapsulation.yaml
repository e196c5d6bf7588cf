suite: rfc9800/decapsulation
lab: fork
tags: [compression, replace-csid]

cases:
  - id: End.DX6
    title: End.DX6 ignores its argument, and the CSIDs that remain in the last container
    covers: [rfc9800/4.2.7/argument]
    configure:
      dut:
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.DX6
            via: dst
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1:ff::2" }
          - srh: { segmentList: ["::4:1:1:1:2:1"], segmentsLeft: 0 }
          - ipv6: { src: "2001:db8:a::1", dst: "fd00:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3" }
          - srh: { segmentList: ["::4:1", "::1:1"], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "fd00:e::1", hopLimit: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: End.DX4
    title: End.DX4 ignores its argument, and the CSIDs that remain in the last container
    covers: [rfc9800/4.2.7/argument]
    configure:
      dut:
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.DX4
            via: dst
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1:ff::2" }
          - srh: { segmentList: ["::4:1:1:1:2:1"], segmentsLeft: 0 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3" }
          - srh: { segmentList: ["::4:1", "::1:1"], segmentsLeft: 1 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: End.DT6
    title: End.DT6 ignores its argument, and the CSIDs that remain in the last container
    covers: [rfc9800/4.2.7/argument]
    configure:
      dut:
        ports: { dst: { table: blue } }
        routes: [{ prefix: "fd00:e::/48", via: dst, table: blue }, { prefix: 203.0.113.0/24, via: dst, table: blue }]
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.DT6
            table: blue
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1:ff::2" }
          - srh: { segmentList: ["::4:1:1:1:2:1"], segmentsLeft: 0 }
          - ipv6: { src: "2001:db8:a::1", dst: "fd00:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3" }
          - srh: { segmentList: ["::4:1", "::1:1"], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "fd00:e::1", hopLimit: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: End.DT4
    title: End.DT4 ignores its argument, and the CSIDs that remain in the last container
    covers: [rfc9800/4.2.7/argument]
    configure:
      dut:
        ports: { dst: { table: blue } }
        routes: [{ prefix: "fd00:e::/48", via: dst, table: blue }, { prefix: 203.0.113.0/24, via: dst, table: blue }]
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.DT4
            table: blue
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1:ff::2" }
          - srh: { segmentList: ["::4:1:1:1:2:1"], segmentsLeft: 0 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3" }
          - srh: { segmentList: ["::4:1", "::1:1"], segmentsLeft: 1 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: End.DT46
    title: End.DT46 ignores its argument, and the CSIDs that remain in the last container
    covers: [rfc9800/4.2.7/argument]
    configure:
      dut:
        ports: { dst: { table: blue } }
        routes: [{ prefix: "fd00:e::/48", via: dst, table: blue }, { prefix: 203.0.113.0/24, via: dst, table: blue }]
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.DT46
            table: blue
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1:ff::2" }
          - srh: { segmentList: ["::4:1:1:1:2:1"], segmentsLeft: 0 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3" }
          - srh: { segmentList: ["::4:1", "::1:1"], segmentsLeft: 1 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: End.DX2
    title: End.DX2 ignores its argument, and the CSIDs that remain in the last container
    covers: [rfc9800/4.2.7/argument]
    configure:
      dut:
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.DX2
            via: dst
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1:ff::2" }
          - srh: { segmentList: ["::4:1:1:1:2:1"], segmentsLeft: 0 }
          - ethernet: {}
          - vlan: { id: 10 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }, { vlan: {} }, { ipv4: {} }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3" }
          - srh: { segmentList: ["::4:1", "::1:1"], segmentsLeft: 1 }
          - ethernet: {}
          - vlan: { id: 10 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: End.DX2V
    title: End.DX2V ignores its argument, and the CSIDs that remain in the last container
    covers: [rfc9800/4.2.7/argument]
    configure:
      dut:
        l2Tables: { blue: { ports: [dst, alt], macs: [{ mac: "02:00:00:bb:00:02", via: dst }], vlans: [{ id: 10, via: dst }] } }
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.DX2V
            l2Table: blue
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1:ff::2" }
          - srh: { segmentList: ["::4:1:1:1:2:1"], segmentsLeft: 0 }
          - ethernet: {}
          - vlan: { id: 10 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }, { vlan: {} }, { ipv4: {} }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3" }
          - srh: { segmentList: ["::4:1", "::1:1"], segmentsLeft: 1 }
          - ethernet: {}
          - vlan: { id: 10 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: End.DT2U
    title: End.DT2U ignores its argument, and the CSIDs that remain in the last container
    covers: [rfc9800/4.2.7/argument]
    configure:
      dut:
        l2Tables: { blue: { ports: [dst, alt], macs: [{ mac: "02:00:00:bb:00:02", via: dst }], vlans: [{ id: 10, via: dst }] } }
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.DT2U
            l2Table: blue
    steps:
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1:ff::2" }
          - srh: { segmentList: ["::4:1:1:1:2:1"], segmentsLeft: 0 }
          - ethernet: {}
          - vlan: { id: 10 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }, { vlan: {} }, { ipv4: {} }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3" }
          - srh: { segmentList: ["::4:1", "::1:1"], segmentsLeft: 1 }
          - ethernet: {}
          - vlan: { id: 10 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]

  - id: End.DT2M
    title: End.DT2M takes Arg.FE2 from the address at index 0, and else from the container
    covers: [rfc9800/4.2.7/FE2-in-address]
    configure:
      dut:
        l2Tables: { blue: { ports: [dst, alt], macs: [{ mac: "02:00:00:bb:00:02", via: dst }], vlans: [{ id: 10, via: dst }] } }
        sids:
          sid:
            sid: "fcbb:bb00:b2:1:1::"
            prefixLength: 80
            blockLength: 48
            flavors: [REPLACE-CSID]
            behavior: End.DT2M
            l2Table: blue
            exclude: [{ argument: 0xe51, ports: [alt] }, { argument: 0xe52, ports: [dst] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "fcbb:bb00:b2:1:1:e51::" } }, { ethernet: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }] }
      - from: src
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1:e52::" }
          - srh: { segmentList: ["fcbb:bb00:b2:1:1:e52::"], segmentsLeft: 0 }
          - ethernet: {}
        expect:
          - { link: dut -> alt, packet: [{ ethernet: {} }] }
      - from: src
        covers: [rfc9800/4.2.7/FE2-in-container]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1:e52:0:2" }
          - srh: { segmentList: ["::e52:e51:1:1:2:1"], segmentsLeft: 0 }
          - ethernet: {}
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }] }
      - from: src
        covers: [rfc9800/4.2.7/FE2-in-container]
        send:
          - ipv6: { dst: "fcbb:bb00:b2:1:1::3" }
          - srh: { segmentList: ["::1:1"], segmentsLeft: 0 }
          - ethernet: {}
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }] }
          - { link: dut -> alt, packet: [{ ethernet: {} }] }
      - from: src
        covers: [rfc8986/4.1.1/S04]
        send: [{ ipv6: { dst: "fcbb:bb00:b2:1:1:e51::" } }, { tcp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
