name: Desktop
on: [push, pull_request, workflow_dispatch]
permissions:
  contents: read
jobs:
  electron:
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
          cache: npm
      - name: Install Poppler on Linux, and let Chromium's sandbox start
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update && sudo apt-get install -y poppler-utils xvfb
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - if: runner.os == 'macOS'
        run: brew install poppler
      - if: runner.os == 'Windows'
        run: choco install poppler -y
      - run: npm ci && node node_modules/electron/install.js
      - name: Window tests in real Electron
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a -s "-screen 0 1920x1080x24"' || '' }} npx playwright test -c build/playwright.config.ts
        env:
          SOFFIT_HOST: electron
      - if: runner.os == 'Linux'
        run: npm run test:install
      - run: npm run dist
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - uses: actions/upload-artifact@v4
        with:
          name: soffit-${{ runner.os }}
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
