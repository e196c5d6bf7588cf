spec: rfc4364
title: BGP/MPLS IP Virtual Private Networks
url: https://www.rfc-editor.org/rfc/rfc4364
partial: "Only the rules that a VPN over SRv6 inherits through RFC 9252 are listed. MPLS transport, routing between PE and CE, carriers' carriers and Internet access are left out."
sections:
  - section: "3.1"
    title: VRFs and Attachment Circuits
    requirements:
      ingress-vrf: { level: statement, text: "A packet from a VRF's attachment circuit is looked up in that VRF." }
      default-table: { level: statement, text: "A packet from the backbone, or from a circuit without a VRF, is looked up in the default table, which holds no route to a VPN's sites." }
  - section: "4"
    title: VPN Route Distribution via BGP
    requirements:
      address-spaces: { level: statement, text: "Each VPN has an address space of its own, so one address may stand for different systems in different VPNs." }
  - section: "4.1"
    title: The VPN-IPv4 Address Family
    requirements:
      distinct: { level: statement, text: "Routes to one prefix under different route distinguishers are different routes." }
      no-meaning: { level: statement, text: "A route distinguisher does not decide which VPNs get a route." }
  - section: "4.2"
    title: Encoding of Route Distinguishers
    requirements:
      types: { level: statement, text: "A route distinguisher has type 0, 1 or 2, and begins with a 2-octet AS number, an IPv4 address or a 4-octet AS number." }
  - section: "4.3.1"
    title: The Route Target Attribute
    requirements:
      import: { level: statement, text: "A VPN route is eligible for each VRF that imports one of its route targets, and for no other." }
      export: { level: statement, text: "A PE attaches its export targets to the VPN routes of its sites." }
      preference: { level: statement, text: "Among VPN routes to one prefix, BGP's rules of preference choose the one that is installed." }
      ce-targets:
        level: MUST
        text: "A PE filters out, or strips, the route targets that a customer is not allowed to use."
        untested: "A lab has no BGP session inside a VRF."
  - section: "4.3.2"
    title: Route Distribution Among PEs by BGP
    requirements:
      underlay: { level: statement, text: "A PE finds the way to the far end of a best-effort tunnel in its default table, not in the VRF." }
      join: { level: statement, text: "A PE whose VRF gains an import target acquires the routes with that target, and one that loses it stops using them." }
  - section: "5"
    title: Forwarding
    requirements:
      local: { level: statement, text: "A packet between two attachment circuits of one VRF is forwarded without encapsulation." }
      tunnel: { level: statement, text: "A packet for a site behind another PE is tunnelled to that PE." }
  - section: "6"
    title: Maintaining Proper Isolation of VPNs
    requirements:
      no-tunnel-from-outside: { level: advisory, text: "A backbone router accepts no tunnelled packet from a customer that ends inside the backbone." }
