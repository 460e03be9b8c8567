name: Test on emsdk

# The newest Emscripten, where the other workflows have Debian's. It can break with no change here,
# so it also runs weekly, and publishing does not wait for it.
on:
  pull_request:
  push:
    branches: [main]
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  emsdk:
    runs-on: ubuntu-latest
    container:
      image: debian:13
      options: --init --ipc=host
    timeout-minutes: 60
    steps:
      - run: apt-get update && apt-get install -y git ca-certificates python3 xz-utils
      - uses: actions/checkout@v7
      - name: Install emsdk
        run: |
          git clone --depth 1 https://github.com/emscripten-core/emsdk /opt/emsdk
          /opt/emsdk/emsdk install latest
          /opt/emsdk/emsdk activate latest
      - name: Test the core as WebAssembly, the page and the packages
        shell: bash
        run: |
          source /opt/emsdk/emsdk_env.sh
          emcc --version
          ./run test wasm browser package
        env:
          # Firefox refuses to start in a home folder that belongs to another user.
          HOME: /root
