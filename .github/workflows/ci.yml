name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      image: debian:12
      # The Slurm test makes a network namespace, and the thread sanitizer turns off address randomisation.
      options: --privileged --init
    steps:
      - run: apt-get update && apt-get install --yes --no-install-recommends ca-certificates curl git libicu72
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: bash .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: build/package/*.nupkg

  # Set the repository variable GPU_RUNNER to the label of a Debian runner with an NVIDIA card.
  # Pull requests stay off it, since they may run anyone's code.
  gpu:
    if: vars.GPU_RUNNER != '' && github.event_name != 'pull_request'
    runs-on: ${{ vars.GPU_RUNNER }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
        env:
          DOTNET_INSTALL_DIR: ${{ runner.tool_cache }}/dotnet
      - run: dotnet tool exec powershell -- ./build.ps1 Test -RequireGpu

  windows:
    runs-on: windows-2022
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: ilammy/msvc-dev-cmd@v1
      - uses: Jimver/cuda-toolkit@v0.2.23
        with:
          cuda: 12.6.1
          method: network
          sub-packages: '["nvcc", "cudart", "thrust"]'
      - name: Install Highway's headers
        run: |
          & "$env:VCPKG_INSTALLATION_ROOT/vcpkg" install highway:x64-windows "--vcpkg-root=$env:VCPKG_INSTALLATION_ROOT"
          "CMAKE_PREFIX_PATH=$env:VCPKG_INSTALLATION_ROOT/installed/x64-windows" >> $env:GITHUB_ENV
          "CXX=cl" >> $env:GITHUB_ENV
          "CC=cl" >> $env:GITHUB_ENV
      - run: dotnet tool exec powershell -- ./build.ps1 Test -Step Xunit
      - run: dotnet tool exec powershell -- ./build.ps1 Demo
      - run: dotnet tool exec powershell -- ./build.ps1 Package
      - uses: actions/upload-artifact@v4
        with:
          name: package-windows-cuda
          path: build/package/*.nupkg
