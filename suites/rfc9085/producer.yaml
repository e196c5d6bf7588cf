suite: rfc9085/producer
lab: peers
tags: [control-plane]

cases:
  - id: labels
    title: The SRGB, an Adj-SID and a Prefix-SID stand with their node, link and prefix
    covers: [rfc9085/2/capabilities, rfc9085/2/formats]
    configure:
      dut:
        srgb: [{ first: 16000, last: 16999 }, { first: 30000, last: 30099 }]
        prefixSids: { self: { prefix: 192.0.2.1/32, index: 11 } }
        adjacencySids: { toSecond: { label: 24002, via: second } }
        speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [link-state] } } }
        linkState: { topologies: { 0: { sids: [self], links: { second: { routerId: 192.0.2.2, sids: [toSecond] } } } } }
    steps:
      - observe:
          - link: dut -> first
            family: link-state
            announced: { node: any }
            attributes:
              - linkState:
                  including:
                    - srCapabilities: { reserved: 0, ranges: [{ size: 1000, first: { sid: { label: 16000 } } }, { size: 100, first: { sid: { label: 30000 } } }] }
                  every: [{ srAlgorithms: { including: [0] } }]
          - link: dut -> first
            covers: [rfc9085/2/adjacency]
            family: link-state
            announced: { link: any }
            attributes: [{ linkState: { including: [{ adjacencySid: { reserved: 0, label: $dut.toSecond } }] } }]
          - link: dut -> first
            covers: [rfc9085/2/prefix]
            family: link-state
            announced: { ipv4Prefix: { descriptors: { including: [{ prefix: 192.0.2.1/32 }] } } }
            attributes: [{ linkState: { including: [{ prefixSid: { reserved: 0, algorithm: 0, index: 11 } }] } }]
