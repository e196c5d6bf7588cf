# Octets laid out from RFC 791, 792, 1191 and 9293 go through the router, and each field is then read by its name.
# The addresses are those of src and dst.
suite: rfc1812/layouts
title: The layouts of IPv4, TCP and ICMP
lab: line
tags: [layout]

cases:
  - id: header
    title: A router forwards an IPv4 packet and a fragment with every field in its place
    covers: [rfc1812/4.2.2/format, rfc1812/5.3.1/decrement]
    steps:
      - from: src
        send:
          - ethernet: { etherType: 0x0800 }
          - raw: "45 b9 0040 8103 4000 21 06 48d4 c6120101 c6120202"
          - raw: "c001 c002 81020305 86070809 50 13 8001 823a 0003 6c61796f7574206f6620612074657374207061636b65742e"
        expect:
          - link: dut -> dst
            packet:
              - ipv4: { version: 4, ihl: 5, dscp: 46, ecn: 1, totalLength: 64, identification: 0x8103, reserved: 0, dontFragment: 1, moreFragments: 0, fragmentOffset: 0, ttl: 32, protocol: 6, src: $src.ipv4, dst: $dst.ipv4 }
              - tcp: { srcPort: 0xc001, dstPort: 0xc002, sequence: 0x81020305, acknowledgment: 0x86070809, dataOffset: 5, flags: 0x13, window: 0x8001, urgentPointer: 3 }
      - from: src
        send:
          - ethernet: { etherType: 0x0800 }
          - raw: "45 b9 002c 8103 3001 21 11 58dc c6120101 c6120202"
          - raw: "6c61796f7574206f6620612074657374207061636b65742e"
        expect:
          - link: dut -> dst
            packet:
              - ipv4: { dontFragment: 0, moreFragments: 1, fragmentOffset: 0x1001, ttl: 32 }

  - id: icmp
    title: A router forwards an echo request, Destination Unreachable and Parameter Problem between other nodes
    covers: [rfc1812/4.2.2/format]
    steps:
      - from: src
        send:
          - ipv4: { dst: $dst.ipv4, protocol: 1 }
          - raw: "08 00 68c4 8101 8203 6c61796f7574206f6620612074657374207061636b65742e"
        expect:
          - link: dut -> dst
            packet:
              - ipv4: { ttl: 63 }
              - icmp: { type: 8, code: 0, identifier: 0x8101, sequence: 0x8203 }
      - from: src
        send:
          - ipv4: { dst: $dst.ipv4, protocol: 1 }
          - raw: "03 04 6b4c 0000 0579 4500 002c 0000 0000 40 fd eaad c6120202 c6120101 6c61796f7574206f6620612074657374207061636b65742e"
        expect:
          - link: dut -> dst
            packet:
              - ipv4: { ttl: 63 }
              - icmp: { type: 3, code: 4, mtu: 1401 }
              - ipv4: {}
      - from: src
        send:
          - ipv4: { dst: $dst.ipv4, protocol: 1 }
          - raw: "0c 00 5ec9 09 000000 4500 002c 0000 0000 40 fd eaad c6120202 c6120101 6c61796f7574206f6620612074657374207061636b65742e"
        expect:
          - link: dut -> dst
            packet:
              - ipv4: { ttl: 63 }
              - icmp: { type: 12, code: 0, pointer: 9 }
              - ipv4: {}
