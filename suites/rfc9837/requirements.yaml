spec: rfc9837
title: The IPv6 VPN Service Destination Option
url: https://www.rfc-editor.org/rfc/rfc9837
sections:
  - section: "1"
    title: Introduction
    requirements:
      forward: { level: statement, text: "The egress removes the tunnel header, and forwards the customer data as the service's FIB entry says." }
      unknown: { level: statement, text: "An egress with no FIB entry for the service in a VPN Service Option discards the packet." }
  - section: "3"
    title: The VPN Service Option
    requirements:
      type: { level: MUST, text: "The VPN Service Option has type 0x5E." }
      length: { level: MUST, text: "The data of a VPN Service Option has 4 octets." }
      place: { level: MUST, text: "The VPN Service Option is sent only in a Destination Options header right before the upper-layer header." }
      elsewhere: { level: MUST, text: "A VPN Service Option in any other header than the last Destination Options header is not recognised, so the packet is discarded in silence." }
  - section: "4"
    title: Forwarding Plane
    requirements:
      headers: { level: MUST, text: "The tunnel header is IPv6, with a Destination Options header right before the customer data." }
      next-header: { level: MUST, text: "The Next Header of the tunnel's Destination Options header names the customer's protocol." }
      exactly-one: { level: MUST, text: "The tunnel's Destination Options header holds exactly one VPN Service Option." }
      other-options: { level: MAY, text: "The tunnel's Destination Options header may hold other options, and other extension headers may come before it." }
      source: { level: SHOULD, text: "The tunnel's source is an address of the ingress, chosen as RFC 6724 says." }
      destination:
        level: SHOULD
        text: "The tunnel's destination is an address of the egress, chosen as RFC 6724 says."
        untested: "The configuration names one address of the egress, so the node has no choice to make."
  - section: "7"
    title: Security Considerations
    requirements:
      internet:
        level: MUST
        text: "Across the Internet, AH or ESP protects the tunnel."
        untestable: It binds where an operator deploys the option; a node cannot tell whether a tunnel crosses the Internet.
      edge: { level: MUST, text: "The edge of a limited domain discards packets with a VPN Service Option that are addressed into the domain." }
  - section: "8"
    title: Deployment Considerations
    requirements:
      ends-only: { level: statement, text: "No node between ingress and egress processes the VPN Service Option." }
      disabled: { level: MUST, text: "The VPN Service Option is not processed unless that is configured." }
