# The method of section 6.2 is an example, so another encoding only draws a warning. The second step of a case holds
# any encoding to the rule: it must lead through the same segments.
suite: rfc9800/source
lab: line
tags: [compression]

configure:
  dut:
    encapsulationSource: "2001:db8:d::a"
    routes: [{ prefix: "fc00::/7", via: dst }]
    knownSids:
      - { prefix: "fc00:0:b1::/48", flavors: [NEXT-CSID], structure: { block: 48, node: 16, function: 0, argument: 64 } }
      - { prefix: "fc00:0:b1:99::/64", flavors: [NEXT-CSID, PSP], structure: { block: 48, node: 16, function: 0, argument: 64 } }
      - prefix: "fc00:0:b1:98::/64"
        flavors: [NEXT-CSID]
        structure: { block: 48, node: 16, function: 0, argument: 64 }
        targetBlock: "fc00:0:c1::/48"
      - { prefix: "fc00:0:b1:bad::/64", flavors: [NEXT-CSID], structure: { block: 48, node: 16, function: 0, argument: 0 } }
      - { prefix: "fc00:0:b1:e::/64", structure: { block: 48, node: 16, function: 16, argument: 16 } }
      - { prefix: "fc00:0:c1::/48", flavors: [NEXT-CSID], structure: { block: 48, node: 16, function: 0, argument: 64 } }
      - { prefix: "fc00:0:b2::/48", flavors: [REPLACE-CSID], structure: { block: 48, node: 16, function: 16, argument: 48 } }
      - prefix: "fc00:0:b2:98::/64"
        flavors: [REPLACE-CSID]
        structure: { block: 48, node: 16, function: 16, argument: 48 }
        targetBlock: "fc00:0:c2::/48"
      - { prefix: "fc00:0:b2:e::/64", structure: { block: 48, node: 16, function: 16, argument: 48 } }
      - prefix: "fc00:0:b2:d::/64"
        behavior: End.DT2M
        flavors: [REPLACE-CSID]
        structure: { block: 48, node: 16, function: 16, argument: 48 }
      - { prefix: "fc00:0:c2::/48", flavors: [REPLACE-CSID], structure: { block: 48, node: 16, function: 16, argument: 48 } }
      - { prefix: "fc00:0:b3::/48", flavors: [REPLACE-CSID], structure: { block: 48, node: 16, function: 0, argument: 64 } }
      - { prefix: "fc00:0:b3:2::/64", flavors: [REPLACE-CSID], structure: { block: 48, node: 16, function: 0, argument: 64 } }
      - { prefix: "fc00:0:b3:2:f1::/80", flavors: [REPLACE-CSID], structure: { block: 48, node: 16, function: 16, argument: 48 } }

