version: "2"

run:
  tests: true

linters:
  default: standard
  enable:
    - bidichk
    - bodyclose
    - contextcheck
    - copyloopvar
    - depguard
    - durationcheck
    - errname
    - errorlint
    - exhaustive
    - forbidigo
    - gochecknoinits
    - gocognit
    - gocritic
    - gosec
    - intrange
    - misspell
    - modernize
    - nilerr
    - noctx
    - nolintlint
    - predeclared
    - revive
    - rowserrcheck
    - sloglint
    - sqlclosecheck
    - thelper
    - unconvert
    - unparam
    - usestdlibvars
    - usetesting
    - wastedassign

  settings:
    depguard:
      rules:
        pure-core:
          files: ["**/field/**", "**/panel/**", "**/training/**", "**/internal/chance/**", "**/internal/yamlfile/**", "**/internal/typed/**", "**/internal/event/**", "**/internal/locking/**", "**/internal/playback/**", "**/internal/refusal/**", "!$test"]
          deny:
            - { pkg: os, desc: the core does no I/O; take bytes from the caller }
            - { pkg: net, desc: the core does no I/O }
            - { pkg: syscall, desc: the core does no I/O }
            - { pkg: database/sql, desc: the core does no I/O; the store saves what it records }
            - { pkg: log, desc: the core does no I/O; return an error or record an event }
            - { pkg: sync, desc: the core has no goroutines and no shared state }
            - { pkg: runtime, desc: the core comes out the same on every machine }
            - { pkg: unsafe, desc: the core comes out the same on every machine }
            - { pkg: crypto/rand, desc: chance in the core comes from a seeded stream }
            - { pkg: math/rand$, desc: chance in the core comes from a seeded stream }
        core-below-server:
          files: ["**/field/**", "**/panel/**", "**/training/**", "**/internal/chance/**", "**/internal/yamlfile/**", "**/internal/typed/**", "**/internal/event/**", "**/internal/locking/**", "**/internal/playback/**", "**/internal/refusal/**"]
          deny:
            - { pkg: github.com/highball/highball/web, desc: the core knows nothing of the server }
            - { pkg: github.com/highball/highball/store, desc: the core knows nothing of storage }
            - { pkg: github.com/highball/highball/migrations, desc: the core knows nothing of storage }
        field:
          files: ["**/field/**", "!$test"]
          deny:
            - { pkg: github.com/highball/highball/panel, desc: the field hears from the office only by the code line }
            - { pkg: github.com/highball/highball/training, desc: a shift owns its field and not the other way }
        field-rooms:
          files: ["**/field/internal/**"]
          deny:
            - { pkg: github.com/highball/highball/field$, desc: a room never imports its parent }
        field-rig:
          files: ["**/field/**", "!$test"]
          deny:
            - { pkg: github.com/highball/highball/field/internal/rig, desc: the rig is for tests }
        field-machinery:
          files: ["**/field/internal/interlocking/**", "**/field/internal/codeline/**", "**/field/internal/train/**", "**/field/internal/telephone/**", "**/field/internal/failure/**", "!$test"]
          deny:
            - { pkg: github.com/highball/highball/field/internal/crew, desc: the machinery knows nothing of people }
            - { pkg: github.com/highball/highball/field/internal/handthrown, desc: the machinery knows nothing of people }
            - { pkg: github.com/highball/highball/field/internal/spur, desc: the machinery knows nothing of people }
            - { pkg: github.com/highball/highball/field/internal/maintenance, desc: the machinery knows nothing of people }
            - { pkg: github.com/highball/highball/field/internal/foreign, desc: the machinery knows nothing of people }
            - { pkg: github.com/highball/highball/field/internal/accident, desc: the machinery knows nothing of people }
        field-watchers:
          files: ["**/field/internal/interlocking/**", "**/field/internal/codeline/**", "**/field/internal/train/**", "**/field/internal/telephone/**", "**/field/internal/failure/**", "**/field/internal/crew/**", "**/field/internal/handthrown/**", "**/field/internal/spur/**", "**/field/internal/maintenance/**", "**/field/internal/foreign/**", "**/field/internal/accident/**", "!$test"]
          deny:
            - { pkg: github.com/highball/highball/field/internal/activity, desc: nothing depends on what only watches }
            - { pkg: github.com/highball/highball/field/internal/recorder, desc: nothing depends on what only watches }
            - { pkg: github.com/highball/highball/field/internal/meet, desc: nothing depends on what only watches }
            - { pkg: github.com/highball/highball/field/internal/excuse, desc: nothing depends on what only watches }
            - { pkg: github.com/highball/highball/field/internal/monitor, desc: nothing depends on what only watches }
        panel:
          files: ["**/panel/**", "!$test"]
          deny:
            - { pkg: github.com/highball/highball/field$, desc: the office knows only what the code line tells it }
            - { pkg: github.com/highball/highball/training, desc: a shift owns its panel and not the other way }
        commands-and-facts:
          files: ["**/training/internal/levers/**", "**/training/internal/telephone/**", "**/training/internal/failure/**", "**/training/internal/fact/**", "**/training/internal/move/**", "**/training/internal/lining/**", "!$test"]
          deny:
            - { pkg: github.com/highball/highball/training$, desc: a room never imports its parent }
            - { pkg: github.com/highball/highball/training/internal/coach, desc: nothing depends on who is being taught }
            - { pkg: github.com/highball/highball/training/internal/briefing, desc: nothing depends on who is being taught }
        guides:
          files: ["**/training/internal/coach/**", "**/training/internal/briefing/**"]
          deny:
            - { pkg: github.com/highball/highball/training$, desc: a room never imports its parent }
            - { pkg: github.com/highball/highball/training/internal/levers, desc: a guide gives advice and leaves the machine to the trainee }
        test-rig:
          files: ["$all", "!$test"]
          deny:
            - { pkg: github.com/highball/highball/training/internal/rig, desc: it is for tests only }
        automatic-dispatcher:
          files: ["**/training/internal/auto/**", "!$test"]
          deny:
            - { pkg: github.com/highball/highball/field$, desc: he knows only the panel and the telephone }
            - { pkg: github.com/highball/highball/training$, desc: he acts only by a dispatcher's commands }
        traffic-rooms:
          files: ["**/training/internal/scenario/**", "**/training/internal/tower/**", "**/training/internal/lineup/**", "**/training/internal/cue/**", "**/training/internal/rehearsal/**"]
          deny:
            - { pkg: github.com/highball/highball/training$, desc: a room never imports its parent }
        below-the-line-up:
          files: ["**/training/internal/scenario/**", "**/training/internal/tower/**"]
          deny:
            - { pkg: github.com/highball/highball/training/internal/lineup, desc: the line-up is built on the scenario and the towers }
        below-the-cues:
          files: ["**/training/internal/scenario/**", "**/training/internal/tower/**", "**/training/internal/lineup/**"]
          deny:
            - { pkg: github.com/highball/highball/training/internal/cue, desc: the cues follow the trains and not the other way }
        below-the-rehearsal:
          files: ["**/training/internal/scenario/**", "**/training/internal/tower/**", "**/training/internal/lineup/**", "**/training/internal/cue/**"]
          deny:
            - { pkg: github.com/highball/highball/training/internal/rehearsal, desc: a rehearsal only watches }
        rulebook-and-desks:
          files: ["**/training/internal/record/**", "**/training/internal/rulebook/**", "**/training/internal/desks/**", "!$test"]
          list-mode: lax
          allow: [github.com/highball/highball/training/internal/record, github.com/highball/highball/training/internal/language]
          deny:
            - { pkg: github.com/highball/highball/training, desc: these rooms know the shift and its other rooms only through their own interfaces }
        shared-leaves:
          files: ["**/internal/event/**", "**/internal/locking/**", "**/internal/playback/**", "**/internal/refusal/**", "!$test"]
          list-mode: strict
          allow: [$gostd, github.com/highball/highball/field/unit, github.com/highball/highball/internal/locking]
        store:
          files: ["**/store/**", "**/migrations/**"]
          deny:
            - { pkg: github.com/highball/highball/web, desc: the store knows nothing of the server }
        only-the-store-has-sql:
          files: ["$all", "!**/store/**", "!$test"]
          deny:
            - { pkg: modernc.org/sqlite, desc: go through package store }
            - { pkg: github.com/highball/highball/migrations, desc: go through package store }
        # A room imports neither package web nor a room that only serves routes. The review borrows a drawing from the console.
        web-rooms:
          list-mode: lax
          files: ["**/web/internal/**", "!$test"]
          allow:
            - github.com/highball/highball/web/internal/access
            - github.com/highball/highball/web/internal/catalog
            - github.com/highball/highball/web/internal/console
            - github.com/highball/highball/web/internal/limit
            - github.com/highball/highball/web/internal/live
            - github.com/highball/highball/web/internal/newshift
            - github.com/highball/highball/web/internal/pages
            - github.com/highball/highball/web/internal/reply
          deny:
            - { pkg: github.com/highball/highball/web, desc: "take an interface for what you need of that room, and let web/server.go join them" }
        # The rooms that others build on know nothing of those others.
        web-shared-rooms:
          list-mode: lax
          files: ["**/web/internal/access/**", "**/web/internal/catalog/**", "**/web/internal/metrics/**", "**/web/internal/newshift/**", "!$test"]
          allow:
            - github.com/highball/highball/web/internal/access
            - github.com/highball/highball/web/internal/catalog
            - github.com/highball/highball/web/internal/limit
            - github.com/highball/highball/web/internal/pages
            - github.com/highball/highball/web/internal/reply
          deny:
            - { pkg: github.com/highball/highball/web, desc: "take an interface for what you need of that room, and let web/server.go join them" }
        # These are below every other room.
        web-lowest-rooms:
          list-mode: lax
          files: ["**/web/internal/limit/**", "**/web/internal/live/**", "**/web/internal/pages/**", "**/web/internal/reply/**", "!$test"]
          allow:
            - github.com/highball/highball/web/internal/pages
          deny:
            - { pkg: github.com/highball/highball/web, desc: "take an interface for what you need of that room, and let web/server.go join them" }
        one-socket:
          files: ["$all", "!**/web/internal/socket/**", "!$test"]
          deny:
            - { pkg: nhooyr.io/websocket, desc: the websocket library stays in web/internal/socket }
    errcheck:
      check-type-assertions: true
    exhaustive:
      default-signifies-exhaustive: true
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^time\.(Now|Since|Until|Sleep|After|AfterFunc|Tick|NewTimer|NewTicker|Local)$
          msg: the core has no wall clock
        - pattern: ^rand\.(N|Int|Int32|Int64|IntN|Int32N|Int64N|Uint|Uint32|Uint64|UintN|Uint32N|Uint64N|Float32|Float64|ExpFloat64|NormFloat64|Perm|Shuffle)$
          msg: chance in the core comes from a seeded stream
        - pattern: ^(fmt\.Print(f|ln)?|print|println)$
          msg: the core does no I/O
    gocognit:
      min-complexity: 30
    gosec:
      excludes:
        - G104 # errcheck does this.
        - G115 # Indexes and measures are small named integers, converted everywhere.
        - G304 # Opening the file that the user named is the command line's job.
    misspell:
      locale: US
    nolintlint:
      require-explanation: true
      require-specific: true

  exclusions:
    generated: strict
    presets:
      - std-error-handling
    rules:
      - linters: [forbidigo]
        path-except: ^(field|panel|training|internal/chance|internal/yamlfile|internal/event|internal/locking|internal/playback|internal/refusal)/
      - linters: [forbidigo]
        path: _test\.go$
      # A templ component is a closure that gets its context when it is rendered, not when it is made.
      - linters: [contextcheck]
        path: ^web/
        text: '^Function `.*\$\d+` should pass the context parameter'
      # The library has since been renamed, and marks all of itself as deprecated.
      - linters: [staticcheck]
        text: "SA1019: .*coder/websocket"

formatters:
  enable:
    - gofmt
    - goimports
  settings:
    goimports:
      local-prefixes:
        - github.com/highball/highball

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
