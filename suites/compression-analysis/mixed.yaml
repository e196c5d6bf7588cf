# r2 and r3 have uSIDs in one block, and r4 has plain SIDs in another. Each block is reached by a summary route.
suite: compression-analysis/mixed
lab: chain
underlay: false
anyForm: true
tags: [compression, multi-hop]

cases:
  - id: two-blocks
    title: One list of uSIDs and a plain SID from two blocks visits each node, and delivers the packet as it was sent
    covers:
      - compression-analysis/3.3.1/same-path
      - compression-analysis/3.2.2/mixed
      - compression-analysis/3.2.4/summarized
      - compression-analysis/3.3.2/preserved
      - compression-analysis/3.3.3/blocks
      - compression-analysis/4/coexistence
    configure:
      r1:
        knownSids: [{ prefix: "2001:db8:a::/48", flavors: [NEXT-CSID], structure: { block: 48, node: 16, function: 0, argument: 64 } }]
        routes:
          - { prefix: "2001:db8:a::/48", via: r2 }
          - { prefix: $dst.subnet, behavior: H.Encaps, compress: csid, segments: [$r2.node, $r3.node, $r4.plain, $r4.vpn] }
      r2:
        sids: { node: { sid: "2001:db8:a:2::", behavior: End, flavors: [NEXT-CSID], blockLength: 48, prefixLength: 64 } }
        routes: [{ prefix: "2001:db8:a::/48", via: r3 }]
      r3:
        sids: { node: { sid: "2001:db8:a:3::", behavior: End, flavors: [NEXT-CSID], blockLength: 48, prefixLength: 64 } }
        routes: [{ prefix: "3fff::/20", via: r4 }]
      r4:
        sids:
          plain: { sid: "3fff:0:4::e", behavior: End }
          vpn: { sid: "3fff:0:4::d6", behavior: End.DT6, table: main }
    steps:
      - from: src
        send: [ipv6: { dst: $dst.address, trafficClass: 0xb8, flowLabel: 0x12345 }, destinationOptions: {}, udp: {}]
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { dst: "2001:db8:a:2:3::" }
              - srh: { segmentList: [$r4.vpn, $r4.plain, "2001:db8:a:2:3::"], segmentsLeft: 2 }
              - ipv6: { hopLimit: any }
              - destinationOptions: {}
              - udp: {}
          - { link: r2 -> r3, packet: [ipv6: { dst: $r3.node }, srh: { segmentsLeft: 2 }, ipv6: { hopLimit: any }, destinationOptions: {}, udp: {}] }
          - { link: r3 -> r4, packet: [ipv6: { dst: $r4.plain }, srh: { segmentsLeft: 1 }, ipv6: { hopLimit: any }, destinationOptions: {}, udp: {}] }
          - { link: r4 -> dst, packet: [ipv6: { hopLimit: any }, destinationOptions: {}, udp: {}] }
