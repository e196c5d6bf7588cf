# Octets laid out from RFC 4302 and RFC 4303 go through the router, and each field is then read by its name.
suite: rfc8939/layouts
title: The layouts of ESP and AH
lab: fork
tags: [layout]

configure:
  dut:
    routes: [{ prefix: "2001:db8:f::/48", via: dst }]
    flows: [{ spi: 0x81020305, via: alt }]

cases:
  - id: ipsec
    title: A flow is known by the SPI where ESP and AH have it
    covers: [rfc8939/5.1.2.3/exact, rfc8939/5.1.2/next-protocol]
    steps:
      - from: src
        send:
          - ipv6: { dst: "2001:db8:f::1", nextHeader: 50 }
          - raw: "81020305 86070809"
          - payload: {}
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { hopLimit: 63 }
              - esp: { spi: 0x81020305, sequence: 0x86070809 }
      - from: src
        send:
          - ipv6: { dst: "2001:db8:f::1", nextHeader: 51 }
          - raw: "11 04 0000 81020305 86070809 0102030405060708090a0b0c"
          - udp: {}
        expect:
          - link: dut -> alt
            packet:
              - ipv6: { hopLimit: 63 }
              - ah: { nextHeader: 17, length: 4, reserved: 0, spi: 0x81020305, sequence: 0x86070809, icv: 0102030405060708090a0b0c }
              - udp: {}
