name: Test

# Pushes to main and releases run this too, before they publish anything.
on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # ./run installs its own tools here, at the versions that the formatters are kept to.
    container:
      image: debian:12
      options: --init --ipc=host
    timeout-minutes: 90
    steps:
      - run: apt-get update && apt-get install -y git ca-certificates
      - uses: actions/checkout@v7
      - run: git config --system --add safe.directory "$GITHUB_WORKSPACE"
      - run: ./run test
        env:
          # Firefox refuses to start in a home folder that belongs to another user.
          HOME: /root
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: test-results
          path: web/test-results
          if-no-files-found: ignore
