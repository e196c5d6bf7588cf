suite: rfc4271/collision
lab: triangle
tags: [control-plane]

cases:
  - id: $each.id
    title: Two routers that connect to each other keep one session, with the $each.id identifier at the head
    covers: [rfc4271/6.8/one-closes]
    each:
      - { id: lower, routerId: 192.0.2.1 }
      - { id: higher, routerId: 192.0.2.9 }
    configure:
      head:
        speaker: { as: 65000, routerId: $each.routerId, neighbors: { src: { families: [ipv6], client: true }, tail: { families: [ipv6], connect: true } } }
      tail:
        speaker: { as: 65000, routerId: 192.0.2.5, neighbors: { head: { families: [ipv6], connect: true } } }
    steps:
      - from: src
        update: { family: ipv6, announce: ["2001:db8:a::/48"] }
        expect: [{ link: head -> tail, announced: sent }]
        within: 30000
