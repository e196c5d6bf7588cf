# The draft defines fields, and leaves the scheduler to the node. The cases configure one, and watch when packets leave.
spec: bli
title: DetNet Enhanced Data Plane (draft-detnet-enhanced-data-plane-00)
kind: draft
sections:
  - section: "3"
    title: Design of DetNet Enhanced Data Plane
    requirements:
      bounded: { level: statement, text: "A transit node uses a packet's Bounded Latency Information (BLI) to bound the flow's latency beside other traffic." }
  - section: "3.1"
    title: "Category 1: Requirement"
    requirements:
      budget-spent: { level: advisory, text: "An end-to-end budget bounds the delay of the whole path, so what one node has used of it is not there for the next." }
  - section: "4"
    title: Data Field of Bounded Latency Information
    requirements:
      time-resource: { level: statement, text: "A BLI of type 1 names the cycle, queue or time slot that the packet uses." }
      priority: { level: statement, text: "A BLI of type 2 is the packet's priority." }
      end-to-end-budget: { level: statement, text: "A BLI of type 3 is the delay that the packet is allowed from end to end." }
      local-budget: { level: statement, text: "A BLI of type 4 is the delay that the packet is allowed in this node." }
      end-to-end-deadline: { level: statement, text: "A BLI of type 5 is the time by which the packet must arrive." }
      local-deadline: { level: statement, text: "A BLI of type 6 is the time by which the packet must leave this node." }
      end-to-end-variation: { level: statement, text: "A BLI of type 7 is the delay variation that the packet is allowed from end to end." }
      local-variation: { level: statement, text: "A BLI of type 8 is the delay variation that the packet is allowed in this node." }
      integers: { level: statement, text: "The BLI formats 1 to 3 are unsigned integers of 32, 16 and 8 bits." }
      timestamps: { level: statement, text: "The BLI formats 4 to 7 are PTP timestamps of 80 and 64 bits, and NTP timestamps of 64 and 32 bits." }
      reserved: { level: statement, text: "The BLI type 0 is reserved, no flag is defined, and the reserved field is sent as zero." }
  - section: "5.1"
    title: DetNet Data Plane of IP
    requirements:
      skip: { level: statement, text: "A node that does not know the BLI option skips it." }
      written: { level: statement, text: "An IPv6 packet carries its BLI in an option: in the Hop-by-Hop header for every hop, or in Destination Options for the last." }
      hop-by-hop: { level: statement, text: "Every hop acts on a BLI option in the Hop-by-Hop header." }
      destination: { level: statement, text: "Only the node that the packet is addressed to acts on a BLI option in Destination Options." }
      several: { level: statement, text: "One BLI option can hold several items, which are found by the option's length and their formats." }
  - section: "5.2"
    title: DetNet Data Plane of MPLS
    requirements:
      header: { level: statement, text: "An indicator in the label stack announces an extension header with the BLI behind the stack." }
      several: { level: statement, text: "One BLI extension header can hold several items." }
      length: { level: statement, text: "The length of a BLI extension header counts units of 4 octets after the first, and the payload follows unchanged." }
  - section: "5.3"
    title: DetNet Data Plane of MPLS over UDP/IP
    requirements:
      over-udp: { level: statement, text: "Over UDP, the BLI extension header travels with the S-Label and the control word, and with no F-Label." }
