suite: rfc9566/preof

anchors:
  - &eliminate { history: 1024, resetAfter: 60000 }

cases:
  - id: relay
    title: A relay merges a flow from any tunnel, and keeps two flows of one tunnel apart
    covers: [rfc9566/4.5/any-tunnel, rfc9566/4.4/same-tunnel, rfc9566/4.3/relay]
    lab: fork
    configure:
      dut:
        mplsServices:
          relayed:
            sLabels: [100]
            udp: {}
            sequenceBits: 28
            eliminate: *eliminate
            replicate: { members: [{ sLabel: 200, udp: { src: $dut.address, dst: $alt.address, srcPort: 50009 } }] }
          ending: { sLabels: [101], udp: {}, sequenceBits: 28, eliminate: *eliminate }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.address }, udp: { srcPort: 50001 }, mpls: { label: 100 }, controlWord: { sequence: 5 }, ipv6: { dst: $dst.address }, udp: {}]
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { src: $dut.address, dst: $alt.address, hopLimit: any, flowLabel: any }
              - udp: { srcPort: 50009 }
              - mpls: { label: 200, ttl: any }
              - controlWord: {}
              - ipv6: {}
              - udp: {}
      - from: src
        send: [ipv4: { dst: $dut.ipv4 }, udp: { srcPort: 50002 }, mpls: { label: 100 }, controlWord: { sequence: 5 }, ipv6: { dst: $dst.address }, udp: {}]
        expect: []
      - from: src
        send: [ipv6: { dst: $dut.address }, udp: { srcPort: 50001 }, mpls: { label: 101 }, controlWord: { sequence: 5 }, ipv6: { dst: $dst.address }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]

  - id: behind-extension-headers
    title: A tunnel's flow is identified behind IPv6 extension headers
    covers: [rfc9566/5/last-next-header]
    lab: fork
    configure: { dut: { flows: [{ protocol: 17, srcPort: 50001, via: alt }] } }
    steps:
      - streams:
          flow:
            from: src
            packet: [ipv6: { dst: $dst.address }, hopByHop: {}, srh: { segmentList: [$dst.address] }, destinationOptions: {}, udp: { srcPort: 50001 }]
            expect: [link: dut -> alt]
          other: { from: src, packet: [ipv6: { dst: $dst.address }, hopByHop: {}, udp: { srcPort: 50002 }], expect: [link: dut -> dst] }

  - id: faulty-paths
    title: One path loses packets, the other is slow and repeats and reorders them, and the flow is whole
    covers: [rfc9566/4.5/protects]
    lab: diamond
    configure:
      head:
        routes:
          - { prefix: "2001:db8:1ab:4::/64", via: upper }
          - { prefix: "2001:db8:1ab:5::/64", via: lower }
          - prefix: $dst.subnet
            behavior: DetNet.MPLS
            sequenceBits: 16
            firstSequence: 65400
            members:
              - { sLabel: 100, udp: { src: $head.address, dst: $tail.address.upper, srcPort: 50001 } }
              - { sLabel: 101, udp: { src: $head.address, dst: $tail.address.lower, srcPort: 50002 } }
      tail:
        mplsServices:
          flow:
            sLabels: [100, 101]
            udp: {}
            sequenceBits: 16
            eliminate: *eliminate
            order: { maxDelay: 30000, takeAnyTime: 60000, buffer: 256 }
    steps:
      # The first packet sets the order's start, so it travels before the faults begin.
      - streams:
          first: { from: src, packet: [ipv6: { dst: $dst.address }, udp: {}], expect: [link: head -> upper, link: upper -> tail, link: head -> lower, link: lower -> tail, link: tail -> dst] }
      - { link: upper -> tail, loss: 20, seed: 1 }
      - { link: lower -> tail, delay: 3, duplicate: 10, reorder: 10, seed: 2 }
      - streams:
          flow:
            from: src
            count: 300
            packet: [ipv6: { dst: $dst.address }, udp: {}]
            expect:
              - link: head -> upper
              - link: head -> lower
              - { link: upper -> tail, lost: { min: 30, max: 90 } }
              - { link: lower -> tail, duplicates: { min: 10 }, outOfOrder: { min: 10 }, minLatency: { min: 2.5 } }
              - { link: tail -> dst, exact: { maxLatency: { max: 3 } } }
