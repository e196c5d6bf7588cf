name: hopspec
description: Gate a router on Segment Routing and DetNet conformance, packet by packet
branding: { icon: git-commit, color: blue }

inputs:
  target:
    description: A shipped target or a profile file. Several, one a line, run the interop matrix.
    default: reference
  suites:
    description: Suite files or folders, one a line. Empty for the shipped suites.
  runtime:
    description: containerlab, netns or memory.
    default: containerlab
  baseline:
    description: A file of accepted verdicts.
  shard:
    description: I/N runs one of N parts.
  merge:
    description: true joins the shards that earlier jobs ran for the same target, in place of a run.
    default: 'false'
  options:
    description: More options for hopspec, one a line, such as --spec=rfc8986 or --strict.
  name:
    description: Names the artifact. Needed only if a workflow tests one target twice.
  summary:
    description: false leaves out the job summary and the annotations.
    default: 'true'
  setup:
    description: false installs nothing but hopspec, on a runner that has containerlab and the images already.
    default: 'true'

outputs:
  status:
    description: 0 conforms, 1 does not, 2 bad input or a broken lab.
    value: ${{ steps.collect.outputs.status }}
  results:
    description: The folder with results.json, junit.xml, the HTML report and the captures.
    value: ${{ steps.install.outputs.results }}
  artifact:
    description: The name of the artifact that holds this folder.
    value: ${{ steps.install.outputs.artifact }}

# Inputs reach the scripts through the environment only, so no input is ever read as shell code.
runs:
  using: composite
  steps:
    - id: install
      name: Install hopspec
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action/install.sh"
      env:
        INPUT_TARGET: ${{ inputs.target }}
        INPUT_RUNTIME: ${{ inputs.runtime }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_MERGE: ${{ inputs.merge }}
        INPUT_NAME: ${{ inputs.name }}
        INPUT_SUMMARY: ${{ inputs.summary }}
        INPUT_SETUP: ${{ inputs.setup }}

    - id: cache
      name: Restore the lab tools
      if: steps.install.outputs.setup == 'true'
      uses: actions/cache/restore@v6
      with:
        path: ~/.cache/hopspec
        key: ${{ steps.install.outputs.cache-key }}

    - name: Set up the lab tools
      if: steps.install.outputs.setup == 'true'
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action/prepare.sh"
      env:
        INPUT_TARGET: ${{ inputs.target }}
        INPUT_RUNTIME: ${{ inputs.runtime }}
        INPUT_OPTIONS: ${{ inputs.options }}

    - name: Save the lab tools
      if: steps.install.outputs.setup == 'true' && steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v6
      with:
        path: ~/.cache/hopspec
        key: ${{ steps.install.outputs.cache-key }}

    - name: Fetch the shards
      if: inputs.merge == 'true'
      uses: actions/download-artifact@v8
      with:
        pattern: ${{ steps.install.outputs.artifact }}.shard-*
        path: ${{ steps.install.outputs.work }}/shards

    - name: Run hopspec
      shell: bash
      run: exec bash "$GITHUB_ACTION_PATH/scripts/action/run.sh"
      env:
        INPUT_TARGET: ${{ inputs.target }}
        INPUT_SUITES: ${{ inputs.suites }}
        INPUT_RUNTIME: ${{ inputs.runtime }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_MERGE: ${{ inputs.merge }}
        INPUT_OPTIONS: ${{ inputs.options }}
        WORK_FOLDER: ${{ steps.install.outputs.work }}

    - id: collect
      name: Collect the results
      if: always() && steps.install.outputs.work != ''
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/scripts/action/collect.sh"
      env:
        WORK_FOLDER: ${{ steps.install.outputs.work }}

    - name: Write the summary and the annotations
      if: always() && inputs.summary == 'true' && steps.collect.outputs.reported == 'true'
      shell: bash
      run: node "$GITHUB_ACTION_PATH/dist/hopspec.js" github "$RESULTS_FOLDER"
      env:
        RESULTS_FOLDER: ${{ steps.install.outputs.results }}

    - name: Upload the results
      if: always() && steps.collect.outputs.reported == 'true'
      uses: actions/upload-artifact@v7
      with:
        name: ${{ steps.install.outputs.artifact }}
        path: ${{ steps.install.outputs.results }}
        include-hidden-files: true
        overwrite: true

    - name: Give the verdict
      shell: bash
      run: exit "${STATUS:-2}"
      env:
        STATUS: ${{ steps.collect.outputs.status }}
