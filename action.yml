name: Crossmul
description: Fails a pull request that makes a matrix multiplication kernel wrong or slower, and keeps its history.

inputs:
  command:
    description: >-
      gate compares the plugin with the base commit's; record times it and adds the run to the history branch;
      dashboard draws that history.
    default: gate
  plugin:
    description: What --plugin takes, such as a .java file, a .c file or a jar, as a path in the repository.
  build:
    description: A bash command that makes the plugin. The gate also runs it in a checkout of the base commit.
  args:
    description: More options for Crossmul, with white space between them.
  base:
    description: The commit or branch that the gate compares with.
    default: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha }}
  history-branch:
    description: The branch that holds the runs. The first run creates it.
    default: benchmarks
  artifact:
    description: The name under which the report is kept. Give each job of a matrix its own.
    default: crossmul-report

runs:
  using: composite
  steps:
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/distribution/action.sh"'
      env:
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_PLUGIN: ${{ inputs.plugin }}
        INPUT_BUILD: ${{ inputs.build }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_HISTORY_BRANCH: ${{ inputs.history-branch }}
    - if: ${{ !cancelled() && inputs.command != 'dashboard' }}
      uses: actions/upload-artifact@v4
      with:
        name: ${{ inputs.artifact }}
        path: crossmul-report
        if-no-files-found: ignore
        overwrite: true
