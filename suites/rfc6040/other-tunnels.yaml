# The tunnels of IP in IP that other documents than RFC 8986 define.
# The ECN field is the low two bits of the traffic class: 0 is Not-ECT, 1 is ECT(1), 2 is ECT(0) and 3 is CE.
suite: rfc6040/other-tunnels
lab: fork
tags: [ecn]

cases:
  - id: vpn-service
    title: The VPN Service Option carries a congestion mark into its tunnel and out of it
    covers: [rfc6040/4.2/more-severe]
    anyForm: true
    configure:
      dut:
        vpnServices: [{ service: 1, via: alt }]
        routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps.Red, segments: [$dst.address], vpnService: 2 }]
    steps:
      - from: src
        send: [ipv6: { dst: $dut.address, trafficClass: 3 }, destinationOptions: { options: [vpnService: { service: 1 }] }, ipv6: { dst: $alt.address, trafficClass: 2 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { trafficClass: 3, hopLimit: any }, udp: {}] }]
      - from: src
        covers: [rfc6040/4.1/outer, rfc6040/4.1/inner]
        send: [ipv6: { dst: "2001:db8:e::1", trafficClass: 3 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [3, 0] } }, srh: { segmentList: [$dst.address] }, destinationOptions: {}, ipv6: { hopLimit: any }, udp: {}] }]

  - id: End.AS
    title: End.AS hands a congestion mark to the service, and takes the service's own into the new header
    covers: [rfc6040/4.2/more-severe]
    configure:
      dut:
        sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AS, via: alt, inner: ipv4, source: "2001:db8:c::5", segments: ["2001:db8:f::8", "2001:db8:f::9"] } }
        routes: [{ prefix: "2001:db8:f::/48", via: dst }]
    steps:
      - from: src
        send: [ipv6: { dst: $dut.proxy, trafficClass: 3 }, srh: { segmentList: ["2001:db8:f::8", $dut.proxy] }, ipv4: { dst: 203.0.113.1, ecn: 2 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv4: { ecn: 3, ttl: any }, udp: {}] }]
      - from: alt
        covers: [rfc6040/4.1/outer, rfc6040/4.1/inner]
        send: [ipv4: { src: $src.ipv4, dst: 203.0.113.1, ecn: 3 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: { oneOf: [3, 0] } }, srh: {}, ipv4: { ttl: any }, udp: {}] }]

  - id: End.AD
    title: End.AD hands a congestion mark to the service, and does not put it on later packets
    covers: [rfc6040/4.2/more-severe]
    configure:
      dut:
        sids: { proxy: { sid: "2001:db8:d::a", behavior: End.AD, via: alt, inner: ipv4 } }
        routes: [{ prefix: "2001:db8:f::/48", via: dst }]
    steps:
      - from: src
        send: [ipv6: { dst: $dut.proxy, trafficClass: 3 }, srh: { segmentList: ["2001:db8:f::8", $dut.proxy] }, ipv4: { dst: 203.0.113.1, ecn: 2 }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv4: { ecn: 3, ttl: any }, udp: {}] }]
      - from: alt
        covers: [rfc6040/4.1/outer, rfc6040/4.1/inner]
        send: [ipv4: { src: $src.ipv4, dst: 203.0.113.1, ecn: 0 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 0 }, srh: {}, ipv4: { ttl: any }, udp: {}] }]

  - id: End.PREOF
    title: End.PREOF hands a congestion mark on to the packet that it exposes
    covers: [rfc6040/4.2/more-severe]
    provisional: The slides give no bit positions; the argument is taken to be the Flow-ID and then a field of 28 bits.
    configure:
      dut:
        sids: { preof: { sid: "2001:db8:d:0:1::", prefixLength: 80, behavior: End.PREOF, services: { flow: { flowIds: [0x12345], sequenceBits: 28 } } } }
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:d:0:1:1234:5000:5", trafficClass: 3 }, ipv6: { dst: $dst.address, trafficClass: 2 }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { trafficClass: 3, hopLimit: any }, udp: {}] }]

  - id: ipv4-tunnel
    title: An IPv4 tunnel under an SRv6 path carries a congestion mark in and out
    covers: [rfc6040/4.1/outer, rfc6040/4.1/inner]
    configure:
      dut:
        sids: { bound: { sid: "2001:db8:d::4", behavior: End.B4, tunnel: { type: ipInIp, src: 192.168.0.1, dst: 192.168.0.2 } } }
        tunnelEnds: [{ type: ipInIp, src: 192.168.0.2, dst: 192.168.0.1 }]
        routes: [{ prefix: 192.168.0.2/32, via: dst }]
    steps:
      - from: src
        send: [ipv6: { dst: $dut.bound, trafficClass: 3 }, srh: { segmentList: ["2001:db8:f::1", $dut.bound] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv4: { ecn: { oneOf: [3, 0] } }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: dst
        covers: [rfc6040/4.2/more-severe]
        send: [ipv4: { src: 192.168.0.2, dst: 192.168.0.1, ecn: 3 }, ipv6: { dst: $src.address, trafficClass: 2 }, udp: {}]
        expect: [{ link: dut -> src, packet: [ipv6: { trafficClass: 3, hopLimit: any }, udp: {}] }]
