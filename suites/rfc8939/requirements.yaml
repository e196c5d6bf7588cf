spec: rfc8939
title: "DetNet Data Plane: IP"
url: https://www.rfc-editor.org/rfc/rfc8939
sections:
  - section: "4.1"
    title: End-System-Specific Considerations
    requirements:
      no-mixing:
        level: SHOULD
        text: An application keeps DetNet and other traffic in different 5-tuples.
        untestable: It binds applications on end systems; a router cannot tell what they meant to send.
  - section: "4.3.2"
    title: Quality of Service
    requirements:
      defend: { level: MUST, text: "Packets without a reservation use no queue or shaper of a reserved flow." }
      plain: { level: MAY, text: "Packets that look like a DetNet flow's and have no reservation may be treated as traffic that is not DetNet's." }
      discard: { level: MAY, text: "Packets that look like a DetNet flow's and have no reservation may be discarded." }
      remark: { level: MAY, text: "Packets that look like a DetNet flow's and have no reservation may get a DSCP that matches no reserved flow." }
  - section: "4.4"
    title: DetNet Flow Aggregation
    requirements:
      aggregate: { level: MAY, text: "Prefixes, wildcards, lists and ranges make one aggregate of many flows." }
      contained:
        level: MUST
        text: Traffic that ignores congestion is not forwarded out of the DetNet domain.
        untestable: It binds the controller, which decides what to provision; a router is not told where the domain ends.
  - section: "5.1"
    title: DetNet IP Flow Identification Procedures
    requirements:
      identify: { level: MUST, text: "DetNet flows are identified by the fields of their IP and next-protocol headers." }
      first-match: { level: MUST, text: "Flow entries have a fixed order, and the first that matches applies." }
      roles: { level: MUST, text: "Flows are identified at an edge, ahead of an encapsulation, as well as in a relay." }
  - section: "5.1.1"
    title: IP Header Information
    requirements:
      ip-header: { level: MUST, text: "The IPv4 and the IPv6 header identify flows, also in fragments, which lack ports." }
  - section: "5.1.1.1"
    title: Source Address Field
    requirements:
      address: { level: MUST, text: "The source address identifies a flow." }
      prefix: { level: SHOULD, text: "A flow's source address is matched by prefix; a length of 0 matches any." }
  - section: "5.1.1.2"
    title: Destination Address Field
    requirements:
      address: { level: MUST, text: "The destination address identifies a flow." }
      prefix: { level: SHOULD, text: "A flow's destination address is matched by prefix; a length of 0 matches any." }
  - section: "5.1.1.3"
    title: IPv4 Protocol and IPv6 Next Header Fields
    requirements:
      protocol: { level: MUST, text: "Any protocol number, zero included, identifies a flow." }
      ignore: { level: SHOULD, text: "A flow can ignore the protocol." }
  - section: "5.1.1.4"
    title: IPv4 Type of Service and IPv6 Traffic Class Fields
    requirements:
      dscp: { level: MUST, text: "The DSCP identifies a flow." }
      list: { level: MUST, text: "A flow can match a list of DSCPs." }
      ignore: { level: SHOULD, text: "A flow can ignore the DSCP." }
  - section: "5.1.1.5"
    title: IPv6 Flow Label Field
    requirements:
      label: { level: SHOULD, text: "The flow label identifies a flow." }
      ignore: { level: MUST, text: "A flow can ignore the flow label." }
  - section: "5.1.2"
    title: Other Protocol Header Information
    requirements:
      next-protocol: { level: MUST, text: "The headers of TCP, UDP, ICMP and IPsec identify flows." }
  - section: "5.1.2.1"
    title: TCP and UDP
    requirements:
      only-tcp-udp: { level: statement, text: "A flow's ports are read from TCP and UDP headers only." }
  - section: "5.1.2.1.1"
    title: Source Port Field
    requirements:
      exact: { level: MUST, text: "An exact source port identifies a flow." }
      range: { level: SHOULD, text: "A range of source ports identifies a flow." }
      ignore: { level: MUST, text: "A flow can ignore the source port." }
  - section: "5.1.2.1.2"
    title: Destination Port Field
    requirements:
      exact: { level: MUST, text: "An exact destination port identifies a flow." }
      range: { level: SHOULD, text: "A range of destination ports identifies a flow." }
      ignore: { level: MUST, text: "A flow can ignore the destination port." }
  - section: "5.1.2.2"
    title: ICMP
    requirements:
      protocol-only: { level: statement, text: "An ICMP flow is known by its protocol number, whatever the message type." }
  - section: "5.1.2.3"
    title: IPsec AH and ESP
    requirements:
      exact: { level: MUST, text: "An exact SPI in AH or ESP identifies a flow." }
      ignore: { level: SHOULD, text: "A flow can ignore the SPI." }
  - section: "5.2"
    title: Forwarding Procedures
    requirements:
      next-hop: { level: MUST, text: "A flow's packets go to the next hop that is provisioned for it." }
      no-ecmp: { level: SHOULD, text: "A DetNet flow is not spread over several paths." }
      ip-node: { level: statement, text: "The rules for any IP router still hold for the packets of a DetNet flow." }
  - section: "5.3"
    title: DetNet IP Traffic Treatment Procedures
    requirements:
      treatment: { level: statement, text: "A flow gets the queueing and policing that is provisioned for it." }
  - section: "6"
    title: Management and Control Information Summary
    requirements:
      provisioned: { level: MUST, text: "What identifies a flow is provisioned for each flow." }
      ordering: { level: MUST, text: "Flow entries can be ordered, so that one flow is served apart from its aggregate." }
