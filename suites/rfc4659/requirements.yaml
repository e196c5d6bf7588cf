spec: rfc4659
title: BGP-MPLS IP VPN Extension for IPv6 VPN
url: https://www.rfc-editor.org/rfc/rfc4659
partial: "Only the rules that a VPN over SRv6 inherits through RFC 9252 are listed. Transport over MPLS and IPv4, and VPNs across several ASes, are left out."
sections:
  - section: "2"
    title: The VPN-IPv6 Address Family
    requirements:
      separate: { level: statement, text: "VPN-IPv6 routes and plain IPv6 routes to one prefix never compete." }
      equal-cost: { level: advisory, text: "A VRF may hold several VPN-IPv6 routes of equal cost to one prefix." }
  - section: "3.2"
    title: VPN IPv6 NLRI Encoding
    requirements:
      family: { level: MUST, text: "VPN-IPv6 routes have AFI 2 and SAFI 128, and their NLRI holds a label, a route distinguisher and a prefix." }
  - section: "3.2.1.1"
    title: BGP Speaker Requesting IPv6 Transport
    requirements:
      next-hop: { level: MUST, text: "The next hop of a VPN-IPv6 route is a route distinguisher of zero and the speaker's global IPv6 address." }
      link-local: { level: statement, text: "The next hop of a VPN-IPv6 route may have 48 octets, with a link-local address behind the global one." }
  - section: "3.4"
    title: BGP Capability Negotiation
    requirements:
      capability: { level: MUST, text: "Two PEs exchange VPN-IPv6 routes only after both have offered that family as a capability." }
  - section: "5"
    title: Address Types
    requirements:
      unique-local: { level: statement, text: "An IPv6 VPN carries unique local addresses as it does global ones." }
