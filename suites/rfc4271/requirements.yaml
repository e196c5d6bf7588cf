spec: rfc4271
title: A Border Gateway Protocol 4 (BGP-4)
url: https://www.rfc-editor.org/rfc/rfc4271
partial: "Only what Segment Routing's routes rest on is listed: messages, the errors of a session, the passing on of attributes and the choice of a route. Aggregation, optional parameters, most timers and the state machine are left out."
sections:
  - section: "3"
    title: Summary of Operation
    requirements:
      table: { level: statement, text: "A speaker sends a new peer the routes that it has, and after that their changes." }
      closed: { level: statement, text: "The routes that a peer advertised go when its connection closes." }
  - section: "3.1"
    title: "Routes: Advertisement and Storage"
    requirements:
      withdrawn: { level: statement, text: "A route that its peer has withdrawn is no longer used." }
      replaced: { level: statement, text: "A route takes the place of the one that the same peer sent earlier for the same NLRI." }
  - section: "4"
    title: Message Formats
    requirements:
      format: { level: statement, text: "BGP's messages and path attributes have the types and layouts that this section gives them." }
  - section: "5"
    title: Path Attributes
    requirements:
      accepted: { level: SHOULD, text: "A route with an optional transitive attribute that the speaker does not know is accepted." }
      transitive: { level: MUST, text: "An optional transitive attribute that the speaker does not know goes on with its route, and gets the Partial bit." }
      non-transitive: { level: MUST, text: "An optional non-transitive attribute that the speaker does not know is ignored, and is not passed on." }
  - section: "5.1.2"
    title: AS_PATH
    requirements:
      internal: { level: MUST, text: "A route goes to an internal peer with its AS_PATH unchanged." }
      external: { level: statement, text: "A route goes to an external peer with the speaker's own AS first in its AS_PATH." }
      overflow: { level: SHOULD, text: "Where the first segment of an AS_PATH has 255 ASes already, the speaker's own AS goes into a new segment before it." }
  - section: "5.1.3"
    title: NEXT_HOP
    requirements:
      internal: { level: SHOULD, text: "A route that the speaker did not originate goes to an internal peer with its next hop unchanged, unless it is configured otherwise." }
      external: { level: SHOULD, text: "A route goes to an external peer on another subnet with the speaker's own address as its next hop." }
  - section: "5.1.4"
    title: MULTI_EXIT_DISC
    requirements:
      not-passed: { level: MUST, text: "A MULTI_EXIT_DISC from one neighbouring AS is not passed to another." }
  - section: "5.1.5"
    title: LOCAL_PREF
    requirements:
      internal: { level: MUST, text: "Every route that goes to an internal peer has a LOCAL_PREF." }
      external: { level: MUST, text: "No route that goes to an external peer has a LOCAL_PREF." }
      higher: { level: MUST, text: "Of two routes, the one with the higher LOCAL_PREF is preferred." }
  - section: "6.1"
    title: Message Header Error Handling
    requirements:
      marker: { level: MUST, text: "A message whose marker is not all ones draws the NOTIFICATION Connection Not Synchronized." }
      length: { level: MUST, text: "A message of an impossible length draws the NOTIFICATION Bad Message Length, with that length as its data." }
      type: { level: MUST, text: "A message of an unknown type draws the NOTIFICATION Bad Message Type, with that type as its data." }
  - section: "6.2"
    title: OPEN Message Error Handling
    requirements:
      version: { level: MUST, text: "An OPEN of an unsupported version draws the NOTIFICATION Unsupported Version Number, with a supported version as its data." }
      peer-as: { level: MUST, text: "An OPEN from an unacceptable AS draws the NOTIFICATION Bad Peer AS." }
      hold-time: { level: MUST, text: "An OPEN with a hold time of one or two seconds draws the NOTIFICATION Unacceptable Hold Time." }
      identifier: { level: MUST, text: "An OPEN with an invalid BGP Identifier draws the NOTIFICATION Bad BGP Identifier. By RFC 6286, that is zero, or the speaker's own from an internal peer." }
  - section: "6.3"
    title: UPDATE Message Error Handling
    requirements:
      well-known: { level: MUST, text: "An attribute that is marked well-known and is not known draws the NOTIFICATION Unrecognized Well-known Attribute, unless its route is withdrawn for wrong flags as RFC 7606 section 3 (c) says." }
  - section: "6.5"
    title: Hold Timer Expired Error Handling
    requirements:
      expired: { level: statement, text: "A peer that is silent for the hold time is sent the NOTIFICATION Hold Timer Expired." }
  - section: "6.6"
    title: Finite State Machine Error Handling
    requirements:
      out-of-turn: { level: statement, text: "A message that comes out of turn draws the NOTIFICATION Finite State Machine Error." }
  - section: "6.8"
    title: BGP Connection Collision Detection
    requirements:
      one-closes: { level: MUST, text: "When two speakers connect to each other at once, one of the connections is closed and the other stays." }
  - section: "9.1.2"
    title: Route Selection
    requirements:
      loop: { level: advisory, text: "A route with the speaker's own AS in its AS_PATH should be left out of the selection." }
      unresolvable: { level: MUST, text: "A route whose next hop does not resolve is left out of the selection." }
      kept: { level: SHOULD, text: "A route that does not resolve is kept, in case it comes to resolve." }
      select-again: { level: MUST, text: "Routes are selected again when the neighbour or the IGP cost on the way to a next hop changes." }
  - section: "9.1.2.1"
    title: Route Resolvability Condition
    requirements:
      recursion: { level: statement, text: "A route may resolve through other BGP routes, but never through itself." }
  - section: "9.1.2.2"
    title: Breaking Ties
    requirements:
      a: { level: MUST, text: "Of equally preferred routes, those with the shortest AS_PATH stay; an AS_SET counts as one." }
      b: { level: MUST, text: "Of routes with equally long paths, those with the lowest ORIGIN stay." }
      c: { level: MUST, text: "Of tied routes from one neighbouring AS, those with the lowest MULTI_EXIT_DISC stay." }
      d: { level: MUST, text: "Of tied routes, those from external peers win over those from internal ones." }
      f: { level: MUST, text: "Of routes that are otherwise tied, the one from the lowest BGP Identifier wins." }
      g: { level: MUST, text: "Of tied routes from one BGP Identifier, the one from the lowest peer address wins." }
  - section: "9.2"
    title: Update-Send Process
    requirements:
      internal: { level: MUST, text: "A route from an internal peer goes to no other internal peer, unless the speaker reflects it." }
