# The other cases leave this field free. 0x10000000 states a quote of 128 octets, which extensions follow (RFC 4884).
suite: rfc4443/unused
lab: line

cases:
  - id: time-exceeded
    title: Time Exceeded has zeros in its unused field
    covers: [rfc4443/3.3/unused]
    steps:
      - from: src
        send: [ipv6: { dst: $dst.address, hopLimit: 1 }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 3, code: 0, rest: { oneOf: [0, 0x10000000] } } }]
        twin: { change: { ipv6: { hopLimit: 2 } }, reaches: dst }

  - id: unreachable
    title: Destination Unreachable, if it is sent, has zeros in its unused field
    covers: [rfc4443/3.1/unused]
    steps:
      - from: src
        send: [ipv6: { dst: "2001:db8:dead::1" }, udp: {}]
        expect: [{ link: dut -> src, icmpv6: { type: 1, code: any, rest: { oneOf: [0, 0x10000000] } }, optional: true }]
        twin: { change: { ipv6: { dst: $dst.address } }, reaches: dst }
