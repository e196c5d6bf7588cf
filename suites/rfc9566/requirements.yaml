# The RFC is informational and has no key words. These are the steps that its procedures describe.
spec: rfc9566
title: DetNet PREOF via MPLS over UDP/IP
url: https://www.rfc-editor.org/rfc/rfc9566
sections:
  - section: "4.2"
    title: Encapsulation
    requirements:
      encapsulation: { level: statement, text: "The Service-ID and the control word follow the UDP header directly." }
  - section: "4.3"
    title: Packet Processing
    requirements:
      edges: { level: statement, text: "Edge nodes add and remove the Service-ID and the control word." }
      relay: { level: MAY, text: "A relay may change the Service-ID." }
  - section: "4.4"
    title: Flow Aggregation
    requirements:
      same-tunnel: { level: MAY, text: "Flows with different Service-IDs may share a UDP tunnel." }
      aggregate-id: { level: MAY, text: "An aggregate may have a Service-ID and a control word of its own." }
  - section: "4.5"
    title: PREOF Processing
    requirements:
      members: { level: statement, text: "Each member flow has its own Service-ID, UDP header and IP header." }
      any-tunnel: { level: MAY, text: "A Service-ID may identify its flow whichever tunnel brings it." }
      protects: { level: statement, text: "Replication, elimination and ordering protect a flow from end to end." }
  - section: "5"
    title: Control and Management Plane Parameters
    requirements:
      last-next-header: { level: statement, text: "In IPv6, a flow is identified by the last Next Header field and the ports behind it." }
