# A label that expires draws silence, an error sent straight back, or one sent on to the end of the path (section 2.3.2).
suite: rfc3032/ttl
lab: line
tags: [mpls]

cases:
  - id: push-ipv6
    title: Labels pushed onto ipv6 take its lowered TTL
    covers: [rfc3032/2.4.3/first-label, rfc3443/3.6/uniform]
    configure:
      dut: { ttlModel: uniform, routes: [{ prefix: "2001:db8:e::/48", behavior: Push, labels: [200, 201], via: dst }] }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 200, ttl: 19 }
              - mpls: { label: 201, ttl: 19 }
              - ipv6: { hopLimit: 19 }
              - udp: {}
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]

  - id: push-ipv4
    title: Labels pushed onto ipv4 take its lowered TTL
    covers: [rfc3032/2.4.3/first-label, rfc3443/3.6/uniform]
    configure: { dut: { ttlModel: uniform, routes: [{ prefix: 203.0.113.0/24, behavior: Push, labels: [200, 201], via: dst }] } }
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 200, ttl: 19 }
              - mpls: { label: 201, ttl: 19 }
              - ipv4: { ttl: 19 }
              - udp: {}
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 1 } }, { udp: {} }]
        expect: [{ link: dut -> src, icmp: { type: 11, code: 0 } }]

  - id: outgoing
    title: The top label leaves with the incoming TTL less one, after a swap, a push or a pop
    covers: [rfc3032/2.4.2/outgoing]
    configure:
      dut:
        ttlModel: uniform
        labels:
          pop: { label: 102, via: dst }
          grow: { label: 101, swap: [200, 201], via: dst }
          swap: { label: 100, swap: [200], via: dst }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.swap, ttl: 2 } }, { ipv6: { dst: $dst.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ mpls: { label: 200, ttl: 1 } }, { ipv6: {} }, { udp: {} }] }
      - from: src
        send: [{ mpls: { label: $dut.grow, ttl: 255 } }, { ipv6: { dst: $dst.address } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 200, ttl: 254 }
              - mpls: { label: 201, ttl: any }
              - ipv6: {}
              - udp: {}
      - from: src
        covers: [rfc3032/2.4.2/outgoing, rfc3443/3.5/php-uniform]
        send:
          - mpls: { label: $dut.pop, ttl: 9 }
          - mpls: { label: 999, ttl: 200 }
          - ipv6: { dst: $dst.address }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ mpls: { ttl: 8 } }, { ipv6: {} }, { udp: {} }] }

  - id: last-label-ipv6
    title: Popping the last label writes the outgoing TTL into ipv6
    covers: [rfc3443/3.5/php-uniform, rfc3032/2.4.3/last-label]
    configure: { dut: { ttlModel: uniform, labels: { pop: { label: 102, via: dst } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.pop, ttl: 9 }
          - ipv6: { dst: "2001:db8:e::1", hopLimit: 200 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 8 } }, { udp: {} }] }

  - id: last-label-ipv4
    title: Popping the last label writes the outgoing TTL into ipv4
    covers: [rfc3443/3.5/php-uniform, rfc3032/2.4.3/last-label]
    configure: { dut: { ttlModel: uniform, labels: { pop: { label: 102, via: dst, payload: ipv4 } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.pop, ttl: 9 }
          - ipv4: { dst: 203.0.113.1, ttl: 200 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 8 } }, { udp: {} }] }

  - id: expiry-ipv6
    title: A label with TTL 1 or 0 over ipv6 is not swapped
    covers: [rfc3032/2.4.2/expiry]
    configure: { dut: { labels: { swap: { label: 100, swap: [200], via: dst } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.swap, ttl: 1 }
          - ipv6: { dst: "2001:db8:e::1", hopLimit: 1 }
          - udp: {}
        expect:
          - oneOf:
              - []
              - [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
              - [{ link: dut -> dst, icmpv6: { type: 3, code: 0 }, within: [{ mpls: { label: 200 } }] }]
        twin: { change: { mpls: { ttl: 2 } }, reaches: dst }
      - from: src
        send:
          - mpls: { label: $dut.swap, ttl: 0 }
          - ipv6: { dst: "2001:db8:e::1", hopLimit: 1 }
          - udp: {}
        expect:
          - oneOf:
              - []
              - [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
              - [{ link: dut -> dst, icmpv6: { type: 3, code: 0 }, within: [{ mpls: { label: 200 } }] }]

  - id: expiry-ipv4
    title: A label with TTL 1 or 0 over ipv4 is not swapped
    covers: [rfc3032/2.4.2/expiry]
    configure: { dut: { labels: { swap: { label: 100, swap: [200], via: dst, payload: ipv4 } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.swap, ttl: 1 }
          - ipv4: { dst: 203.0.113.1, ttl: 1 }
          - udp: {}
        expect:
          - oneOf:
              - []
              - [{ link: dut -> src, icmp: { type: 11, code: 0 } }]
              - [{ link: dut -> dst, icmp: { type: 11, code: 0 }, within: [{ mpls: { label: 200 } }] }]
        twin: { change: { mpls: { ttl: 2 } }, reaches: dst }
      - from: src
        send:
          - mpls: { label: $dut.swap, ttl: 0 }
          - ipv4: { dst: 203.0.113.1, ttl: 1 }
          - udp: {}
        expect:
          - oneOf:
              - []
              - [{ link: dut -> src, icmp: { type: 11, code: 0 } }]
              - [{ link: dut -> dst, icmp: { type: 11, code: 0 }, within: [{ mpls: { label: 200 } }] }]

  - id: expiry-unknown-payload
    title: A label that expires over an unknown protocol is discarded in silence
    covers: [rfc3032/2.2/unknown, rfc3032/2.4.2/expiry]
    configure: { dut: { labels: { swap: { label: 100, swap: [200], via: dst } } } }
    steps:
      # The payload begins with a control word, so nobody can take it for IP.
      - from: src
        send: [{ mpls: { label: $dut.swap, ttl: 1 } }, { raw: "00000000" }, { payload: {} }]
        expect: []
        twin: { change: { mpls: { ttl: 2 } }, reaches: dst }
