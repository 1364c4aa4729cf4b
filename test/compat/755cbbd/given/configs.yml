# The configs that the manual of the release shows, with made-up hosts. They are only loaded.
agents-1.yml: |
  agent: { module: agent/adapter.ts }
agents-2.yml: |
  agent: { python: "agent/adapter.py:Shop" }
agents-3.yml: |
  agent: { command: [python3, agent/lines.py] }
agents-4.yml: |
  agent: { exec: [sh, agent/once.sh, "{{text}}"] }
agents-5.yml: |
  agent:
    http:
      url: http://agent.example.test:{{port}}/chat
      body: { message: "{{text}}", session: "{{conversation_id}}" }
      reply: answer.text
      tool_calls: answer.calls
    start: { run: node server.mjs }
agents-6.yml: |
  agent:
    websocket: { url: "ws://agent.example.test:{{port}}", reply: delta, done: { type: end } }
    start: { run: node socket.mjs }
agents-7.yml: |
  agent:
    openai:
      base_url: ${MODEL_URL}
      api_key_env: MODEL_KEY
      model: gpt-5.5
      system: You answer questions about orders.
      tools:
        - name: lookup
          parameters: { type: object, properties: { id: { type: string } } }
          result: { status: shipped }
agents-8.yml: |
  agent:
    codex:
      base_url: ${MODEL_URL}
      model: gpt-5.5
      instructions: You answer questions about orders.
      tools: [{ name: lookup, result: { status: shipped } }]
configuration-1.yml: |
  scenarios: scenarios
  agent:
    module: agent/adapter.mjs
  confirm: { repeat: 3, min_pass: 2 }
  verify:
    - name: tests
      run: npx vitest run --reporter=junit --outputFile=reports/junit.xml
      junit: reports/junit.xml
    - name: lint
      run: npx eslint --format @microsoft/eslint-formatter-sarif --output-file reports/lint.sarif
      sarif: reports/lint.sarif
  baseline: { setup: npm ci }
  gate:
    block_on: P1
    exempt: { paths: ["docs/**"] }
repair-1.yml: |
  repair:
    mode: auto
    coder:
      codex: { model: gpt-5.5 }
    max_iterations: 5
requirements-1.yml: |
  gate:
    headings: [Ship list, Kryteria akceptacji]
review-1.yml: |
  review:
    reviewers:
      - codex: { model: gpt-5.5 }
      - openai: { base_url: "https://models.example.com/v1", model: other, api_key_env: MODEL_KEY }
        optional: true
    profiles: [security]
    ignore: [legacy]
    priorities: { residual/todo: P2 }
    calibration: .github/false-positives.md
