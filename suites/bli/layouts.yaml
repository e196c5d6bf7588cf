# Octets laid out from sections 4 and 5 of the draft go through the router, and each field is then read by its name.
suite: bli/layouts
title: The layouts of Bounded Latency Information
lab: line
tags: [layout]
provisional: The option type, the indicator label and the header type are unassigned, and the layout of MPLS extension headers is assumed.

configure:
  dut:
    boundedLatency: true

cases:
  - id: option
    title: A transit node passes on an option with an item of each format
    covers: [bli/5.1/several, bli/4/integers, bli/4/timestamps]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dst.address }
          - hopByHop:
              options:
                - unknown:
                    type: $codePoint.bliOption
                    value: >-
                      01 01 80 00 81020305
                      08 02 00 00 8103
                      02 03 00 00 81
                      05 04 00 00 810203040507 86070809
                      05 05 00 00 81020305 86070809
                      06 06 00 00 81020305 86070809
                      06 07 00 00 8103 8205
                - padN: { length: 1 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { hopLimit: 63 }
              - hopByHop:
                  options:
                    - bli:
                        items:
                          - { type: 1, format: 1, flags: 0x80, reserved: 0, value: 0x81020305 }
                          - { type: 8, format: 2, value: 0x8103 }
                          - { type: 2, format: 3, value: 0x81 }
                          - { type: 5, format: 4, seconds: 0x810203040507, fraction: 0x86070809 }
                          - { type: 5, format: 5, seconds: 0x81020305, fraction: 0x86070809 }
                          - { type: 6, format: 6, seconds: 0x81020305, fraction: 0x86070809 }
                          - { type: 6, format: 7, seconds: 0x8103, fraction: 0x8205 }
                    - padN: {}
              - udp: {}

  - id: extension-header
    title: A label switch passes on the extension header, and the header that counts such headers
    covers: [bli/5.2/header, bli/5.2/length]
    configure: { dut: { labels: { swapped: { label: 300, swap: [400], via: dst } } } }
    steps:
      - from: src
        send:
          - mpls: { label: 300 }
          - mpls: { label: $codePoint.extensionIndicator }
          - mplsExtensions: { count: 1, totalLength: 3, originalProtocol: 41, nextHeader: $codePoint.bliHeader }
          - raw: "29 02 81 00 01 01 80 00 81020305"
          - ipv6: { dst: "2001:db8:f::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 400, ttl: 63 }
              - mpls: {}
              - mplsExtensions: {}
              - bliHeader: { nextHeader: 41, length: 2, extension: 0x81, reserved: 0, items: [{ type: 1, format: 1, flags: 0x80, reserved: 0, value: 0x81020305 }] }
              - ipv6: {}
              - udp: {}
      - from: src
        send:
          - mpls: { label: 300 }
          - mpls: { label: $codePoint.extensionIndicator }
          - raw: "01 03 29 c8"
          - raw: "29 02 0000 0000000000000000"
          - ipv6: { dst: "2001:db8:f::1" }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 400, ttl: 63 }
              - mpls: {}
              - mplsExtensions: { reserved: 0, count: 1, totalLength: 3, originalProtocol: 41, nextHeader: 200 }
              - payload: { bytes: any }
