# containerlab. Before 0.78, some failed deployments exited 0.

has_containerlab() { has_programs containerlab; }
found_containerlab() { find_version containerlab 0.78.0 0.79.0 version; }

build_containerlab() {
  local module=github.com/srl-labs/containerlab
  build_go_program containerlab "-X $module/cmd.Version=0.79.0" "$module@v0.79.0"
}
