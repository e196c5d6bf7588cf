suite: rfc8402/binding
lab: fork
tags: [mpls]

cases:
  - id: prefix-first
    title: A binding label gives way to the labels of its policy, which begins with a remote Prefix-SID
    covers: [rfc8402/5/steers, rfc3032/2.1/bottom]
    configure:
      dut:
        ports: { dst: { neighborSrgb: [{ first: 30000, last: 30999 }] } }
        prefixSids: { far: { prefix: "2001:db8:b::4/128", index: 4, via: dst } }
        adjacencySids: { link: { label: 24001, via: dst } }
        labels: { bound: { label: 24500, swap: [16004, 777] } }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.bound } }, { ipv6: { dst: $alt.address } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 30004, ttl: any }
              - mpls: { label: 777, ttl: any }
              - ipv6: { hopLimit: any }
              - udp: {}
      - from: src
        send:
          - mpls: { label: $dut.bound }
          - mpls: { label: 999 }
          - ipv6: { dst: $alt.address }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 30004, ttl: any }
              - mpls: { label: 777, ttl: any }
              - mpls: { ttl: any }
              - ipv6: {}
              - udp: {}

  - id: adjacency-first
    title: A binding label gives way to the labels of its policy, which begins with an Adj-SID
    covers: [rfc8402/5/steers, rfc3032/2.1/bottom]
    configure:
      dut:
        ports: { dst: { neighborSrgb: [{ first: 30000, last: 30999 }] } }
        prefixSids: { far: { prefix: "2001:db8:b::4/128", index: 4, via: dst } }
        adjacencySids: { link: { label: 24001, via: dst } }
        labels: { bound: { label: 24500, swap: [24001, 777] } }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.bound } }, { ipv6: { dst: $alt.address } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ mpls: { label: 777, ttl: any } }, { ipv6: { hopLimit: any } }, { udp: {} }]
      - from: src
        send:
          - mpls: { label: $dut.bound }
          - mpls: { label: 999 }
          - ipv6: { dst: $alt.address }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 777, ttl: any }
              - mpls: { ttl: any }
              - ipv6: {}
              - udp: {}
