# actionlint, with which the tests check the action and the workflows.

has_actionlint() { has_programs actionlint; }
found_actionlint() { find_version actionlint 1.7.0 1.7.12 -version; }
build_actionlint() { build_go_program actionlint '' github.com/rhysd/actionlint/cmd/actionlint@v1.7.12; }
