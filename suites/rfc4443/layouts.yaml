# Octets laid out from RFC 4443 go through the router, and each field is then read by its name.
# The addresses are those of src and dst.
suite: rfc4443/layouts
title: The layouts of ICMPv6 messages
lab: line
tags: [layout]

cases:
  - id: messages
    title: A router forwards an echo request, Packet Too Big and Parameter Problem between other nodes
    covers: [rfc4443/2.1/format]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dst.address, nextHeader: 58 }
          - raw: "80 00 919b 8101 8203 6c61796f7574206f6620612074657374207061636b65742e"
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { hopLimit: 63 }
              - icmpv6: { type: 128, code: 0, identifier: 0x8101, sequence: 0x8203 }
      - from: src
        send:
          - ipv6: { dst: $dst.address, nextHeader: 58 }
          - raw: "02 00 12d9 00000579 60000000 0018 3b 40 20010db801ab00020000000000000002 20010db801ab00010000000000000001 6c61796f7574206f6620612074657374207061636b65742e"
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { hopLimit: 63 }
              - icmpv6: { type: 2, code: 0, mtu: 1401 }
              - ipv6: {}
      - from: src
        send:
          - ipv6: { dst: $dst.address, nextHeader: 58 }
          - raw: "04 01 1628 00000029 60000000 0018 3b 40 20010db801ab00020000000000000002 20010db801ab00010000000000000001 6c61796f7574206f6620612074657374207061636b65742e"
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { hopLimit: 63 }
              - icmpv6: { type: 4, code: 1, pointer: 41 }
              - ipv6: {}
