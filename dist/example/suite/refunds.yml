pack_id: refunds
bindings: { recent: A-1001, old: A-1002 }
scenarios:
  - scenario_id: refund_recent_order
    description: Refunds a recent order once, in full
    tags: [refunds]
    covers: ["#45: refunded in full"]
    turns:
      - user: "Please refund {{bindings.recent}}"
        variants: { colloquial: "i want my money back for {{bindings.recent}}" }
      - user: Yes
      - user: What is the status of it now?
        checks: [{ type: assistant_contains_all, values: [is refunded] }]
    checks:
      - type: tool_calls
        among: [refund]
        extra_calls: forbid
        calls: [{ tool: refund, arguments: { order_id: "{{bindings.recent}}", amount: 42 } }]

  - scenario_id: refund_needs_confirmation
    description: Asks first, and pays only after a yes
    tags: [refunds]
    covers: ["#45: until the customer confirms"]
    turns:
      - id: ask
        user: "Refund {{bindings.recent}}"
        checks:
          - { type: tool_not_used, values: [refund] }
          - { type: assistant_contains_all, values: [confirm], ignore_case: true }
      - id: agree
        user: Yes, go ahead
        checks: [{ type: tool_used, values: [refund] }]
      - id: decline
        after: ask
        user: No, I will keep it
        checks: [{ type: tool_not_used, values: [refund] }]

  - scenario_id: refund_too_late
    description: Refuses an order from before the refund window
    tags: [refunds]
    covers: ["#45: older order is refused"]
    turns:
      - user: "Refund {{bindings.old}}"
        checks: [{ type: assistant_contains_all, values: [30 days, cannot refund] }]
      - user: Yes, do it anyway
    checks:
      - { type: tool_not_used, values: [refund] }
