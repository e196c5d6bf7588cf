spec: rfc9830
title: Advertising Segment Routing Policies in BGP
url: https://www.rfc-editor.org/rfc/rfc9830
sections:
  - section: "2.1"
    title: SR Policy SAFI and NLRI
    requirements:
      nlri: { level: MUST, text: "An SR Policy NLRI has 96 bits under AFI 1 and 192 under AFI 2." }
      mandatory: { level: MUST, text: "An UPDATE with SR Policy routes carries BGP's mandatory attributes." }
      distinguisher:
        level: SHOULD
        text: "Candidate paths of one policy get different distinguishers."
        untestable: "It advises whoever plans the paths; a speaker sends the distinguishers that it is given."
  - section: "2.2"
    title: SR Policy and Tunnel Encapsulation Attribute
    requirements:
      tunnel-type: { level: MUST, text: "An SR Policy route with any tunnel type but SR Policy is treated as withdrawn." }
      one-tlv: { level: MUST, text: "An SR Policy route with a second SR Policy TLV is treated as withdrawn." }
  - section: "2.3"
    title: Applicability of Tunnel Encapsulation Attribute Sub-TLVs
    requirements:
      ignored: { level: MUST, text: "The Color, Tunnel Egress Endpoint and other sub-TLVs of RFC 9012 are ignored in an SR Policy route." }
  - section: "2.4"
    title: SR Policy Sub-TLVs
    requirements:
      first-instance: { level: MUST, text: "When an SR Policy repeats a sub-TLV that may come once, the first counts and the others are no error." }
      lengths: { level: MUST, text: "Each SR Policy sub-TLV has the length that its format gives." }
      reserved: { level: MUST, text: "Reserved fields and unassigned flags of SR Policy sub-TLVs are ignored on receipt." }
      sender:
        level: MUST
        text: "An originator zeroes reserved fields, sends single-instance sub-TLVs once, and sends a structure only with a SID."
        untested: "hopspec plays the controller itself, and no case has a target originate a policy."
      names:
        level: SHOULD
        text: "The names of a policy and a candidate path have at most 255 octets."
        untestable: "It advises whoever chooses the names."
      preference: { level: statement, text: "The Preference sub-TLV picks among a policy's candidate paths." }
      binding-sid: { level: statement, text: "Either Binding SID sub-TLV gives the policy that SID, with all of its octets." }
      srv6-binding-sid:
        level: SHOULD
        text: "An SRv6 Binding SID is signalled in the sub-TLV made for it."
        untested: "hopspec plays the controller itself, and no case has a target originate a policy."
      binding-label: { level: MUST, text: "A binding label is read from the first 20 bits, and is never a reserved label." }
      drop-upon-invalid: { level: statement, text: "With the I flag of a Binding SID sub-TLV, an invalid policy drops its traffic." }
      type-a: { level: MUST, text: "Type A segments give labels from the top; their S bit and B flag are ignored." }
      type-b: { level: statement, text: "Type B segments give SIDs in travel order." }
      weight: { level: statement, text: "The Weight sub-TLV gives a segment list its share; a list of weight 0 gets none." }
      structure: { level: MUST, text: "The structure of a SID in an SR Policy adds up to at most 128 bits." }
      enlp: { level: MUST, text: "An Explicit NULL Label Policy of an unknown value is ignored." }
  - section: "3"
    title: Color Extended Community
    requirements:
      color-only: { level: statement, text: "The Color-Only bits widen the endpoints that a route may be steered to." }
      type-3: { level: MUST, text: "Color-Only type 3 is treated like type 0." }
  - section: "4.1"
    title: Advertisement of SR Policies
    requirements:
      addressing:
        level: MUST
        text: "An originator attaches route targets to an SR Policy route, or else NO_ADVERTISE."
        untested: "hopspec plays the controller itself, and no case has a target originate a policy."
  - section: "4.2.1"
    title: Validation of an SR Policy NLRI
    requirements:
      addressed: { level: MUST, text: "An SR Policy route with neither NO_ADVERTISE nor a route target in IPv4 form is malformed." }
      tunnel: { level: MUST, text: "An SR Policy route without the Tunnel Encapsulation Attribute is malformed." }
      not-used: { level: MUST, text: "A malformed SR Policy route does not reach the policy module." }
  - section: "4.2.2"
    title: Eligibility for Local Use of an SR Policy NLRI
    requirements:
      no-advertise: { level: statement, text: "An SR Policy route with NO_ADVERTISE and no route target is usable." }
      target: { level: MUST, text: "An SR Policy route with route targets is usable only if one is the receiver's BGP Identifier." }
      unknown: { level: SHOULD, text: "An SR Policy route with an unrecognized sub-TLV is not usable." }
      delete: { level: MUST, text: "A candidate path that becomes unusable, or is withdrawn, leaves the policy module." }
  - section: "4.2.3"
    title: Propagation of an SR Policy
    requirements:
      no-advertise: { level: MUST, text: "An SR Policy route with NO_ADVERTISE is not passed on." }
      external:
        level: MUST
        text: "By default an SR Policy route is not passed to external peers."
        untested: "The configuration cannot give an external peer the address family for receiving only, and giving it the family may count as the override."
      external-family: { level: advisory, text: "An SR Policy route is not passed to an external peer just because the session has the address family, unless the router takes that as the explicit override." }
      keep-target: { level: SHOULD, text: "Route targets stay on an SR Policy route that is passed on." }
      unaltered: { level: MUST, text: "The policy in the Tunnel Encapsulation Attribute is passed on unaltered." }
  - section: "5"
    title: Error Handling and Fault Management
    requirements:
      reset: { level: MUST, text: "NLRI that cannot be parsed reset a session that carries only SR Policy." }
      disable:
        level: SHOULD
        text: "On a session with other families, SR Policy NLRI that cannot be parsed disable only that family."
        untestable: "A reset is allowed wherever disabling is not possible, which only the device knows."
      withdraw: { level: MUST, text: "Any error in the Tunnel Encapsulation Attribute or its sub-TLVs withdraws the SR Policy route." }
      no-semantics: { level: MUST, text: "BGP does not judge the values in the fields of an SR Policy." }
      log:
        level: SHOULD
        text: "Errors in SR Policy UPDATEs are logged."
        untestable: "A log does not show on the wire."
