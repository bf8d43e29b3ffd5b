# The dashboard on GitHub Pages; see ../ci.md. Copy it to .github/workflows/, beside github-gate.yml.
on:
  push: {branches: [main]}
jobs:
  record:
    runs-on: ubuntu-latest
    permissions: {contents: write}
    steps:
      - uses: actions/checkout@v4
        with: {submodules: true}
      - uses: ./tools/crossmul
        with: {command: record, plugin: src/MyEngine.java, args: "--engines mine,vector,openblas"}
  dashboard:
    needs: record
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    concurrency: dashboard # A job that this cancels loses nothing: the next draws the whole history.
    permissions: {contents: read, pages: write, id-token: write}
    environment: github-pages
    steps:
      - uses: actions/checkout@v4
        with: {submodules: true}
      - uses: ./tools/crossmul
        with: {command: dashboard}
      - uses: actions/upload-pages-artifact@v3
        with: {path: crossmul-report, name: "pages-${{ github.run_attempt }}"}
      - uses: actions/deploy-pages@v4
        with: {artifact_name: "pages-${{ github.run_attempt }}"}
