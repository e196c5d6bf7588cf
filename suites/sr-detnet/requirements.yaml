spec: sr-detnet
title: Segment Routing for Enhanced DetNet (draft-geng-spring-sr-enhanced-detnet-01)
url: https://datatracker.ietf.org/doc/html/draft-geng-spring-sr-enhanced-detnet-01
kind: draft
sections:
  - section: "3.1"
    title: End.X.BL
    requirements:
      S03: { level: pseudocode, text: "With no segment left, End.X.BL goes on to the next header." }
      S06: { level: pseudocode, text: "End.X.BL answers a hop limit of 1 or less with Time Exceeded, code 0." }
      S10: { level: pseudocode, text: "End.X.BL answers a Last Entry or Segments Left beyond the list with Parameter Problem, code 0, pointing at Segments Left." }
      S12-S14: { level: pseudocode, text: "End.X.BL lowers the hop limit and Segments Left by 1, and makes the next segment the destination." }
      S15: { level: pseudocode, text: "End.X.BL sends the packet over the SID's adjacency." }
      S16: { level: pseudocode, text: "End.X.BL queues the packet by the BLI type and value that the SID stands for." }
  - section: "3.2.1"
    title: End.X.BLI, with the value in the argument
    requirements:
      S03: { level: pseudocode, text: "With no segment left, End.X.BLI goes on to the next header." }
      S06: { level: pseudocode, text: "End.X.BLI answers a hop limit of 1 or less with Time Exceeded, code 0." }
      S10: { level: pseudocode, text: "End.X.BLI answers a Last Entry or Segments Left beyond the list with Parameter Problem, code 0, pointing at Segments Left." }
      S12-S14: { level: pseudocode, text: "End.X.BLI lowers the hop limit and Segments Left by 1, and makes the next segment the destination." }
      S15: { level: pseudocode, text: "End.X.BLI sends the packet over the SID's adjacency." }
      S16: { level: pseudocode, text: "End.X.BLI queues the packet by the SID's BLI type and the value in its argument." }
  - section: "3.2.2.1"
    title: End.X.BLI, with the BLI List TLV
    requirements:
      S03: { level: pseudocode, text: "With no segment left, End.X.BLI goes on to the next header." }
      S06: { level: pseudocode, text: "End.X.BLI answers a hop limit of 1 or less with Time Exceeded, code 0." }
      S10: { level: pseudocode, text: "End.X.BLI answers a Last Entry or Segments Left beyond the list with Parameter Problem, code 0, pointing at Segments Left." }
      S12-S14: { level: pseudocode, text: "End.X.BLI lowers the hop limit and Segments Left by 1, and makes the next segment the destination." }
      S15: { level: pseudocode, text: "End.X.BLI sends the packet over the SID's adjacency." }
      S16: { level: pseudocode, text: "End.X.BLI queues the packet by the SID's BLI type and the entry of the BLI List at BLI Left, and lowers BLI Left by 1." }
  - section: "3.2.2.2"
    title: End.X.BLI, with the Shared BLI TLV
    requirements:
      S03: { level: pseudocode, text: "With no segment left, End.X.BLI goes on to the next header." }
      S06: { level: pseudocode, text: "End.X.BLI answers a hop limit of 1 or less with Time Exceeded, code 0." }
      S10: { level: pseudocode, text: "End.X.BLI answers a Last Entry or Segments Left beyond the list with Parameter Problem, code 0, pointing at Segments Left." }
      S12-S14: { level: pseudocode, text: "End.X.BLI lowers the hop limit and Segments Left by 1, and makes the next segment the destination." }
      S15: { level: pseudocode, text: "End.X.BLI sends the packet over the SID's adjacency." }
      S16: { level: pseudocode, text: "End.X.BLI queues the packet by the SID's BLI type and the value of the Shared BLI TLV." }
  - section: "3.2.2.3"
    title: End.X.BLI, with a destination option
    requirements:
      option: { level: MAY, text: "The shared value for End.X.BLI may come in a Destination Options header ahead of the SRH." }
  - section: "4"
    title: SR MPLS for Enhanced DetNet
    requirements:
      adjacency: { level: statement, text: "A BLI segment of SR-MPLS is an adjacency segment." }
      treatment: { level: statement, text: "Different BLI segments of one link stand for different BLI types and values." }
