spec: rfc9256
title: Segment Routing Policy Architecture
url: https://www.rfc-editor.org/rfc/rfc9256
sections:
  - section: "2.1"
    title: Identification of an SR Policy
    requirements:
      tuple: { level: MUST, text: "On a headend, colour and endpoint together identify a policy." }
      unique-nodes: { level: MUST, text: "The headend's address, and preferably the endpoint's, belongs to one node.", untestable: "It binds the operator's addressing." }
  - section: "2.2"
    title: Candidate Path and Segment List
    requirements:
      composite:
        level: MUST
        text: "The constituents of a composite path share its endpoint, differ in colour, and are not composite."
  - section: "2.3"
    title: Protocol-Origin
    requirements:
      defaults: { level: SHOULD, text: "By default, configured candidate paths rank above those from BGP, and BGP above PCEP." }
  - section: "2.4"
    title: Originator
    requirements:
      encoding: { level: MUST, text: "The originator of a candidate path is the AS number and then the address, each in the low bits of its field." }
  - section: "2.6"
    title: Identification of a Candidate Path
    requirements:
      identity: { level: MUST, text: "Origin, originator and discriminator identify a candidate path; its name and its segments do not." }
  - section: "2.7"
    title: Preference
    requirements:
      default: { level: statement, text: "A candidate path without a preference has preference 100." }
      distinct: { level: SHOULD, text: "The paths of a policy have different preferences.", untestable: "It binds the operator." }
  - section: "2.8"
    title: Validity of a Candidate Path
    requirements:
      any-list: { level: SHOULD, text: "A candidate path is valid while one of its segment lists is." }
  - section: "2.9"
    title: Active Candidate Path
    requirements:
      preference: { level: statement, text: "The valid candidate path of the highest preference is active." }
      reselect: { level: MUST, text: "The active path is selected again when a candidate path comes, goes, changes, or changes its validity." }
      originator: { level: statement, text: "Between candidate paths of equal preference and origin, the lower originator wins." }
      discriminator: { level: statement, text: "Between candidate paths of equal preference, origin and originator, the higher discriminator wins." }
  - section: "2.11"
    title: Instantiation in the Forwarding Plane
    requirements:
      only-active: { level: MUST, text: "Only the active path carries the policy's traffic." }
      weights: { level: statement, text: "Flows are spread over the active path's lists by their weights, and each flow keeps to one." }
      constituents: { level: statement, text: "Flows are spread over the constituent policies of an active composite path by their weights." }
  - section: "4"
    title: Segment Types
    requirements:
      order: { level: MUST, text: "The first segment of a list is the top label or the first SRv6 SID, and the last segment is the bottom label or the last SID." }
  - section: "4.1"
    title: Explicit Null
    requirements:
      impose: { level: SHOULD, text: "Unlabelled IPv6 on IPv4 segments gets an IPv6 Explicit NULL at the bottom, unless the list ends in one." }
  - section: "5.1"
    title: Explicit Candidate Path
    requirements:
      empty: { level: MUST, text: "An empty segment list is invalid." }
      weight-0: { level: MUST, text: "A segment list of weight 0 is invalid." }
      mixed: { level: MUST, text: "A list of both SR-MPLS and SRv6 segments is invalid." }
      first-sid: { level: MUST, text: "A list whose first SID leads to no interface and next hop is invalid." }
      later-sids: { level: statement, text: "SIDs after the first that are given as labels or SRv6 SIDs need not be reachable from the headend." }
      database:
        level: MUST
        text: "A list is invalid if a segment of types C to K does not resolve, or if a verification that was asked for fails."
        untested: "The configuration gives segments only as labels and SRv6 SIDs."
  - section: "5.2"
    title: Dynamic Candidate Path
    requirements:
      solution: { level: statement, text: "The headend computes a segment list that meets the objective and the constraints of a dynamic path." }
      recompute: { level: statement, text: "The headend computes a dynamic path again whenever the topology changes." }
      no-solution:
        level: MUST
        text: "A dynamic path with no solution is invalid."
  - section: "5.3"
    title: Composite Candidate Path
    requirements:
      valid: { level: statement, text: "A composite path is valid while at least one of its constituent policies is." }
  - section: "6.1"
    title: BSID of a Candidate Path
    requirements:
      same: { level: SHOULD, text: "The paths of a policy have one Binding SID.", untestable: "It binds the operator." }
      not-shared: { level: MUST, text: "Paths of different policies do not have the same Binding SID.", untestable: "It binds whoever provisions the paths; what a headend does about a clash is section 6.2." }
  - section: "6.2"
    title: BSID of an SR Policy
    requirements:
      active: { level: statement, text: "A policy's Binding SID is that of its active path." }
      available: { level: statement, text: "A Binding SID that is in other use is not taken." }
      alert:
        level: MUST
        text: "A specified Binding SID that is not available raises an alert."
        untestable: "The alert goes to a log, not into the forwarding plane."
      dynamic:
        level: SHOULD
        text: "A dynamically bound SID lies outside the SRLB, and no Binding SID serves to identify a policy."
        untested: "No case lets a head-end bind a SID dynamically."
  - section: "6.2.3"
    title: Specified-BSID-only
    requirements:
      other-paths: { level: MUST, text: "In Specified-BSID-only mode, a candidate path without an available Binding SID is invalid, and the others are evaluated." }
      alert:
        level: MUST
        text: "In Specified-BSID-only mode, a candidate path without an available Binding SID raises an alert."
        untestable: "The alert goes to a log, not into the forwarding plane."
  - section: "7"
    title: SR Policy State
    requirements:
      reason:
        level: MUST
        text: "The state of a policy gives the reason when the policy or a candidate path is not active."
        untestable: "The RFC leaves open how the state is shown; what BGP-LS reports of it is RFC 9857."
  - section: "8.1"
    title: An Invalid Policy
    requirements:
      removed: { level: statement, text: "An invalid policy's Binding SID leaves the forwarding plane." }
      shortest-path: { level: statement, text: "Routes that were steered onto an invalid policy follow the ordinary way to their next hop." }
  - section: "8.2"
    title: Drop-upon-Invalid
    requirements:
      drop: { level: statement, text: "With Drop-upon-Invalid, an invalid policy keeps its traffic and drops it." }
  - section: "8.3"
    title: Incoming Active SID is a BSID
    requirements:
      mpls: { level: statement, text: "A binding label is popped, the policy's list is pushed, and the packet is forwarded by its first SID." }
      srv6: { level: statement, text: "An SRv6 Binding SID steers as the behaviours of RFC 8986 do." }
  - section: "8.4"
    title: Per-Destination Steering
    requirements:
      steer: { level: statement, text: "A route goes onto the valid policy of its colour and next hop." }
      service: { level: statement, text: "A steered route's own SID or label comes after the policy's segments." }
  - section: "8.4.1"
    title: Multiple Colors
    requirements:
      highest: { level: statement, text: "A route with several colours goes onto the valid policy of the highest." }
  - section: "8.8.1"
    title: Color-Only Steering
    requirements:
      type-0: { level: pseudocode, text: "Color-Only type 0 steers a route only onto the policy whose endpoint is the route's next hop." }
      type-1: { level: pseudocode, text: "Color-Only type 1 falls back to the null endpoint of the next hop's family, then to that of the other family." }
      type-2: { level: pseudocode, text: "Color-Only type 2 falls back to the null endpoints, then to any endpoint of the next hop's family, then to any at all." }
  - section: "8.8.2"
    title: Multiple Colors and CO Flags
    requirements:
      color-first: { level: statement, text: "A higher colour's policy with a null endpoint comes before a lower colour's policy with the exact endpoint." }
