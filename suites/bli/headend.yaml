suite: bli/headend
title: A head-end writes the IPv6 option
lab: line
anyForm: true
provisional: The option type is unassigned, and the draft gives no units; times are taken to be microseconds.

configure:
  dut: { routes: [{ prefix: "2001:db8:f::/48", via: dst }] }

cases:
  - id: hop-by-hop
    title: Information for every hop goes into a Hop-by-Hop header, each item in the format of its type
    covers: [bli/5.1/written, bli/5.1/several, bli/4/reserved]
    configure:
      dut:
        routes:
          - prefix: "2001:db8:e::/48"
            behavior: H.Encaps
            segments: ["2001:db8:f::1", "2001:db8:f::2"]
            bli: [{ type: timeResource, value: 3 }, { type: localBudget, value: 70000 }, { type: endToEndDeadline, value: 900000 }]
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1" }
              - hopByHop:
                  options:
                    - bli:
                        items:
                          - { type: 1, format: 1, flags: 0, reserved: 0, value: 3 }
                          - { type: 4, format: 1, flags: 0, reserved: 0, value: 70000 }
                          - { type: 5, format: { min: 4, max: 7 }, flags: 0, reserved: 0 }
              - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"], segmentsLeft: 1 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: destination-options
    title: Information for the last hop goes into a Destination Options header behind the SRH
    covers: [bli/5.1/written]
    configure:
      dut:
        routes:
          - prefix: 203.0.113.0/24
            behavior: H.Encaps
            segments: ["2001:db8:f::1", "2001:db8:f::2"]
            bli: [{ type: priority, value: 5 }]
            bliIn: destinationOptions
    steps:
      - from: src
        send: [ipv4: { dst: 203.0.113.1 }, udp: {}]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1" }
              - srh: { segmentList: ["2001:db8:f::2", "2001:db8:f::1"], segmentsLeft: 1 }
              - destinationOptions: { options: [bli: { items: [{ type: 2, format: 3, value: 5 }] }, padN: {}] }
              - ipv4: { ttl: any }
              - udp: {}

  # The plug keeps the port busy for 36 ms, so all that follows is queued before any of it leaves.
  - id: first-hop
    title: The head-end's own queue goes by the deadline that it writes
    covers: [bli/5.1/hop-by-hop, bli/4/end-to-end-deadline]
    configure:
      dut:
        ports: { dst: { queue: { discipline: deadline, rate: 2000, buffer: 8 } } }
        routes:
          - { prefix: "2001:db8:a::/48", behavior: H.Encaps, segments: ["2001:db8:f::1"], bli: [{ type: endToEndDeadline, value: 60000000 }] }
          - { prefix: "2001:db8:b::/48", behavior: H.Encaps, segments: ["2001:db8:f::1"], bli: [{ type: endToEndDeadline, value: 100000 }] }
    steps:
      - within: 30
        streams:
          plug: { from: src, packet: [ipv6: { dst: $dst.address }, udp: {}, payload: { length: 8938 }], expect: [link: dut -> dst] }
          plain: { from: src, packet: [ipv6: { dst: $dst.address }, udp: {}], expect: [link: dut -> dst] }
          relaxed: { from: src, packet: [ipv6: { dst: "2001:db8:a::1" }, udp: {}], expect: [link: dut -> dst] }
          urgent: { from: src, packet: [ipv6: { dst: "2001:db8:b::1" }, udp: {}], expect: [link: dut -> dst] }
        order: [{ link: dut -> dst, streams: [urgent, relaxed, plain] }]
