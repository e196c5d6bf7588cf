# Octets laid out from IEEE 802.1Q and RFC 826 go through the router, and each field is then read by its name.
suite: rfc8986/layouts-frames
title: The layouts of the frames that SRv6 carries
lab: line
tags: [layout]

configure:
  dut:
    sids: { circuit: { sid: "2001:db8:d::2", behavior: End.DX2, via: dst } }

cases:
  - id: arp
    title: End.DX2 sends an ARP reply on with both its VLAN tags
    covers: [rfc8986/4.9/UL-S03]
    steps:
      - from: src
        send:
          - ipv6: { dst: $dut.circuit, nextHeader: 143 }
          - raw: "020000bb0002 020000aa0001 88a8"
          - raw: "b801 8100"
          - raw: "6803 0806"
          - raw: "0001 0800 06 04 0002 020000aa0001 cb007101 020000bb0002 cb007102"
          - payload: {}
        expect:
          - link: dut -> dst
            packet:
              - ethernet: { dst: "02:00:00:bb:00:02", src: "02:00:00:aa:00:01" }
              - serviceVlan: { priority: 5, dropEligible: 1, id: 0x801 }
              - vlan: { priority: 3, dropEligible: 0, id: 0x803 }
              - arp: { hardwareType: 1, protocolType: 0x0800, hardwareLength: 6, protocolLength: 4, operation: 2, senderMac: "02:00:00:aa:00:01", senderAddress: 203.0.113.1, targetMac: "02:00:00:bb:00:02", targetAddress: 203.0.113.2 }
