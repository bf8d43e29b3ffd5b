# A recipe for GitLab CI; see ../ci.md. Copy it to .gitlab-ci.yml.
image: maven:3-eclipse-temurin-17

variables:
  GIT_SUBMODULE_STRATEGY: normal
  GATE: --sizes 256,1024
  SWEEP: --engines mine,vector,openblas --sizes 64..2048

before_script:
  - apt-get update -qq && apt-get install -y -qq fontconfig fonts-dejavu-core
  - mvn -B -q -f tools/crossmul -Dquick -DskipTests -pl api/testkit -am install
  - mvn -B -q -DskipTests package

gate:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  script:
    - git fetch origin $CI_MERGE_REQUEST_DIFF_BASE_SHA
    - git worktree add --force base $CI_MERGE_REQUEST_DIFF_BASE_SHA
    - mvn -B -q -DskipTests -f base package
    - tools/crossmul/crossmul gate base/target/my-engine.jar target/my-engine.jar $GATE
  artifacts:
    when: always
    paths: [crossmul-report]

sweep:
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  parallel:
    matrix:
      - SHARD: ["1", "2"]
  script:
    - tools/crossmul/crossmul compare --plugin target/my-engine.jar $SWEEP --shard $SHARD/2 --out shards/$SHARD
  artifacts:
    when: always
    paths: [shards]
    reports: {junit: "shards/*/junit.xml"}

pages:
  stage: deploy
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
      when: always
  resource_group: dashboard
  cache: {key: crossmul-history, paths: [history]}
  script:
    - tools/crossmul/crossmul report shards/* --history history --out public
  artifacts:
    paths: [public]
