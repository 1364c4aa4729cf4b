const REFUND_WINDOW_DAYS = 30;

/** Refunds an order. */
export function handleRefund({ text, memory, call }) {
  if (!/\b(refund|money back)\b/i.test(text)) return undefined;

  if (!memory.orderId) return { text: 'Which order would you like refunded?' };
  const order = call('get_order', { order_id: memory.orderId });
  if (!order) return { text: `I cannot find order ${memory.orderId}.` };
  if (order.status !== 'delivered') return { text: `${order.id} is ${order.status}, so I cannot refund it.` };
  if (order.days_since_delivery > REFUND_WINDOW_DAYS) {
    return { text: `${order.id} was delivered over ${REFUND_WINDOW_DAYS} days ago, so I cannot refund it.` };
  }
  call('refund', { order_id: order.id, amount: order.amount });
  return { text: `Refunded $${order.amount} for ${order.id}.` };
}
