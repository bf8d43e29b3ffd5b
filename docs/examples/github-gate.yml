on: pull_request
jobs:
  gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with: {submodules: true}
      - uses: ./tools/crossmul
        with: {plugin: src/MyEngine.java}