cases:
  - id: figure-2
    title: Eight NEXT-CSID SIDs make two containers
    covers: [rfc9800/6.2/next-S04, rfc9800/6.2/next-S07, rfc9800/6.3/rule-4, rfc9800/6.2/same-segments]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            compress: csid
            segments: ["fc00:0:b1:1::", "fc00:0:b1:2::", "fc00:0:b1:3::", "fc00:0:b1:4::", "fc00:0:b1:5::", "fc00:0:b1:6::", "fc00:0:b1:7::", "fc00:0:b1:8::"]
            behavior: H.Encaps
    steps:
      - from: src
        covers: [rfc9800/6.2/next-S04, rfc9800/6.2/next-S07]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "fc00:0:b1:1:2:3:4:5" }
              - srh: { segmentList: ["fc00:0:b1:6:7:8::", "fc00:0:b1:1:2:3:4:5"], segmentsLeft: 1 }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
      - from: src
        covers: [rfc9800/6.2/same-segments, rfc9800/6.3/rule-4]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        reaches: dst
        visits: ["fc00:0:b1:1::", "fc00:0:b1:2::", "fc00:0:b1:3::", "fc00:0:b1:4::", "fc00:0:b1:5::", "fc00:0:b1:6::", "fc00:0:b1:7::", "fc00:0:b1:8::"]

  - id: next-with-service-sid
    title: A service SID with its argument ends a container
    covers: [rfc9800/6.2/next-S13, rfc9800/6.2/same-segments]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            compress: csid
            segments: ["fc00:0:b1:1::", "fc00:0:b1:2::", "fc00:0:b1:e:d6:a::"]
            behavior: H.Encaps.Red
    steps:
      - from: src
        covers: [rfc9800/6.2/next-S13]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "fc00:0:b1:1:2:e:d6:a" }
              - srh: { segmentList: ["fc00:0:b1:1:2:e:d6:a"], segmentsLeft: 0 }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
      - from: src
        covers: [rfc9800/6.2/same-segments]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        reaches: dst
        visits: ["fc00:0:b1:1::", "fc00:0:b1:2::", "fc00:0:b1:e:d6:a::"]

  - id: next-service-sid-too-long
    title: A service SID that does not fit the container takes an entry of its own
    covers: [rfc9800/6.2/next-S13, rfc9800/6.3/rule-4, rfc9800/6.2/same-segments]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            compress: csid
            segments: ["fc00:0:b1:1::", "fc00:0:b1:2::", "fc00:0:b1:3::", "fc00:0:b1:e:d6::"]
            behavior: H.Encaps.Red
    steps:
      - from: src
        covers: [rfc9800/6.2/next-S13]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "fc00:0:b1:1:2:3::" }
              - srh: { segmentList: ["fc00:0:b1:e:d6::", "fc00:0:b1:1:2:3::"], segmentsLeft: 1 }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
      - from: src
        covers: [rfc9800/6.2/same-segments, rfc9800/6.3/rule-4]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        reaches: dst
        visits: ["fc00:0:b1:1::", "fc00:0:b1:2::", "fc00:0:b1:3::", "fc00:0:b1:e:d6::"]

  - id: next-other-block
    title: Another block starts a container, unless End.LBS leads into it
    covers: [rfc9800/6.2/next-S07, rfc9800/7.1.1/N05, rfc9800/6.2/same-segments]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            compress: csid
            segments: ["fc00:0:c1:1::", "fc00:0:b1:2::", "fc00:0:b1:98::", "fc00:0:c1:3::"]
            behavior: H.Encaps.Red
    steps:
      - from: src
        covers: [rfc9800/6.2/next-S07]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "fc00:0:c1:1::" }
              - srh: { segmentList: ["fc00:0:b1:2:98:3::", "fc00:0:c1:1::"], segmentsLeft: 1 }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
      - from: src
        covers: [rfc9800/6.2/same-segments]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        reaches: dst
        visits: ["fc00:0:c1:1::", "fc00:0:b1:2::", "fc00:0:b1:98::", "fc00:0:c1:3::"]

  - id: figure-5
    title: Seven REPLACE-CSID SIDs make a whole SID and two packed containers
    covers: [rfc9800/6.2/replace-S08, rfc9800/6.2/replace-S12, rfc9800/6.4/rule-3, rfc9800/6.2/same-segments]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            compress: csid
            segments: ["fc00:0:b2:1:1::", "fc00:0:b2:2:1::", "fc00:0:b2:3:1::", "fc00:0:b2:4:1::", "fc00:0:b2:5:1::", "fc00:0:b2:6:1::", "fc00:0:b2:7:1::"]
            behavior: H.Encaps
    steps:
      - from: src
        covers: [rfc9800/6.2/replace-S08, rfc9800/6.2/replace-S12]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "fc00:0:b2:1:1::" }
              - srh: { segmentList: ["::7:1:6:1", "5:1:4:1:3:1:2:1", "fc00:0:b2:1:1::"], segmentsLeft: 2 }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
      - from: src
        covers: [rfc9800/6.2/same-segments, rfc9800/6.4/rule-3]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        reaches: dst
        visits: ["fc00:0:b2:1:1::", "fc00:0:b2:2:1::", "fc00:0:b2:3:1::", "fc00:0:b2:4:1::", "fc00:0:b2:5:1::", "fc00:0:b2:6:1::", "fc00:0:b2:7:1::"]

  - id: replace-unflavoured
    title: A CSID without the flavour ends its sequence
    covers: [rfc9800/6.2/replace-S14, rfc9800/6.4/rule-2, rfc9800/6.2/same-segments]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            compress: csid
            segments: ["fc00:0:b2:1:1::", "fc00:0:b2:e:1::", "fc00:0:b2:3:1::", "fc00:0:b2:4:1::"]
            behavior: H.Encaps.Red
    steps:
      - from: src
        covers: [rfc9800/6.2/replace-S14]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "fc00:0:b2:1:1::" }
              - srh: { segmentList: ["::4:1", "fc00:0:b2:3:1::", "::e:1", "fc00:0:b2:1:1::"], segmentsLeft: 3 }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
      - from: src
        covers: [rfc9800/6.2/same-segments, rfc9800/6.4/rule-2]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        reaches: dst
        visits: ["fc00:0:b2:1:1::", "fc00:0:b2:e:1::", "fc00:0:b2:3:1::", "fc00:0:b2:4:1::"]

  - id: replace-other-block
    title: Another block starts a sequence, unless End.LBS leads into it
    covers: [rfc9800/6.2/replace-S16, rfc9800/6.4/rule-1, rfc9800/7.1.2/R20, rfc9800/6.2/same-segments]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            compress: csid
            segments: ["fc00:0:c2:1:1::", "fc00:0:c2:2:1::", "fc00:0:b2:98:1::", "fc00:0:c2:4:1::"]
            behavior: H.Encaps.Red
    steps:
      - from: src
        covers: [rfc9800/6.2/replace-S16]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "fc00:0:c2:1:1::" }
              - srh: { segmentList: ["::4:1", "fc00:0:b2:98:1::", "::2:1", "fc00:0:c2:1:1::"], segmentsLeft: 3 }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
      - from: src
        covers: [rfc9800/6.2/same-segments, rfc9800/6.4/rule-1]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        reaches: dst
        visits: ["fc00:0:c2:1:1::", "fc00:0:c2:2:1::", "fc00:0:b2:98:1::", "fc00:0:c2:4:1::"]

  - id: replace-DT2M-packed
    title: Arg.FE2 takes the position after its CSID
    covers: [rfc9800/6.2/replace-DT2M, rfc9800/6.2/same-segments]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            compress: csid
            segments: ["fc00:0:b2:1:1::", "fc00:0:b2:2:1::", "fc00:0:b2:d:1:e51::"]
            behavior: H.Encaps.Red
    steps:
      - from: src
        covers: [rfc9800/6.2/replace-DT2M]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "fc00:0:b2:1:1::" }
              - srh: { segmentList: ["::e51:d:1:2:1", "fc00:0:b2:1:1::"], segmentsLeft: 1 }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
      - from: src
        covers: [rfc9800/6.2/same-segments]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        reaches: dst
        visits: ["fc00:0:b2:1:1::", "fc00:0:b2:2:1::", "fc00:0:b2:d:1:e51::"]

  - id: replace-DT2M-whole
    title: With one position left, End.DT2M is written whole
    covers: [rfc9800/6.2/replace-DT2M, rfc9800/6.2/same-segments]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            compress: csid
            segments: ["fc00:0:b2:1:1::", "fc00:0:b2:2:1::", "fc00:0:b2:3:1::", "fc00:0:b2:4:1::", "fc00:0:b2:d:1:e51::"]
            behavior: H.Encaps.Red
    steps:
      - from: src
        covers: [rfc9800/6.2/replace-DT2M]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "fc00:0:b2:1:1::" }
              - srh: { segmentList: ["fc00:0:b2:d:1:e51::", "::4:1:3:1:2:1", "fc00:0:b2:1:1::"], segmentsLeft: 2 }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
      - from: src
        covers: [rfc9800/6.2/same-segments]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        reaches: dst
        visits: ["fc00:0:b2:1:1::", "fc00:0:b2:2:1::", "fc00:0:b2:3:1::", "fc00:0:b2:4:1::", "fc00:0:b2:d:1:e51::"]

  - id: invalid-structure
    title: A SID whose argument length does not add up to 128 bits is not compressed
    covers: [rfc9800/6.1/invalid, rfc9800/6.1/validate, rfc9800/6.2/same-segments]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            compress: csid
            segments: ["fc00:0:b1:1::", "fc00:0:b1:bad::", "fc00:0:b1:2::", "fc00:0:b1:3::"]
            behavior: H.Encaps.Red
    steps:
      - from: src
        covers: [rfc9800/6.2/next-S07]
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::a", dst: "fc00:0:b1:1::" }
              - srh: { segmentList: ["fc00:0:b1:2:3::", "fc00:0:b1:bad::", "fc00:0:b1:1::"], segmentsLeft: 2 }
              - ipv6: { hopLimit: { oneOf: [29, 30] } }
              - udp: {}
      - from: src
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        reaches: dst
        visits: ["fc00:0:b1:1::", "fc00:0:b1:bad::", "fc00:0:b1:2::", "fc00:0:b1:3::"]

  - id: replace-16-bits
    title: Under a 16-bit locator, an adjacency SID takes two positions, if it is compressed
    covers: [rfc9800/6.4/16-bit-locator, rfc9800/6.2/same-segments]
    anyForm: true
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            compress: csid
            segments: ["fc00:0:b3:1::", "fc00:0:b3:2:f1::", "fc00:0:b3:3::"]
            behavior: H.Encaps.Red
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::a", dst: "fc00:0:b3:1::" }
                    - srh: { segmentList: ["::3:f1:2", "fc00:0:b3:1::"], segmentsLeft: 1 }
                    - ipv6: { hopLimit: { oneOf: [29, 30] } }
                    - udp: {}
              - - link: dut -> dst
                  packet:
                    - ipv6: { src: "2001:db8:d::a", dst: "fc00:0:b3:1::" }
                    - srh: { segmentList: ["fc00:0:b3:3::", "fc00:0:b3:2:f1::", "fc00:0:b3:1::"], segmentsLeft: 2 }
                    - ipv6: { hopLimit: { oneOf: [29, 30] } }
                    - udp: {}

  - id: srh-before-options
    title: A single container keeps its SRH when Destination Options follow
    covers: [rfc9800/6.3/rule-1]
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            behavior: H.Encaps.Red
            compress: csid
            segments: ["fc00:0:b1:1::", "fc00:0:b1:2::"]
            vpnService: 7
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { dst: "fc00:0:b1:1:2::" }
                    - srh: { segmentList: ["fc00:0:b1:1:2::"], segmentsLeft: 0 }
                    - destinationOptions: { options: [{ vpnService: { service: 7 } }] }
                    - ipv6: { hopLimit: { oneOf: [29, 30] } }
                    - udp: {}
              - - link: dut -> dst
                  packet:
                    - ipv6: { dst: "fc00:0:b1:1::" }
                    - srh: { segmentList: ["fc00:0:b1:2::"], segmentsLeft: 1 }
                    - destinationOptions: { options: [{ vpnService: { service: 7 } }] }
                    - ipv6: { hopLimit: { oneOf: [29, 30] } }
                    - udp: {}

  - id: psp-at-penultimate
    title: The last SID stays out of its container when PSP has to wait for the penultimate segment
    covers: [rfc9800/6.3/rule-2]
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            behavior: H.Encaps.Red
            compress: csid
            segments: ["fc00:0:b1:99::", "fc00:0:c1:1::", "fc00:0:c1:2::", "fc00:0:c1:3::"]
            popAtPenultimate: true
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { dst: "fc00:0:b1:99::" }
                    - srh: { segmentList: ["fc00:0:c1:3::", "fc00:0:c1:1:2::"], segmentsLeft: 2 }
                    - ipv6: { hopLimit: { oneOf: [29, 30] } }
                    - udp: {}
              - - link: dut -> dst
                  packet:
                    - ipv6: { dst: "fc00:0:b1:99::" }
                    - srh: { segmentList: ["fc00:0:c1:3::", "fc00:0:c1:2::", "fc00:0:c1:1::"], segmentsLeft: 3 }
                    - ipv6: { hopLimit: { oneOf: [29, 30] } }
                    - udp: {}

  - id: psp-before-options
    title: The last SID stays out of its container when an early PSP would expose Destination Options
    covers: [rfc9800/6.3/rule-3]
    configure:
      dut:
        routes:
          - prefix: "2001:db8:99::/48"
            behavior: H.Encaps.Red
            compress: csid
            segments: ["fc00:0:b1:99::", "fc00:0:c1:1::", "fc00:0:c1:2::", "fc00:0:c1:3::"]
            vpnService: 7
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:99::1", hopLimit: 30 } }, { udp: {} }]
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ipv6: { dst: "fc00:0:b1:99::" }
                    - srh: { segmentList: ["fc00:0:c1:3::", "fc00:0:c1:1:2::"], segmentsLeft: 2 }
                    - destinationOptions: { options: [{ vpnService: { service: 7 } }] }
                    - ipv6: { hopLimit: { oneOf: [29, 30] } }
                    - udp: {}
              - - link: dut -> dst
                  packet:
                    - ipv6: { dst: "fc00:0:b1:99::" }
                    - srh: { segmentList: ["fc00:0:c1:3::", "fc00:0:c1:2::", "fc00:0:c1:1::"], segmentsLeft: 3 }
                    - destinationOptions: { options: [{ vpnService: { service: 7 } }] }
                    - ipv6: { hopLimit: { oneOf: [29, 30] } }
                    - udp: {}
