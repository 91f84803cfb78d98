# A GitHub Actions workflow for this repository. Copy it to .github/workflows/.
name: Checks
on: [push, pull_request]

jobs:
  checks:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4

      - name: Build whydbg
        run: |
          scripts/packages build coverage
          cmake -S . -B build
          cmake --build build --parallel 4

      - name: Run the checks
        run: |
          mkdir -p results
          build/whydbg check examples/recurse/recurse.why examples/recurse/*.check \
            --junit results/junit.xml --coverage results/coverage.info \
            --record results/recordings

      - name: Make the coverage pages
        if: ${{ !cancelled() && hashFiles('results/coverage.info') }}
        run: |
          genhtml --quiet results/coverage.info --output-directory results/coverage

      # After a failure, download this and run: whydbg debug recordings/NAME.check.whyrec
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: results
          path: results
