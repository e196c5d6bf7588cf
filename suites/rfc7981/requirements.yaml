spec: rfc7981
title: IS-IS Extensions for Advertising Router Information
url: https://www.rfc-editor.org/rfc/rfc7981
partial: Only the Router ID of the TLV that carries the capabilities of Segment Routing.
sections:
  - section: "3"
    title: Elements of Procedure
    requirements:
      router-id: { level: SHOULD, text: "The Router ID of a Router Capability TLV is the router's Traffic Engineering Router ID, or else an IPv4 address that it advertises." }
