name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      image: debian:12 # has FreeCAD 0.20.2
      options: --privileged # the chroot with FreeCAD 1.0 mounts /proc and /dev
    steps:
      - run: apt-get update -qq && apt-get install -y -qq git ca-certificates python3
      - uses: actions/checkout@v4
      - run: bash .ci/run
