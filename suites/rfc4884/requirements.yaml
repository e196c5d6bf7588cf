spec: rfc4884
title: Extended ICMP to Support Multi-Part Messages
url: https://www.rfc-editor.org/rfc/rfc4884
partial: "Only the rules for the router that sends an error are listed. Those of section 5 bind the application that reads it."
sections:
  - section: "4"
    title: ICMP Extensibility
    requirements:
      length: { level: MUST, text: "An ICMP error with extensions states the length of its quote, in words of 4 octets for IPv4 and of 8 for IPv6." }
      padding: { level: MUST, text: "A quote that extensions follow has at least 128 octets, and is padded with zeros to that length and to a whole word." }
  - section: "4.6"
    title: ICMP Messages That Can Be Extended
    requirements:
      only-those: { level: MUST, text: "ICMPv6 Packet Too Big and Parameter Problem carry no extensions." }
  - section: "7"
    title: The ICMP Extension Structure
    requirements:
      header: { level: statement, text: "Extensions begin with one header of version 2, with reserved bits of zero and a checksum that is right or zero." }
      size: { level: MUST, text: "An ICMP error with extensions has at most 576 octets in IPv4, and 1280 in IPv6." }
  - section: "8"
    title: ICMP Extension Objects
    requirements:
      object: { level: statement, text: "An extension object is made of whole 32-bit words, and its length counts its header." }
