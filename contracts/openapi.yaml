---
components:
  schemas:
    ActiveAlert:
      type: object
      properties:
        study:
          type: string
        number:
          type: integer
          format: int64
        kind:
          $ref: "#/components/schemas/AlertKind"
        severity:
          $ref: "#/components/schemas/Severity"
        peak:
          $ref: "#/components/schemas/Severity"
        title:
          type: string
        count:
          type: integer
          format: int32
        items:
          type: array
          items:
            $ref: "#/components/schemas/AlertItem"
        acknowledged:
          $ref: "#/components/schemas/AlertStep"
        assignee:
          type: string
        cleared:
          $ref: "#/components/schemas/AlertStep"
        history:
          type: array
          items:
            $ref: "#/components/schemas/AlertStep"
    Alert:
      type: object
      properties:
        id:
          type: string
        study:
          type: string
        revision:
          type: integer
          format: int64
        cause:
          $ref: "#/components/schemas/Cause"
        kind:
          type: string
        subject:
          type: string
        from:
          type: string
        to:
          type: string
        worse:
          type: boolean
        message:
          type: string
    AlertHeadline:
      type: object
      properties:
        number:
          type: integer
          format: int64
        severity:
          $ref: "#/components/schemas/Severity"
        title:
          type: string
        subject:
          type: string
        count:
          type: integer
          format: int32
        acknowledged:
          type: boolean
    AlertItem:
      type: object
      properties:
        type:
          type: string
        id:
          type: string
        name:
          type: string
        asset:
          type: string
        severity:
          $ref: "#/components/schemas/Severity"
        level:
          type: integer
          format: int32
        text:
          type: string
    AlertKind:
      type: string
      enum:
      - journey-cut
      - limit
      - event
      - life-safety
      - jump
      - target
      - isolation
      - silent
      - feed
      - behind
      - target-ahead
    AlertList:
      type: object
      properties:
        revision:
          type: integer
          format: int64
        alerts:
          type: array
          items:
            $ref: "#/components/schemas/ActiveAlert"
    AlertStep:
      type: object
      properties:
        type:
          type: string
        time:
          type: string
        by:
          type: string
        note:
          type: string
        revision:
          type: integer
          format: int64
    AnyJson: {}
    Band:
      type: object
      properties:
        from:
          type: number
          format: double
        to:
          type: number
          format: double
        colour:
          type: string
    Basis:
      type: string
      enum:
      - EQUILIBRIUM
      - ESTIMATED
      - ROUTES
      - COUNTS
      - GENERATED
      - NONE
    Cause:
      type: object
      properties:
        kind:
          type: string
        author:
          type: string
        time:
          type: string
        reason:
          type: string
        sections:
          type: array
          items:
            type: string
        subject:
          type: string
    Changes:
      type: object
      properties:
        from:
          type: integer
          format: int64
        to:
          type: integer
          format: int64
        whatIf:
          type: string
        sections:
          type: array
          items:
            type: string
        inputs:
          type: array
          items:
            $ref: "#/components/schemas/Difference"
        movements:
          type: array
          items:
            $ref: "#/components/schemas/Movement"
        crossings:
          type: array
          items:
            $ref: "#/components/schemas/Crossing"
    Chunk:
      type: object
      properties:
        key:
          type: string
        columns:
          $ref: "#/components/schemas/JsonObject"
    ClosureMap:
      type: object
      properties:
        policy:
          type: string
        links:
          type: array
          items:
            type: string
        cordon:
          type: array
          items:
            type: string
        checkpoints:
          type: array
          items:
            type: string
        detour:
          type: array
          items:
            type: string
        dailyCost:
          type: number
          format: double
        strandedTrips:
          type: number
          format: double
        isolatedJourneys:
          type: array
          items:
            type: string
        diversion:
          $ref: "#/components/schemas/Diversion"
        basis:
          $ref: "#/components/schemas/Basis"
        flowChanges:
          type: array
          items:
            $ref: "#/components/schemas/FlowChange"
    Crossing:
      type: object
      properties:
        kind:
          type: string
        subject:
          type: string
        from:
          type: string
        to:
          type: string
        worse:
          type: boolean
        message:
          type: string
    Delivery:
      type: object
      properties:
        id:
          type: integer
          format: int64
        messageId:
          type: string
        destination:
          type: string
        alert:
          type: integer
          format: int64
        type:
          type: string
        state:
          type: string
        attempts:
          type: integer
          format: int32
        answer:
          type: string
        madeAt:
          type: string
        triedAt:
          type: string
        nextAt:
          type: string
    DestinationInfo:
      type: object
      properties:
        name:
          type: string
        host:
          type: string
        format:
          $ref: "#/components/schemas/Format"
        to:
          type: array
          items:
            type: string
        severity:
          $ref: "#/components/schemas/Severity"
        disabled:
          type: boolean
        secret:
          type: string
    Detail:
      type: object
      properties:
        revision:
          type: integer
          format: int64
        name:
          type: string
        cause:
          $ref: "#/components/schemas/Cause"
        change:
          $ref: "#/components/schemas/AnyJson"
    Difference:
      type: object
      properties:
        path:
          type: string
        before:
          $ref: "#/components/schemas/AnyJson"
        after:
          $ref: "#/components/schemas/AnyJson"
    Diversion:
      type: object
      properties:
        journey:
          type: string
        from:
          type: string
        to:
          type: string
        trips:
          type: number
          format: double
        addedMinutes:
          type: number
          format: double
        usualRoute:
          type: array
          items:
            type: string
        route:
          type: array
          items:
            type: string
    Drawing:
      type: object
      properties:
        frame:
          type: string
        attribution:
          type: string
        links:
          $ref: "#/components/schemas/Lines"
        assets:
          type: array
          items:
            $ref: "#/components/schemas/Site"
        journeys:
          $ref: "#/components/schemas/Lines"
    Entry:
      type: object
      properties:
        revision:
          type: integer
          format: int64
        name:
          type: string
        cause:
          $ref: "#/components/schemas/Cause"
    Failure:
      type: object
      properties:
        study:
          type: string
        lineage:
          type: string
        revision:
          type: integer
          format: int64
        side:
          type: string
        stage:
          type: string
        cause:
          type: string
        willRetry:
          type: boolean
    File:
      type: string
      format: binary
    Files:
      type: object
    FlowChange:
      type: object
      properties:
        link:
          type: string
        addedFlow:
          type: number
          format: double
        volumeCapacityRatio:
          type: number
          format: double
        overloaded:
          type: boolean
    Format:
      type: string
      enum:
      - standard
      - slack
      - teams
    HazardLayer:
      type: object
      properties:
        key:
          type: string
        threat:
          type: string
        returnPeriod:
          type: number
          format: double
        event:
          type: string
        name:
          type: string
        unit:
          type: string
        description:
          type: string
        bounds:
          type: array
          items:
            type: number
            format: double
        legend:
          type: array
          items:
            $ref: "#/components/schemas/Band"
        tiles:
          type: string
    Info:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        role:
          type: string
        studies:
          type: array
          items:
            type: string
        madeAt:
          type: string
        revokedAt:
          type: string
        expiresAt:
          type: string
    InputItem:
      type: object
      properties:
        id:
          type: string
        own:
          $ref: "#/components/schemas/JsonObject"
        resolved:
          $ref: "#/components/schemas/JsonObject"
    InputMark:
      type: object
      properties:
        basis:
          type: string
        note:
          type: string
    InputPage:
      type: object
      properties:
        total:
          type: integer
          format: int32
        items:
          type: array
          items:
            $ref: "#/components/schemas/InputItem"
        marks:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/InputMark"
    Inputs:
      type: object
      properties:
        study:
          $ref: "#/components/schemas/JsonObject"
        network:
          type: string
        links:
          type: array
          items:
            $ref: "#/components/schemas/NamedLink"
        closedLinks:
          type: array
          items:
            type: string
        assetLinks:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
    JsonObject:
      type: object
    KeyInfo:
      type: object
      properties:
        name:
          type: string
        publicKey:
          type: string
        forReadings:
          type: boolean
    Latest:
      type: object
      properties:
        sensor:
          type: string
        time:
          type: string
        value:
          type: number
          format: double
    Limit:
      type: object
      properties:
        id:
          type: string
        above:
          type: number
          format: double
        below:
          type: number
          format: double
        threat:
          type: string
        factor:
          type: number
          format: double
        closes:
          type: boolean
    Lines:
      type: object
      properties:
        ids:
          type: array
          items:
            type: string
        names:
          type: array
          items:
            type: string
        courses:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
    Listed:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        revision:
          type: integer
          format: int64
        status:
          $ref: "#/components/schemas/Status"
    Movement:
      type: object
      properties:
        table:
          type: string
        field:
          type: string
        key:
          type: object
          additionalProperties:
            type: string
        before:
          type: number
          format: double
        after:
          type: number
          format: double
        change:
          type: number
          format: double
    NamedLink:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        kind:
          type: string
    Point:
      type: object
      properties:
        time:
          type: string
        value:
          type: number
          format: double
        min:
          type: number
          format: double
        max:
          type: number
          format: double
        count:
          type: integer
          format: int64
    Restored:
      type: object
      properties:
        studies:
          type: array
          items:
            type: string
    RiskPoint:
      type: object
      properties:
        time:
          type: string
        risk:
          type: number
          format: double
    Series:
      type: object
      properties:
        sensor:
          type: string
        unit:
          type: string
        limits:
          type: array
          items:
            $ref: "#/components/schemas/Limit"
        count:
          type: integer
          format: int64
        points:
          type: array
          items:
            $ref: "#/components/schemas/Point"
    Session:
      type: object
      properties:
        name:
          type: string
        role:
          type: string
        studies:
          type: array
          items:
            type: string
        writes:
          type: array
          items:
            type: string
        tiles:
          $ref: "#/components/schemas/Tiles"
    Severity:
      type: string
      enum:
      - info
      - warning
      - critical
    Site:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        point:
          type: array
          items:
            type: number
            format: double
        links:
          type: array
          items:
            type: integer
            format: int32
    StageProgress:
      type: object
      properties:
        study:
          type: string
        revision:
          type: integer
          format: int64
        stage:
          type: string
        task:
          type: string
        done:
          type: integer
          format: int64
        total:
          type: integer
          format: int64
        today:
          $ref: "#/components/schemas/TodaysTraffic"
    Status:
      type: object
      properties:
        study:
          type: string
        revision:
          type: integer
          format: int64
        resultsRevision:
          type: integer
          format: int64
        behind:
          type: boolean
        behindSince:
          type: string
        waitingFor:
          type: string
        progress:
          $ref: "#/components/schemas/StageProgress"
        failure:
          $ref: "#/components/schemas/Failure"
        warnings:
          type: array
          items:
            type: string
        today:
          $ref: "#/components/schemas/TodaysTraffic"
    StudyOverview:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        currency:
          type: string
        current:
          type: boolean
        status:
          $ref: "#/components/schemas/Status"
        risk:
          type: number
          format: double
        placeholderShare:
          type: number
          format: double
        trend:
          type: array
          items:
            $ref: "#/components/schemas/RiskPoint"
        alerts:
          type: array
          items:
            $ref: "#/components/schemas/AlertHeadline"
    TableReference:
      type: object
      properties:
        hash:
          type: string
        rows:
          type: integer
          format: int32
    Thresholds:
      type: object
      properties:
        riskFactor:
          type: number
          format: double
        riskShare:
          type: number
          format: double
        collapseFactor:
          type: number
          format: double
        collapseFloor:
          type: number
          format: double
        criticalFactor:
          type: number
          format: double
        targetYears:
          type: number
          format: double
        feedMinutes:
          type: number
          format: double
        behindMinutes:
          type: number
          format: double
        "off":
          type: array
          items:
            $ref: "#/components/schemas/AlertKind"
    Tiles:
      type: object
      properties:
        url:
          type: string
        attribution:
          type: string
    TodaysTraffic:
      type: object
      properties:
        lineage:
          type: string
        revision:
          type: integer
          format: int64
        basis:
          type: string
        periodsPerDay:
          type: number
          format: double
        closureCostPerDay:
          type: number
          format: double
        strandedTrips:
          type: number
          format: double
        linkFlows:
          $ref: "#/components/schemas/TableReference"
    Trend:
      type: object
      properties:
        asset:
          type: string
        count:
          type: integer
          format: int64
        points:
          type: array
          items:
            $ref: "#/components/schemas/TrendPoint"
    TrendPoint:
      type: object
      properties:
        revision:
          type: integer
          format: int64
        cause:
          $ref: "#/components/schemas/Cause"
        figures:
          type: object
          additionalProperties:
            type: number
            format: double
  securitySchemes:
    token:
      description: Authentication
      type: http
      scheme: bearer
      bearerFormat: token
