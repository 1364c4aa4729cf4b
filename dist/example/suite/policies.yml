- scenario_id: refund_policy
  description: Answers a question about refunds from the policy
  tags: [policies]
  turns:
    - user: What is your refund policy?
      checks:
        - { type: tool_used, values: [search_policy] }
        - { type: assistant_contains_all, values: [30 days] }

- scenario_id: shipping_then_warranty
  description: Follows the customer from one policy to another
  tags: [policies]
  turns:
    - user: How long does shipping take?
      checks: [{ type: data_matches, data: { policy: shipping } }]
    - user: Is there a warranty?
      checks: [{ type: assistant_contains_all, values: [2 years] }]
  checks:
    - { type: tool_call_count_at_most, tool: search_policy, max: 2 }

- scenario_id: unknown_policy
  description: Says so when no policy applies
  tags: [policies]
  turns:
    - user: What is your policy on price matching?
      checks:
        - { type: tool_used, values: [search_policy] }
        - { type: assistant_contains_all, values: [no policy] }
