# A change to one entry of a table leaves the entries around it and inside it alone, and reaches those that resolve through it.
suite: changes/surroundings
title: Entries that must not notice a change, and those that must follow one
lab: fork
tags: [change]
anyForm: true

configure:
  dut: { routes: [{ prefix: "2001:db8:a::/48", via: dst }] }

anchors:
  long: &long ["2001:db8:a::1", "2001:db8:a::2", "2001:db8:a::3"]

cases:
  - id: covering-End
    title: End works while a route around it comes and goes
    covers: [rfc8754/4.3/longest-match, rfc8986/4.1/S15]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:f::/48", via: dst }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End } }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { routes: [{ prefix: "2001:db8:d::/48", via: alt }] } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:d:9::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { routes: [{ prefix: "2001:db8:d::/48" }] } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: covering-End.X
    title: End.X works while a route around it comes and goes
    covers: [rfc8754/4.3/longest-match, rfc8986/4.2/S15]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { routes: [{ prefix: "2001:db8:d::/48", via: alt }] } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:d:9::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { routes: [{ prefix: "2001:db8:d::/48" }] } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: covering-End.DT6
    title: End.DT6 works while a route around it comes and goes
    covers: [rfc8754/4.3/longest-match, rfc8986/4.6/UL-S04]
    configure:
      dut:
        ports: { dst: { table: red } }
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.DT6, table: red } }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: $dst.address }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { routes: [{ prefix: "2001:db8:d::/48", via: alt }] } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: $dst.address }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:d:9::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { routes: [{ prefix: "2001:db8:d::/48" }] } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, ipv6: { dst: $dst.address }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { hopLimit: any }, udp: {}] }]

  - id: covering-uN
    title: uN works while a route around it comes and goes
    covers: [rfc8754/4.3/longest-match, rfc9800/4.1.1/N08]
    tags: [usid]
    configure:
      dut:
        routes: [{ prefix: "fcbb:bb00:200::/48", via: dst }]
        sids: { sid: { sid: "fcbb:bb00:100::", behavior: uN, flavors: [] } }
    steps:
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]
      - configure: { dut: { routes: [{ prefix: "fcbb:bb00::/32", via: alt }] } }
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:900::" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { routes: [{ prefix: "fcbb:bb00::/32" }] } } }
      - from: src
        send: [ipv6: { dst: "fcbb:bb00:100:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]

  - id: covering-route
    title: A steered route stays while a shorter prefix around it comes and goes
    covers: [rfc8754/4.3/longest-match, rfc8986/5.1/S01]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/64", behavior: H.Encaps, segments: *long }]
    steps:
      - configure: { dut: { routes: [{ prefix: "2001:db8:e::/48", via: alt }] } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:e:1::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { routes: [{ prefix: "2001:db8:e::/48" }] } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: uncovered
    title: When a SID is removed, the route around it takes its packets
    covers: [rfc8402/3.1.3/explicit, rfc8754/4.3/longest-match]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:d::/48", via: alt }]
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.X, via: dst } }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { sids: [sid] } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, srh: {}, udp: {}] }]

  - id: nested-sids
    title: uN and the uDT6 inside its prefix each outlive the other
    covers: [rfc8754/4.3/longest-match]
    tags: [usid]
    configure:
      dut:
        ports: { alt: { table: red } }
        routes: [{ prefix: "fcbb:bb00:200::/48", via: dst }]
        sids: { node: { sid: "fcbb:bb00:100::", behavior: uN, flavors: [] }, vpn: { sid: "fcbb:bb00:100:e000::", behavior: uDT6, table: red } }
    steps:
      - configure: { dut: { remove: { sids: [node] } } }
      - from: src
        covers: [rfc8986/4.6/UL-S04]
        send: [ipv6: { dst: $dut.vpn }, ipv6: { dst: $alt.address }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { sids: { node: { sid: "fcbb:bb00:100::", behavior: uN, flavors: [] } } } }
      - from: src
        covers: [rfc8986/4.6/UL-S04]
        send: [ipv6: { dst: $dut.vpn }, ipv6: { dst: $alt.address }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { sids: [vpn] } } }
      - from: src
        covers: [rfc9800/4.1.1/N08]
        send: [ipv6: { dst: "fcbb:bb00:100:200::" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "fcbb:bb00:200::", hopLimit: 63 }, udp: {}] }]

  - id: under-End
    title: End follows the route to the next segment as it changes
    covers: [rfc8986/4.1/S15]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End } }
        routes: [{ prefix: "2001:db8:f::/48", via: dst }]
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { routes: [{ prefix: "2001:db8:f::/64", via: alt }] } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { routes: [{ prefix: "2001:db8:f::/64" }] } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: under-H.Encaps
    title: A steered route follows the route to its first segment as it changes
    covers: [rfc8986/5.1/S06]
    configure:
      dut:
        routes: [{ prefix: "2001:db8:e::/64", behavior: H.Encaps, segments: *long }]
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { routes: [{ prefix: "2001:db8:a::/64", via: alt }] } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { routes: [{ prefix: "2001:db8:a::/64" }] } } }
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]

  - id: under-End.B6.Encaps
    title: A Binding SID follows the route to its first segment as it changes
    covers: [rfc8986/4.13/S19]
    configure:
      dut:
        sids: { sid: { sid: "2001:db8:d::1", behavior: End.B6.Encaps, segments: *long } }
    steps:
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { routes: [{ prefix: "2001:db8:a::/64", via: alt }] } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> alt, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]
      - configure: { dut: { remove: { routes: [{ prefix: "2001:db8:a::/64" }] } } }
      - from: src
        send: [ipv6: { dst: $dut.sid }, srh: { segmentList: ["2001:db8:f::1", $dut.sid] }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { dst: "2001:db8:f::1", hopLimit: any }, srh: { segmentsLeft: 0 }, udp: {}] }]

  - id: other-vrf
    title: A prefix that leaves one VRF stays in another
    covers: [rfc4364/4/address-spaces]
    configure:
      dut:
        ports: { src: { table: red }, alt: { table: blue } }
        routes: [{ prefix: "2001:db8:e::/64", table: red, behavior: H.Encaps, segments: *long }, { prefix: "2001:db8:e::/64", table: blue, behavior: H.Encaps, segments: *long }]
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]
      - configure: { dut: { remove: { routes: [{ prefix: "2001:db8:e::/64", table: red }] } } }
      - from: alt
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> dst, packet: [ipv6: { dst: "2001:db8:a::1" }, srh: { segmentList: ["2001:db8:a::3", "2001:db8:a::2", "2001:db8:a::1"], segmentsLeft: 2 }, ipv6: { hopLimit: any }, udp: {}] }]
      - from: src
        send: [ipv6: { dst: "2001:db8:e::1" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any }, optional: true }]