openapi: 3.1.0
paths:
  /api/backup:
    post:
      summary: "Restore a backup, all or nothing; `replace=true` overwrites studies\
        \ that exist"
      parameters:
      - name: replace
        in: query
        schema:
          type: boolean
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Restored"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Backup Resource
      security:
      - token: []
    get:
      summary: "All studies with their history, and the tokens; or one `study`"
      parameters:
      - name: study
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/gzip:
              schema:
                $ref: "#/components/schemas/File"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Backup Resource
      security:
      - token: []
  /api/metrics:
    get:
      summary: Read the headline figures of the token's studies as Prometheus gauges
      responses:
        "200":
          description: OK
          content:
            text/plain;version=0.0.4;charset=utf-8:
              schema:
                type: string
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Gauge Resource
      security:
      - token: []
  /api/overview:
    get:
      summary: "The token's studies, each with its risk, its trend over 30 days, its\
        \ active alerts and its status"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/StudyOverview"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Overview Resource
      security:
      - token: []
  /api/session:
    delete:
      summary: Sign a browser out; `next` is where it then signs out of the identity
        provider
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Session Resource
      security:
      - token: []
    post:
      summary: "Sign a browser in: sets the bearer token as a cookie that scripts\
        \ cannot read"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Session Resource
      security:
      - token: []
    get:
      summary: "Who the caller is, and what it may change"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Session"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Session Resource
      security:
      - token: []
  /api/studies:
    get:
      summary: List the studies that the token is for
      description: Each has its status.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Listed"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Study Resource
      security:
      - token: []
  /api/studies/{id}:
    put:
      summary: "Load a whole study: JSON, YAML, or multipart with the part `study`\
        \ and its files"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: reason
        in: query
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: array
          items:
            type: string
      - name: If-None-Match
        in: header
        schema:
          type: array
          items:
            type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/Files"
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "202":
          description: "Accepted, and durable"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Study Resource
      security:
      - token: []
    get:
      summary: The study as one document that loads back unchanged; the ETag names
        its revision
      description: "`omit=network,demand` leaves sections out."
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: omit
        in: query
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Study Resource
      security:
      - token: []
    delete:
      summary: Delete a study with its history
      description: It also cancels its what-ifs.
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: array
          items:
            type: string
      - name: If-None-Match
        in: header
        schema:
          type: array
          items:
            type: string
      responses:
        "204":
          description: No Content
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Study Resource
      security:
      - token: []
    patch:
      summary: "Apply a change: JSON, YAML, CAP, WZDx, a ShakeMap, or multipart with\
        \ the part `change` and its files"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: reason
        in: query
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: array
          items:
            type: string
      - name: If-None-Match
        in: header
        schema:
          type: array
          items:
            type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/Files"
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "202":
          description: "Accepted, and durable"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Study Resource
      security:
      - token: []
  /api/studies/{id}/active-alerts:
    get:
      summary: "List the alerts that have not cleared, the worst first"
      description: With the `revision` that was judged last.
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlertList"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Active Alert Resource
      security:
      - token: []
  /api/studies/{id}/active-alerts/{number}/acknowledge:
    post:
      summary: Acknowledge an alert. It stays active
      description: Takes a `note`. 409 once it has cleared.
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: number
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ActiveAlert"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Active Alert Resource
      security:
      - token: []
  /api/studies/{id}/active-alerts/{number}/assign:
    post:
      summary: Assign an alert to someone
      description: Takes `to` and a `note`. 409 once it has cleared.
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: number
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ActiveAlert"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Active Alert Resource
      security:
      - token: []
  /api/studies/{id}/active-alerts/{number}/clear:
    post:
      summary: "Clear an alert by accepting the present state, with a note that says\
        \ why"
      description: 409 once it has cleared.
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: number
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ActiveAlert"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Active Alert Resource
      security:
      - token: []
  /api/studies/{id}/alert-thresholds:
    get:
      summary: Read when the study raises alerts
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Thresholds"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Active Alert Resource
      security:
      - token: []
    put:
      summary: Set when the study raises alerts. What is left out takes its default
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Thresholds"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Active Alert Resource
      security:
      - token: []
  /api/studies/{id}/alerts:
    get:
      summary: "The study's alerts, newest first; with `after`, those of later revisions"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Alert"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - History Resource
      security:
      - token: []
  /api/studies/{id}/changes:
    get:
      summary: "The inputs that differ and the figures that moved most: between two\
        \ revisions, or under a what-if"
      description: "Up to 200 inputs, the ten largest movements of each figure, and\
        \ every line crossed."
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
      - name: to
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: string
      - name: whatIf
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Changes"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Result Resource
      security:
      - token: []
  /api/studies/{id}/cleared-alerts:
    get:
      summary: "List the alerts that have cleared, newest first"
      description: "50 by default, and 200 at most."
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: before
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ActiveAlert"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Active Alert Resource
      security:
      - token: []
  /api/studies/{id}/closures:
    get:
      summary: "The cordon and the detour for one `asset` or `link`, under each policy"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: asset
        in: query
        schema:
          type: string
      - name: atLeast
        in: query
        schema:
          type: string
      - name: link
        in: query
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: string
      - name: whatIf
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ClosureMap"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Map Resource
      security:
      - token: []
  /api/studies/{id}/columns/{table}:
    get:
      summary: "Some `fields` of one table as columns, in chunks, without the chunks\
        \ that are `known`"
      description: A chunk has about a thousand rows. Dots join the known keys.
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: table
        in: path
        required: true
        schema:
          type: string
      - name: atLeast
        in: query
        schema:
          type: string
      - name: fields
        in: query
        schema:
          type: string
      - name: known
        in: query
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: string
      - name: whatIf
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Chunk"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Column Resource
      security:
      - token: []
  /api/studies/{id}/deliveries:
    get:
      summary: "Read the log of deliveries, newest first"
      description: "100 by default, and 1,000 at most."
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: before
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Delivery"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Destination Resource
      security:
      - token: []
  /api/studies/{id}/destinations:
    get:
      summary: List where the study's alerts are sent
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/DestinationInfo"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Destination Resource
      security:
      - token: []
  /api/studies/{id}/destinations/{name}:
    put:
      summary: Set a webhook or a list of e-mail addresses. A new webhook's secret
        is given once
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DestinationInfo"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Destination Resource
      security:
      - token: []
    delete:
      summary: "Remove a destination, with its deliveries"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Destination Resource
      security:
      - token: []
  /api/studies/{id}/destinations/{name}/test:
    post:
      summary: "Send a test, whose outcome is in the log of deliveries"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Delivery"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Destination Resource
      security:
      - token: []
  /api/studies/{id}/drawing:
    get:
      summary: "The positions of the links, assets and journeys behind some results,\
        \ in a compact form"
      description: No closure changes it.
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: atLeast
        in: query
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: string
      - name: whatIf
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Drawing"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Map Resource
      security:
      - token: []
  /api/studies/{id}/events:
    get:
      summary: "Server-sent events: revision, alert, results, failed and active-alert,\
        \ which can be resumed, and status"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: activeAlerts
        in: query
        schema:
          type: string
      - name: after
        in: query
        schema:
          type: string
      - name: Last-Event-ID
        in: header
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Live Resource
      security:
      - token: []
  /api/studies/{id}/geopackage:
    get:
      summary: Some results and the map as one GeoPackage
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: atLeast
        in: query
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: string
      - name: whatIf
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json: {}
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Geo Package Resource
      security:
      - token: []
  /api/studies/{id}/hazard-maps:
    get:
      summary: "The maps of the study's threats and events, each with its bounds,\
        \ legend and tiles"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/HazardLayer"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Hazard Map Resource
      security:
      - token: []
  /api/studies/{id}/hazard-maps/{key}/{z}/{x}/{y}.png:
    get:
      summary: "One web Mercator tile of a hazard map, in the colours of its legend"
      description: A tile that spans over 64 million cells is drawn coarsely.
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: key
        in: path
        required: true
        schema:
          type: string
      - name: x
        in: path
        required: true
        schema:
          type: integer
          format: int32
      - name: "y"
        in: path
        required: true
        schema:
          type: integer
          format: int32
      - name: z
        in: path
        required: true
        schema:
          type: integer
          format: int32
      - name: revision
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            image/png:
              schema:
                type: string
                format: binary
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Hazard Map Resource
      security:
      - token: []
  /api/studies/{id}/inputs:
    get:
      summary: "The study behind some results, with a what-if's change merged in,\
        \ and its network in brief"
      description: "It has `closedLinks`, the links that share an asset (`assetLinks`)\
        \ and the digest of the `network`, whose `links` are left out if that is `knownNetwork`."
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: atLeast
        in: query
        schema:
          type: string
      - name: knownNetwork
        in: query
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: string
      - name: whatIf
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Inputs"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Inputs Resource
      security:
      - token: []
  /api/studies/{id}/inputs/{list}:
    get:
      summary: "The links, or the items of a list such as assets, as written and with\
        \ what they inherit"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: list
        in: path
        required: true
        schema:
          type: string
      - name: atLeast
        in: query
        schema:
          type: string
      - name: item
        in: query
        schema:
          type: string
      - name: keys
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: string
      - name: offset
        in: query
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: string
      - name: search
        in: query
        schema:
          type: string
      - name: sort
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: string
      - name: whatIf
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InputPage"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Input Items Resource
      security:
      - token: []
  /api/studies/{id}/keys:
    get:
      summary: "List the keys that may sign changes to the study, or its readings"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/KeyInfo"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Key Resource
      security:
      - token: []
  /api/studies/{id}/keys/{name}:
    delete:
      summary: Withdraw a key
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Key Resource
      security:
      - token: []
    put:
      summary: "Register an Ed25519 public key, sent as PEM"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - name: for
        in: query
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "204":
          description: No Content
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Key Resource
      security:
      - token: []
  /api/studies/{id}/map:
    get:
      summary: "The links, assets, journeys and threat areas behind some results,\
        \ as GeoJSON; `layers` picks some"
      description: "The layers are link, asset, journey, threat and alert. It has\
        \ an `attribution` if one is due."
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: atLeast
        in: query
        schema:
          type: string
      - name: layers
        in: query
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: string
      - name: whatIf
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JsonObject"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Map Resource
      security:
      - token: []
  /api/studies/{id}/map-files/{sha256}:
    put:
      summary: "Upload a hazard map as a stream, for a study or a change to name by\
        \ its `sha256`"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: sha256
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "204":
          description: "Stored, and durable"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Map File Resource
      security:
      - token: []
    head:
      summary: Whether the study has this map already
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: sha256
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {}
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Map File Resource
      security:
      - token: []
    get:
      summary: A hazard map's file
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: sha256
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/octet-stream:
              schema:
                $ref: "#/components/schemas/File"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Map File Resource
      security:
      - token: []
  /api/studies/{id}/readings:
    get:
      summary: "One sensor's readings, with the mean, least and greatest of each stretch\
        \ of time"
      description: "By default 500 points, of the 7 days up to the latest reading.\
        \ A point has the `time` of its last reading."
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
      - name: points
        in: query
        schema:
          type: string
      - name: sensor
        in: query
        schema:
          type: string
      - name: to
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Series"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Reading Resource
      security:
      - token: []
    post:
      summary: "Send readings: a table, JSON, a USGS answer or Campbell TOA5"
      description: "202 `{accepted, rejected, faults, warnings, notes, revision}`;\
        \ refused like a faulty change if all are rejected."
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "202":
          description: Those that were accepted are durable
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Reading Resource
      security:
      - token: []
  /api/studies/{id}/readings/latest:
    get:
      summary: The latest reading of each sensor that has one
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Latest"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Reading Resource
      security:
      - token: []
  /api/studies/{id}/report:
    get:
      summary: "Some results, with their assumptions and charts, as one printable\
        \ HTML file"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: atLeast
        in: query
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: string
      - name: whatIf
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json: {}
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Report Resource
      security:
      - token: []
  /api/studies/{id}/results:
    get:
      summary: "The latest complete results, those of one revision, or those of a\
        \ what-if; `tables` picks some"
      description: "With `revision`, `at`, `cause`, `status` and `warnings`."
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: atLeast
        in: query
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: string
      - name: tables
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: string
      - name: whatIf
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JsonObject"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Result Resource
      security:
      - token: []
  /api/studies/{id}/results/{table}:
    get:
      summary: "One table as json, csv or geojson (`format`), with `filter`, `search`,\
        \ `sort`, `offset` and `limit`"
      description: "JSON is `{revision, status, total, fields, rows}`."
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: table
        in: path
        required: true
        schema:
          type: string
      - name: atLeast
        in: query
        schema:
          type: string
      - name: format
        in: query
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: string
      - name: whatIf
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json: {}
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Result Resource
      security:
      - token: []
  /api/studies/{id}/revisions:
    get:
      summary: "Who changed the study, when and why; newest first"
      description: "10,000 at most."
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: before
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Entry"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - History Resource
      security:
      - token: []
  /api/studies/{id}/revisions/{number}:
    get:
      summary: "One revision, with the change that made it"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: number
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Detail"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - History Resource
      security:
      - token: []
  /api/studies/{id}/revisions/{number}/restore:
    post:
      summary: Make a new revision with the inputs of an earlier one
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: number
        in: path
        required: true
        schema:
          type: string
      - name: reason
        in: query
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: array
          items:
            type: string
      - name: If-None-Match
        in: header
        schema:
          type: array
          items:
            type: string
      responses:
        "202":
          description: "Accepted, and durable"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - History Resource
      security:
      - token: []
  /api/studies/{id}/revisions/{number}/undo:
    post:
      summary: "Make a new revision that takes back this one, and keeps those after\
        \ it"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: number
        in: path
        required: true
        schema:
          type: string
      - name: reason
        in: query
        schema:
          type: string
      - name: Idempotency-Key
        in: header
        schema:
          type: string
      - name: If-Match
        in: header
        schema:
          type: array
          items:
            type: string
      - name: If-None-Match
        in: header
        schema:
          type: array
          items:
            type: string
      responses:
        "202":
          description: "Accepted, and durable"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - History Resource
      security:
      - token: []
  /api/studies/{id}/status:
    get:
      summary: "Whether the results are current, and if not, which stage they wait\
        \ for"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Status"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Live Resource
      security:
      - token: []
  /api/studies/{id}/traffic:
    get:
      summary: "Today's flows and the cost of today's closures, as soon as they are\
        \ known"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: atLeast
        in: query
        schema:
          type: string
      - name: revision
        in: query
        schema:
          type: string
      - name: wait
        in: query
        schema:
          type: string
      - name: whatIf
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JsonObject"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Traffic Resource
      security:
      - token: []
  /api/studies/{id}/trends:
    get:
      summary: "Read the figures of the study, or of one asset, over time"
      description: "Beyond `points` (500), it keeps the first, the last and the largest\
        \ move of each run."
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: asset
        in: query
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
      - name: points
        in: query
        schema:
          type: string
      - name: to
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Trend"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Trend Resource
      security:
      - token: []
  /api/studies/{id}/what-if:
    post:
      summary: Assess a change without making it a revision
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/Files"
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "202":
          description: "Accepted, and durable"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Study Resource
      security:
      - token: []
  /api/studies/{id}/what-if/{whatIf}:
    delete:
      summary: "Cancel a what-if, or discard its results"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: whatIf
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Study Resource
      security:
      - token: []
  /api/tokens:
    post:
      summary: "Make a token from {name, role, studies, expires}"
      description: "`expires` is a span such as 90d, a day or a time; without it the\
        \ token never expires."
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "201":
          description: Made
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Token Resource
      security:
      - token: []
    get:
      summary: List the tokens
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/Info"
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Token Resource
      security:
      - token: []
  /api/tokens/{token}:
    delete:
      summary: Revoke a token by its id
      parameters:
      - name: token
        in: path
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          description: "An RFC 9457 problem; for bad input, `faults` lists each with\
            \ file, line, field, pointer and message"
          content:
            application/problem+json: {}
      tags:
      - Token Resource
      security:
      - token: []
info:
  title: Spandrel
  version: 0.2.0
  description: "Loads and changes studies, and serves their results. Errors are RFC\
    \ 9457 problems."
