scenario_id: greeting
description: Answers a greeting
# To prove a requirement of an issue, claim it by a phrase of its text:
# covers: ["#45: greets the customer"]
turns:
  - user: Hello
    checks:
      - { type: assistant_contains_all, values: [Hello] }
