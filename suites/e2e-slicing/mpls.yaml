suite: e2e-slicing/mpls
lab: line
provisional: the MPLS extension header's layout and indicator label are assumed

configure:
  dut:
    labels:
      onward: { label: 900, swap: [901], via: dst }
    nrpBindings:
      segments: { label: 1001, labels: [900, 5101] }
      policy: { label: 1002, labels: [900, 5000], nrp: 101 }
      mapped: { label: 1003, nrp: 0xfedc0123 }
      listed: { label: 1004, fromList: true }

anchors:
  indicator: &indicator { mpls: { label: $codePoint.extensionIndicator, ttl: any } }
  top: &top { mpls: { label: 901, ttl: 29 } }
  ipv6: &ipv6 [{ ipv6: { dst: "2001:db8:f::1" } }, { udp: {} }]
  carried: &carried [{ ipv6: {} }, { udp: {} }]

cases:
  - id: te-segments
    title: An NRP-TE BSID of resource-aware segments gives way to them, and adds no extension header
    covers: [e2e-slicing/4/te-segments]
    provisional: the draft assigns no behaviour of its own to this label
    each: [{ inner: *ipv6, carried: *carried }]
    steps:
      - from: src
        send: [{ mpls: { label: $dut.segments, ttl: 30 } }, { mpls: { label: 7000, ttl: 9 } }, $each.inner]
        expect:
          - link: dut -> dst
            packet: [*top, { mpls: { label: 5101, ttl: any } }, { mpls: {} }, $each.carried]

  - id: te-id-$each.ip
    title: An NRP-TE BSID with an NRP-ID pushes its list and an extension header over $each.ip
    covers: [e2e-slicing/4/te-id]
    each: [{ ip: ipv6, to: "2001:db8:f::1", protocol: 41 }, { ip: ipv4, to: 203.0.113.1, protocol: 4 }]
    steps:
      - from: src
        send: [{ mpls: { label: $dut.policy, ttl: 30 } }, { $each.ip: { dst: $each.to } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - *top
              - mpls: { label: 5000, ttl: any }
              - *indicator
              - mplsExtensions: { originalProtocol: $each.protocol }
              - nrpHeader: { id: 101, list: [] }
              - $each.ip: {}
              - udp: {}

  - id: be-mapped
    title: An NRP-BE BSID adds its NRP-ID, or overwrites that of the domain before
    covers: [e2e-slicing/4/be-mapped]
    each: [{ inner: *ipv6, carried: *carried }]
    steps:
      - from: src
        send: [{ mpls: { label: $dut.mapped, ttl: 30 } }, { mpls: { label: 900, ttl: 30 } }, $each.inner]
        expect:
          - link: dut -> dst
            packet: [*top, *indicator, { mplsExtensions: {} }, { nrpHeader: { id: 0xfedc0123, list: [] } }, $each.carried]
      - from: src
        send:
          - mpls: { label: $dut.mapped, ttl: 30 }
          - mpls: { label: 900, ttl: 30 }
          - mpls: { label: $codePoint.extensionIndicator }
          - mplsExtensions: {}
          - nrpHeader: { id: 7, list: [8] }
          - $each.inner
        expect:
          - link: dut -> dst
            packet: [*top, { mpls: {} }, { mplsExtensions: {} }, { nrpHeader: { id: 0xfedc0123 } }, $each.carried]

  - id: beside-another-extension
    title: An NRP-BE BSID adds its header to the extension headers that a packet has
    covers: [e2e-slicing/4/be-mapped]
    each: [{ inner: *ipv6, carried: *carried }]
    steps:
      - from: src
        send:
          - mpls: { label: $dut.mapped, ttl: 30 }
          - mpls: { label: 900, ttl: 30 }
          - mpls: { label: $codePoint.extensionIndicator }
          - mplsExtensions: {}
          - &bli { bliHeader: {} }
          - $each.inner
        expect:
          - oneOf:
              - [{ link: dut -> dst, packet: [*top, { mpls: {} }, { mplsExtensions: {} }, &nrp { nrpHeader: { id: 0xfedc0123 } }, *bli, $each.carried] }]
              - [{ link: dut -> dst, packet: [*top, { mpls: {} }, { mplsExtensions: {} }, *bli, *nrp, $each.carried] }]

  - id: be-listed
    title: An NRP-BE BSID takes the next NRP-ID off the packet's list
    covers: [e2e-slicing/4/be-listed]
    each: [{ inner: *ipv6, carried: *carried }]
    steps:
      - from: src
        send:
          - &listed { mpls: { label: $dut.listed, ttl: 30 } }
          - &onward { mpls: { label: 900, ttl: 30 } }
          - &sent-indicator { mpls: { label: $codePoint.extensionIndicator } }
          - mplsExtensions: {}
          - nrpHeader: { id: 7, list: [202, 303] }
          - $each.inner
        expect:
          - link: dut -> dst
            packet: [*top, { mpls: {} }, { mplsExtensions: {} }, { nrpHeader: { id: 202, list: [303] } }, $each.carried]
      - from: src
        send: [*listed, *onward, *sent-indicator, { mplsExtensions: {} }, { nrpHeader: { id: 202, list: [303] } }, $each.inner]
        expect:
          - link: dut -> dst
            packet: [*top, { mpls: {} }, { mplsExtensions: {} }, { nrpHeader: { id: 303, list: [] } }, $each.carried]

  - id: be-listed-empty
    title: A packet whose list has no NRP-ID for this domain enters no NRP
    covers: [e2e-slicing/4/be-listed]
    provisional: a packet with no NRP-ID to take is read as dropped
    each: [{ inner: *ipv6 }]
    steps:
      - from: src
        send: [*listed, *onward, *sent-indicator, { mplsExtensions: {} }, { nrpHeader: { id: 7 } }, $each.inner]
        expect: []
        twin: { change: { nrpHeader: { list: [202] } }, reaches: dst }
      - { from: src, send: [*listed, *onward, $each.inner], expect: [] }

  - id: egress
    title: The last router of the slice removes the extension headers with their indicator
    covers: [e2e-slicing/4/be-mapped]
    steps:
      - from: src
        send:
          - mpls: { label: $codePoint.extensionIndicator, ttl: 30 }
          - mplsExtensions: {}
          - nrpHeader: { id: 7 }
          - ipv6: { dst: $dst.address, hopLimit: 30 }
          - udp: {}
        expect: [{ link: dut -> dst, packet: [{ ipv6: { hopLimit: 29 } }, { udp: {} }] }]
