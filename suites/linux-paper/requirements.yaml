# The paper describes what Linux does, which differs from RFC 8754 in places. Its cases ask for Linux's own features by name.
spec: linux-paper
title: Implementing IPv6 Segment Routing in the Linux Kernel (Lebrun and Bonaventure, 2017)
url: https://doi.org/10.1145/3106328.3106329
kind: paper
sections:
  - section: "2.2"
    title: IPv6 SR data plane
    requirements:
      disabled: { level: statement, text: "A node discards a packet with an SRH for one of its addresses if seg6_enabled is off on the interface that it came in by." }
      endpoint: { level: statement, text: "With seg6_enabled on and segments left, a node lowers Segments Left, makes the next segment the destination, and routes the packet." }
      next-is-local: { level: statement, text: "When the next segment is another address of the same node, the node lowers the hop limit and processes the SRH again." }
      egress: { level: statement, text: "With seg6_enabled on and no segment left, a node takes an IPv6 packet out of its encapsulation and routes it." }
      local-delivery: { level: statement, text: "With seg6_enabled on and no segment left, a node delivers any other payload to its own protocols." }
      hmac-ignored: { level: statement, text: "With seg6_require_hmac at -1, a node accepts an SRH whether its HMAC is right, wrong or missing." }
      hmac-if-present: { level: statement, text: "With seg6_require_hmac at 0, a node accepts an SRH whose HMAC is right or missing." }
      hmac-required: { level: statement, text: "With seg6_require_hmac at 1, a node accepts only an SRH whose HMAC is right." }
  - section: "2.3"
    title: IPv6 SR control plane
    requirements:
      encap: { level: statement, text: "A route in encap mode puts the packet into an outer IPv6 header with an SRH, from the node's configured source to the first segment." }
      inline: { level: statement, text: "A route in inline mode inserts the SRH right behind the packet's IPv6 header." }
      copied-fields:
        level: example
        text: "The outer header of encap mode copies the traffic class, the flow label and the hop limit of the inner one."
        untested: "The paper expects these defaults to change, and RFC 2473 leaves all three to the node."
      socket: { level: statement, text: "A socket with an SRH sends each packet to the SRH's first segment, with the packet's own destination as the last." }
  - section: "2.4"
    title: HMAC
    requirements:
      algorithms: { level: statement, text: "An HMAC key is for SHA-1 or for SHA-256." }
      route-signs: { level: statement, text: "A route with an HMAC key ID signs the SRH that it pushes or inserts." }
      socket-signs: { level: statement, text: "A socket whose SRH has an HMAC key ID signs that SRH." }
  - section: "3"
    title: Performance Evaluation
    requirements:
      rates:
        level: example
        text: "Encapsulation and insertion reach almost 90 % of the packet rate of plain forwarding, at any packet size, and with an HMAC about a quarter."
        untested: "These are measurements and no rule; `npm run bench -- linux` repeats them on the kernel in the guest."
      parallel:
        level: example
        text: "The packet rate grows when flows are spread over several processors."
        untested: "The guest has one processor."
