spec: rfc4456
title: BGP Route Reflection
url: https://www.rfc-editor.org/rfc/rfc4456
sections:
  - section: "6"
    title: Operation
    requirements:
      non-client: { level: statement, text: "A reflector sends the best route from a peer that is not its client to its clients." }
      client: { level: statement, text: "A reflector sends the best route from a client to its other clients and its other internal peers." }
  - section: "8"
    title: Avoiding Routing Information Loops
    requirements:
      originator: { level: statement, text: "A reflected route has the BGP Identifier of its originator in ORIGINATOR_ID." }
      keep-originator: { level: SHOULD, text: "A reflector keeps the ORIGINATOR_ID that a route has." }
      own-originator: { level: SHOULD, text: "A speaker ignores a route that has its own BGP Identifier as ORIGINATOR_ID." }
      cluster-list: { level: MUST, text: "A reflector puts its cluster ID first in the CLUSTER_LIST of a route that it reflects." }
      own-cluster: { level: SHOULD, text: "A reflector ignores a route that has its own cluster ID in the CLUSTER_LIST." }
  - section: "9"
    title: Impact on Route Selection
    requirements:
      originator: { level: SHOULD, text: "In breaking ties, a route's ORIGINATOR_ID counts in place of its sender's BGP Identifier." }
      cluster-list: { level: SHOULD, text: "Of tied routes from one originator, the one with the shorter CLUSTER_LIST wins." }
  - section: "10"
    title: Implementation Considerations
    requirements:
      unchanged: { level: SHOULD, text: "A reflector leaves a route's next hop, AS_PATH, LOCAL_PREF and MULTI_EXIT_DISC as they are." }
