# Before the first run:
# 1. Set the CI/CD variable RELDOSSIER_SOURCE to what pip should install: git+https://…/reldossier.git@TAG,
#    or the path of a wheel in this repository. Merge requests cannot see a protected variable.
# 2. Check who may see the project's Pages: the internal edition holds your parts lists and field records.
default:
  image: python:3.12-bookworm
  before_script:
    - pip install "${RELDOSSIER_SOURCE:?is not set; see the top of .gitlab-ci.yml}"

variables:
  GIT_DEPTH: "0"  # a dossier's revision is the last commit that touched its inputs

review:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  script:
    - reldossier check  # --strict would also fail on a warning, or a claim that is not met
    - reldossier diff "$CI_MERGE_REQUEST_DIFF_BASE_SHA" HEAD > changes.md
    - cat changes.md
  artifacts:
    expose_as: Changes to the figures
    paths: [changes.md]

pages:
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  resource_group: pages
  cache:
    key: reldossier
    paths: [.reldossier/cache]
  script:
    - apt-get update
    - apt-get install -y --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-noto-cjk
    - reldossier build
    - mv site public
  artifacts:
    paths: [public]
