spec: rfc7606
title: Revised Error Handling for BGP UPDATE Messages
url: https://www.rfc-editor.org/rfc/rfc7606
sections:
  - section: "2"
    title: Error-Handling Approaches
    requirements:
      withdraw: { level: MUST, text: "Under treat-as-withdraw, all routes of the faulty UPDATE are removed as if they had been withdrawn." }
      discard: { level: MUST, text: "Under attribute discard, the malformed attribute is dropped and the rest of the UPDATE is processed." }
  - section: "3"
    title: Revision to BGP UPDATE Message Error Handling
    requirements:
      a: { level: MUST, text: "An UPDATE error that resets the session is announced by a NOTIFICATION with code 3." }
      b: { level: MUST, text: "Length fields that overrun an UPDATE draw a NOTIFICATION with the subcode Malformed Attribute List." }
      c: { level: MUST, text: "An attribute with the wrong Optional or Transitive bit withdraws the routes." }
      d: { level: MUST, text: "A missing mandatory attribute withdraws the routes." }
      e: { level: MUST, text: "Errors in ORIGIN, AS_PATH, NEXT_HOP, MULTI_EXIT_DISC and LOCAL_PREF withdraw the routes and spare the session." }
      f: { level: MUST, text: "Errors in ATOMIC_AGGREGATE and AGGREGATOR cost only the attribute." }
      g-nlri: { level: MUST, text: "A second MP_REACH_NLRI or MP_UNREACH_NLRI draws Malformed Attribute List." }
      g-other: { level: MUST, text: "When an UPDATE repeats an attribute other than MP_REACH_NLRI and MP_UNREACH_NLRI, only the first counts." }
      h: { level: MUST, text: "When an UPDATE has several errors, the one with the strongest action decides." }
      i: { level: MUST, text: "The Withdrawn Routes field is checked for syntax like the NLRI field." }
      j: { level: MUST, text: "NLRI that cannot be parsed reset the session or disable the address family." }
  - section: "4"
    title: Attribute Length Fields
    requirements:
      overrun: { level: MUST, text: "A last attribute that overruns or underruns the total length withdraws the routes, which that total locates." }
      zero: { level: MUST, text: "An attribute length of zero is an error, except in AS_PATH and ATOMIC_AGGREGATE." }
  - section: "5.1"
    title: Encoding NLRI
    requirements:
      first: { level: MUST, text: "MP_REACH_NLRI or MP_UNREACH_NLRI is sent as the first attribute." }
      one-field: { level: MUST, text: "An UPDATE that is sent uses only one of the four places for NLRI." }
      any-position: { level: MUST, text: "Withdrawn routes, NLRI, MP_REACH_NLRI and MP_UNREACH_NLRI are accepted in any position and combination." }
  - section: "5.2"
    title: Missing NLRI
    requirements:
      reset: { level: MUST, text: "An attribute error beyond a discard, in an UPDATE that announces nothing, resets the session." }
  - section: "5.3"
    title: Syntactic Correctness of NLRI Fields
    requirements:
      classic: { level: MUST, text: "An IPv4 prefix that is longer than 32 bits, or than its field, is incorrect." }
      multiprotocol: { level: MUST, text: "A multiprotocol attribute is incorrect if a prefix does not fit, its flags are wrong or it is too short." }
  - section: "5.4"
    title: Typed NLRI
    requirements:
      discard: { level: MUST, text: "A route of an unknown type is discarded, unless its family says otherwise." }
  - section: "7"
    title: Error-Handling Procedures for Existing Attributes
    requirements:
      origin: { level: MUST, text: "An ORIGIN of the wrong length or value withdraws the routes." }
      as-path: { level: MUST, text: "An AS_PATH with an unknown, empty or cut segment withdraws the routes." }
      leftmost-as:
        level: SHOULD
        text: "A route that fails the check of the leftmost AS is treated as withdrawn."
        untestable: "The check is optional and a reset is allowed too, so every outcome conforms."
      next-hop: { level: MUST, text: "A NEXT_HOP that is not four octets long withdraws the routes." }
      med: { level: MUST, text: "A MULTI_EXIT_DISC that is not four octets long withdraws the routes." }
      local-pref: { level: MUST, text: "An internal peer's LOCAL_PREF that is not four octets long withdraws the routes." }
      external: { level: MUST, text: "LOCAL_PREF, ORIGINATOR_ID and CLUSTER_LIST from an external peer are discarded." }
      atomic-aggregate: { level: MUST, text: "An ATOMIC_AGGREGATE that is not empty is discarded." }
      aggregator: { level: MUST, text: "An AGGREGATOR of the wrong length is discarded." }
      community: { level: MUST, text: "Communities that are no positive multiple of four octets withdraw the routes." }
      originator-id: { level: MUST, text: "An internal peer's ORIGINATOR_ID that is not four octets long withdraws the routes." }
      cluster-list: { level: MUST, text: "An internal peer's CLUSTER_LIST that is no positive multiple of four octets withdraws the routes." }
      mp-next-hop: { level: MUST, text: "A next hop of an unexpected length in MP_REACH_NLRI resets the session or disables the family." }
      extended-community: { level: MUST, text: "Extended communities that are no positive multiple of eight octets withdraw the routes." }
      unknown-extended-community: { level: MUST, text: "An extended community of an unknown type is no error." }
      traffic-engineering:
        level: MUST
        text: "A malformed Traffic Engineering attribute withdraws the routes."
        untestable: "No document says what makes that attribute malformed."
      optional-attributes:
        level: MUST
        text: "A malformed IPv6 Address Specific Extended Community or ATTR_SET withdraws the routes; an unknown type of the former is no error."
        untested: "A speaker that does not know these attributes rightly passes them on, and a target cannot yet declare that it knows them."
  - section: "8"
    title: Guidance for Authors of BGP Specifications
    requirements:
      new-attributes:
        level: MUST
        text: "A document that specifies a new attribute says what its errors are, and how they are handled."
        untestable: "It binds the authors of later documents, not a speaker."
