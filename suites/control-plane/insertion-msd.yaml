suite: control-plane/insertion-msd
title: The Maximum H.Insert MSD in IS-IS
lab: fork
anyForm: true
tags: [control-plane, isis]
provisional: The MSD type of H.Insert was never assigned; 43 is the value that its draft suggests.

configure:
  dut:
    locator: "2001:db8:a:1::/64"
    isis: { system: 1, srv6: true, links: [{ via: dst }, { via: alt }] }

cases:
  - id: advertised
    title: A router advertises how many SIDs it can insert, and inserts that many
    covers: [insertion/4/msd]
    configure:
      dut:
        isisOptions: { msd: { insert: 3 } }
        routes: [{ prefix: "2001:db8:7::/48", behavior: H.Insert, segments: [$dst.address, "2001:db8:f::2", "2001:db8:f::3"] }]
    steps:
      - within: 120000
        observe:
          - { link: dut -> dst, system: 1, lsp: { including: [{ capability: { tlvs: { including: [{ nodeMsd: { including: [{ type: insert, value: 3 }] } }] } } }] } }
      - from: src
        send: [ipv6: { dst: "2001:db8:7::1" }, udp: {}]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: $dst.address, hopLimit: any }
              - srh: { segmentList: ["2001:db8:7::1", "2001:db8:f::3", "2001:db8:f::2", $dst.address], segmentsLeft: 3 }
              - udp: {}
