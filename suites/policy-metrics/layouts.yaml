# Octets laid out from section 3 of the draft, read as in RFC 8571, go through a reflector, and each field is then read by its name.
suite: policy-metrics/layouts
title: The layouts of the round-trip TLVs
lab: peers
tags: [control-plane, layout]
provisional: The TLV types are unassigned, and the layouts mirror RFC 8571.

configure:
  dut:
    speaker:
      as: 65000
      routerId: 192.0.2.1
      neighbors:
        first: { families: [link-state], client: true }
        second: { families: [link-state], client: true }

anchors:
  # A reflector does not judge which TLVs go with which NLRI, and every reflector knows a node.
  - &node { node: { protocol: isis2, descriptors: [{ localNode: [{ as: 65000 }, { igpRouterId: "000000000001" }] }] } }

cases:
  - id: round-trip
    title: A reflector passes on a policy's round-trip delay and loss
    covers: [rfc9552/5.1/unknown]
    steps:
      - from: first
        update:
          family: link-state
          announce: [*node]
          attributes:
            - linkState:
                - unknown: { type: $codePoint.bgpLs.roundTripDelay, value: "80 8005dc" }
                - unknown: { type: $codePoint.bgpLs.roundTripDelayRange, value: "80 8003e8 00 8007d0" }
                - unknown: { type: $codePoint.bgpLs.roundTripVariation, value: "00 80001e" }
                - unknown: { type: $codePoint.bgpLs.roundTripLoss, value: "80 80014d" }
        expect:
          - link: dut -> second
            announced: sent
            attributes:
              - linkState:
                  including:
                    - roundTripDelay: { anomalous: 1, delay: 0x8005dc }
                    - roundTripDelayRange: { anomalous: 1, least: 0x8003e8, greatest: 0x8007d0 }
                    - roundTripVariation: { variation: 0x80001e }
                    - roundTripLoss: { anomalous: 1, loss: 0x80014d }
