# Checks every example, builds the site, and keeps it as an artifact to deploy.
# GitHub reads this file only from .github/workflows at the root of the repository.
name: Course

on: [push, pull_request]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 26
          cache: npm
      - run: npm ci
      - run: npx --no return-this check
      - run: npx --no return-this build
      - uses: actions/upload-artifact@v4
        with:
          name: site
          path: out
          include-hidden-files: true
