packages:
  - packages/*
  - examples/*
  - internal
  - columns
  - bench
  - checks
  - tooling
  - tooling/drizzle-1
  - tooling/prisma-6
  - tooling/react-18

# Lets `start` and `test` work on a fresh clone with nothing but Node.
verifyDepsBeforeRun: install
# Runs the scripts' `NAME=value command` syntax on Windows too.
shellEmulator: true
updateNotifier: false

# These ship their binaries in packages, or only download engines that nothing here runs.
ignoredBuiltDependencies:
  - "@prisma/client"
  - "@prisma/engines"
  - "@swc/core"
  - esbuild
  - prisma
