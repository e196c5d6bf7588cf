# Each digest is HMAC-SHA-256 over the text of section 2.1.2.1, worked out with Python's hmac module.
# It covers the SIDs, so these cases need a device that takes the SID values as written.
suite: rfc8754/hmac
lab: fork
tags: [own-addresses]

configure:
  dut:
    hmacKeys: [{ id: 7, secret: first-secret }, { id: 0x01020304, secret: second-secret }]
    routes: [{ prefix: "2001:db8:f::/48", via: dst }, { prefix: "2001:db8:a::/48", via: src }]

cases:
  - id: ignore-accepts-forged
    title: With "ignore", a SID forwards a wrong HMAC
    covers: [rfc8754/2.1.2.1/when, rfc8754/4.3.1.1.1/per-port]
    configure:
      dut:
        ports: { src: { hmac: ignore } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0b" } }]
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: ignore-accepts-unsigned
    title: With "ignore", a SID forwards an SRH with no HMAC
    covers: [rfc8754/2.1.2.1/when]
    configure:
      dut:
        ports: { src: { hmac: ignore } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", "2001:db8:d::1"] }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}

  - id: ifPresent-accepts-unsigned
    title: With "ifPresent", a SID forwards an SRH with no HMAC
    covers: [rfc8754/2.1.2.1/when]
    configure:
      dut:
        ports: { src: { hmac: ifPresent } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", "2001:db8:d::1"] }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0b" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/discard]
          expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]

  - id: ifPresent-accepts-other-tlvs
    title: With "ifPresent", a SID forwards an SRH with a Pad1, another TLV and no HMAC
    covers: [rfc8754/2.1.2.1/when, rfc8754/2.1/padding-supported]
    configure:
      dut:
        ports: { src: { hmac: ifPresent } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", "2001:db8:d::1"], tlvs: [{ unknown: { type: 100, value: "0501020304" } }, { pad1: {} }] }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0b" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/discard]
          expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]

  - id: ifPresent-accepts-signed
    title: With "ifPresent", a SID forwards a right HMAC
    covers: [rfc8754/2.1.2.1/success]
    configure:
      dut:
        ports: { src: { hmac: ifPresent } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0b" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/discard]
          expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]

  - id: required-accepts-signed
    title: With "required", a SID forwards a right HMAC
    covers: [rfc8754/2.1.2.1/success, rfc8754/2.1.2.1/text, rfc8754/2.1.2.2/sha256, rfc8754/4.3.1.1/S07]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0b" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/discard]
          expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]

  - id: required-accepts-tagged
    title: With "required", a SID forwards a changed Tag, which the HMAC does not cover
    covers: [rfc8754/2.1.2.1/text]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
              tag: 9
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0b" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/discard]
          expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]

  - id: required-accepts-reduced
    title: With "required", a SID forwards a reduced SRH with the D bit
    covers: [rfc8754/2.1.2/d-bit]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1"]
              segmentsLeft: 1
              tlvs: [{ hmac: { d: 1, keyId: 7, hmac: "731db3f55dc8ebd63b9ec827306fd43e6aa3bcba2bf54db11e08edb477eaa518" } }]
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0b" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/discard]
          expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]

  - id: required-accepts-second-key
    title: With "required", a SID forwards an HMAC under its second key
    covers: [rfc8754/2.1.2.2/key-id]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 0x01020304, hmac: "6d4eef66ff17880ea605994a8f5e3b2ad04fccd147e0774423548bef3e30f026" } }]
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0b" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/discard]
          expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]

  - id: required-accepts-among-tlvs
    title: With "required", a SID forwards a right HMAC that other TLVs follow
    covers: [rfc8754/2.1/unknown-ignored, rfc8754/2.1/padding-supported, rfc8754/2.1.1/padding-ignored]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs:
                - { hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }
                - { pad1: {} }
                - { unknown: { type: 100, value: "0102" } }
                - { padN: { value: ff } }
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0b" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/discard]
          expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]

  - id: $each.mode-discards-forged
    title: With "$each.mode", a SID discards an HMAC with one wrong bit
    covers: [rfc8754/2.1.2.1/discard]
    each:
      - { mode: required }
      - { mode: ifPresent }
    configure:
      dut:
        ports: { src: { hmac: $each.mode } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0b" } }]
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/success]
          reaches: dst

  - id: required-discards-unsigned
    title: With "required", a SID discards an SRH with no HMAC
    covers: [rfc8754/4.3.1.1.1/per-port]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", "2001:db8:d::1"] }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/success]
          reaches: dst

  - id: required-discards-other-source
    title: With "required", a SID discards a signed SRH from another source
    covers: [rfc8754/2.1.2.1/discard]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::2", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/success]
          reaches: dst

  - id: required-discards-other-segment
    title: With "required", a SID discards a changed segment
    covers: [rfc8754/2.1.2.1/discard]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::2", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/success]
          reaches: dst

  - id: required-discards-other-flags
    title: With "required", a SID discards changed flags
    covers: [rfc8754/2.1.2.1/discard]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
              flags: 1
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/success]
          reaches: dst

  - id: required-discards-other-reserved
    title: With "required", a SID discards changed reserved bits
    covers: [rfc8754/2.1.2.1/discard]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs:
                - { hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a", reserved: 1 } }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/success]
          reaches: dst

  - id: required-discards-unknown-key
    title: With "required", a SID discards an unknown Key ID
    covers: [rfc8754/2.1.2.1/discard]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 8, hmac: "dd9a61d8b88c520ff438cc5be8e3f463842d32cf8b42875f2f992e51060570d3" } }]
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/success]
          reaches: dst

  - id: required-discards-empty
    title: With "required", a SID discards an HMAC of no octets
    covers: [rfc8754/2.1.2.1/discard]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh: { segmentList: ["2001:db8:f::1", "2001:db8:d::1"], tlvs: [{ hmac: { keyId: 7, hmac: "" } }] }
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/success]
          reaches: dst

  - id: required-discards-other-destination
    title: With "required", a SID discards a signed SRH sent to a SID that it does not list
    covers: [rfc8754/2.1.2.1/current-segment]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::2", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/success]
          reaches: dst

  - id: required-discards-reduced-without-d
    title: With "required", a SID discards a reduced SRH that was signed without the D bit
    covers: [rfc8754/2.1.2.1/current-segment]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1"]
              segmentsLeft: 1
              tlvs: [{ hmac: { keyId: 7, hmac: "325cfa4000f7242dce8693d1d4b22dad2f0954150fb621f63e0a7dd4054d02e6" } }]
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/success]
          reaches: dst

  - id: reports-forged
    title: A SID that verifies HMACs reports a wrong one
    covers: [rfc8754/2.1.2.1/report]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0b" } }]
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 80 } }]
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/success]
          reaches: dst

  - id: reports-overrun
    title: A SID that verifies HMACs reports a TLV that runs one octet past the SRH
    covers: [rfc8754/2.1/contained]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: src
        send:
          - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a", length: 39 } }]
          - udp: {}
        expect: [{ link: dut -> src, icmpv6: { type: 4, code: 0, pointer: 41 } }]
        twin:
          send:
            - ipv6: { src: "2001:db8:a::1", dst: "2001:db8:d::1", hopLimit: 64 }
            - srh:
                segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
                tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0a" } }]
            - udp: {}
          covers: [rfc8754/2.1.2.1/success]
          reaches: dst

  - id: other-port
    title: A port that demands an HMAC does not bind the others
    covers: [rfc8754/4.3.1.1.1/per-port]
    configure:
      dut:
        ports: { src: { hmac: required } }
        sids: { end: { sid: "2001:db8:d::1", behavior: End }, other: { sid: "2001:db8:d::2", behavior: End } }
    steps:
      - from: alt
        send:
          - ipv6: { dst: $dut.end, hopLimit: 64 }
          - srh:
              segmentList: ["2001:db8:f::1", "2001:db8:d::1"]
              tlvs: [{ hmac: { keyId: 7, hmac: "ffd6ea97b9222d895d92545128356e0ef33b44ee33b853c9ed2bc421b95bcb0b" } }]
          - udp: {}
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh: { segmentsLeft: 0 }
              - udp: {}
        twin:
          from: src
          covers: [rfc8754/2.1.2.1/discard]
          expect: [{ link: dut -> src, icmpv6: { type: 4 }, optional: true }]

  - id: H.Encaps-signs
    title: H.Encaps signs its SRH
    covers: [rfc8754/2.1.2.1/text, rfc8754/2.1.2/format, rfc8754/2.1.2.2/sha256]
    configure:
      dut:
        encapsulationSource: "2001:db8:d::100"
        routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps, segments: ["2001:db8:f::1", "2001:db8:f::2"], hmacKey: 7 }]
    steps:
      - from: src
        send: [{ ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 64 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh:
                  segmentList: ["2001:db8:f::2", "2001:db8:f::1"]
                  flags: 0
                  tlvs:
                    - hmac:
                        length: 38
                        d: 0
                        reserved: 0
                        keyId: 7
                        hmac: "763316c9413f27ac74a1750ff50f4ebc3f59df3c0597874f8c25f24b07246e84"
              - ipv6: { hopLimit: { oneOf: [63, 64] } }
              - udp: {}

  - id: H.Encaps.Red-signs
    title: H.Encaps.Red signs its SRH, with the D bit
    covers: [rfc8754/2.1.2.1/text, rfc8754/2.1.2/format, rfc8754/2.1.2.2/sha256, rfc8754/2.1.2/d-bit]
    configure:
      dut:
        encapsulationSource: "2001:db8:d::100"
        routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps.Red, segments: ["2001:db8:f::1", "2001:db8:f::2"], hmacKey: 7 }]
    steps:
      - from: src
        send: [{ ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 64 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh:
                  segmentList: ["2001:db8:f::2"]
                  flags: 0
                  tlvs:
                    - hmac:
                        d: 1
                        reserved: 0
                        keyId: 7
                        hmac: "9a8ff35cec6ca4223b5fa1afc367e84e8d89fb303d10d5b7b48e518ab0fa6d07"
              - ipv6: { hopLimit: { oneOf: [63, 64] } }
              - udp: {}

  - id: one-segment-signs
    title: H.Encaps.Red signs its SRH, which one segment then needs too
    covers: [rfc8754/2.1.2.1/text, rfc8754/2.1.2/format, rfc8754/2.1.2.2/sha256, rfc8754/4.1/tlvs]
    configure:
      dut:
        encapsulationSource: "2001:db8:d::100"
        routes: [{ prefix: "2001:db8:e::/48", behavior: H.Encaps.Red, segments: ["2001:db8:f::1"], hmacKey: 7 }]
    steps:
      - from: src
        send: [{ ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 64 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { src: "2001:db8:d::100", dst: "2001:db8:f::1" }
              - srh:
                  segmentList: ["2001:db8:f::1"]
                  flags: 0
                  tlvs:
                    - hmac:
                        d: 0
                        reserved: 0
                        keyId: 7
                        hmac: "505269f504d308c0f1e8d1193133da620fbaac4d890c1cf0c475d26ada59153c"
              - ipv6: { hopLimit: { oneOf: [63, 64] } }
              - udp: {}

  - id: H.Insert-signs
    title: H.Insert signs its SRH for the packet's own source and destination
    covers: [rfc8754/2.1.2.1/text]
    configure: { dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Insert, segments: ["2001:db8:f::1"], hmacKey: 7 }] } }
    steps:
      - from: src
        send: [{ ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 64 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh:
                  segmentList: ["2001:db8:e::1", "2001:db8:f::1"]
                  flags: 0
                  tlvs: [{ hmac: { d: 0, keyId: 7, hmac: "14100183026e4a359981195404d84de45df0f53481137e2daa091bf44ec9de74" } }]
              - udp: {}

  - id: H.Insert.Red-signs
    title: H.Insert.Red signs its SRH for the packet's own source and destination
    covers: [rfc8754/2.1.2.1/text]
    configure:
      dut: { routes: [{ prefix: "2001:db8:e::/48", behavior: H.Insert.Red, segments: ["2001:db8:f::1"], hmacKey: 7 }] }
    steps:
      - from: src
        send: [{ ipv6: { src: "2001:db8:a::1", dst: "2001:db8:e::1", hopLimit: 64 } }, { udp: {} }]
        expect:
          - link: dut -> dst
            packet:
              - ipv6: { dst: "2001:db8:f::1", hopLimit: 63 }
              - srh:
                  segmentList: ["2001:db8:e::1"]
                  flags: 0
                  tlvs: [{ hmac: { d: 1, keyId: 7, hmac: "78f60a0f4ccb33afdc0703c16bb8b3451b4abed6cd43c1fc04f7b5f5937fb534" } }]
              - udp: {}
