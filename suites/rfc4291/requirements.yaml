spec: rfc4291
title: IPv6 addresses, as far as SRv6 leans on them
url: https://www.rfc-editor.org/rfc/rfc4291
partial: "Only the addresses with which a router must not forward a packet are listed."
sections:
  - section: "2.5.2"
    title: The Unspecified Address
    requirements:
      source: { level: statement, text: "A router never forwards a packet from the unspecified address." }
  - section: "2.5.6"
    title: Link-Local IPv6 Unicast Addresses
    requirements:
      stays: { level: statement, text: "A router forwards no packet with a link-local source or destination to another link." }
  - section: "2.7"
    title: Multicast Addresses
    requirements:
      source: { level: advisory, text: "A multicast address is never a packet's source, so a router has no such packet to forward." }
      scope: { level: statement, text: "A router forwards no multicast packet beyond the scope of its destination." }
