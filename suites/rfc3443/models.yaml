suite: rfc3443/models
lab: line
tags: [mpls]

configure:
  dut: { ttlModel: shortPipe }

cases:
  - id: uniform-egress-ipv6
    title: A Uniform Model egress sends ipv6 with the label's TTL less one
    covers: [rfc3443/3.4/uniform]
    configure: { dut: { ttlModel: uniform, labels: { end: { label: 100 } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.end, ttl: 9 }
          - ipv6: { dst: $dst.address, hopLimit: 200 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 8 } }, { udp: {} }] }

  - id: uniform-egress-ipv4
    title: A Uniform Model egress sends ipv4 with the label's TTL less one
    covers: [rfc3443/3.4/uniform]
    configure: { dut: { ttlModel: uniform, labels: { end: { label: 100, payload: ipv4 } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.end, ttl: 9 }
          - ipv4: { dst: $dst.ipv4, ttl: 200 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 8 } }, { udp: {} }] }

  - id: uniform-several-pops
    title: The first label's TTL is handed down through several pops, and lowered once
    covers: [rfc3443/3.4/uniform]
    configure: { dut: { ttlModel: uniform, labels: { swap: { label: 102, swap: [200], via: dst }, end: { label: 100 } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.end, ttl: 9 }
          - mpls: { label: $dut.end, ttl: 100 }
          - mpls: { label: $dut.swap, ttl: 1 }
          - ipv6: { dst: $dst.address }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ mpls: { label: 200, ttl: 8 } }, { ipv6: {} }, { udp: {} }] }

  - id: pipe-ingress-ipv6
    title: A pipe's label has the same TTL whatever that of the ipv6 packet
    covers: [rfc3443/3.6/pipe]
    configure: { dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: Push, labels: [200], via: dst }] } }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 200, ttl: { min: 1, save: ttl } }
              - ipv6: { hopLimit: 19 }
              - udp: {}
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1", hopLimit: 2 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ mpls: { label: 200, ttl: $saved.ttl } }, { ipv6: { hopLimit: 1 } }, { udp: {} }]

  - id: pipe-ingress-ipv4
    title: A pipe's label has the same TTL whatever that of the ipv4 packet
    covers: [rfc3443/3.6/pipe]
    configure: { dut: { routes: [{ prefix: 203.0.113.0/24, behavior: Push, labels: [200], via: dst }] } }
    steps:
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 20 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 200, ttl: { min: 1, save: ttl } }
              - ipv4: { ttl: 19 }
              - udp: {}
      - from: src
        send: [{ ipv4: { dst: 203.0.113.1, ttl: 2 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ mpls: { label: 200, ttl: $saved.ttl } }, { ipv4: { ttl: 1 } }, { udp: {} }]

  - id: pipe-egress-ipv6
    title: A pipe's egress lowers the TTL of ipv6 itself
    covers: [rfc3443/3.4/pipe]
    configure: { dut: { labels: { end: { label: 100 } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.end, ttl: 9 }
          - ipv6: { dst: $dst.address, hopLimit: 200 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: 199 } }, { udp: {} }] }

  - id: pipe-egress-ipv4
    title: A pipe's egress lowers the TTL of ipv4 itself
    covers: [rfc3443/3.4/pipe]
    configure: { dut: { labels: { end: { label: 100, payload: ipv4 } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.end, ttl: 9 }
          - ipv4: { dst: $dst.ipv4, ttl: 200 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: 199 } }, { udp: {} }] }

  - id: pipe-penultimate-ipv6
    title: The penultimate hop of a Short Pipe leaves the TTL of ipv6 alone
    covers: [rfc3443/3.5/php-pipe]
    configure: { dut: { labels: { pop: { label: 101, via: dst } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.pop, ttl: 9 }
          - ipv6: { dst: $dst.address, hopLimit: 1 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: {} }, { udp: {} }] }

  - id: pipe-penultimate-ipv4
    title: The penultimate hop of a Short Pipe leaves the TTL of ipv4 alone
    covers: [rfc3443/3.5/php-pipe]
    configure: { dut: { labels: { pop: { label: 101, via: dst, payload: ipv4 } } } }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.pop, ttl: 9 } }, { ipv4: { dst: $dst.ipv4, ttl: 1 } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv4: {} }, { udp: {} }] }

  - id: pipe-penultimate-label
    title: The penultimate hop of a Short Pipe leaves the TTL of an exposed label alone
    covers: [rfc3443/3.5/php-pipe]
    configure: { dut: { labels: { pop: { label: 101, via: dst } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.pop, ttl: 9 }
          - mpls: { label: 999, ttl: 200 }
          - ipv6: { dst: $dst.address }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ mpls: {} }, { ipv6: {} }, { udp: {} }] }

  - id: $each.model-penultimate-expiry
    title: A penultimate hop does not pop a label with TTL 1 ($each.model)
    covers: [rfc3443/3.5/php-check, rfc3032/2.4.2/expiry]
    each:
      - { model: uniform }
      - { model: shortPipe }
    configure: { dut: { ttlModel: $each.model, labels: { pop: { label: 101, via: dst } } } }
    steps:
      - from: src
        send:
          - mpls: { label: $dut.pop, ttl: 1 }
          - ipv6: { dst: $dst.address }
          - udp: {}
        expect:
          - oneOf:
              - []
              - [{ link: dut -> src, icmpv6: { type: 3, code: 0 } }]
              - [{ link: dut -> dst, icmpv6: { type: 3, code: 0 } }]
        twin: { change: { mpls: { ttl: 2 } }, reaches: dst }
