suite: rfc8660/local
lab: fork
tags: [mpls]

cases:
  - id: push
    title: PUSH puts several local SIDs on in order, with one bottom of stack
    covers: [rfc8660/2.11/push, rfc3032/2.1/bottom]
    tags: [own-addresses]
    configure: { dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: Push, labels: [24001, 1048575, 16], via: dst }] } }
    steps:
      - from: src
        send: [{ ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - mpls: { label: 24001 }
              - mpls: { label: 1048575 }
              - mpls: { label: 16 }
              - ipv6: { hopLimit: any }
              - udp: {}

  - id: continue
    title: CONTINUE swaps a local label, and leaves alone a payload that is no IP packet
    covers: [rfc8660/2.11/continue, rfc3032/2.1/bottom]
    configure: { dut: { labels: { local: { label: 24001, swap: [24002], via: dst } } } }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.local } }]
        expect:
          - { link: dut -> dst, packet: [{ mpls: { label: 24002, ttl: any } }] }

  - id: next-in-table
    title: NEXT on a service label routes the packet in that label's table
    covers: [rfc8660/2.11/next]
    configure:
      dut:
        ports: { dst: { table: blue } }
        labels: { vpn: { label: 24001, table: blue } }
        routes: [{ prefix: "2001:db8:e::/48", via: alt }, { prefix: "2001:db8:e::/48", via: dst, table: blue }]
    steps:
      - from: src
        send: [{ mpls: { label: $dut.vpn } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }

  - id: mirror
    title: Under a Mirror SID, labels and addresses mean what they mean on the mirrored node
    covers: [rfc8660/2.7.3.1/lookup, rfc8402/5.1/context]
    configure:
      dut:
        ports: { dst: { table: mirrored } }
        adjacencySids: { own: { label: 24001, via: alt } }
        mirrorSids: { mirror: { label: 24100, table: mirrored, labels: { theirs: { label: 24001, via: dst } } } }
        routes: [{ prefix: "2001:db8:e::/48", via: alt }, { prefix: "2001:db8:e::/48", via: dst, table: mirrored }]
    steps:
      - from: src
        send:
          - mpls: { label: $dut.mirror }
          - mpls: { label: 24001 }
          - ipv6: { dst: "2001:db8:e::1" }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: src
        send: [{ mpls: { label: $dut.mirror } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: src
        send: [{ mpls: { label: 24001 } }, { ipv6: { dst: "2001:db8:e::1" } }, { udp: {} }]
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
