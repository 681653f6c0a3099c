name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  linux:
    runs-on: ubuntu-24.04
    # The archive needs a glibc about as new as the one it is built on, so this is the oldest supported Debian.
    container:
      image: debian:12
      options: --init --shm-size=1g
    timeout-minutes: 120
    steps:
      - name: Install what a checkout and the cache need
        run: apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates git zstd
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: |
            ~/.cache/ccache
            ~/.cache/pitchsail-*
          key: linux-${{ github.sha }}
          restore-keys: linux-
      - name: Build and test
        run: |
          git config --global --add safe.directory "$PWD"
          .ci/run
      - name: Package
        run: ./run package linux
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: build/pitchsail-*-linux.tar.xz
          if-no-files-found: error

  windows:
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      options: --init --shm-size=1g
    timeout-minutes: 180
    steps:
      - name: Install what a checkout, the cache and micromamba need
        run: apt-get update -qq && apt-get install -y -qq --no-install-recommends bzip2 ca-certificates curl git zstd
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - uses: actions/cache/restore@v4
        id: dependencies
        with:
          path: ~/.cache/pitchsail-windows
          key: windows-${{ hashFiles('packaging/fetch_sources', 'packaging/windows/dependencies', 'packaging/windows/toolchain.cmake') }}
      - name: Build and package
        run: ./run package windows
      # Before the tests, so that a failure among them does not cost another build of Qt.
      - uses: actions/cache/save@v4
        if: steps.dependencies.outputs.cache-hit != 'true'
        with:
          path: ~/.cache/pitchsail-windows
          key: ${{ steps.dependencies.outputs.cache-primary-key }}
      - name: Test under Wine
        run: |
          DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends wine wine64 libx11-dev libgl1-mesa-dri xvfb xauth \
            xdotool pulseaudio pulseaudio-utils poppler-utils librsvg2-bin ffmpeg praat python3
          # Wine refuses a home folder that is not its user's.
          chown "$(id -u)" "$HOME"
          packaging/windows/test_under_wine
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: |
            build/pitchsail-*-setup.exe
            build/pitchsail-*-windows.zip
          if-no-files-found: error

  macos:
    runs-on: macos-15
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - name: Install the libraries and fonts
        run: |
          brew update
          brew install ninja pkgconf qtbase qtsvg qtimageformats ffmpeg fftw libsndfile libsoxr libzip highway boost \
            fast_float google-benchmark
          # Its last numbered release cannot record or list devices.
          brew install --HEAD cubeb
          brew install --cask font-dejavu font-inter
      # Homebrew does not have it.
      - uses: actions/checkout@v4
        with:
          repository: emil-e/rapidcheck
          path: build-rapidcheck
      - name: Build RapidCheck
        run: |
          cmake -S build-rapidcheck -B build-rapidcheck/build -G Ninja -DCMAKE_BUILD_TYPE=Release \
            -DCMAKE_INSTALL_PREFIX="$RUNNER_TEMP/rapidcheck"
          cmake --build build-rapidcheck/build --target install
      - name: Build
        run: |
          cmake -S . --preset release -DPITCHSAIL_QT3D=OFF -DPITCHSAIL_TESTS=ON \
            -DCMAKE_PREFIX_PATH="$(brew --prefix);$RUNNER_TEMP/rapidcheck" -DPITCHSAIL_FONT_FOLDER="$HOME/Library/Fonts"
          cmake --build build --target pitchsail core_tests
      # The tests of the window need X11 and a private sound server.
      - name: Test the library
        run: build/core_tests
      - name: Package
        run: |
          cmake --install build --strip --prefix build/stage
          packaging/macos/package build/stage build
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: build/pitchsail-*-macos.dmg
          if-no-files-found: error
