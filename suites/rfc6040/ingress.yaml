# The ECN field is the low two bits of the traffic class: 0 is Not-ECT, 1 is ECT(1), 2 is ECT(0) and 3 is CE.
# An outer 0 is compatibility mode. An outer ECT(0) over CE is the older rule of RFC 3168, which RFC 6040 replaced.
suite: rfc6040/ingress
lab: line
tags: [ecn]

configure:
  dut: { routes: [{ prefix: "2001:db8:f::/48", via: dst }] }

anchors:
  segments: &segments ["2001:db8:f::1", "2001:db8:f::2"]

cases:
  - id: $each.name-ipv6
    title: $each.name copies the ECN field of an IPv6 packet, or clears the outer one
    covers: [rfc6040/4.1/outer, rfc6040/4.1/inner]
    each: [{ name: H.Encaps }, { name: H.Encaps.Red }]
    configure: { dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: $each.name, segments: *segments }] } }
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1", trafficClass: 0 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 0 }, srh: {}, ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1", trafficClass: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [1, 0] } }, srh: {}, ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1", trafficClass: 2 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [2, 0] } }, srh: {}, ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1", trafficClass: 3 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [3, 0] } }, srh: {}, ipv6: { hopLimit: any }, udp: {}] }]

  - id: $each.name-ipv4
    title: $each.name copies the ECN field of an IPv4 packet, or clears the outer one
    covers: [rfc6040/4.1/outer, rfc6040/4.1/inner]
    each: [{ name: H.Encaps }, { name: H.Encaps.Red }]
    configure: { dut: { routes: [{ prefix: 203.0.113.0/24, behavior: $each.name, segments: *segments }] } }
    steps:
      - from: src
        send: [ipv4: { dst: 203.0.113.1, ecn: 0 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 0 }, srh: {}, ipv4: { ttl: any }, udp: {}] }]
      - from: src
        send: [ipv4: { dst: 203.0.113.1, ecn: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [1, 0] } }, srh: {}, ipv4: { ttl: any }, udp: {}] }]
      - from: src
        send: [ipv4: { dst: 203.0.113.1, ecn: 2 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [2, 0] } }, srh: {}, ipv4: { ttl: any }, udp: {}] }]
      - from: src
        send: [ipv4: { dst: 203.0.113.1, ecn: 3 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [3, 0] } }, srh: {}, ipv4: { ttl: any }, udp: {}] }]

  - id: $each.name
    title: $each.name copies the ECN field of the packet that it encapsulates, or clears the outer one
    covers: [rfc6040/4.1/outer, rfc6040/4.1/inner]
    each: [{ name: End.B6.Encaps }, { name: End.B6.Encaps.Red }]
    configure: { dut: { sids: { sid: { sid: "2001:db8:d::b", behavior: $each.name, segments: *segments } } } }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 0 }, srh: { segmentList: ["2001:db8:e::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 0 }, srh: {}, ipv6: { dst: "2001:db8:e::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 1 }, srh: { segmentList: ["2001:db8:e::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [1, 0] } }, srh: {}, ipv6: { dst: "2001:db8:e::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 2 }, srh: { segmentList: ["2001:db8:e::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [2, 0] } }, srh: {}, ipv6: { dst: "2001:db8:e::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: $dut.sid, trafficClass: 3 }, srh: { segmentList: ["2001:db8:e::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [3, 0] } }, srh: {}, ipv6: { dst: "2001:db8:e::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: policy
    title: An SR Policy copies the ECN field of the packets that are steered into it, or clears the outer one
    covers: [rfc6040/4.1/outer, rfc6040/4.1/inner]
    configure:
      dut:
        policies: { fast: { color: 1, endpoint: "2001:db8:f::2", candidatePaths: [{ segmentLists: [{ segments: *segments }] }] } }
        routes: [{ prefix: "2001:db8:e::/48", behavior: Steer, color: 1, nextHop: "2001:db8:f::2" }]
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1", trafficClass: 0 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 0 }, srh: {}, ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1", trafficClass: 1 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [1, 0] } }, srh: {}, ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1", trafficClass: 2 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [2, 0] } }, srh: {}, ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1", trafficClass: 3 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [3, 0] } }, srh: {}, ipv6: { hopLimit: any }, udp: {}] }]
