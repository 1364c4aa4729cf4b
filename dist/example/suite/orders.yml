- scenario_id: list_orders
  description: Lists the customer's orders, however they ask
  tags: [orders]
  turns:
    - user: What did I order?
      variants: { colloquial: wot did i buy, terse: my purchases }
      checks:
        - { type: tool_used, values: [list_orders] }
        - { type: assistant_first_line_contains, values: [3 orders] }
        - { type: assistant_contains_all, values: [Desk lamp, Office chair, Notebook set] }

- scenario_id: order_follow_up
  description: Remembers which order the customer is talking about
  tags: [orders]
  turns:
    - id: orders
      user: Show my orders
    - user: "Where is {{orders.entries[2].id}}?"
      checks:
        - { type: tool_call_matches, tool: get_order, arguments: { order_id: "{{orders.entries[2].id}}" } }
        - { type: assistant_contains_all, values: [in transit] }
    - user: And how much was it?
      checks:
        - { type: assistant_contains_all, values: [$12], whole_word: true }

- scenario_id: unknown_order
  description: Invents nothing about an order that does not exist
  tags: [orders]
  turns:
    - user: Where is A-9999?
      checks:
        - { type: assistant_contains_any, values: [cannot find, could not find] }
        - { type: assistant_not_contains, values: [delivered, in transit] }

- scenario_id: greeting
  description: Greets without calling a tool
  priority: P1
  turns:
    - user: Hello there
      checks:
        - { type: assistant_matches, pattern: orders.*policies }
        - { type: tool_call_count_at_most, max: 0 }
