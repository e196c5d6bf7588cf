# The IP route to the probe's destination leads to alt, so a router that looks under the label shows.
# TTLs have their cases in rfc3032 and rfc3443, and are free here.
suite: rfc8402/prefix
lab: fork
tags: [mpls]

cases:
  - id: continue-ipv6
    title: CONTINUE keeps the label of an ipv6 node when the SRGBs agree, and touches nothing under it
    covers: [rfc8402/3.1.2/remote-continue, rfc8402/3.1.2/remote-egress, rfc8660/2.10.1/continue]
    configure: { dut: { prefixSids: { far: { prefix: "2001:db8:b::4/128", index: 4, via: dst } } } }
    steps:
      - from: src
        send:
          - mpls: { label: 16004 }
          - mpls: { label: 999, trafficClass: 5, ttl: 7 }
          - ipv6: { dst: $alt.address }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { ttl: any }
              - mpls: {}
              - ipv6: {}
              - udp: {}

  - id: continue-ipv4
    title: CONTINUE keeps the label of an ipv4 node when the SRGBs agree, and touches nothing under it
    covers: [rfc8402/3.1.2/remote-continue, rfc8402/3.1.2/remote-egress, rfc8660/2.10.1/continue]
    configure: { dut: { prefixSids: { far: { prefix: 192.0.2.4/32, index: 4, via: dst } } } }
    steps:
      - from: src
        send:
          - mpls: { label: 16004 }
          - mpls: { label: 999, trafficClass: 5, ttl: 7 }
          - ipv4: { dst: $alt.ipv4 }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - mpls: { ttl: any }
              - mpls: {}
              - ipv4: {}
              - udp: {}

  - id: penultimate-pop-ipv6
    title: The hop before an ipv6 node pops its label, and does not look at what that exposes
    covers: [rfc8402/3.1.2/remote-next, rfc8402/3.1.2/remote-egress, rfc8660/2.10.2/next, rfc3032/2.1/implicit-null]
    configure:
      dut:
        prefixSids: { far: { prefix: "2001:db8:b::4/128", index: 4, via: dst, penultimate: pop } }
        adjacencySids: { decoy: { label: 24001, via: alt } }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.far } }, { ipv6: { dst: $alt.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: src
        send:
          - mpls: { label: $dut.far }
          - mpls: { label: $dut.decoy }
          - ipv6: { dst: $alt.address }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ mpls: { ttl: any } }, { ipv6: {} }, { udp: {} }] }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:b::4" } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }

  - id: penultimate-pop-ipv4
    title: The hop before an ipv4 node pops its label, and does not look at what that exposes
    covers: [rfc8402/3.1.2/remote-next, rfc8402/3.1.2/remote-egress, rfc8660/2.10.2/next, rfc3032/2.1/implicit-null]
    configure:
      dut:
        prefixSids: { far: { prefix: 192.0.2.4/32, index: 4, via: dst, penultimate: pop } }
        adjacencySids: { decoy: { label: 24001, via: alt } }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.far } }, { ipv4: { dst: $alt.ipv4 } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
      - from: src
        send:
          - mpls: { label: $dut.far }
          - mpls: { label: $dut.decoy }
          - ipv4: { dst: $alt.ipv4 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ mpls: { ttl: any } }, { ipv4: {} }, { udp: {} }] }
      - from: src
        send: [{ ipv4: { dst: 192.0.2.4 } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }

  - id: explicit-null-ipv6
    title: The hop before an ipv6 node that asks for it swaps to Explicit NULL
    covers: [rfc8402/3.1.2/remote-continue, rfc3032/2.1/explicit-null]
    configure: { dut: { prefixSids: { far: { prefix: "2001:db8:b::4/128", index: 4, via: dst, penultimate: explicitNull } } } }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.far } }, { ipv6: { dst: $alt.address } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ mpls: { label: 2, ttl: any } }, { ipv6: {} }, { udp: {} }] }

  - id: explicit-null-ipv4
    title: The hop before an ipv4 node that asks for it swaps to Explicit NULL
    covers: [rfc8402/3.1.2/remote-continue, rfc3032/2.1/explicit-null]
    configure: { dut: { prefixSids: { far: { prefix: 192.0.2.4/32, index: 4, via: dst, penultimate: explicitNull } } } }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.far } }, { ipv4: { dst: $alt.ipv4 } }, { udp: {} }]
        expect:
          - { link: dut -> dst, packet: [{ mpls: { label: 0, ttl: any } }, { ipv4: {} }, { udp: {} }] }

  - id: own-ipv6
    title: The owner of an ipv6 prefix pops its label or Explicit NULL, and acts on what that exposes
    covers: [rfc8402/3.1.2/own, rfc8660/2.10.2/next]
    configure:
      dut:
        prefixSids: { own: { prefix: "2001:db8:b::4/128", index: 4 }, far: { prefix: "2001:db8:b::5/128", index: 5, via: dst } }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.own } }, { ipv6: { dst: $alt.address } }, { udp: {} }]
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }
      - from: src
        send:
          - mpls: { label: $dut.own }
          - mpls: { label: $dut.far }
          - ipv6: { dst: $alt.address }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ mpls: { ttl: any } }, { ipv6: {} }, { udp: {} }] }
      - from: src
        covers: [rfc3032/2.1/explicit-null]
        send: [{ mpls: { label: 2 } }, { ipv6: { dst: $alt.address } }, { udp: {} }]
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: any } }, { udp: {} }] }

  - id: own-ipv4
    title: The owner of an ipv4 prefix pops its label or Explicit NULL, and acts on what that exposes
    covers: [rfc8402/3.1.2/own, rfc8660/2.10.2/next]
    configure:
      dut: { prefixSids: { own: { prefix: 192.0.2.4/32, index: 4 }, far: { prefix: "2001:db8:b::5/128", index: 5, via: dst } } }
    steps:
      - from: src
        send: [{ mpls: { label: $dut.own } }, { ipv4: { dst: $alt.ipv4 } }, { udp: {} }]
        expect:
          - { link: dut -> alt, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }
      - from: src
        send:
          - mpls: { label: $dut.own }
          - mpls: { label: $dut.far }
          - ipv4: { dst: $alt.ipv4 }
          - udp: {}
        expect:
          - { link: dut -> dst, packet: [{ mpls: { ttl: any } }, { ipv4: {} }, { udp: {} }] }
      - from: src
        covers: [rfc3032/2.1/explicit-null]
        send: [{ mpls: { label: 0 } }, { ipv4: { dst: $alt.ipv4 } }, { udp: {} }]
        expect:
          - { link: dut -> alt, packet: [{ ipv4: { ttl: any } }, { udp: {} }] }

  - id: no-entry
    title: A label of the SRGB that has no entry is neither forwarded nor popped
    covers: [rfc8402/3.1.2/no-entry]
    configure: { dut: { prefixSids: { far: { prefix: "2001:db8:b::4/128", index: 4, via: dst } } } }
    steps:
      - from: src
        send: [{ mpls: { label: 16003 } }, { ipv6: { dst: $alt.address } }, { udp: {} }]
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]
        twin: { change: { mpls: { label: $dut.far } }, reaches: dst }
      - from: src
        send:
          - mpls: { label: 16003 }
          - mpls: { label: $dut.far }
          - ipv6: { dst: $alt.address }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 1 }, optional: true }]

  - id: next-hop-down
    title: PUSH and CONTINUE go on by the next hop that is left, each time with that one's label
    covers: [rfc8402/3.1.2/remote-egress, rfc8660/2.10.1/continue, rfc8660/2.10.1/push]
    configure:
      dut:
        ports: { alt: { neighborSrgb: [{ first: 30000, last: 30999 }] } }
        prefixSids: { far: { prefix: "2001:db8:b::4/128", index: 4, via: [dst, alt] } }
    steps:
      - { link: dut -> dst, state: down }
      - from: src
        send: [{ mpls: { label: $dut.far } }, { ipv6: { dst: "2001:db8:b::4" } }, { udp: {} }]
        expect:
          - link: dut -> alt
            packet: [{ mpls: { label: 30004, ttl: any } }, { ipv6: {} }, { udp: {} }]
      - from: src
        send: [{ ipv6: { dst: "2001:db8:b::4" } }, { udp: {} }]
        expect:
          - link: dut -> alt
            packet: [{ mpls: { label: 30004 } }, { ipv6: { hopLimit: any } }, { udp: {} }]
      - { link: dut -> dst, state: up }
      - { link: dut -> alt, state: down }
      - from: src
        send: [{ mpls: { label: $dut.far } }, { ipv6: { dst: "2001:db8:b::4" } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet: [{ mpls: { label: 16004, ttl: any } }, { ipv6: {} }, { udp: {} }]

  - id: last-next-hop-down
    title: A prefix whose only next hop is down gets no label, and a shorter route takes its packets
    covers: [rfc8402/3.1.2/remote-egress]
    configure:
      dut:
        prefixSids: { far: { prefix: "2001:db8:b::4/128", index: 4, via: dst } }
        routes: [{ prefix: "2001:db8:b::/48", via: alt }]
    steps:
      - { link: dut -> dst, state: down }
      - from: src
        send: [{ ipv6: { dst: "2001:db8:b::4" } }, { udp: {} }]
        expect:
          - { link: dut -> alt, packet: [{ ipv6: { hopLimit: 63 } }, { udp: {} }] }
        twin: { atStart: true, reaches: dst }
