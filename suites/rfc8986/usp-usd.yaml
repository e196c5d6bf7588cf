# Only the SID's own way leads to dst; the main table of End.X and End.T leads to alt.
# What USP removes shows on the wire only when a further routing header sends the packet on.
suite: rfc8986/usp-usd
lab: fork

anchors:
  end-t-usp: &end-t-usp
    dut:
      ports: { dst: { table: blue } }
      routes:
        - { prefix: "2001:db8:e::/48", via: alt }
        - { prefix: 203.0.113.0/24, via: alt }
        - { prefix: "2001:db8:e::/48", via: dst, table: blue }
        - { prefix: 203.0.113.0/24, via: dst, table: blue }
      sids: { sid: { sid: "2001:db8:d::1", behavior: End.T, table: blue, flavors: [USP] } }
  end-t-usd: &end-t-usd
    dut:
      ports: { dst: { table: blue } }
      routes:
        - { prefix: "2001:db8:e::/48", via: alt }
        - { prefix: 203.0.113.0/24, via: alt }
        - { prefix: "2001:db8:e::/48", via: dst, table: blue }
        - { prefix: 203.0.113.0/24, via: dst, table: blue }
      sids: { sid: { sid: "2001:db8:d::1", behavior: End.T, table: blue, flavors: [USD] } }

