# Publishes the site and the book to GitHub Pages after every push.
#
# Once, in the repository's settings:
#   1. Under Pages, choose "GitHub Actions" as the source.
#   2. Say where Pinakes comes from: either put its package (pinakes-VERSION.tgz) at the top of this repository,
#      or add an Actions variable PINAKES_PACKAGE that holds its git URL.
name: Publish

on:
  push:
    branches: [main, master]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - name: Install Pinakes
        env:
          PACKAGE: ${{ vars.PINAKES_PACKAGE }}
        run: |
          source="${PACKAGE:-$(find "$PWD" -maxdepth 1 -name 'pinakes-*.tgz' | sort -V | tail -n 1)}"
          npm install --prefix "$RUNNER_TEMP/pinakes" "${source:?See step 2 at the top of this workflow}"
      - name: Build
        run: '"$RUNNER_TEMP/pinakes/node_modules/.bin/pinakes" build . --out _site'
      - uses: actions/upload-pages-artifact@v4
        with:
          path: _site
      - id: deploy
        uses: actions/deploy-pages@v4
