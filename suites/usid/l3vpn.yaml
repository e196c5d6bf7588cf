# Two VPNs with the same addresses. pe1 is node 100, core is 200 and pe2 is 300; e001 is red and e002 is blue.
suite: usid/l3vpn
title: An L3VPN over uSID, from one site to the other
lab: tenants
tags: [usid, l3vpn]
anyForm: true

configure:
  pe1:
    locator: "fcbb:bb00:100::/48"
    ports: { red1: { table: red }, blue1: { table: blue } }
    sids:
      red: { sid: "fcbb:bb00:100:e001::", behavior: uDT46, table: red }
      blue: { sid: "fcbb:bb00:100:e002::", behavior: uDT46, table: blue }
    routes:
      - { prefix: "2001:db8:e:1::/64", table: red, via: red1 }
      - { prefix: "2001:db8:e:2::/64", table: red, behavior: H.Encaps.Red, segments: ["fcbb:bb00:200:300:e001::"] }
      - { prefix: 10.0.1.0/24, table: red, via: red1 }
      - { prefix: 10.0.2.0/24, table: red, behavior: H.Encaps.Red, segments: ["fcbb:bb00:200:300:e001::"] }
      - { prefix: "2001:db8:e:1::/64", table: blue, via: blue1 }
      - { prefix: "2001:db8:e:2::/64", table: blue, behavior: H.Encaps.Red, segments: ["fcbb:bb00:200:300:e002::"] }
      - { prefix: 10.0.1.0/24, table: blue, via: blue1 }
      - { prefix: 10.0.2.0/24, table: blue, behavior: H.Encaps.Red, segments: ["fcbb:bb00:200:300:e002::"] }
  pe2:
    locator: "fcbb:bb00:300::/48"
    ports: { red2: { table: red }, blue2: { table: blue } }
    sids:
      red: { sid: "fcbb:bb00:300:e001::", behavior: uDT46, table: red }
      blue: { sid: "fcbb:bb00:300:e002::", behavior: uDT46, table: blue }
    routes:
      - { prefix: "2001:db8:e:2::/64", table: red, via: red2 }
      - { prefix: "2001:db8:e:1::/64", table: red, behavior: H.Encaps.Red, segments: ["fcbb:bb00:200:100:e001::"] }
      - { prefix: 10.0.2.0/24, table: red, via: red2 }
      - { prefix: 10.0.1.0/24, table: red, behavior: H.Encaps.Red, segments: ["fcbb:bb00:200:100:e001::"] }
      - { prefix: "2001:db8:e:2::/64", table: blue, via: blue2 }
      - { prefix: "2001:db8:e:1::/64", table: blue, behavior: H.Encaps.Red, segments: ["fcbb:bb00:200:100:e002::"] }
      - { prefix: 10.0.2.0/24, table: blue, via: blue2 }
      - { prefix: 10.0.1.0/24, table: blue, behavior: H.Encaps.Red, segments: ["fcbb:bb00:200:100:e002::"] }
  core:
    locator: "fcbb:bb00:200::/48"
    sids: { node: { sid: "fcbb:bb00:200::", behavior: uN, flavors: [] } }

cases:
  - id: $each.vpn-ipv6
    title: IPv6 of the $each.vpn VPN crosses the core in one container, both ways
    covers: [rfc9800/4.1.1/N05, rfc4364/4/address-spaces]
    each: [{ vpn: red, near: red1, far: red2, function: e001 }, { vpn: blue, near: blue1, far: blue2, function: e002 }]
    steps:
      - from: $each.near
        send: [ipv6: { src: "2001:db8:e:1::1", dst: "2001:db8:e:2::1" }, udp: {}]
        expect:
          - { link: pe1 -> core, packet: [ipv6: { dst: "fcbb:bb00:200:300:$each.function::" }, srh: { segmentList: ["fcbb:bb00:200:300:$each.function::"] }, ipv6: { hopLimit: any }, udp: {}] }
          - { link: core -> pe2, packet: [ipv6: { dst: "fcbb:bb00:300:$each.function::" }, srh: { segmentList: ["fcbb:bb00:200:300:$each.function::"] }, ipv6: { hopLimit: any }, udp: {}] }
          - { link: pe2 -> $each.far, packet: [ipv6: { hopLimit: any }, udp: {}] }
      - from: $each.far
        send: [ipv6: { src: "2001:db8:e:2::1", dst: "2001:db8:e:1::1" }, udp: {}]
        expect:
          - { link: pe2 -> core, packet: [ipv6: { dst: "fcbb:bb00:200:100:$each.function::" }, srh: { segmentList: ["fcbb:bb00:200:100:$each.function::"] }, ipv6: { hopLimit: any }, udp: {}] }
          - { link: core -> pe1, packet: [ipv6: { dst: "fcbb:bb00:100:$each.function::" }, srh: { segmentList: ["fcbb:bb00:200:100:$each.function::"] }, ipv6: { hopLimit: any }, udp: {}] }
          - { link: pe1 -> $each.near, packet: [ipv6: { hopLimit: any }, udp: {}] }

  - id: $each.vpn-ipv4
    title: IPv4 of the $each.vpn VPN crosses the core in one container, both ways
    covers: [rfc9800/4.1.1/N05, rfc4364/4/address-spaces]
    each: [{ vpn: red, near: red1, far: red2, function: e001 }, { vpn: blue, near: blue1, far: blue2, function: e002 }]
    steps:
      - from: $each.near
        send: [ipv4: { src: 10.0.1.1, dst: 10.0.2.1 }, udp: {}]
        expect:
          - { link: pe1 -> core, packet: [ipv6: { dst: "fcbb:bb00:200:300:$each.function::" }, srh: { segmentList: ["fcbb:bb00:200:300:$each.function::"] }, ipv4: { ttl: any }, udp: {}] }
          - { link: core -> pe2, packet: [ipv6: { dst: "fcbb:bb00:300:$each.function::" }, srh: { segmentList: ["fcbb:bb00:200:300:$each.function::"] }, ipv4: { ttl: any }, udp: {}] }
          - { link: pe2 -> $each.far, packet: [ipv4: { ttl: any }, udp: {}] }
      - from: $each.far
        send: [ipv4: { src: 10.0.2.1, dst: 10.0.1.1 }, udp: {}]
        expect:
          - { link: pe2 -> core, packet: [ipv6: { dst: "fcbb:bb00:200:100:$each.function::" }, srh: { segmentList: ["fcbb:bb00:200:100:$each.function::"] }, ipv4: { ttl: any }, udp: {}] }
          - { link: core -> pe1, packet: [ipv6: { dst: "fcbb:bb00:100:$each.function::" }, srh: { segmentList: ["fcbb:bb00:200:100:$each.function::"] }, ipv4: { ttl: any }, udp: {}] }
          - { link: pe1 -> $each.near, packet: [ipv4: { ttl: any }, udp: {}] }
