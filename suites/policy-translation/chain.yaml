# Ten nodes in a row, with the addresses of the thesis: s2 is the head-end and s9 the egress. Every node between them can swap.
suite: policy-translation/chain
lab: ten-nodes
tags: [compression, own-addresses]

anchors:
  end: &end { behavior: End, flavors: [PT] }
  path: &path ["3001::5e6", "4001::5e6", "5001::5e6", "6001::5e6", "7001::5e6", "8001::5e6", "9001::5e6"]
  translation: &translation { limit: $each.limit, topology: [*path] }
  inner: &inner { ipv6: { hopLimit: 29 } }
  udp: &udp { udp: {} }
  figure-5-4: &figure-5-4 ["9001::5e6", "5001::5e6", "4001::5e6", "3001::5e6"]
  figure-5-5: &figure-5-5 ["9001::5e6", "8001::5e6", "7001::5e6", "6001::5e6"]
  from-3: &from-3 ["9001::5e6", "4001::5e6", "3001::5e6"]
  from-5: &from-5 ["9001::5e6", "6001::5e6", "5001::5e6"]
  from-7: &from-7 ["9001::5e6", "8001::5e6", "7001::5e6"]
  five: &five ["9001::5e6", "6001::5e6", "5001::5e6", "4001::5e6", "3001::5e6"]

cases:
  - id: limit-$each.limit
    title: With a limit of $each.limit, $each.what
    covers: [policy-translation/5.2.3/swap, policy-translation/3/first-list, policy-translation/5.2.3/not-yet, policy-translation/5.2.3/neighbor, $each.more]
    each:
      - limit: 4
        what: s5 turns the SRH of figure 5.4 into that of figure 5.5
        more: []
        to3: { segmentsLeft: 3, segmentList: *figure-5-4 }
        to4: { segmentsLeft: 2, segmentList: *figure-5-4 }
        to5: { segmentsLeft: 1, segmentList: *figure-5-4, lastEntry: 3, hdrExtLen: 8, nextHeader: 41, flags: 0, tag: 0 }
        to6: { segmentsLeft: 3, segmentList: *figure-5-5, lastEntry: 3, hdrExtLen: 8, nextHeader: 41, flags: 0, tag: 0 }
        to7: { segmentsLeft: 2, segmentList: *figure-5-5 }
        to8: { segmentsLeft: 1, segmentList: *figure-5-5 }
        to9: { segmentsLeft: 0, segmentList: *figure-5-5 }
      - limit: 3
        what: s4 and s6 swap
        more: []
        to3: { segmentsLeft: 2, segmentList: *from-3 }
        to4: { segmentsLeft: 1, segmentList: *from-3 }
        to5: { segmentsLeft: 2, segmentList: *from-5, lastEntry: 2 }
        to6: { segmentsLeft: 1, segmentList: *from-5 }
        to7: { segmentsLeft: 2, segmentList: *from-7, lastEntry: 2 }
        to8: { segmentsLeft: 1, segmentList: *from-7 }
        to9: { segmentsLeft: 0, segmentList: *from-7 }
      - limit: 5
        what: s6 shrinks the last list to the three segments that remain
        more: [policy-translation/5.2.3/resize]
        to3: { segmentsLeft: 4, segmentList: *five }
        to4: { segmentsLeft: 3, segmentList: *five }
        to5: { segmentsLeft: 2, segmentList: *five }
        to6: { segmentsLeft: 1, segmentList: *five }
        to7: { segmentsLeft: 2, segmentList: *from-7, lastEntry: 2, hdrExtLen: 6 }
        to8: { segmentsLeft: 1, segmentList: *from-7 }
        to9: { segmentsLeft: 0, segmentList: *from-7 }
    configure: &chain
      s2: { policyTranslation: *translation, routes: [{ prefix: "f009::/64", behavior: H.Encaps, compress: policy-translation, segments: *path }] }
      s3: { policyTranslation: *translation, locator: "3001::/64", sids: { node: { <<: *end, sid: "3001::5e6" } } }
      s4: { policyTranslation: *translation, locator: "4001::/64", sids: { node: { <<: *end, sid: "4001::5e6" } } }
      s5: { policyTranslation: *translation, locator: "5001::/64", sids: { node: { <<: *end, sid: "5001::5e6" } } }
      s6: { policyTranslation: *translation, locator: "6001::/64", sids: { node: { <<: *end, sid: "6001::5e6" } } }
      s7: { policyTranslation: *translation, locator: "7001::/64", sids: { node: { <<: *end, sid: "7001::5e6" } } }
      s8: { policyTranslation: *translation, locator: "8001::/64", sids: { node: { <<: *end, sid: "8001::5e6" } } }
      s9: { locator: "9001::/64", sids: { node: { sid: "9001::5e6", behavior: End.DX6, via: s10 } } }
    steps:
      - from: s1
        send: [{ ipv6: { src: "f001::10", dst: "f009::20", hopLimit: 30 } }, *udp]
        expect:
          - { link: s2 -> s3, packet: [{ ipv6: { dst: $s3.node } }, { srh: $each.to3 }, *inner, *udp] }
          - { link: s3 -> s4, packet: [{ ipv6: { dst: $s4.node } }, { srh: $each.to4 }, *inner, *udp] }
          - { link: s4 -> s5, packet: [{ ipv6: { dst: $s5.node } }, { srh: $each.to5 }, *inner, *udp] }
          - { link: s5 -> s6, packet: [{ ipv6: { dst: $s6.node } }, { srh: $each.to6 }, *inner, *udp] }
          - { link: s6 -> s7, packet: [{ ipv6: { dst: $s7.node } }, { srh: $each.to7 }, *inner, *udp] }
          - { link: s7 -> s8, packet: [{ ipv6: { dst: $s8.node } }, { srh: $each.to8 }, *inner, *udp] }
          - { link: s8 -> s9, packet: [{ ipv6: { dst: $s9.node } }, { srh: $each.to9 }, *inner, *udp] }
          - { link: s9 -> s10, packet: [{ ipv6: { hopLimit: 28 } }, *udp] }

  - id: udp-stream
    title: A stream of UDP crosses two swaps without loss or disorder, in lists of three
    covers: [policy-translation/6/no-loss, policy-translation/5.2.3/swap]
    each: [{ limit: 3 }]
    configure: *chain
    steps:
      - streams:
          udp:
            from: s1
            count: 200
            packet: [{ ipv6: { src: "f001::10", dst: "f009::20", hopLimit: 30 } }, *udp, { payload: { length: 1200 } }]
            expect:
              - link: s2 -> s3
              - link: s3 -> s4
              - { link: s4 -> s5, packet: [{ ipv6: { dst: $s5.node } }, { srh: { segmentsLeft: 2, segmentList: *from-5 } }, *inner, *udp] }
              - link: s5 -> s6
              - { link: s6 -> s7, packet: [{ ipv6: { dst: $s7.node } }, { srh: { segmentsLeft: 2, segmentList: *from-7 } }, *inner, *udp] }
              - link: s7 -> s8
              - link: s8 -> s9
              - { link: s9 -> s10, packet: [{ ipv6: { hopLimit: 28 } }, *udp] }
