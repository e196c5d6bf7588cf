# Scripts that run programs of the testing root as if they were installed, with that root's own libraries.

has_launchers() { has_programs grout grcli bird birdc; }

# Takes the program's path in the root, then arguments that follow the caller's.
launcher() {
  cat >"${1##*/}" <<END
#!/bin/sh
root=\${0%/*}/../testing-root
lib=\$root/usr/lib/x86_64-linux-gnu
exec "\$lib/ld-linux-x86-64.so.2" --library-path "\$lib" --argv0 ${1##*/} "\$root/$1" "\$@" ${*:2}
END
  chmod +x "${1##*/}"
}

build_launchers() {
  # DPDK looks for its drivers at a path that is compiled in.
  launcher usr/bin/grout -- -d '"$lib"/dpdk/pmds-*'
  launcher usr/bin/grcli
  launcher usr/sbin/bird
  launcher usr/sbin/birdc
  mv grout grcli bird birdc "$cache/bin/"
}
