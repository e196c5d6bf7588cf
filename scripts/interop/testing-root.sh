# A root file system of Debian testing, for what no stable release has yet: current FRR, grout and BIRD.

has_testing_root() { [ -d "$cache/testing-root" ] && has_programs grout grcli bird birdc; }

# Writes a script that runs a program of the root as if it were installed, with the root's own libraries.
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

build_testing_root() {
  local mirror check=true
  # grout's package leaves out the drivers that it needs to start and to open a veth.
  local packages=frr,iproute2,bird3,grout,librte-net-af-packet26,librte-mempool-ring26,librte-bus-fslmc26
  mirror=$(debian_mirror)
  # mmdebstrap does not read this machine's apt settings, and the index of a frozen mirror is past its date.
  eval "$(apt-config shell check Acquire::Check-Valid-Until/b)"
  mkdir testing-root
  as_root mmdebstrap --variant=apt --include="$packages" --format=tar \
    --keyring=/usr/share/keyrings/debian-archive-keyring.gpg --aptopt="Acquire::Check-Valid-Until \"$check\"" \
    --dpkgopt='path-exclude=/usr/share/man/*' --dpkgopt='path-exclude=/usr/share/locale/*' \
    forky - ${mirror:+"$mirror"} |
    tar --extract --directory testing-root --no-same-owner --no-same-permissions --exclude './dev/*'

  # DPDK looks for its drivers at a path that is compiled in.
  launcher usr/bin/grout -- -d '"$lib"/dpdk/pmds-*'
  launcher usr/bin/grcli
  launcher usr/sbin/bird
  launcher usr/sbin/birdc
  publish testing-root
  mv grout grcli bird birdc "$cache/bin/"
}
