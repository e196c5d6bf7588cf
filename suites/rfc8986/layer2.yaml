# End.DX2, End.DX2V, End.DT2U and End.DT2M. dst and alt are attachment circuits.
# A TTL of 1 shows that a frame is not routed.
suite: rfc8986/layer2
lab: fork

anchors:
  end-dx2v: &end-dx2v
    dut:
      l2Tables:
        blue:
          ports: [dst, alt]
          macs: [{ mac: "02:00:00:bb:00:02", via: dst }, { mac: "02:01:00:bb:00:02", via: alt }]
          vlans: [{ id: 10, via: dst }, { id: 20, via: alt }, { id: 30, inner: 10, via: alt }, { id: 30, inner: 20, via: dst }]
      sids: { sid: { sid: "2001:db8:d::2", behavior: End.DX2V, l2Table: blue } }
  end-dt2u: &end-dt2u
    dut:
      l2Tables:
        blue:
          ports: [dst, alt]
          macs: [{ mac: "02:00:00:bb:00:02", via: dst }, { mac: "02:01:00:bb:00:02", via: alt }]
          vlans: [{ id: 10, via: dst }, { id: 20, via: alt }, { id: 30, inner: 10, via: alt }, { id: 30, inner: 20, via: dst }]
      sids: { sid: { sid: "2001:db8:d::2", behavior: End.DT2U, l2Table: blue } }

