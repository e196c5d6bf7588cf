# yaml-language-server: $schema=../schemas/profile.schema.json
# grout, a router built on DPDK. It runs in the node's network namespace and reads the links through packet sockets.
# `hopspec setup grout` installs it. To test your own build, put its grout and grcli first on PATH.
name: grout

namespace:
  # grout mirrors each table as a VRF of the kernel.
  probe:
    run: [ip, link, add, trial, type, vrf, table, '1']

interfaces:
  link: 'eth{{ number }}'
  device: 'p{{ number }}'

quietMs: 30

features:
  [
    End,
    End+PSP,
    End+USD,
    End+NEXT-CSID,
    End.prefixLength,
    End.blockLength,
    End.X,
    End.X+PSP,
    End.X+USD,
    End.X+NEXT-CSID,
    End.X.prefixLength,
    End.X.blockLength,
    End.T,
    End.T+PSP,
    End.T+USD,
    End.T+NEXT-CSID,
    End.T.prefixLength,
    End.T.blockLength,
    End.DT4,
    End.DT6,
    End.DT46,
    End.DT4.prefixLength,
    End.DT6.prefixLength,
    End.DT46.prefixLength,
    H.Encaps,
    H.Encaps.Red,
    tables,
    routes.multipath,
    staticNeighbors,
    ports.discover,
    ipv4Only,
  ]

start:
  # The kernel sees the same frames as grout, and must not answer them.
  - run: [sh, -e]
    input: |
      {% for port in ports %}
        echo 1 >/proc/sys/net/ipv6/conf/eth{{ port.number }}/disable_ipv6
        echo 1 >/proc/sys/net/ipv4/conf/eth{{ port.number }}/rp_filter
        echo 8 >/proc/sys/net/ipv4/conf/eth{{ port.number }}/arp_ignore
      {% endfor %}
  # No huge pages, buffers that fit a packet socket's frames, no metrics listener, and small tables.
  - run: [grout, --test-mode, --max-mtu, '4000', --metrics, ':0']
    background: true
    env:
      GROUT_SOCK_PATH: &socket '/tmp/grout-{{ node.name }}.sock'
      GROUT_MAX_ROUTES: '1024'
      GROUT_MAX_NEXTHOPS: '1024'
      GROUT_MAX_IFACES: '64'
      GROUT_MAX_CONNTRACKS: '64'
      GROUT_MAX_FDB_ENTRIES: '64'
      GROUT_PORT_QUEUE_SIZE: '512'
      GROUT_MEMPOOL_CHUNK_SIZE: '4095'
  - run: &grcli [grcli, --err-exit, --socket, *socket]
    input: interface show
    waitSeconds: 300
  - run: *grcli
    input: |
      {% for port in ports %}
        interface add port {{ port.interface }} devargs net_af_packet{{ port.number }},iface=eth{{ port.number }} mtu 4000
      {% endfor %}

apply:
  - run: *grcli
    input: |
      {% for table in tables %}
        interface add vrf t-{{ table.name }} fib6-tbl8 256
      {% endfor %}
      {% for port in ports %}
        interface set port {{ port.interface }} mac {{ port.mac }}{% if port.table %} vrf t-{{ port.table.name }}{% endif %}
        {% if port.ipv6 %} address add {{ port.ipv6 }} iface {{ port.interface }} {% endif %}
        address add {{ port.ipv4 }} iface {{ port.interface }}
        {% capture mac %}{% unless port.discover %}mac {{ port.peer.mac }}{% endunless %}{% endcapture %}
        nexthop add l3 iface {{ port.interface }} id 6{{ port.number }} address {{ port.peer.ipv6 }} {{ mac }}
        nexthop add l3 iface {{ port.interface }} id 4{{ port.number }} address {{ port.peer.ipv4 }} {{ mac }}
      {% endfor %}
      {% if config.encapsulationSource %} tunsrc set {{ config.encapsulationSource }} {% endif %}

      {% for sid in sids %}
        {% assign id = forloop.index | plus: 1000 %}
        nexthop add srv6-local behavior {{ sid.behavior | downcase }}
        {%- if sid.behavior == "End.X" %} nexthop {{ sid.via[0].peer.ipv6 }} iface {{ sid.via[0].interface }}{% endif %}
        {%- if sid.flavors.size > 0 %} flavor {{ sid.flavors | join: "," | downcase }}{% endif %}
        {%- if sid.blockLength %} block-bits {{ sid.blockLength }} csid-bits {{ sid.prefixLength | minus: sid.blockLength }}{% endif %}
        {%- if sid.table %} table t-{{ sid.table.name }}{% elsif sid.behavior contains "T" %} table main{% endif %} id {{ id }}
        route add {{ sid.prefix }} via id {{ id }}
      {% endfor %}

      {% for route in routes %}
        {% assign id = forloop.index | plus: 2000 %}
        {% assign version = route.family | slice: -1 %}
        {% if route.behavior %}
          nexthop add srv6 seglist {{ route.segments | join: " " }} encap {{ route.behavior | downcase }} id {{ id }}
        {% elsif route.via.size > 1 %}
          nexthop add group id {{ id }}{% for port in route.via %} member {{ version }}{{ port.number }}{% endfor %}
        {% else %}
          {% assign id = version | append: route.via[0].number %}
        {% endif %}
        route add {{ route.prefix }} via id {{ id }}{% if route.table %} vrf t-{{ route.table.name }}{% endif %}
      {% endfor %}

# A route goes with its next hop.
reset:
  - run: *grcli
    input: |
      nexthop flush origin static
      tunsrc clear
      {% for port in ports %}
        address flush iface {{ port.interface }}
        {% if port.table %} interface set port {{ port.interface }} vrf main {% endif %}
      {% endfor %}
      {% for table in tables %}
        interface del t-{{ table.name }}
      {% endfor %}
