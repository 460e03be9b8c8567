name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  # A called workflow sets its own time limit.
  test:
    uses: ./.github/workflows/test.yml

  package:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - run: ./run package
      - name: Check that the tag is the version in CMakeLists.txt
        run: test -f "build/package/eonlab-${GITHUB_REF_NAME#v}.html"
      - uses: actions/upload-artifact@v7
        with:
          name: packages
          path: build/package

  release:
    needs: [test, package]
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: packages
          path: packages
      - run: gh release create "$GITHUB_REF_NAME" packages/* --generate-notes --verify-tag
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
