# In the interoperability matrix, one implementation signs here and another verifies.
suite: linux-paper/path
title: A signed list from head-end to egress
lab: chain
tags: [multi-hop]

cases:
  - id: $each.algorithm
    title: The midpoints and the egress accept the $each.algorithm HMAC that the head-end wrote
    covers: [linux-paper/2.4/route-signs, linux-paper/2.2/hmac-required, linux-paper/2.4/algorithms]
    each: [{ algorithm: sha256 }, { algorithm: sha1 }]
    configure:
      r1:
        <<: &keyed { linuxHmac: true, hmacKeys: [{ id: 7, secret: shared-secret, algorithm: $each.algorithm }] }
        routes: [{ prefix: $dst.subnet, behavior: H.Encaps, segments: [$r2.end, $r3.end, $r4.exit], hmacKey: 7 }]
      r2: { <<: *keyed, ports: { r1: { hmac: required } }, locator: "2001:db8:b:2::/64", sids: { end: { sid: "2001:db8:b:2::e", behavior: End } } }
      r3: { <<: *keyed, ports: { r2: { hmac: required } }, locator: "2001:db8:b:3::/64", sids: { end: { sid: "2001:db8:b:3::e", behavior: End } } }
      r4: { <<: *keyed, ports: { r3: { hmac: required } }, locator: "2001:db8:b:4::/64", sids: { exit: { sid: "2001:db8:b:4::d6", behavior: End.DX6, via: dst } } }
    steps:
      - from: src
        send: [ipv6: { dst: $dst.address }, udp: {}]
        expect:
          - link: r1 -> r2
            packet:
              - ipv6: { dst: $r2.end }
              - srh: { segmentList: [$r4.exit, $r3.end, $r2.end], segmentsLeft: 2, flags: 0x08, tlvs: [hmac: { keyId: 7 }] }
              - ipv6: { hopLimit: any }
              - udp: {}
          - { link: r2 -> r3, packet: [ipv6: { dst: $r3.end }, srh: { segmentsLeft: 1 }, ipv6: { hopLimit: any }, udp: {}] }
          - { link: r3 -> r4, packet: [ipv6: { dst: $r4.exit }, srh: { segmentsLeft: 0 }, ipv6: { hopLimit: any }, udp: {}] }
          - { link: r4 -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }
