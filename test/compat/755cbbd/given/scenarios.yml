# Each form of a scenario file, and each kind of check.
scenarios/pack.yml: |
  pack_id: orders
  description: Orders
  bindings: { order: A-1 }
  scenarios:
    - scenario_id: branches
      description: Cancels or keeps
      tags: [orders, smoke]
      priority: P1
      destructive: true
      covers: ['#45: can be cancelled']
      bindings: { reason: late }
      turns:
        - { id: ask, user: 'Cancel {{bindings.order}}' }
        - user: 'Yes, {{ask.entries[0].id}}'
          variants: { colloquial: yeah bin it }
          checks: [{ type: tool_used, values: [cancel] }]
        - after: ask
          user: No, keep it
          checks: [{ type: tool_not_used, values: [cancel] }]
      checks: [{ type: tool_call_count_at_most, tool: cancel, max: 1 }]
scenarios/list.jsonc: |
  [
    // Checks on the text.
    { "scenario_id": "text", "turns": [{ "user": "Hello", "checks": [
      { "type": "assistant_contains_all", "values": ["a", "b"], "ignore_case": true },
      { "type": "assistant_contains_any", "values": ["10"], "whole_word": true },
      { "type": "assistant_not_contains", "values": ["error"] },
      { "type": "assistant_first_line_contains", "values": ["Hi"] },
      { "type": "assistant_matches", "pattern": "^Hi" },
      { "type": "assistant_json_schema", "schema": { "type": "object" } }
    ] }] }
  ]
scenarios/one.json: |
  { "scenario_id": "calls", "turns": [{ "user": "Refund", "checks": [
    { "type": "tool_call_matches", "tool": "refund", "arguments": { "id": { "$regex": "^A" }, "sum": { "$gt": 0, "$lte": 9 } } },
    { "type": "tool_calls", "calls": [{ "tool": "find" }, { "tool": "refund", "arguments": { "id": { "$in": ["A-1"] } } }],
      "among": ["find", "refund"], "ordered": true, "extra_calls": "forbid", "ignore_failed": true },
    { "type": "data_matches", "path": "order", "data": { "note": { "$contains": "late" }, "id": { "$exists": true }, "tags": { "$exact": [] } } },
    { "type": "duration_at_most", "max": "2s" },
    { "type": "tokens_at_most", "max": 500 }
  ] }] }
