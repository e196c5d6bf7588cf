# A root file system of Debian testing, for what no stable release has yet: current FRR, grout and BIRD.

has_testing_root() { [ -x "$cache/testing-root/usr/bin/grcli" ]; }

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
  publish testing-root
}
