spec: rfc9025
title: "DetNet Data Plane: MPLS over UDP/IP"
url: https://www.rfc-editor.org/rfc/rfc9025
sections:
  - section: "1"
    title: Introduction
    requirements:
      controlled:
        level: MUST
        text: "MPLS in UDP does not carry traffic without congestion control over the general Internet."
        untestable: "It binds where an operator deploys it; a node cannot tell whether a tunnel crosses the Internet."
  - section: "4"
    title: DetNet Data Plane Procedures
    requirements:
      outgoing: { level: MUST, text: "UDP and IP headers can be provisioned for a DetNet MPLS flow beside F-Labels, or in their place." }
      format: { level: MUST, text: "The UDP and IP headers around a DetNet MPLS packet follow the configuration and RFC 7510." }
      source-port: { level: MUST, text: "The UDP source port identifies the flow." }
      as-ip-flow: { level: MUST, text: "A DetNet MPLS packet in UDP is handled as a packet of a DetNet IP flow." }
      incoming: { level: MUST, text: "Provisioned UDP and IP headers identify an incoming flow together with its S-Label." }
  - section: "5"
    title: Management and Control Information Summary
    requirements:
      per-flow: { level: MUST, text: "Labels, addresses, DSCP and ports are provisioned for each flow." }
