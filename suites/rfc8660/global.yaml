# TTLs have their cases in rfc3032 and rfc3443, and are free here.
# Where an SRGB has several ranges, their order is not that of their labels.
suite: rfc8660/global
lab: fork
tags: [mpls]

cases:
  - id: push-ipv6
    title: PUSH onto ipv6 takes the label from the next hop's SRGB
    covers: [rfc8660/2.10.1/push, rfc3032/2.1/bottom]
    configure:
      dut:
        ports: { dst: { neighborSrgb: [{ first: 30000, last: 30999 }] } }
        prefixSids: { far: { prefix: "2001:db8:e::/48", index: 7, via: dst } }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ mpls: { label: 30007 } }, { ipv6: { hopLimit: any } }, { udp: {} }]

  - id: push-ipv4
    title: PUSH onto ipv4 takes the label from the next hop's SRGB
    covers: [rfc8660/2.10.1/push, rfc3032/2.1/bottom]
    configure:
      dut:
        ports: { dst: { neighborSrgb: [{ first: 30000, last: 30999 }] } }
        prefixSids: { far: { prefix: 203.0.113.0/24, index: 7, via: dst } }
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ mpls: { label: 30007 } }, { ipv4: { ttl: any } }, { udp: {} }]

  - id: index-$each.index
    title: Index $each.index comes in as label $each.in and leaves as $each.out, by SRGBs of several ranges
    covers: [rfc8660/2.4/ranges, rfc8660/2.10.1/continue]
    tags: [own-addresses]
    each:
      - { index: 0, in: 5000, out: 900000 }
      - { index: 9, in: 5009, out: 900009 }
      - { index: 10, in: 1000, out: 900010 }
      - { index: 15, in: 3000, out: 1048476 }
      - { index: 114, in: 3099, out: 1048575 }
    configure:
      dut:
        srgb: [{ first: 5000, last: 5009 }, { first: 1000, last: 1004 }, { first: 3000, last: 3099 }]
        ports: { dst: { neighborSrgb: [{ first: 900000, last: 900014 }, { first: 1048476, last: 1048575 }] } }
        prefixSids: { far: { prefix: "2001:db8:e::/48", index: $each.index, via: dst } }
    steps:
      - from: src
        send: [{ mpls: { label: $each.in } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ mpls: { label: $each.out, ttl: any } }, { ipv6: {} }, { udp: {} }]

  - id: index-beyond-own-srgb
    title: An index just beyond the node's own SRGB gets no label, in or out
    covers: [rfc8660/2.4/in-range, rfc8402/3.1.2/outside-srgb]
    tags: [own-addresses]
    configure:
      dut:
        srgb: [{ first: 5000, last: 5009 }, { first: 1000, last: 1004 }, { first: 3000, last: 3099 }]
        ports: { dst: { neighborSrgb: [{ first: 30000, last: 30999 }] } }
        prefixSids:
          far: { prefix: "2001:db8:e::/48", index: 115, via: dst }
          last: { prefix: "2001:db8:f::/48", index: 114, via: dst }
    steps:
      - from: src
        send: [{ mpls: { label: 3100 } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
        twin: { change: { mpls: { label: 3099 } }, reaches: dst }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }

  - id: next-hop-srgb-small
    title: A next hop whose SRGB is small is passed over for another
    covers: [rfc8660/2.10.1/other-next-hop, rfc8660/2.4/in-range]
    configure:
      dut:
        ports: { alt: { neighborSrgb: [{ first: 30000, last: 30006 }] } }
        prefixSids: { far: { prefix: "2001:db8:e::/48", index: 7, via: [alt, dst] } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.far }
          - mpls: { label: 999 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16007, ttl: any }
              - mpls: {}
              - ipv6: {}
              - udp: {}
      - { link: dut -> dst, state: down }
      - from: src
        covers: [rfc8660/2.10.1/drop, rfc8660/2.4/in-range]
        send:
          - mpls: { label: $dut.far }
          - mpls: { label: 999 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]

  - id: next-hop-srgb-invalid
    title: A next hop whose SRGB is invalid is passed over for another
    covers: [rfc8660/2.10.1/other-next-hop, rfc8660/2.3/ignore-invalid]
    configure:
      dut:
        ports: { alt: { neighborSrgb: [{ first: 30000, last: 30100 }, { first: 30100, last: 30200 }] } }
        prefixSids: { far: { prefix: "2001:db8:e::/48", index: 7, via: [alt, dst] } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.far }
          - mpls: { label: 999 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 16007, ttl: any }
              - mpls: {}
              - ipv6: {}
              - udp: {}
      - { link: dut -> dst, state: down }
      - from: src
        covers: [rfc8660/2.10.1/drop, rfc8660/2.3/ignore-invalid]
        send:
          - mpls: { label: $dut.far }
          - mpls: { label: 999 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]

  - id: collision-$each.name
    title: Of two prefixes with one index, the $each.name one gets the label, in either order
    covers: [rfc8660/2.5.1/smallest, rfc8402/9/conflicts]
    each:
      - { name: ipv4, loser: "2001::/20", winner: 203.0.113.0/24 }
      - { name: shorter, loser: "2001:db8:e::/64", winner: "2001:db8:f::/48" }
      - { name: lower, loser: "2001:db8:f::/48", winner: "2001:db8:e::/48" }
    configure:
      dut:
        prefixSids: { first: { prefix: $each.loser, index: 7, via: alt }, second: { prefix: $each.winner, index: 7, via: dst } }
    steps:
      # A router may have other rules than the default ones, and so another winner. The next hop's MAC tells which.
      - from: src
        covers: [rfc8660/2.5/one-fec]
        send:
          - mpls: { label: 16007 }
          - mpls: { label: 999 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ethernet: { src: any, dst: { save: winner } }
                    - mpls: { ttl: any }
                    - mpls: {}
                    - ipv6: {}
                    - udp: {}
              - - link: dut -> alt
                  packet:
                    - ethernet: { src: any, dst: { save: winner } }
                    - mpls: { ttl: any }
                    - mpls: {}
                    - ipv6: {}
                    - udp: {}
      - configure:
          dut:
            prefixSids:
              first: { prefix: $each.winner, index: 7, via: dst }
              second: { prefix: $each.loser, index: 7, via: alt }
      - from: src
        covers: [rfc8660/2.5/deterministic]
        send:
          - mpls: { label: 16007 }
          - mpls: { label: 999 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - oneOf:
              - - link: dut -> dst
                  packet:
                    - ethernet: { src: any, dst: $saved.winner }
                    - mpls: { ttl: any }
                    - mpls: {}
                    - ipv6: {}
                    - udp: {}
              - - link: dut -> alt
                  packet:
                    - ethernet: { src: any, dst: $saved.winner }
                    - mpls: { ttl: any }
                    - mpls: {}
                    - ipv6: {}
                    - udp: {}
      - from: src
        send:
          - mpls: { label: 16007 }
          - mpls: { label: 999 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { ttl: any }
              - mpls: {}
              - ipv6: {}
              - udp: {}

  - id: collision-loser
    title: Only one of two prefixes with one index is sent with its label
    covers: [rfc8660/2.6/loser, rfc8660/2.6/receiver, rfc8660/2.5/one-fec, rfc8660/2.2/unique]
    configure:
      dut:
        prefixSids:
          first: { prefix: "2001:db8:f::/48", index: 7, via: alt }
          second: { prefix: "2001:db8:e::/48", index: 7, via: dst }
    steps:
      # A router may have other rules than the default ones, and so another winner.
      - from: src
        covers: [rfc8660/2.5.1/smallest]
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: { oneOf: [16007], save: taken } }
              - ipv6: { hopLimit: any }
              - udp: {}
      # This prefix may have the label only if the other did not get it.
      - from: src
        send: [{ ipv6: { dst: "2001:db8:f::1" } }, { udp: {} }]
        expect:
          - oneOf:
              - [{ link: dut -> alt, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }]
              - - link: dut -> alt
                  packet:
                    - mpls: { label: { oneOf: [16007], not: $saved.taken } }
                    - ipv6: { hopLimit: any }
                    - udp: {}
              - [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
