# Octets laid out from RFC 9857 sections 3 to 5 go through a reflector, and each field is then read by its name.
suite: rfc9857/layouts
title: The types and layouts of the policy state TLVs
lab: peers
tags: [control-plane, layout]

configure:
  dut:
    speaker:
      as: 65000
      routerId: 192.0.2.1
      neighbors:
        first: { families: [link-state], client: true }
        second: { families: [link-state], client: true }

anchors:
  # A reflector does not judge which TLVs go with which NLRI, and every reflector knows a node.
  - &node { node: { protocol: isis2, descriptors: [{ localNode: [{ as: 65000 }, { igpRouterId: "000000000001" }] }] } }

cases:
  - id: nlri
    title: A reflector passes on a candidate path with its head-end and identity
    covers: [rfc9552/5.2/unknown-type]
    steps:
      - from: first
        update:
          family: link-state
          announce:
            - raw: "0005 0061 09 0000000000000000 0100 002c 0200 0004 0000fde8 0204 0004 c000020b 0404 0004 c000020b 0405 0010 20010db8000000000000000000000011 022a 0024 02 80 0000 20010db8000f00000000000000000005 00000064 0000fde9 c0000209 00000007"
        expect:
          - link: dut -> second
            announced:
              policy:
                protocol: sr
                descriptors:
                  - localNode: [{ as: 65000 }, { bgpRouterId: 192.0.2.11 }, { ipv4RouterId: 192.0.2.11 }, { ipv6RouterId: "2001:db8::11" }]
                  - candidatePath: { origin: 2, flags: { e: 1, o: 0 }, endpoint: "2001:db8:f::5", color: 100, originatorAs: 65001, originator: 192.0.2.9, discriminator: 7 }

  - id: state
    title: A reflector passes on a path's state, names, segments and Binding SID, with each flag in its place
    covers: [rfc9552/5.1/unknown]
    steps:
      - from: first
        update:
          family: link-state
          announce: [*node]
          attributes:
            - linkState:
                - raw: "04b2 0008 07 00 aaa0 000000c8"
                - raw: "04b3 0007 7072696d617279"
                - raw: "04b5 0025 aa80 0000 0002 80 00 00000003 04b6 0015 02 00 a800 20010db8000f0000000000000000000a 80"
                - raw: "04bc 002c a000 0000 20010db8000b00000000000000000001 20010db8000b00000000000000000002 04e2 0004 000e 00 00"
                - raw: "04bd 0004 676f6c64"
        expect:
          - link: dut -> second
            announced: sent
            attributes:
              - linkState:
                  including:
                    - pathState: { priority: 7, reserved: 0, flags: { s: 1, a: 0, b: 1, e: 0, v: 1, o: 0, d: 1, c: 0, i: 1, t: 0, u: 1 }, preference: 200 }
                    - pathName: primary
                    - segmentList: { flags: { d: 1, e: 0, c: 1, v: 0, r: 1, f: 0, a: 1, t: 0, m: 1 }, reserved: 0, topology: 2, algorithm: 128, reserved2: 0, weight: 3, tlvs: [{ segment: { type: 2, reserved: 0, flags: { s: 1, e: 0, v: 1, r: 0, a: 1 }, sid: "2001:db8:f::a", descriptor: "80" } }] }
                    - srv6BindingSid: { flags: { b: 1, u: 0, f: 1 }, reserved: 0, sid: "2001:db8:b::1", specified: "2001:db8:b::2", tlvs: [{ endpointBehavior: { behavior: End.B6.Encaps } }] }
                    - policyName: gold
      - from: first
        update:
          family: link-state
          announce: [*node]
          attributes:
            - linkState:
                - raw: "04b2 0008 07 00 ccc0 000000c8"
                - raw: "04b5 0019 cc80 0000 0002 80 00 00000003 04b6 0009 01 00 c800 83e84000 00"
                - raw: "04bc 002c c000 0000 20010db8000b00000000000000000001 20010db8000b00000000000000000002 04e2 0004 000e 00 00"
        expect:
          - link: dut -> second
            announced: sent
            attributes:
              - linkState:
                  including:
                    - pathState: { priority: 7, reserved: 0, flags: { s: 1, a: 1, b: 0, e: 0, v: 1, o: 1, d: 0, c: 0, i: 1, t: 1, u: 0 }, preference: 200 }
                    - segmentList: { flags: { d: 1, e: 1, c: 0, v: 0, r: 1, f: 1, a: 0, t: 0, m: 1 }, reserved: 0, topology: 2, algorithm: 128, reserved2: 0, weight: 3, tlvs: [{ segment: { type: 1, sid: { label: 0x83e84 }, descriptor: "00" } }] }
                    - srv6BindingSid: { flags: { b: 1, u: 1, f: 0 }, reserved: 0, sid: "2001:db8:b::1", specified: "2001:db8:b::2", tlvs: [{ endpointBehavior: { behavior: End.B6.Encaps } }] }
      - from: first
        update:
          family: link-state
          announce: [*node]
          attributes:
            - linkState:
                - raw: "04b2 0008 07 00 f0e0 000000c8"
                - raw: "04b5 0035 f080 0000 0002 80 00 00000003 04b6 0025 09 00 f000 20010db8000f0000000000000000000b 00 20010db8000000000000000000000012"
        expect:
          - link: dut -> second
            announced: sent
            attributes:
              - linkState:
                  including:
                    - pathState: { priority: 7, reserved: 0, flags: { s: 1, a: 1, b: 1, e: 1, v: 0, o: 0, d: 0, c: 0, i: 1, t: 1, u: 1 }, preference: 200 }
                    - segmentList: { flags: { d: 1, e: 1, c: 1, v: 1, r: 0, f: 0, a: 0, t: 0, m: 1 }, reserved: 0, topology: 2, algorithm: 128, reserved2: 0, weight: 3, tlvs: [{ segment: { type: 9, flags: { s: 1, e: 1, v: 1, r: 1, a: 0 }, sid: "2001:db8:f::b" } }] }
      - from: first
        update:
          family: link-state
          announce: [*node]
          attributes:
            - linkState:
                - raw: "04b2 0008 07 00 ff00 000000c8"
                - raw: "04b5 000c ff00 0000 0002 80 00 00000003"
        expect:
          - link: dut -> second
            announced: sent
            attributes:
              - linkState:
                  including:
                    - pathState: { priority: 7, reserved: 0, flags: { s: 1, a: 1, b: 1, e: 1, v: 1, o: 1, d: 1, c: 1, i: 0, t: 0, u: 0 }, preference: 200 }
                    - segmentList: { flags: { d: 1, e: 1, c: 1, v: 1, r: 1, f: 1, a: 1, t: 1, m: 0 }, reserved: 0, topology: 2, algorithm: 128, reserved2: 0, weight: 3, tlvs: [] }
