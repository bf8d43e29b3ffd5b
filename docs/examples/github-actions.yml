# A recipe for GitHub Actions; see ../ci.md. Copy it to .github/workflows/crossmul.yml.
name: crossmul
on:
  pull_request:
  push:
    branches: [main]

env:
  GATE: --sizes 256,1024
  SWEEP: --engines mine,vector,openblas --sizes 64..2048

jobs:
  gate:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with: {submodules: true}
      - uses: actions/checkout@v4
        with: {ref: "${{ github.base_ref }}", path: base}
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: mvn -B -q -f tools/crossmul -Dquick -DskipTests -pl api/testkit -am install
      - run: mvn -B -q -DskipTests package && mvn -B -q -DskipTests -f base package
      - run: tools/crossmul/crossmul gate base/target/my-engine.jar target/my-engine.jar $GATE
      - uses: actions/upload-artifact@v4
        if: always()
        with: {name: gate, path: crossmul-report}

  sweep:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: {shard: [1, 2]}
    env:
      SHARD: ${{ matrix.shard }}
    steps:
      - uses: actions/checkout@v4
        with: {submodules: true}
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: mvn -B -q -f tools/crossmul -Dquick -DskipTests -pl api/testkit -am install
      - run: mvn -B -q -DskipTests package
      - run: tools/crossmul/crossmul compare --plugin target/my-engine.jar $SWEEP --shard $SHARD/2 --out shards/$SHARD
      - uses: actions/upload-artifact@v4
        if: always()
        with: {name: "shard-${{ matrix.shard }}", path: shards}

  dashboard:
    needs: sweep
    if: ${{ !cancelled() && github.event_name == 'push' }}
    runs-on: ubuntu-latest
    concurrency: dashboard
    permissions: {contents: write, pages: write, id-token: write}
    environment: github-pages
    steps:
      - uses: actions/checkout@v4
        with: {submodules: true}
      - uses: actions/checkout@v4
        with: {ref: benchmarks, path: history}
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - uses: actions/download-artifact@v4
        with: {pattern: "shard-*", path: shards, merge-multiple: true}
      - run: tools/crossmul/crossmul report shards/* --history history --out site
      - working-directory: history
        run: |
          git add .
          git -c user.name=crossmul -c user.email=crossmul@example.invalid commit -m "Add a run"
          git push
      - uses: actions/upload-pages-artifact@v3
        with: {path: site}
      - uses: actions/deploy-pages@v4
