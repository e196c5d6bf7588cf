# The swap adds a label: a packet of 1392 octets just fills the link.
suite: rfc3032/size
lab: line
tags: [mpls]

cases:
  - id: fits
    title: A labelled packet that just fills the link is sent
    covers: [rfc3032/3.3/fits]
    configure: { dut: { labels: { grow: { label: 100, swap: [200, 201], via: dst } } } }
    steps:
      - { link: dut -> dst, mtu: 1400 }
      - from: src
        send:
          - mpls: { label: $dut.grow }
          - ipv6: { dst: $dst.address }
          - udp: {}
          - payload: { length: 1344 }
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 200, ttl: any }
              - mpls: { label: 201, ttl: any }
              - ipv6: {}
              - udp: {}

  # The label of a prefix tells the router which protocol it carries, so an error is possible (section 2.3).
  - id: too-big-ipv6
    title: Labelled ipv6 that is one octet too big draws an error with the room under the stack
    covers: [rfc3032/3.5/discarded, rfc3032/3.5/too-big]
    configure: { dut: { prefixSids: { ipv6: { prefix: "2001:db8:e::/48", index: 6, via: dst } } } }
    steps:
      - { link: dut -> dst, mtu: 1400 }
      - from: src
        covers: [rfc3032/3.5/discarded]
        send:
          - mpls: { label: $dut.ipv6 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
          - payload: { length: 1349 }
        expect:
          - oneOf:
              - [{ link: dut -> src, covers: [rfc3032/3.5/too-big], icmpv6: { type: 2, code: 0, mtu: 1396 } }]
              - - link: dut -> dst
                  covers: [rfc3032/3.5/too-big]
                  icmpv6: { type: 2, code: 0, mtu: 1396 }
                  within: [{ mpls: { label: $dut.ipv6 } }]
        twin: { change: { payload: { length: 1348 } }, reaches: dst }

  - id: too-big-ipv4
    title: Labelled ipv4 that is one octet too big draws an error with the room under the stack
    covers: [rfc3032/3.4/not-forwarded, rfc3032/3.4/dont-fragment]
    configure: { dut: { prefixSids: { ipv4: { prefix: 203.0.113.0/24, index: 4, via: dst } } } }
    steps:
      - { link: dut -> dst, mtu: 1400 }
      - from: src
        covers: [rfc3032/3.4/not-forwarded]
        send:
          - mpls: { label: $dut.ipv4 }
          - ipv4: { dst: 203.0.113.1, dontFragment: 1 }
          - udp: {}
          - payload: { length: 1369 }
        expect:
          - oneOf:
              - [{ link: dut -> src, covers: [rfc3032/3.4/dont-fragment], icmp: { type: 3, code: 4, mtu: 1396 } }]
              - - link: dut -> dst
                  covers: [rfc3032/3.4/dont-fragment]
                  icmp: { type: 3, code: 4, mtu: 1396 }
                  within: [{ mpls: { label: $dut.ipv4 } }]
        twin: { change: { payload: { length: 1368 } }, reaches: dst }

  - id: too-big-fragmentable
    title: Labelled IPv4 without DF that is too big draws no error
    covers: [rfc3032/3.4/may-fragment]
    configure: { dut: { labels: { grow: { label: 100, swap: [200, 201], via: dst, payload: ipv4 } } } }
    steps:
      - { link: dut -> dst, mtu: 1400 }
      - from: src
        send:
          - mpls: { label: $dut.grow }
          - ipv4: { dst: $dst.ipv4 }
          - udp: {}
          - payload: { length: 1365 }
        expect:
          - link: dut -> dst
            optional: true
            fragmented: true
            packet:
              - mpls: { label: 200, ttl: any }
              - mpls: { label: 201, ttl: any }
              - ipv4: { ttl: any }
              - udp: {}
        twin: { change: { payload: { length: 1364 } }, reaches: dst }

  - id: too-big-unknown-payload
    title: An unknown protocol that is too big is discarded in silence
    covers: [rfc3032/2.2/unknown]
    configure: { dut: { labels: { grow: { label: 100, swap: [200, 201], via: dst } } } }
    steps:
      - { link: dut -> dst, mtu: 1400 }
      - from: src
        send:
          - mpls: { label: $dut.grow }
          - raw: "00000000ffffffff"
          - payload: { length: 1385 }
        expect: []
        twin: { change: { payload: { length: 1384 } }, reaches: dst }
