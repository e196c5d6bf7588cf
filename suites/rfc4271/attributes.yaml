# First and third are in other ASes, and second is an internal peer.
suite: rfc4271/attributes
title: What becomes of a route's attributes
lab: peers
tags: [control-plane]

configure:
  dut:
    speaker:
      as: 65000
      routerId: 192.0.2.1
      neighbors:
        first: { as: 64500, families: [ipv6] }
        second: { families: [ipv6] }
        third: { as: 64501, families: [ipv6] }

cases:
  - id: from-outside
    title: A route from another AS gains a LOCAL_PREF on its way in, and the router's AS and address on its way out
    covers: [rfc4271/5.1.2/external]
    steps:
      - from: first
        update: { family: ipv6, announce: ["2001:db8:a::/48"], attributes: [{ med: 7 }] }
        expect:
          - { link: dut -> third, announced: sent, attributes: [{ asPath: [{ type: sequence, path: [65000, 64500] }] }] }
          - { link: dut -> third, announced: sent, nextHop: $dut.address.third, covers: [rfc4271/5.1.3/external] }
          - { link: dut -> third, announced: sent, without: [localPref], covers: [rfc4271/5.1.5/external] }
          - { link: dut -> second, announced: sent, attributes: [{ asPath: [{ type: sequence, path: [64500] }] }], covers: [rfc4271/5.1.2/internal] }
          - { link: dut -> second, announced: sent, nextHop: $first.address, covers: [rfc4271/5.1.3/internal] }
          - { link: dut -> second, announced: sent, attributes: [{ localPref: any }], covers: [rfc4271/5.1.5/internal] }
      # The router may add a MULTI_EXIT_DISC of its own.
      - observe:
          - link: dut -> third
            covers: [rfc4271/5.1.4/not-passed]
            message: { update: { attributes: { including: [{ reach: { family: ipv6, nlri: { including: ["2001:db8:a::/48"] } } }], excluding: [{ med: 7 }] } } }

  - id: from-inside
    title: A route from the router's own AS leaves it with that AS as its path, and without its LOCAL_PREF
    covers: [rfc4271/5.1.2/external]
    steps:
      - from: second
        update: { family: ipv6, announce: ["2001:db8:a::/48"] }
        expect:
          - { link: dut -> third, announced: sent, attributes: [{ asPath: [{ type: sequence, path: [65000] }] }] }
          - { link: dut -> third, announced: sent, without: [localPref], covers: [rfc4271/5.1.5/external] }

  - id: unknown
    title: An unknown transitive attribute goes on with the Partial bit
    covers: [rfc4271/5/transitive]
    steps:
      - from: first
        update: { family: ipv6, announce: ["2001:db8:a::/48"], attributes: [{ unknown: { type: 200, value: c0ffee }, flags: 0xc0 }] }
        expect:
          - { link: dut -> second, announced: "2001:db8:a::/48", covers: [rfc4271/5/accepted] }
          - { link: dut -> second, announced: "2001:db8:a::/48", attributes: [{ unknown: { type: 200, value: c0ffee }, flags: { oneOf: [0xe0, 0xf0] } }], optional: true }

  - id: unknown-non-transitive
    title: A route with an unknown non-transitive attribute goes on without it
    covers: [rfc4271/5/non-transitive]
    steps:
      - from: first
        update: { family: ipv6, announce: ["2001:db8:a::/48"], attributes: [{ unknown: { type: 201, value: c0ffee }, flags: 0x80 }] }
        expect: [{ link: dut -> second, announced: "2001:db8:a::/48" }]
      - observe:
          - link: dut -> second
            message: { update: { attributes: { including: [{ reach: { family: ipv6, nlri: { including: ["2001:db8:a::/48"] } } }], excluding: [{ unknown: { type: 201 } }] } } }

  - id: loop
    title: A route that has been through the router's AS is not used
    covers: [rfc4271/9.1.2/loop]
    steps:
      - from: first
        covers: [rfc4271/5.1.2/internal]
        update: { family: ipv6, announce: ["2001:db8:a::/48"], attributes: [{ asPath: [{ type: sequence, path: [64500, 64510] }] }] }
        expect: [{ link: dut -> second, announced: sent }]
      - from: first
        update: { family: ipv6, announce: ["2001:db8:a::/48"], attributes: [{ asPath: [{ type: sequence, path: [64500, 65000] }] }] }
        expect: [{ link: dut -> second, absent: sent }]

  - id: no-reflection
    title: An internal peer's route goes to another AS, and not to another internal peer
    covers: [rfc4271/9.2/internal]
    configure:
      dut:
        speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { as: 64500, families: [ipv6] }, second: { families: [ipv6] }, third: { families: [ipv6] } } }
    steps:
      - from: second
        covers: [rfc4271/5.1.2/external]
        update: { family: ipv6, announce: ["2001:db8:a::/48"] }
        expect: [{ link: dut -> first, announced: sent }]
      - from: first
        update: { family: ipv6, announce: ["2001:db8:b::/48"] }
        expect: [{ link: dut -> third, announced: sent }, { link: dut -> third, absent: "2001:db8:a::/48" }]

  - id: full-segment
    title: A route whose AS_PATH has a full segment of 255 ASes leaves with a second segment
    covers: [rfc4271/5.1.2/overflow]
    steps:
      - from: first
        update:
          family: ipv6
          announce: ["2001:db8:a::/48"]
          attributes:
            - asPath:
                - type: sequence
                  path: [
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500,
                    64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500, 64500
                    ]
        expect:
          - link: dut -> third
            announced: sent
            attributes: [asPath: [{ type: sequence, path: { startsWith: [65000] } }, { type: sequence, path: { startsWith: [64500] } }]]
