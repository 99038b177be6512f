openapi: 3.1.0
info:
  title: Highball
  version: "1"
  description: The HTTP API of a trainer for CTC dispatchers. docs/api.md tells how the routes go together.
  license: { name: MIT, identifier: MIT }
servers:
  - url: /
security:
  - bearer: []

paths:
  /healthz:
    get:
      operationId: getHealth
      summary: Ask whether the server is ready
      security: []
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status: { const: ok }
        default: { $ref: "#/components/responses/Refusal" }

  /metrics:
    get:
      operationId: getMetrics
      summary: Read the metrics, for Prometheus
      description: Needs the key.
      responses:
        "200":
          description: OK
          content: { text/plain: {} }
        default: { $ref: "#/components/responses/Refusal" }

  /api/openapi.yaml:
    get:
      operationId: getDescription
      summary: Read this file
      security: []
      responses:
        "200":
          description: OK
          content: { application/yaml: {} }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts:
    post:
      operationId: createShift
      summary: Make a shift, which starts paused
      description: Needs the key.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                scenario: { type: string, description: "A scenario's id. Give this or a territory." }
                territory: { type: string, description: "A territory's id, for an empty railroad." }
                seed: { type: integer, default: 1 }
                lamps: { type: string, description: "dark or conventional.", default: dark }
                start: { type: string, description: "A time of day, such as 14:30." }
                allow: { $ref: "#/components/schemas/Allowance" }
                trainee: { type: string }
                automatic: { type: boolean, default: false }
                practice: { type: boolean, default: false }
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                type: object
                required: [id, seats]
                properties:
                  id: { type: string }
                  seats:
                    type: object
                    description: Tokens, shown only this once.
                    required: [instructor, dispatcher, observer]
                    properties:
                      instructor: { type: string }
                      dispatcher: { type: string }
                      observer: { type: string }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    get:
      operationId: getShift
      summary: Read the clock
      description: Needs a seat.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [id, seat, time, seconds, paused, speed, ended]
                properties:
                  id: { type: string }
                  seat: { $ref: "#/components/schemas/Seat" }
                  time: { $ref: "#/components/schemas/Time" }
                  seconds: { $ref: "#/components/schemas/Seconds" }
                  paused: { type: boolean }
                  speed: { type: integer }
                  ended: { type: string, description: "The reason, or empty." }
                  continued_in: { type: string, description: "The shift that goes on from this one, if it cannot go on itself." }
                  note: { type: string, description: "Which moment a branch begins at, if it is not the one that was wanted." }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}/commands:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    post:
      operationId: giveCommand
      summary: Give a command, which is answered once it is on disk
      description: Needs a seat.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Command" }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [seq]
                properties:
                  seq: { type: integer, description: "0 for a question." }
                  reply: { type: string }
        default: { $ref: "#/components/responses/Refusal" }
    get:
      operationId: getCommands
      summary: Read the record of commands
      description: Needs the instructor's seat.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [seq, time, seat, command]
                  properties:
                    seq: { type: integer }
                    time: { $ref: "#/components/schemas/Time" }
                    seat: { $ref: "#/components/schemas/Seat" }
                    command: { type: string }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}/os:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    get:
      operationId: getOS
      summary: Read the OS records, in time order
      description: Needs a seat.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [train, control_point, direction, track, entered, left]
                  properties:
                    train: { type: string }
                    control_point: { type: string }
                    direction: { enum: [east, west] }
                    track: { type: string }
                    entered: { $ref: "#/components/schemas/Time" }
                    left: { type: [string, "null"], description: "Null while the train is there." }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}/complete:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    get:
      operationId: completeCommand
      summary: List the ways to go on with a command
      description: Needs a seat.
      parameters:
        - { name: line, in: query, schema: { type: string } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [line, help]
                  properties:
                    line: { type: string }
                    help: { type: string }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}/truth:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    get:
      operationId: getTruth
      summary: Read all that the console shows
      description: Needs the instructor's seat.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [time, seconds, paused, speed, railroad, cues, calls, parties, orders, breaches, bookmarks, desks, allowed, delay]
                properties:
                  time: { $ref: "#/components/schemas/Time" }
                  seconds: { $ref: "#/components/schemas/Seconds" }
                  paused: { type: boolean }
                  speed: { type: integer }
                  railroad: { $ref: "#/components/schemas/Railroad" }
                  cues:
                    type: array
                    items:
                      type: object
                      required: [number, when, command]
                      properties:
                        number: { type: integer }
                        when: { type: string }
                        command: { type: string }
                  missed_cues:
                    type: array
                    description: The latest cues that were refused or dropped.
                    items:
                      type: object
                      required: [number, at, command, reason]
                      properties:
                        number: { type: integer }
                        at: { $ref: "#/components/schemas/Seconds" }
                        command: { type: string }
                        reason: { type: string }
                  calls:
                    type: array
                    items:
                      type: object
                      required: [party, who, text, since, desk, answers]
                      properties:
                        party: { type: string }
                        who: { type: string }
                        text: { type: string }
                        since: { $ref: "#/components/schemas/Seconds" }
                        desk: { $ref: "#/components/schemas/Seat" }
                        answers: { type: array, items: { $ref: "#/components/schemas/Answer" } }
                  parties:
                    type: array
                    items:
                      type: object
                      required: [party, who, answers]
                      properties:
                        party: { type: string }
                        who: { type: string }
                        answers: { type: array, items: { $ref: "#/components/schemas/Answer" } }
                        desks: { type: array, items: { $ref: "#/components/schemas/Seat" }, description: "Who may ring him. If it is left out, any dispatcher may." }
                  orders: { type: array, items: { type: string } }
                  breaches:
                    type: array
                    items:
                      type: object
                      required: [at, rule, what, right, fatal]
                      properties:
                        at: { $ref: "#/components/schemas/Seconds" }
                        rule: { type: string }
                        what: { type: string }
                        right: { type: string }
                        fatal: { type: boolean }
                        seat: { type: string, description: "The seat that answers for it." }
                  bookmarks:
                    type: array
                    items:
                      type: object
                      required: [at, text]
                      properties:
                        at: { $ref: "#/components/schemas/Seconds" }
                        text: { type: string }
                  desks:
                    type: array
                    items:
                      type: object
                      required: [seat, stations, columns]
                      properties:
                        seat: { $ref: "#/components/schemas/Seat" }
                        stations: { type: array, items: { type: string } }
                        columns: { type: array, items: { type: string } }
                        interlockings: { type: array, items: { type: string }, description: "The terminals whose own machines it works." }
                        tracks: { type: array, items: { type: string }, description: "Those that it may name." }
                        lenders: { type: array, items: { $ref: "#/components/schemas/Seat" }, description: "Who may still take back what they handed to it." }
                  allowed: { $ref: "#/components/schemas/Allowance" }
                  delay: { type: integer }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}/seats:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    post:
      operationId: giveSeat
      summary: Make another token for a seat
      description: Needs the instructor's seat.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NamedSeat" }
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                type: object
                required: [token, link]
                properties:
                  token: { type: string }
                  link: { $ref: "#/components/schemas/Link" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}/seats/revoke:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    post:
      operationId: revokeSeat
      summary: End a seat's tokens and sockets, here and in related branches
      description: Needs the key.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/NamedSeat" }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [revoked, shifts, tokens]
                properties:
                  revoked: { $ref: "#/components/schemas/Seat" }
                  tokens: { type: integer, description: "How many were ended. It is 0 if nobody had the seat." }
                  shifts: { type: array, items: { type: string } }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}/branches:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    post:
      operationId: branchShift
      summary: Make a shift that begins as this one stood
      description: Needs the instructor's seat, or in practice a dispatcher's.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [seconds]
              properties:
                seconds: { $ref: "#/components/schemas/Seconds" }
                seq: { type: integer, description: "The last command of that second to keep." }
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                type: object
                required: [id, link, seconds]
                properties:
                  id: { type: string }
                  link: { $ref: "#/components/schemas/Link" }
                  seconds: { $ref: "#/components/schemas/Seconds" }
                  note: { type: string, description: "Which moment was used, if it is not the one that was asked for." }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}/scenarios:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    post:
      operationId: saveShiftAsScenario
      summary: Save the shift's trains and the instructor's commands as a scenario
      description: Needs the instructor's seat.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [id, name]
              properties:
                id: { type: string }
                name: { type: string }
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                type: object
                required: [id, name, link]
                properties:
                  id: { type: string }
                  name: { type: string }
                  link: { $ref: "#/components/schemas/Link" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}/replay:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    get:
      operationId: getMoment
      summary: Read one moment of the record
      description: Needs a reviewer.
      parameters:
        - { name: at, in: query, schema: { $ref: "#/components/schemas/Seconds" } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [at, until, previous, next, seq, face, tags, railroad, commands, talk, calls, failures, authorities]
                properties:
                  at: { $ref: "#/components/schemas/Seconds" }
                  until: { $ref: "#/components/schemas/Seconds" }
                  previous: { $ref: "#/components/schemas/Seconds" }
                  next: { $ref: "#/components/schemas/Seconds" }
                  seq: { type: integer }
                  place: { type: integer, description: "Feet from the west end." }
                  face: { type: object, additionalProperties: { type: string } }
                  tags:
                    type: array
                    items:
                      type: object
                      required: [train, label, class, direction, track]
                      properties:
                        train: { type: string }
                        label: { type: string }
                        class: { type: string }
                        direction: { type: string }
                        track: { type: string }
                  railroad: { $ref: "#/components/schemas/Railroad" }
                  commands: { $ref: "#/components/schemas/Entries" }
                  talk: { $ref: "#/components/schemas/Entries" }
                  calls: { $ref: "#/components/schemas/Entries" }
                  failures: { $ref: "#/components/schemas/Entries" }
                  authorities: { $ref: "#/components/schemas/Entries" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}/review-graph:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    get:
      operationId: drawGraph
      summary: Draw the train graph
      description: Needs a reviewer.
      parameters:
        - { $ref: "#/components/parameters/w" }
        - { $ref: "#/components/parameters/h" }
        - { $ref: "#/components/parameters/from" }
        - { $ref: "#/components/parameters/to" }
        - { $ref: "#/components/parameters/left" }
        - { $ref: "#/components/parameters/right" }
      responses:
        "200":
          description: OK
          content: { image/svg+xml: {} }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}/review-pens:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    get:
      operationId: drawPens
      summary: Draw the pen record
      description: Needs a reviewer.
      parameters:
        - { $ref: "#/components/parameters/w" }
        - { $ref: "#/components/parameters/h" }
        - { $ref: "#/components/parameters/from" }
        - { $ref: "#/components/parameters/to" }
        - { $ref: "#/components/parameters/left" }
        - { $ref: "#/components/parameters/right" }
      responses:
        "200":
          description: OK
          content: { image/svg+xml: {} }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}/delete:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    post:
      operationId: deleteShift
      summary: Delete a shift for good
      description: Needs the key.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [confirm]
              properties:
                confirm: { type: string, description: "The shift's id." }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Deleted" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/shifts/{id}/ws:
    parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
    get:
      operationId: openSocket
      summary: Open the socket, whose messages are in docs/socket.md
      description: Needs a seat.
      responses:
        "101":
          description: Switching Protocols
        default: { $ref: "#/components/responses/Refusal" }

  /api/classes:
    post:
      operationId: createClass
      summary: Start a class
      description: Needs the key.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name: { type: string }
                scenario: { type: string, description: "A scenario's id. Give this or a territory." }
                territory: { type: string, description: "A territory's id, for an empty railroad." }
                seed: { type: integer, default: 1 }
                lamps: { type: string, description: "dark or conventional.", default: dark }
                start: { type: string, description: "A time of day, such as 14:30." }
                allow: { $ref: "#/components/schemas/Allowance" }
                minutes: { type: integer, minimum: 0, maximum: 10080, default: 120, description: "How long the code works." }
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Class" }
        default: { $ref: "#/components/responses/Refusal" }
    get:
      operationId: getClasses
      summary: List the classes, newest first
      description: Needs the key.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Class" } }
        default: { $ref: "#/components/responses/Refusal" }

  /api/classes/{class}:
    parameters: [{ name: class, in: path, required: true, schema: { type: string } }]
    get:
      operationId: getClass
      summary: Read a class, with its shifts
      description: Needs the key.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Class" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/classes/{class}/code:
    parameters: [{ name: class, in: path, required: true, schema: { type: string } }]
    post:
      operationId: replaceCode
      summary: Replace the join code
      description: Needs the key.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                minutes: { type: integer, minimum: 0, maximum: 10080, default: 120, description: "How long the code works." }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Class" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/classes/{class}/commands:
    parameters: [{ name: class, in: path, required: true, schema: { type: string } }]
    post:
      operationId: commandClass
      summary: Give a command to the class's shifts
      description: Needs the key.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [command]
              properties:
                command: { type: string }
                shifts: { type: array, items: { type: string } }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [id, trainee]
                  properties:
                    id: { type: string }
                    trainee: { type: string }
                    seq: { type: integer }
                    reply: { type: string }
                    error: { type: string }
        default: { $ref: "#/components/responses/Refusal" }

  /api/join:
    post:
      operationId: joinClass
      summary: Join a class by its code
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [code, name]
              properties:
                code: { type: string }
                name: { type: string }
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                type: object
                required: [id, token, link]
                properties:
                  id: { type: string }
                  token: { type: string }
                  link: { $ref: "#/components/schemas/Link" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/territories:
    get:
      operationId: getTerritories
      summary: List the territories, the built-in ones first
      description: Needs the key.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [id, name, railroad, saved]
                  properties:
                    id: { type: string }
                    name: { type: string }
                    railroad: { type: string }
                    saved: { type: boolean }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      operationId: addTerritory
      summary: Save a new territory
      description: Needs the key.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/File" }
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SavedFile" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/territories/{territory}:
    parameters: [{ name: territory, in: path, required: true, schema: { type: string } }]
    get:
      operationId: getTerritory
      summary: Read a territory's file
      description: Needs the key.
      responses:
        "200":
          description: OK
          content: { application/yaml: {} }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      operationId: replaceTerritory
      summary: Replace a saved territory
      description: Needs the key.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/File" }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SavedFile" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/territories/{territory}/delete:
    parameters: [{ name: territory, in: path, required: true, schema: { type: string } }]
    post:
      operationId: deleteTerritory
      summary: Delete a saved territory
      description: Needs the key.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Deleted" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/scenarios:
    get:
      operationId: getScenarios
      summary: List the scenarios, the built-in ones first
      description: Needs the key.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [id, name, territory, about, saved]
                  properties:
                    id: { type: string }
                    name: { type: string }
                    territory: { type: string }
                    about: { type: string }
                    saved: { type: boolean }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      operationId: addScenario
      summary: Save a new scenario
      description: Needs the key.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/File" }
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SavedFile" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/scenarios/{scenario}:
    parameters: [{ name: scenario, in: path, required: true, schema: { type: string } }]
    get:
      operationId: getScenario
      summary: Read a scenario's file
      description: Needs the key, or the instructor's seat that saved it.
      responses:
        "200":
          description: OK
          content: { application/yaml: {} }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      operationId: replaceScenario
      summary: Replace a saved scenario
      description: Needs the key.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/File" }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/SavedFile" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/scenarios/{scenario}/delete:
    parameters: [{ name: scenario, in: path, required: true, schema: { type: string } }]
    post:
      operationId: deleteScenario
      summary: Delete a saved scenario
      description: Needs the key.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Deleted" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/drafts/territory:
    post:
      operationId: checkTerritory
      summary: Check a territory, and save nothing
      description: Needs the key.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                text: { type: string }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Draft" }
        default: { $ref: "#/components/responses/Refusal" }

  /api/drafts/scenario:
    post:
      operationId: checkScenario
      summary: Edit and check a scenario, and save nothing
      description: Needs the key.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                text: { type: string }
                edits:
                  type: array
                  items:
                    type: object
                    required: [path]
                    properties:
                      path: { type: array, items: { type: string } }
                      text: { type: string }
                      items: { type: array, items: { type: string } }
                      pairs: { type: array, items: { type: array, items: { type: string } } }
                      remove: { type: boolean }
                      was: { type: string, description: "The id that a train had, if the edit gives it another. Whatever names the train follows." }
                known: { type: string, description: "The territory whose choices need not be sent again." }
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Draft" }
        default: { $ref: "#/components/responses/Refusal" }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer, description: "A seat's token, or the instructor's key." }
  responses:
    Refusal:
      description: The request was refused, and has changed nothing.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Error" }
  parameters:
    w: { name: w, in: query, schema: { type: integer, description: "Pixels." } }
    h: { name: h, in: query, schema: { type: integer, description: "Pixels." } }
    from: { name: from, in: query, schema: { $ref: "#/components/schemas/Seconds" } }
    to: { name: to, in: query, schema: { $ref: "#/components/schemas/Seconds" } }
    left: { name: left, in: query, schema: { type: number, minimum: 0, maximum: 1, description: "A fraction of the way across." } }
    right: { name: right, in: query, schema: { type: number, minimum: 0, maximum: 1, description: "A fraction of the way across." } }
  schemas:
    Error:
      type: object
      required: [error]
      properties:
        error: { type: string, description: "A sentence." }
    Time: { type: string, pattern: "^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d$", description: "Railroad time, with no zone." }
    Seconds: { type: integer, description: "Seconds from the start of the shift." }
    Seat: { type: string, pattern: "^(instructor|observer|automatic|dispatcher(-[2-9])?)$" }
    Link: { type: string, description: "A path on the server." }
    Allowance:
      type: object
      description: What dispatchers may do besides dispatch.
      properties:
        why: { type: boolean }
        clock: { type: boolean }
        hand: { type: boolean, description: "To hand stations over. Left out, it is true for a shift and false for a class. Practice always has it." }
    Command:
      type: object
      required: [command]
      properties:
        command: { type: string, examples: [code 52] }
    NamedSeat:
      type: object
      required: [seat]
      properties:
        seat: { $ref: "#/components/schemas/Seat" }
    Answer:
      type: object
      required: [label, command]
      properties:
        label: { type: string }
        command: { type: string }
        desk: { $ref: "#/components/schemas/Seat" }
    Entries:
      type: array
      items:
        type: object
        required: [at, who, text]
        properties:
          at: { $ref: "#/components/schemas/Seconds" }
          who: { type: string }
          text: { type: string }
    Railroad: { type: object, description: "The field as it truly is, as the console draws it." }
    Class:
      type: object
      required: [id, name, title, scenario, seed, lamps, allow, code, open, expires, created, trainees, link]
      properties:
        id: { type: string }
        name: { type: string }
        title: { type: string }
        scenario: { type: string }
        seed: { type: integer }
        lamps: { type: string }
        allow: { $ref: "#/components/schemas/Allowance" }
        code: { type: string }
        open: { type: boolean }
        expires: { type: string, format: date-time }
        created: { type: string, format: date-time }
        trainees: { type: integer }
        link: { $ref: "#/components/schemas/Link" }
        shifts: { type: array, items: { $ref: "#/components/schemas/ClassShift" } }
    ClassShift:
      type: object
      required: [id, trainee, parent, latest, time, seconds, paused, speed, ended, connected, delay, calls, longest_wait, faults, breaches, last_breach]
      properties:
        id: { type: string }
        trainee: { type: string }
        parent: { type: string, description: "The shift that it was branched from, or empty." }
        latest: { type: boolean }
        time: { $ref: "#/components/schemas/Time" }
        seconds: { $ref: "#/components/schemas/Seconds" }
        paused: { type: boolean }
        speed: { type: integer }
        ended: { type: string, description: "The reason, or empty." }
        connected: { type: array, items: { $ref: "#/components/schemas/Seat" } }
        delay: { type: integer }
        calls: { type: integer }
        longest_wait: { type: integer }
        faults: { type: integer }
        breaches: { type: integer }
        last_breach: { type: string }
        handed_over: { type: array, items: { type: string }, description: "A sentence for each other desk that has a part of the railroad." }
    File:
      type: object
      required: [text]
      properties:
        text: { type: string, description: "YAML." }
        revision: { type: string, description: "If given, it must be the latest." }
    SavedFile:
      type: object
      required: [id, revision, link]
      properties:
        id: { type: string }
        revision: { type: string }
        link: { $ref: "#/components/schemas/Link" }
        followed: { type: array, items: { type: string }, description: "The names of the scenarios that were given a territory's new names." }
    Deleted:
      type: object
      required: [deleted]
      properties:
        deleted: { type: string }
    Draft:
      type: object
      required: [text, remarks]
      properties:
        text: { type: string }
        remarks:
          type: array
          items:
            type: object
            required: [line, warning, text]
            properties:
              line: { type: integer }
              warning: { type: boolean }
              text: { type: string }
        outline: { type: object, description: "The file's keys and items, each with its line." }
        machine: { type: string, description: "A territory's machine, as SVG." }
        choices: { type: object, description: "What a scenario's forms may offer." }
