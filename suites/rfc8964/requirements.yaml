spec: rfc8964
title: "DetNet Data Plane: MPLS"
url: https://www.rfc-editor.org/rfc/rfc8964
sections:
  - section: "4.2.1"
    title: DetNet Control Word and DetNet Sequence Number
    requirements:
      present: { level: MUST, text: "Every packet with a flow's data has a control word, whose first four bits are 0." }
      own-space: { level: MUST, text: "Each service numbers its packets by itself." }
      lengths: { level: MUST, text: "Sequence numbers of 0, 16 and 28 bits can be provisioned for each service." }
      zero: { level: MUST, text: "With a sequence number length of 0, the control word's number is always 0." }
      increment: { level: MUST, text: "The sequence number rises by one for each packet, and wraps to an ordinary 0." }
      upper-bits: { level: MUST, text: "With a sequence number length of 16, the control word's bits above the number are 0." }
  - section: "4.2.2"
    title: S-Labels
    requirements:
      push-pop: { level: MUST, text: "Edge nodes push, and pop, the service's control word and S-Label." }
      provisioned: { level: MUST, text: "S-Labels are provisioned for each service, from the receiver's label space." }
      swap: { level: MAY, text: "A relay may send on another S-Label than it received." }
      identify: { level: MUST, text: "The S-Label tells the receiver the service." }
      context: { level: MUST, text: "Where it is provisioned, the context that an S-Label arrives in identifies the service too." }
      entropy:
        level: SHOULD
        text: "If entropy labels are used, all packets of an S-Label have the same one."
        untested: "The configuration has no key that makes a node push entropy labels."
      no-ecmp: { level: SHOULD, text: "A member flow is not spread over several paths." }
  - section: "4.2.2.1"
    title: Packet Replication Function Processing
    requirements:
      members: { level: MUST, text: "Replication is provisioned, with an S-Label for each member flow." }
      same-word: { level: MUST, text: "All copies of a packet have the same control word." }
  - section: "4.2.2.2"
    title: Packet Elimination Function Processing
    requirements:
      provisioned: { level: MUST, text: "Elimination happens only where it is provisioned." }
      discard: { level: MUST, text: "Further copies of a sequence number are discarded, also across a wrap." }
      not-without-numbers: { level: MUST, text: "A flow whose numbers have 0 bits undergoes no elimination." }
      history: { level: MAY, text: "The number of sequence numbers that elimination tracks may be provisioned." }
  - section: "4.2.2.3"
    title: Packet Ordering Function Processing
    requirements:
      provisioned: { level: MUST, text: "Ordering happens only where it is provisioned." }
      in-order: { level: MUST, text: "With ordering, packets are processed in the order of their sequence numbers, also across a wrap." }
      limit: { level: MAY, text: "The number of packets that wait out of order may be limited." }
  - section: "4.2.3.1"
    title: Service Sub-Layer-Related Processing
    requirements:
      f-labels: { level: MUST, text: "The F-Labels provisioned for an outgoing S-Label are pushed on top of it." }
      interface: { level: SHOULD, text: "An S-Label can have an outgoing interface in place of F-Labels." }
      copies: { level: MUST, text: "Replication makes one copy for each set of F-Labels and interface." }
      incoming: { level: MUST, text: "Incoming F-Labels are provisioned, and are popped to reach the S-Label." }
  - section: "4.2.3.2"
    title: Common F-Label Processing
    requirements:
      next-hop: { level: MUST, text: "The top outgoing label has a provisioned interface and next hop." }
      treatment: { level: MUST, text: "The traffic of an LSP gets the treatment provisioned for it." }
      unallocated: { level: MUST, text: "A packet with no allocation is discarded or re-marked." }
      reserved: { level: MUST, text: "A reserved queue serves only the packets of its flow." }
      no-excess: { level: MUST, text: "A flow does not exceed what is allocated to it." }
      classes: { level: MUST, text: "A class of service does not harm the service of other flows." }
  - section: "4.3"
    title: OAM Indication
    requirements:
      not-data: { level: statement, text: "What follows a control word whose first nibble is 1 is OAM, and no data of the flow." }
  - section: "4.4.2"
    title: Aggregating DetNet Flows as a New DetNet Flow
    requirements:
      a-label: { level: MAY, text: "An A-Label and its control word are followed by the label stack of a flow." }
  - section: "4.5"
    title: Service Sub-Layer Considerations
    requirements:
      ttl: { level: statement, text: "The S-Label's TTL ends a loop of relays." }
      loop-free:
        level: MUST
        text: Changes to a DetNet LSP are free of loops.
        untestable: It binds the order in which a controller changes several routers, not what any of them does with a packet.
  - section: "4.5.2"
    title: Relay Node Processing
    requirements:
      preserved: { level: MUST, text: "A relay keeps a packet's sequence number through elimination and replication." }