cases:
  - id: End.DX2-exposes
    title: End.DX2 sends the frame on unchanged, with an SRH above it or none
    covers: [rfc8986/4.9/UL-S02, rfc8986/4.9/UL-S03, rfc8986/4.9/S05, rfc8986/5.3/fcs]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::2", behavior: End.DX2, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ethernet: {}
          - vlan: { id: 10, priority: 5 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }, { vlan: {} }, { ipv4: {} }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ethernet: {}
          - vlan: { id: 10 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }, { vlan: {} }, { ipv4: {} }, { udp: {} }] }

  - id: End.DX2V-exposes
    title: End.DX2V sends the frame on unchanged, with an SRH above it or none
    covers: [rfc8986/4.10/UL-S03, rfc8986/4.10/as-End.DX2, rfc8986/5.3/fcs]
    configure: *end-dx2v
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ethernet: {}
          - vlan: { id: 10, priority: 5 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }, { vlan: {} }, { ipv4: {} }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ethernet: {}
          - vlan: { id: 10 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }, { vlan: {} }, { ipv4: {} }, { udp: {} }] }

  - id: End.DT2U-exposes
    title: End.DT2U sends the frame on unchanged, with an SRH above it or none
    covers: [rfc8986/4.11/UL-S02, rfc8986/4.11/UL-S06, rfc8986/5.3/fcs]
    configure: *end-dt2u
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ethernet: {}
          - vlan: { id: 10, priority: 5 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }, { vlan: {} }, { ipv4: {} }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ethernet: {}
          - vlan: { id: 10 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }, { vlan: {} }, { ipv4: {} }, { udp: {} }] }

  - id: End.DT2M-exposes
    title: End.DT2M sends the frame on unchanged, with an SRH above it or none
    covers: [rfc8986/4.12/UL-S02, rfc8986/4.12/UL-S04, rfc8986/5.3/fcs]
    configure:
      dut: { l2Tables: { blue: { ports: [dst] } }, sids: { sid: { sid: "2001:db8:d::2", behavior: End.DT2M, l2Table: blue } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ethernet: {}
          - vlan: { id: 10, priority: 5 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }, { vlan: {} }, { ipv4: {} }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ethernet: {}
          - vlan: { id: 10 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }, { vlan: {} }, { ipv4: {} }, { udp: {} }] }

  - id: End.DX2-not-last
    title: End.DX2 refuses to be anything but the last segment
    covers: [rfc8986/4.9/S03, rfc8986/4.9/last-segment]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::2", behavior: End.DX2, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$src.address, $dut.sid], segmentsLeft: 1 }
          - ethernet: {}
          - vlan: { id: 10 }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentList: [$dut.sid], segmentsLeft: 0 } }, reaches: dst }

  - id: End.DX2V-not-last
    title: End.DX2V refuses to be anything but the last segment
    covers: [rfc8986/4.10/as-End.DX2, rfc8986/4.9/S03, rfc8986/4.9/last-segment]
    configure: *end-dx2v
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$src.address, $dut.sid], segmentsLeft: 1 }
          - ethernet: {}
          - vlan: { id: 10 }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentList: [$dut.sid], segmentsLeft: 0 } }, reaches: dst }

  - id: End.DT2U-not-last
    title: End.DT2U refuses to be anything but the last segment
    covers: [rfc8986/4.11/as-End.DX2, rfc8986/4.9/S03, rfc8986/4.9/last-segment]
    configure: *end-dt2u
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$src.address, $dut.sid], segmentsLeft: 1 }
          - ethernet: {}
          - vlan: { id: 10 }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentList: [$dut.sid], segmentsLeft: 0 } }, reaches: dst }

  - id: End.DT2M-not-last
    title: End.DT2M refuses to be anything but the last segment
    covers: [rfc8986/4.12/as-End.DX2, rfc8986/4.9/S03, rfc8986/4.9/last-segment]
    configure:
      dut: { l2Tables: { blue: { ports: [dst] } }, sids: { sid: { sid: "2001:db8:d::2", behavior: End.DT2M, l2Table: blue } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$src.address, $dut.sid], segmentsLeft: 1 }
          - ethernet: {}
          - vlan: { id: 10 }
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 43 } }]
        twin: { change: { srh: { segmentList: [$dut.sid], segmentsLeft: 0 } }, reaches: dst }

  - id: End.DX2-other-payload
    title: End.DX2 refuses a payload that is not Ethernet
    covers: [rfc8986/4.9/UL-S05]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::2", behavior: End.DX2, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin:
          send:
            - ipv6: { dst: $dut.sid }
            - ethernet: {}
            - vlan: { id: 10 }
            - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
            - udp: {}
          reaches: dst

  - id: End.DX2V-other-payload
    title: End.DX2V refuses a payload that is not Ethernet
    covers: [rfc8986/4.10/as-End.DX2]
    configure: *end-dx2v
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin:
          send:
            - ipv6: { dst: $dut.sid }
            - ethernet: {}
            - vlan: { id: 10 }
            - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
            - udp: {}
          reaches: dst

  - id: End.DT2U-other-payload
    title: End.DT2U refuses a payload that is not Ethernet
    covers: [rfc8986/4.11/UL-S11]
    configure: *end-dt2u
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin:
          send:
            - ipv6: { dst: $dut.sid }
            - ethernet: {}
            - vlan: { id: 10 }
            - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
            - udp: {}
          reaches: dst

  - id: End.DT2M-other-payload
    title: End.DT2M refuses a payload that is not Ethernet
    covers: [rfc8986/4.12/UL-S06]
    configure:
      dut: { l2Tables: { blue: { ports: [dst] } }, sids: { sid: { sid: "2001:db8:d::2", behavior: End.DT2M, l2Table: blue } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin:
          send:
            - ipv6: { dst: $dut.sid }
            - ethernet: {}
            - vlan: { id: 10 }
            - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
            - udp: {}
          reaches: dst

  - id: End.DX2-any-frame
    title: End.DX2 passes broadcasts, and frames that hold no IP packet
    covers: [rfc8986/4.9/UL-S03]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::2", behavior: End.DX2, via: dst } } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ethernet: { dst: "ff:ff:ff:ff:ff:ff" }
          - payload: { length: 46 }
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }] }

  - id: End.DX2-full-size
    title: End.DX2 passes a frame that fills the circuit's MTU
    covers: [rfc8986/4.9/UL-S03]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::2", behavior: End.DX2, via: dst } } } }
    steps:
      - { link: dut -> dst, mtu: 1500 }
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { ethernet: {} }, { payload: { length: 1500 } }]
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }] }

  - id: End.DX2V-by-vlan
    title: End.DX2V picks the port by the frame's VLAN, whatever its MAC and priority
    covers: [rfc8986/4.10/UL-S03]
    configure: *end-dx2v
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ethernet: {}
          - vlan: { id: 20, priority: 7 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect:
          - { link: dut -> alt, packet: [{ ethernet: {} }, { vlan: {} }, { ipv4: {} }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ethernet: {}
          - vlan: { id: 21 }
          - ipv4: { src: 192.0.2.1, dst: 192.0.2.2, ttl: 1 }
          - udp: {}
        expect: []
      # Untagged, with 10 where a tag would have its VLAN.
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ethernet: {}
          - raw: "000a88b5"
          - payload: {}
        expect: []

  - id: End.DX2V-two-tags
    title: End.DX2V looks up both tags of a double-tagged frame
    covers: [rfc8986/4.10/UL-S03]
    configure: *end-dx2v
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ethernet: {}
          - serviceVlan: { id: 30 }
          - vlan: { id: 10 }
        expect:
          - { link: dut -> alt, packet: [{ ethernet: {} }, { serviceVlan: {} }, { vlan: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ethernet: {}
          - serviceVlan: { id: 30 }
          - vlan: { id: 20 }
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }, { serviceVlan: {} }, { vlan: {} }] }

  - id: End.DT2U-by-mac
    title: End.DT2U picks the port by the frame's destination MAC
    covers: [rfc8986/4.11/UL-S04, rfc8986/4.11/UL-S06]
    configure: *end-dt2u
    steps:
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { ethernet: { dst: "02:01:00:bb:00:02" } }]
        expect:
          - { link: dut -> alt, packet: [{ ethernet: {} }] }
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { ethernet: { dst: "02:00:00:bb:00:02" } }]
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }] }

  - id: End.DT2U-floods-unknown
    title: End.DT2U sends a frame for an unknown MAC to every port of its table
    covers: [rfc8986/4.11/UL-S08]
    configure: *end-dt2u
    steps:
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { ethernet: { dst: "02:00:00:bb:00:03" } }]
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }] }
          - { link: dut -> alt, packet: [{ ethernet: {} }] }

  - id: End.DT2U-stays-in-its-table
    title: End.DT2U neither reads nor floods another table
    covers: [rfc8986/4.11/UL-S04, rfc8986/4.11/UL-S08]
    configure:
      dut:
        l2Tables: { blue: { ports: [dst] }, red: { ports: [alt], macs: [{ mac: "02:00:00:bb:00:02", via: alt }] } }
        sids:
          sid: { sid: "2001:db8:d::2", behavior: End.DT2U, l2Table: blue }
          red: { sid: "2001:db8:d::3", behavior: End.DT2U, l2Table: red }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { ethernet: { dst: "02:00:00:bb:00:02" } }]
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }] }
      - from: src
        send: [{ ipv6: { dst: $dut.red } }, { ethernet: { dst: "02:00:00:bb:00:02" } }]
        expect:
          - { link: dut -> alt, packet: [{ ethernet: {} }] }

  - id: End.DT2U-learns
    title: End.DT2U learns the source MAC, so frames for it are no longer flooded
    covers: [rfc8986/4.11/UL-S03]
    configure:
      dut:
        l2Tables: { blue: { ports: [dst, alt], learning: true } }
        sids:
          unicast: { sid: "2001:db8:d::2", behavior: End.DT2U, l2Table: blue }
          flood: { sid: "2001:db8:d::3", behavior: End.DT2M, l2Table: blue }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.unicast }
          - ethernet: { src: "02:00:00:cc:00:01", dst: "02:00:00:cc:00:02" }
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }] }
          - { link: dut -> alt, packet: [{ ethernet: {} }] }
      # The station is across the SR domain, and the table has no policy that leads there.
      - from: src
        send:
          - ipv6: { dst: $dut.unicast }
          - ethernet: { src: "02:00:00:cc:00:03", dst: "02:00:00:cc:00:01" }
        expect: []

  - id: End.DT2M-learns
    title: End.DT2M learns the source MAC, so frames for it are no longer flooded
    covers: [rfc8986/4.12/UL-S03]
    configure:
      dut:
        l2Tables: { blue: { ports: [dst, alt], learning: true } }
        sids:
          unicast: { sid: "2001:db8:d::2", behavior: End.DT2U, l2Table: blue }
          flood: { sid: "2001:db8:d::3", behavior: End.DT2M, l2Table: blue }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.flood }
          - ethernet: { src: "02:00:00:cc:00:01", dst: "02:00:00:cc:00:02" }
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }] }
          - { link: dut -> alt, packet: [{ ethernet: {} }] }
      # The station is across the SR domain, and the table has no policy that leads there.
      - from: src
        send:
          - ipv6: { dst: $dut.unicast }
          - ethernet: { src: "02:00:00:cc:00:03", dst: "02:00:00:cc:00:01" }
        expect: []

  - id: End.DT2M-floods
    title: End.DT2M floods even a known MAC, less the ports that its argument names
    covers: [rfc8986/4.12/UL-S04, rfc8986/4.12/argument]
    configure:
      dut:
        l2Tables:
          blue:
            ports: [dst, alt]
            macs: [{ mac: "02:00:00:bb:00:02", via: dst }, { mac: "02:01:00:bb:00:02", via: alt }]
            vlans: [{ id: 10, via: dst }, { id: 20, via: alt }, { id: 30, inner: 10, via: alt }, { id: 30, inner: 20, via: dst }]
        sids:
          sid:
            sid: "2001:db8:d::3:0"
            prefixLength: 112
            behavior: End.DT2M
            l2Table: blue
            exclude: [{ argument: 1, ports: [dst] }, { argument: 0x102, ports: [alt] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { ethernet: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }] }
          - { link: dut -> alt, packet: [{ ethernet: {} }] }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:d::3:1" } }, { ethernet: { dst: "ff:ff:ff:ff:ff:ff" } }]
        expect:
          - { link: dut -> alt, packet: [{ ethernet: {} }] }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:d::3:102" } }, { ethernet: { dst: "01:00:5e:01:02:03" } }]
        expect:
          - { link: dut -> dst, packet: [{ ethernet: {} }] }
