# This workflow has never been run.
name: build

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
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y git ca-certificates dpkg-dev file
      - uses: actions/checkout@v4
      - run: .ci/run
      - run: cpack --config build/CPackConfig.cmake -B packages
      - uses: actions/upload-artifact@v4
        with:
          name: shadelab-linux
          path: packages/shadelab*
      - uses: actions/upload-artifact@v4
        with:
          name: site
          path: build-web/site
      - if: github.event_name == 'workflow_dispatch'
        uses: actions/upload-pages-artifact@v3
        with:
          path: build-web/site

  desktop:
    needs: linux
    strategy:
      fail-fast: false
      matrix:
        preset: [windows, macos]
    runs-on: ${{ matrix.preset }}-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: site
          path: build-web/site
      - if: matrix.preset == 'windows'
        uses: ilammy/msvc-dev-cmd@v1
      - run: cmake --preset ${{ matrix.preset }} -DSHADELAB_TESTS=ON
      # These machines have no OpenGL 3.3.
      - run: cmake --build --preset ${{ matrix.preset }} --target shadelab portable_tests
      - run: ctest --test-dir build-${{ matrix.preset }} --output-on-failure -L portable
      - run: cpack --config build-${{ matrix.preset }}/CPackConfig.cmake -B packages
      - uses: actions/upload-artifact@v4
        with:
          name: shadelab-${{ matrix.preset }}
          path: packages/shadelab*

  publish-site:
    if: github.event_name == 'workflow_dispatch'
    needs: linux
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v4