cases:
  - id: End-USP-pops
    title: End with USP removes a spent SRH and goes on to the next header
    covers: [rfc8986/4.16.2/S03.3, rfc8986/4.16.2/S03.2, rfc8986/4.16.2/S03.4]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: dst }, { prefix: 203.0.113.0/24, via: dst }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End, flavors: [USP] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - hopByHop: {}
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:c::b"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
              - hopByHop: {}
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End.X-USP-pops
    title: End.X with USP removes a spent SRH and goes on to the next header
    covers: [rfc8986/4.16.2/S03.3, rfc8986/4.16.2/S03.2, rfc8986/4.16.2/S03.4]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: alt }, { prefix: 203.0.113.0/24, via: alt }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst, flavors: [USP] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - hopByHop: {}
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:c::b"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
              - hopByHop: {}
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End.T-USP-pops
    title: End.T with USP removes a spent SRH and goes on to the next header
    covers: [rfc8986/4.16.2/S03.3, rfc8986/4.16.2/S03.2, rfc8986/4.16.2/S03.4]
    configure: *end-t-usp
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - hopByHop: {}
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:c::b"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
              - hopByHop: {}
              - srh: { segmentsLeft: 1 }
              - udp: {}

  - id: End-USP-upper-layer
    title: End with USP finds the upper-layer header where the SRH was
    covers: [rfc8986/4.16.2/S03.1, rfc8986/4.16.2/S03.4, rfc8986/4.1.1/S04]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: dst }, { prefix: 203.0.113.0/24, via: dst }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End, flavors: [USP] } }
    steps:
      # The error may quote the packet as it came or as it now is; the pointer must fit the quote.
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - tcp: {}
        expect:
          - oneOf:
              - [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
              - - link: dut -> src
                  packet:
                    - ipv6: { dst: $src.address }
                    - icmpv6: { type: 4, code: 4, pointer: 40 }
                    - ipv6: { hopLimit: any, nextHeader: 6 }
                    - tcp: {}
        twin:
          send:
            - ipv6: { dst: $dut.sid, hopLimit: 64 }
            - hopByHop: {}
            - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
            - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:c::b"], segmentsLeft: 2 }
            - udp: {}
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
                - hopByHop: {}
                - srh: { segmentsLeft: 1 }
                - udp: {}

  - id: End.X-USP-upper-layer
    title: End.X with USP finds the upper-layer header where the SRH was
    covers: [rfc8986/4.16.2/S03.1, rfc8986/4.16.2/S03.4, rfc8986/4.1.1/S04]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: alt }, { prefix: 203.0.113.0/24, via: alt }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst, flavors: [USP] } }
    steps:
      # The error may quote the packet as it came or as it now is; the pointer must fit the quote.
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - tcp: {}
        expect:
          - oneOf:
              - [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
              - - link: dut -> src
                  packet:
                    - ipv6: { dst: $src.address }
                    - icmpv6: { type: 4, code: 4, pointer: 40 }
                    - ipv6: { hopLimit: any, nextHeader: 6 }
                    - tcp: {}
        twin:
          send:
            - ipv6: { dst: $dut.sid, hopLimit: 64 }
            - hopByHop: {}
            - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
            - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:c::b"], segmentsLeft: 2 }
            - udp: {}
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
                - hopByHop: {}
                - srh: { segmentsLeft: 1 }
                - udp: {}

  - id: End.T-USP-upper-layer
    title: End.T with USP finds the upper-layer header where the SRH was
    covers: [rfc8986/4.16.2/S03.1, rfc8986/4.16.2/S03.4, rfc8986/4.1.1/S04]
    configure: *end-t-usp
    steps:
      # The error may quote the packet as it came or as it now is; the pointer must fit the quote.
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - tcp: {}
        expect:
          - oneOf:
              - [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 64 } }]
              - - link: dut -> src
                  packet:
                    - ipv6: { dst: $src.address }
                    - icmpv6: { type: 4, code: 4, pointer: 40 }
                    - ipv6: { hopLimit: any, nextHeader: 6 }
                    - tcp: {}
        twin:
          send:
            - ipv6: { dst: $dut.sid, hopLimit: 64 }
            - hopByHop: {}
            - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
            - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:c::b"], segmentsLeft: 2 }
            - udp: {}
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
                - hopByHop: {}
                - srh: { segmentsLeft: 1 }
                - udp: {}

  - id: End-USP-keeps-earlier
    title: End with USP keeps an SRH that it brings to Segments Left 0
    covers: [rfc8986/4.16.2/S02]
    withoutFlavors: [PSP]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: dst }, { prefix: 203.0.113.0/24, via: dst }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End, flavors: [USP] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - ipv6: {}
              - udp: {}
        twin:
          send:
            - ipv6: { dst: $dut.sid, hopLimit: 64 }
            - hopByHop: {}
            - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
            - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:c::b"], segmentsLeft: 2 }
            - udp: {}
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
                - hopByHop: {}
                - srh: { segmentsLeft: 1 }
                - udp: {}

  - id: End.X-USP-keeps-earlier
    title: End.X with USP keeps an SRH that it brings to Segments Left 0
    covers: [rfc8986/4.16.2/S02]
    withoutFlavors: [PSP]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: alt }, { prefix: 203.0.113.0/24, via: alt }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst, flavors: [USP] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - ipv6: {}
              - udp: {}
        twin:
          send:
            - ipv6: { dst: $dut.sid, hopLimit: 64 }
            - hopByHop: {}
            - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
            - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:c::b"], segmentsLeft: 2 }
            - udp: {}
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
                - hopByHop: {}
                - srh: { segmentsLeft: 1 }
                - udp: {}

  - id: End.T-USP-keeps-earlier
    title: End.T with USP keeps an SRH that it brings to Segments Left 0
    covers: [rfc8986/4.16.2/S02]
    withoutFlavors: [PSP]
    configure: *end-t-usp
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - ipv6: {}
              - udp: {}
        twin:
          send:
            - ipv6: { dst: $dut.sid, hopLimit: 64 }
            - hopByHop: {}
            - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
            - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:c::b"], segmentsLeft: 2 }
            - udp: {}
          expect:
            - link: dut -> dst
              packet:
                - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
                - hopByHop: {}
                - srh: { segmentsLeft: 1 }
                - udp: {}

  - id: End-USD-ipv6
    title: End with USD exposes and forwards ipv6, with an SRH above it or none
    covers: [rfc8986/4.16.3/End-S02, rfc8986/4.16.3/End-S03]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: dst }, { prefix: 203.0.113.0/24, via: dst }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End, flavors: [USD] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: End-USD-ipv4
    title: End with USD exposes and forwards ipv4, with an SRH above it or none
    covers: [rfc8986/4.16.3/End-S05, rfc8986/4.16.3/End-S06]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: dst }, { prefix: 203.0.113.0/24, via: dst }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End, flavors: [USD] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End.X-USD-ipv6
    title: End.X with USD exposes and forwards ipv6, with an SRH above it or none
    covers: [rfc8986/4.16.3/End.X-S02, rfc8986/4.16.3/End.X-S03]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: alt }, { prefix: 203.0.113.0/24, via: alt }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst, flavors: [USD] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: End.X-USD-ipv4
    title: End.X with USD exposes and forwards ipv4, with an SRH above it or none
    covers: [rfc8986/4.16.3/End.X-S02, rfc8986/4.16.3/End.X-S03]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: alt }, { prefix: 203.0.113.0/24, via: alt }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst, flavors: [USD] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End.T-USD-ipv6
    title: End.T with USD exposes and forwards ipv6, with an SRH above it or none
    covers: [rfc8986/4.16.3/End.T-S02, rfc8986/4.16.3/End.T-S04]
    configure: *end-t-usd
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 19 } }, { udp: {} }] }

  - id: End.T-USD-ipv4
    title: End.T with USD exposes and forwards ipv4, with an SRH above it or none
    covers: [rfc8986/4.16.3/End.T-S06, rfc8986/4.16.3/End.T-S08]
    configure: *end-t-usd
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - destinationOptions: {}
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End-USD-keeps-earlier
    title: End with USD exposes nothing while a segment is left
    covers: [rfc8986/4.16.3/last-only]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: dst }, { prefix: 203.0.113.0/24, via: dst }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End, flavors: [USD] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - ipv6: {}
              - udp: {}
        twin: { without: [srh], expect: [{ link: dut -> dst, packet: [{ ipv6: { hopLimit: 63 } }, { udp: {} }] }] }

  - id: End.X-USD-keeps-earlier
    title: End.X with USD exposes nothing while a segment is left
    covers: [rfc8986/4.16.3/last-only]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: alt }, { prefix: 203.0.113.0/24, via: alt }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst, flavors: [USD] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - ipv6: {}
              - udp: {}
        twin: { without: [srh], expect: [{ link: dut -> dst, packet: [{ ipv6: { hopLimit: 63 } }, { udp: {} }] }] }

  - id: End.T-USD-keeps-earlier
    title: End.T with USD exposes nothing while a segment is left
    covers: [rfc8986/4.16.3/last-only]
    configure: *end-t-usd
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - ipv6: {}
              - udp: {}
        twin: { without: [srh], expect: [{ link: dut -> dst, packet: [{ ipv6: { hopLimit: 63 } }, { udp: {} }] }] }

  - id: End-USD-other-payload
    title: End with USD refuses a payload that is not IP
    covers: [rfc8986/4.16.3/End-S08]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: dst }, { prefix: 203.0.113.0/24, via: dst }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End, flavors: [USD] } }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { ethernet: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin: { send: [{ ipv6: { dst: $dut.sid } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], reaches: dst }

  - id: End.X-USD-other-payload
    title: End.X with USD refuses a payload that is not IP
    covers: [rfc8986/4.16.3/End.X-S05]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: alt }, { prefix: 203.0.113.0/24, via: alt }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst, flavors: [USD] } }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { ethernet: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin: { send: [{ ipv6: { dst: $dut.sid } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], reaches: dst }

  - id: End.T-USD-other-payload
    title: End.T with USD refuses a payload that is not IP
    covers: [rfc8986/4.16.3/End.T-S10]
    configure: *end-t-usd
    steps:
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { ethernet: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin: { send: [{ ipv6: { dst: $dut.sid } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }], reaches: dst }

  - id: End-without-USD
    title: End without USD does not expose an IP payload
    covers: [rfc8986/4.1.1/S04, rfc8986/4.1.1/no-forwarding, rfc8754/4.3.1.2/refuse]
    withoutFlavors: [USD]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: dst }, { prefix: 203.0.113.0/24, via: dst }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End } }
    steps:
      - from: src
        send: [{ ipv6: { dst: $dut.sid } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 4, pointer: 40 } }]
        twin:
          send:
            - ipv6: { dst: $dut.sid, hopLimit: 64 }
            - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
            - udp: {}
          reaches: dst

  - id: End-all-flavors
    title: End with PSP, USP and USD together does each in its place
    covers: [rfc8986/4.16/combinations]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: dst }, { prefix: 203.0.113.0/24, via: dst }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End, flavors: [PSP, USP, USD] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "2001:db8:e::2", hopLimit: 63 } }, { ipv6: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - hopByHop: {}
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:c::b"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
              - hopByHop: {}
              - srh: { segmentsLeft: 1 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End.X-all-flavors
    title: End.X with PSP, USP and USD together does each in its place
    covers: [rfc8986/4.16/combinations]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/48", via: alt }, { prefix: 203.0.113.0/24, via: alt }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst, flavors: [PSP, USP, USD] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "2001:db8:e::2", hopLimit: 63 } }, { ipv6: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - hopByHop: {}
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:c::b"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
              - hopByHop: {}
              - srh: { segmentsLeft: 1 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }

  - id: End.T-all-flavors
    title: End.T with PSP, USP and USD together does each in its place
    covers: [rfc8986/4.16/combinations]
    configure:
      dut:
        ports: { dst: { table: blue } }
        routes:
          - { prefix: "2001:db8:e::/48", via: alt }
          - { prefix: 203.0.113.0/24, via: alt }
          - { prefix: "2001:db8:e::/48", via: dst, table: blue }
          - { prefix: 203.0.113.0/24, via: dst, table: blue }
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.T, table: blue, flavors: [PSP, USP, USD] } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:e::2", $dut.sid], segmentsLeft: 1 }
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet: [{ ipv6: { dst: "2001:db8:e::2", hopLimit: 63 } }, { ipv6: {} }, { udp: {} }]
      - from: src
        send:
          - ipv6: { dst: $dut.sid, hopLimit: 64 }
          - hopByHop: {}
          - srh: { segmentList: [$dut.sid, "2001:db8:c::9"], segmentsLeft: 0 }
          - srh: { segmentList: ["2001:db8:e::3", "2001:db8:e::2", "2001:db8:c::b"], segmentsLeft: 2 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:e::2", hopLimit: 63 }
              - hopByHop: {}
              - srh: { segmentsLeft: 1 }
              - udp: {}
      - from: src
        send:
          - ipv6: { dst: $dut.sid }
          - srh: { segmentList: [$dut.sid], segmentsLeft: 0 }
          - ipv4: { src: 192.0.2.1, dst: 203.0.113.1, ttl: 20 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }, { udp: {} }] }
