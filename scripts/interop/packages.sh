# The host's packages that each recipe needs. None of them starts a service.

RECIPES=(containerlab gobgp actionlint iproute2 qemu kernel node-image testing-root docker test-tools)

packages_to_use() {
  case $1 in
    iproute2) echo iproute2 util-linux ;;
    qemu) echo qemu-system-x86 busybox-static kmod xz-utils zstd util-linux iproute2 ;;
    docker) echo e2fsprogs iptables libseccomp2 libdevmapper1.02.1 ;;
    test-tools)
      echo tshark ethtool iputils-ping traceroute python3-scapy
      if command -v chromium chromium-browser google-chrome >/dev/null; then return; fi
      if grep -qi ubuntu /etc/os-release; then echo chromium-browser; else echo chromium; fi
      ;;
  esac
}

packages_to_build() {
  case $1 in
    kernel) echo mmdebstrap debian-archive-keyring kmod xz-utils ;;
    node-image) echo mmdebstrap debian-archive-keyring patchelf ;;
    testing-root) echo mmdebstrap debian-archive-keyring ;;
    *) if is_go_program "$1" && ! command -v go >/dev/null && ! "found_$1" >/dev/null; then echo golang-go; fi ;;
  esac
}

missing_packages() {
  local name package
  {
    for name in "${wanted[@]}"; do packages_to_use "$name"; done
    for name in "${outdated[@]}"; do packages_to_build "$name"; done
  } | tr ' ' '\n' | sort --unique | while read -r package; do
    [[ $(dpkg-query --show --showformat '${db:Status-Status}' "$package" 2>/dev/null) = installed* ]] || echo "$package"
  done
}

install_packages() {
  local missing log=$cache/logs/packages.log
  mapfile -t missing < <(missing_packages)
  # These recipes read apt's lists, for a mirror or for packages.
  [ ${#missing[@]} != 0 ] || [[ " ${outdated[*]} " =~ \ (node-image|testing-root|kernel|docker)\  ]] || return 0
  # One unreachable third-party source must not stop the setup; a package that is really missing still does.
  as_root apt-get update >"$log" 2>&1 || true
  [ ${#missing[@]} != 0 ] || return 0
  say "installing ${missing[*]}"
  as_root env DEBIAN_FRONTEND=noninteractive NEEDRESTART_SUSPEND=1 \
    apt-get install --yes --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}" >>"$log" 2>&1 ||
    { tail -n 20 "$log" >&2 && die "apt-get failed (the log is $log)"; }
}
