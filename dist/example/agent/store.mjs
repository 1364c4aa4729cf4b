export const REFUND_WINDOW_DAYS = 30;

export const POLICIES = [
  {
    id: 'refunds',
    keywords: ['refund', 'return'],
    text: `Orders can be refunded for ${REFUND_WINDOW_DAYS} days after delivery.`,
  },
  { id: 'shipping', keywords: ['shipping', 'delivery'], text: 'Shipping is free from $50 and takes 3 to 5 days.' },
  { id: 'warranty', keywords: ['warranty', 'broken'], text: 'Electrical goods have a warranty of 2 years.' },
];

/** A new customer's orders. Ages are fixed numbers, so the scenarios pass on any date. */
export function createAccount() {
  return {
    orders: [
      { id: 'A-1001', item: 'Desk lamp', amount: 42, status: 'delivered', days_since_delivery: 6 },
      { id: 'A-1002', item: 'Office chair', amount: 180, status: 'delivered', days_since_delivery: 75 },
      { id: 'A-1003', item: 'Notebook set', amount: 12, status: 'in transit' },
    ],
  };
}
