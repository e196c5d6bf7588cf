# RFC 3443 states its procedures without keywords. The Pipe Model treats TTLs as the Short Pipe without PHP does.
spec: rfc3443
title: TTL Processing in MPLS Networks
url: https://www.rfc-editor.org/rfc/rfc3443
sections:
  - section: "3.4"
    title: Incoming TTL
    requirements:
      uniform: { level: statement, text: "After a Uniform Model pop, the incoming TTL is that of the first label popped." }
      pipe: { level: statement, text: "After a Pipe or Short Pipe Model pop, the incoming TTL is that of the exposed header." }
  - section: "3.5"
    title: Outgoing TTL
    requirements:
      php-check: { level: statement, text: "A penultimate hop checks the popped label's TTL, in the Uniform and the Short Pipe Model alike." }
      php-uniform: { level: statement, text: "In the Uniform Model, a penultimate hop writes the outgoing TTL into the exposed header." }
      php-pipe: { level: statement, text: "In the Short Pipe Model, a penultimate hop neither checks nor changes the TTL of the exposed header." }
  - section: "3.6"
    title: Tunnel Ingress
    requirements:
      uniform: { level: statement, text: "Each Uniform Model label that is pushed takes the TTL of what lies under it." }
      pipe: { level: statement, text: "A Pipe or Short Pipe Model label is pushed with a TTL that does not depend on the packet's." }
