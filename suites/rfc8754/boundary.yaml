# src is outside the domain; alt and dst are inside. A filter may tell the sender, so each drop allows an error.
suite: rfc8754/boundary
lab: fork

configure:
  dut:
    encapsulationSource: "2001:db8:1ab:ffff::1"
    sids: { end: { sid: "2001:db8:b:1:e::", behavior: End } }
    routes: [{ prefix: "2001:db8:b:2::/64", via: dst }, { prefix: "2001:db8:a::/48", via: alt }]

cases:
  - id: external-to-own-sid
    title: An edge node's SID is closed to an external port, and open to an internal one
    covers: [rfc8754/5.1/external]
    configure: { dut: { srv6Domain: { sids: "2001:db8:b::/48", externalPorts: [src] } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: [$dst.address, $dut.end], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
      - from: alt
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: [$dst.address, $dut.end], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: $dst.address, hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: external-to-other-sid
    title: An edge node drops a packet for another node's SID, though it has no SRH
    covers: [rfc8754/5.1/external]
    configure: { dut: { srv6Domain: { sids: "2001:db8:b::/48", externalPorts: [src] } } }
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:b:2:d::", hopLimit: 64 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
      - from: alt
        send:
          - ipv6: { dst: "2001:db8:b:2:d::", hopLimit: 64 }
          - ipv4: { dst: 203.0.113.1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 63 } }, { ipv4: {} }, { udp: {} }] }

  - id: other-traffic-enters
    title: An edge node lets other packets in, and may itself send them to a SID
    covers: [rfc8754/5.1/external]
    anyForm: true
    configure:
      dut:
        srv6Domain: { sids: "2001:db8:b::/48", externalPorts: [src] }
        routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:b:2:e::", "2001:db8:b:2:d::"] }]
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:b:2:e::" }
              - srh: {}
              - ipv6: { hopLimit: { oneOf: [19, 20] } }
              - udp: {}
        twin:
          change: { ipv6: { dst: "2001:db8:b:2:d::" } }
          expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
      # This IPv4 packet has a SID's octets where an IPv6 header has its destination.
      - from: src
        send:
          - ipv4: { dst: $dst.ipv4, ttl: 20, protocol: 253 }
          - raw: "0000000020010db8000b0001000e000000000000"
          - payload: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 19 } }] }

  - id: foreign-source
    title: A node's SID is closed to a source outside the domain, on an internal port too
    covers: [rfc8754/5.1/source]
    configure: { dut: { srv6Domain: { sids: "2001:db8:b::/48", sources: "2001:db8:1ab::/48" } } }
    steps:
      - from: alt
        send:
          - ipv6: { src: "2001:db8:a::1", dst: $dut.end }
          - srh: { segmentList: [$dst.address, $dut.end], segmentsLeft: 1 }
          - udp: {}
        expect: [{ link: dut -> alt, icmpv6: { type: 1 }, optional: true }]
      - from: alt
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh: { segmentList: [$dst.address, $dut.end], segmentsLeft: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: $dst.address, hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
      - from: alt
        send: [{ ipv6: { src: "2001:db8:a::1", dst: $dst.address, hopLimit: 64 } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 63 } }, { udp: {} }] }
