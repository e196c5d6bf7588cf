# yaml-language-server: $schema=../node_modules/hopspec/schemas/profile.schema.json
# A target profile: how hopspec starts and configures your router. This one drives Linux through iproute2, so that it
# runs as it is. Put in your own image and commands; hopspec's docs/targets.md explains each key.
name: my-router

# With --runtime containerlab.
container:
  kind: linux
  image: hopspec-node:latest

# With --runtime netns, the default. Remove this for a device that only comes as an image.
namespace:
  probe:
    run: [ip, -batch, '-']
    input: |
      link add sr0 up type dummy
      route add 2001:db8::1 encap seg6local action End flavors psp count dev sr0

interfaces:
  link: 'eth{{ number }}'

# For a vendor's router, say what it insists on. hopspec rewrites the cases to fit.
# instances: 1
# mtu: 9000
# sids: { block: 'fc00:0::/32', nodeLength: 16, functionLength: 16 }
# labels: { first: 100000, last: 100999 }
# alwaysFlavors: { End: [PSP, USD], End.X: [PSP, USD] }

# A case that needs anything else is `unsupported`. `hopspec features` lists the names.
features: [End, End+PSP, End.X, End.DX6, End.DX4, H.Encaps, H.Encaps.Red, counters]

ready:
  run: [ip, link, show, lo]

start:
  - run: [sh, -e]
    input: |
      cd /proc/sys/net
      echo 1 >ipv6/conf/all/forwarding
      echo 1 >ipv4/conf/all/forwarding
      echo 1 >ipv6/conf/all/keep_addr_on_down
      echo 1 >ipv6/seg6_flowlabel
      echo >ipv6/icmp/ratemask
      echo 0 >ipv4/icmp_ratemask
      for filter in ipv4/conf/*/rp_filter; do echo 0 >$filter; done
      ip link add sr0 up type dummy

apply:
  - run: [ip, -batch, '-']
    input: |
      {% for port in ports %}
        address add {{ port.ipv6 }} dev {{ port.interface }} nodad
        address add {{ port.ipv4 }} dev {{ port.interface }}
      {% endfor %}
      sr tunsrc set {{ config.encapsulationSource | default: "::" }}
      {% for sid in sids %}
        route add {{ sid.prefix }} proto static encap seg6local action {{ sid.behavior }}
        {%- case sid.behavior %}
          {%- when "End.X", "End.DX6" %} nh6 {{ sid.via[0].nextHop }}
          {%- when "End.DX4" %} nh4 {{ sid.via[0].nextHop }}
        {%- endcase %}
        {%- if sid.flavors contains "PSP" %} flavors psp{% endif %} count dev sr0
      {% endfor %}
  - &routes
    run: [ip, -force, -batch, '-']
    input: |
      {% for port in ports %}
        neighbor replace {{ port.peer.ipv6 }} lladdr {{ port.peer.mac }} dev {{ port.interface }}
        neighbor replace {{ port.peer.ipv4 }} lladdr {{ port.peer.mac }} dev {{ port.interface }}
      {% endfor %}
      {% for route in routes %}
        route replace {{ route.prefix }} proto static
        {%- case route.behavior %}
          {%- when "H.Encaps" %} encap seg6 mode encap segs {{ route.segments | join: "," }} dev sr0
          {%- when "H.Encaps.Red" %} encap seg6 mode encap.red segs {{ route.segments | join: "," }} dev sr0
          {%- else %} via {{ route.via[0].nextHop }} dev {{ route.via[0].interface }}
        {%- endcase %}
      {% endfor %}

reset:
  - run: [sh, -e]
    input: |
      ip -6 route flush proto static
      ip -4 route flush proto static
      {% for port in ports %}
        ip address flush dev {{ port.interface | shell }} scope global
      {% endfor %}
      ip -6 route flush cache

# Linux forgets the routes of a link that goes down, and refuses them until it is up again.
afterLinkChange:
  - { <<: *routes, mayFail: true }

read:
  counters:
    run: [ip, '-6', -statistics, route, show, '{{ sid.prefix }}']
    find: packets (?<packets>\d+) bytes (?<bytes>\d+)
