45.md: |
  # Refunds

  ## Acceptance criteria

  - [ ] A refund is **accepted** within `30` days
  - [x] The customer gets a [receipt](docs/receipt.md)
    - by mail
    - on paper
  - [ ] The receipt prints on one page (manual)
labelled.md: |
  # Export

  AC1: Orders export as CSV
  FR-002: The file starts with a header row
gherkin.md: |
  # Cancelling

  ```gherkin
  Scenario: Cancel before shipping
    Given an order that has not shipped
    When the customer cancels it
    Then the payment is returned
  ```
bug.md: |
  # The total is wrong

  ### Steps to reproduce

  1. Add two items

  ### Expected behavior

  The total includes tax. Shipping is listed apart.
table.md: |
  # Limits

  ## Requirements

  | Id | Requirement |
  | -- | ----------- |
  | R1 | A basket holds at most 50 items |
  | R2 | An empty basket cannot be paid |
prose.md: |
  # Search

  Finding an order is slow. The search should accept an order number. Please keep the last query.
story.md: |
  # Addresses

  As a customer, I want to save an address so that I need not type it again.
tasks.md: |
  # Invoices

  ## Tasks

  1. Number each invoice
  2. Store it as a PDF

  ## Definition of done

  - [ ] Code reviewed
  - [ ] Old invoices keep their numbers
title.md: |
  # Show the delivery date
front-matter.md: |
  ---
  id: TASK-007
  title: Vouchers
  ---

  **Done when**

  * A voucher is used once
languages.md: |
  # Devoluciones

  ## Criterios de aceptación

  - El envío se reembolsa también
  - 订单可以退款
  - Заказ можно отменить
