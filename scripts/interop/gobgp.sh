# GoBGP's daemon and its client.

has_gobgp() { has_programs gobgp gobgpd; }
found_gobgp() { find_version gobgp 4.0.0 4.9.0 --version && find_version gobgpd 4.0.0 4.9.0 --version; }
build_gobgp() { build_go_program gobgp '' github.com/osrg/gobgp/v4/cmd/{gobgp,gobgpd}@v4.9.0; }
