name: Desktop

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm ci
      - run: npx install-electron
      - name: Smoke test
        if: runner.os != 'Linux'
        run: npm test -- tests/e2e/electron
      - name: Smoke test under Xvfb
        if: runner.os == 'Linux'
        run: |
          # Ubuntu's AppArmor otherwise denies Chromium's sandbox its user namespace.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run npm test -- tests/e2e/electron
      - run: npm run dist
      - uses: actions/upload-artifact@v4
        with:
          name: nusselt-${{ runner.os }}
          path: dist/nusselt-*
