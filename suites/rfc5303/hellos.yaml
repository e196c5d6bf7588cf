# Dst is system 0000.0000.1002 on its circuit 1. A hello with the state Down restarts the adjacency, unless it is discarded.
suite: rfc5303/hellos
title: Hellos on an adjacency that is up
lab: fork
tags: [control-plane, isis, layout]

configure:
  dut:
    isis: { system: 1, links: [{ via: dst }] }

cases:
  - id: discarded
    title: A hello that is invalid or meant for another is discarded, and a sound one with the state Down restarts the adjacency
    covers: [rfc5303/3.2/down]
    steps:
      - covers: [rfc5303/3.2/other-neighbor]
        from: dst
        pdu:
          hello:
            levels: 2
            source: 0000.0000.1002
            holdingTime: 65535
            circuit: 1
            tlvs:
              - areas: ["490001"]
              - protocols: [ipv4, ipv6]
              - ipv4Addresses: [$dst.ipv4]
              - ipv6Addresses: ["fe80::1002"]
              - threeWay: { state: down, circuit: 1, neighbor: 0000.0000.0009, neighborCircuit: 1 }
        adjacency: stays
      - covers: [rfc5303/3.2/other-neighbor]
        from: dst
        pdu:
          hello:
            levels: 2
            source: 0000.0000.1002
            holdingTime: 65535
            circuit: 1
            tlvs:
              - areas: ["490001"]
              - protocols: [ipv4, ipv6]
              - ipv4Addresses: [$dst.ipv4]
              - ipv6Addresses: ["fe80::1002"]
              - threeWay: { state: down, circuit: 1, neighbor: 0000.0000.0001, neighborCircuit: 0x7fabcdef }
        adjacency: stays
      - covers: [rfc5303/3.2/invalid-state]
        from: dst
        pdu:
          hello:
            levels: 2
            source: 0000.0000.1002
            holdingTime: 65535
            circuit: 1
            tlvs:
              - areas: ["490001"]
              - protocols: [ipv4, ipv6]
              - ipv4Addresses: [$dst.ipv4]
              - ipv6Addresses: ["fe80::1002"]
              - threeWay: { state: 3, circuit: 1 }
        adjacency: stays
      # The fourth octet of the header says that IDs have five octets.
      - covers: [rfc1142/8.2.4.1/id-length]
        from: dst
        pdu:
          hello:
            levels: 2
            source: 0000.0000.1002
            holdingTime: 65535
            circuit: 1
            header: "83140105 11010000"
            tlvs:
              - areas: ["490001"]
              - protocols: [ipv4, ipv6]
              - ipv4Addresses: [$dst.ipv4]
              - ipv6Addresses: ["fe80::1002"]
              - threeWay: { state: down, circuit: 1 }
        adjacency: stays
      - from: dst
        pdu:
          hello:
            levels: 2
            source: 0000.0000.1002
            holdingTime: 65535
            circuit: 1
            tlvs:
              - areas: ["490001"]
              - protocols: [ipv4, ipv6]
              - ipv4Addresses: [$dst.ipv4]
              - ipv6Addresses: ["fe80::1002"]
              - threeWay: { state: down, circuit: 1 }
        adjacency: restarts

  - id: octets
    title: A hello with the state Down is answered with Initializing, and with the sender's system and circuit
    covers: [rfc5303/3.2/down]
    steps:
      # Circuit type, source, holding time, length and circuit; then the area, both protocols, two addresses and TLV 240.
      - from: dst
        pdu:
          raw: >-
            83140100 11010000  02 000000001002 ffff 003d 01  0104 03490001  8102 cc8e  8404 c6120201
            e810 fe800000000000000000000000001002  f005 02 00000001
        adjacency: restarts
        reply:
          hello:
            levels: { oneOf: [2, 3] }
            source: 0000.0000.0001
            tlvs: { including: [{ threeWay: { state: initializing, neighbor: 0000.0000.1002, neighborCircuit: 1 } }] }

  - id: other-system
    title: A hello that names the router's circuit and another system is discarded
    covers: [rfc5303/3.2/other-neighbor]
    steps:
      - covers: [rfc5303/3.2/down]
        from: dst
        pdu:
          hello:
            levels: 2
            source: 0000.0000.1002
            holdingTime: 65535
            circuit: 1
            tlvs:
              - areas: ["490001"]
              - protocols: [ipv4, ipv6]
              - ipv4Addresses: [$dst.ipv4]
              - ipv6Addresses: ["fe80::1002"]
              - threeWay: { state: down, circuit: 1 }
        adjacency: restarts
        reply: { hello: { tlvs: { including: [threeWay: { state: up, circuit: { save: circuit } }] } } }
      - from: dst
        pdu:
          hello:
            levels: 2
            source: 0000.0000.1002
            holdingTime: 65535
            circuit: 1
            tlvs:
              - areas: ["490001"]
              - protocols: [ipv4, ipv6]
              - ipv4Addresses: [$dst.ipv4]
              - ipv6Addresses: ["fe80::1002"]
              - threeWay: { state: down, circuit: 1, neighbor: 0000.0000.0009, neighborCircuit: $saved.circuit }
        adjacency: stays

  # The short holding time shows that the hello was taken, since the adjacency then runs out.
  - id: no-option
    title: A hello without the three-way option is accepted
    covers: [rfc5303/3.2/no-option]
    steps:
      - from: dst
        pdu:
          hello:
            levels: 2
            source: 0000.0000.1002
            holdingTime: 2
            circuit: 1
            tlvs:
              - areas: ["490001"]
              - protocols: [ipv4, ipv6]
              - ipv4Addresses: [$dst.ipv4]
              - ipv6Addresses: ["fe80::1002"]
        reply: { hello: { tlvs: { including: [threeWay: { state: down }] } } }
