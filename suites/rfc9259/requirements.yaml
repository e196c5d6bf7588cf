spec: rfc9259
title: OAM in SRv6
url: https://www.rfc-editor.org/rfc/rfc9259
sections:
  - section: "2.1"
    title: OAM Flag in the Segment Routing Header
    requirements:
      position: { level: statement, text: "The O flag is the third bit of the SRH's Flags field, 0x20." }
  - section: "2.1.1"
    title: OAM Flag Processing
    requirements:
      mark: { level: MAY, text: "An ingress node may set the O flag in the SRH that it pushes." }
      ignored: { level: statement, text: "A node that does not support the O flag ignores it." }
      S01.1: { level: pseudocode, text: "Where configuration permits, a SID hands a copy of each packet with the O flag to the OAM process, before it processes the SRH." }
      unchanged: { level: statement, text: "A packet that was copied for OAM goes on as any other, with no timestamp or other data added." }
      after-psp: { level: statement, text: "Behind a PSP SID the SRH is gone, so the last segment makes no copy for OAM." }
      rate-limit: { level: MUST, text: "The copies that go to the OAM process are limited to a configurable rate." }
      no-answer: { level: MUST, text: "The OAM process neither processes its copy of a packet nor answers the upper-layer header." }
      nearby:
        level: SHOULD
        text: "The OAM process is not topologically distant from the router."
        untestable: "It is advice on the design of a network, not on what a node does."
  - section: "2.2"
    title: OAM Operations
    requirements:
      upper-layer: { level: statement, text: "A SID that may process ICMPv6 or UDP can be the target of a ping or traceroute, without an SRH or as the last segment of one." }
  - section: A.1.1
    title: Pinging an IPv6 Address via a Segment List
    requirements:
      as-data: { level: example, text: "The SIDs on the way treat an echo request as any other packet, and the reply is routed by IP." }
  - section: A.1.2
    title: Pinging a SID
    requirements:
      not-instantiated: { level: example, text: "An echo request for an address that is neither a SID nor an interface of the node is discarded." }
  - section: A.2.1
    title: Traceroute to an IPv6 Address via a Segment List
    requirements:
      each-hop: { level: example, text: "Each node on the way answers the probe that expires there, and its error quotes the SRH." }
  - section: A.2.2
    title: Traceroute to a SID
    requirements:
      port-unreachable: { level: example, text: "The target SID of a UDP traceroute answers with Port Unreachable." }
