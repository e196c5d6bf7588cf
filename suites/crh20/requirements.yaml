spec: crh20
title: Deterministic Routing Header (draft-pb-6man-deterministic-crh-00)
url: https://datatracker.ietf.org/doc/html/draft-pb-6man-deterministic-crh-00
kind: draft
sections:
  - section: "2"
    title: The Compressed Routing Header for DetNet
    requirements:
      sid-types: { level: statement, text: "The SID type of a CRH-20 says whether its SIDs are plain indexes, MPLS labels, SR-MPLS indexes or BIER IDs." }
      label-table: { level: statement, text: "A SID of type 1 is looked up in the router's incoming label map." }
      index-table: { level: statement, text: "A SID of type 2 is looked up in the router's table of SR-MPLS SID indexes." }
      bier-table:
        level: statement
        text: "A SID of type 3 is looked up in the router's BIER forwarding table."
        untested: "The configuration has no BIER, so the cases give such SIDs entries of their own."
      no-resource: { level: advisory, text: "With resource type 0, the resource indications may be zero, and are then ignored." }
      timeslot: { level: statement, text: "With resource type 1, the indication of a segment is its time slot." }
      period: { level: statement, text: "With resource type 1, the common indication is the length of the orchestration period in which the slots are counted." }
      delay: { level: statement, text: "With resource type 2, the indication of a segment is its planned residence time, and the common indication is the latency deviation." }
      slice: { level: statement, text: "With resource type 3, the common indication is the packet's slice, unless the indication of the segment overrides it." }
      padding: { level: statement, text: "The P flag marks 4 octets of padding, which align a CRH-20 to 8 octets." }
      reverse: { level: statement, text: "A CRH-20 lists its segments last first, in 32 bits each." }
  - section: "4.1"
    title: Processing on the Headend Node
    requirements:
      encapsulate: { level: statement, text: "The head-end writes the SID and the indication of each of the n segments, and sets Segments Left to n-1." }
      destination: { level: statement, text: "The head-end takes the destination address from the CRH-FIB entry of the first SID." }
      omit-first: { level: MAY, text: "The head-end may leave the first segment out of the list; Segments Left is still n-1." }
      first-resource: { level: statement, text: "The head-end uses the resource of the first segment, even if it leaves that segment out of the list." }
  - section: "4.2"
    title: Processing on the Transit or Endpoint Node
    requirements:
      addressed: { level: statement, text: "Only the node that a packet is addressed to processes its CRH-20." }
      S03: { level: pseudocode, text: "With no segment left in a CRH-20, the node goes on to the next header." }
      S06: { level: pseudocode, text: "A node answers a CRH-20 packet whose hop limit is 1 or less with Time Exceeded, code 0." }
      S08: { level: pseudocode, text: "A node that processes a CRH-20 lowers the hop limit by 1." }
      S09: { level: pseudocode, text: "A node that processes a CRH-20 lowers Segments Left by 1." }
      S10: { level: pseudocode, text: "A node looks up the segment at Segments Left by the SID type and the SID." }
      S11: { level: pseudocode, text: "A node answers a SID that has no CRH-FIB entry with Parameter Problem, code 0, pointing at that segment." }
      S12: { level: pseudocode, text: "The address in the SID's CRH-FIB entry becomes the destination." }
      S13: { level: pseudocode, text: "The packet leaves by the interface in the SID's CRH-FIB entry, and uses the resource that the header indicates." }
