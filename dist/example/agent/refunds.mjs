import { REFUND_WINDOW_DAYS } from './store.mjs';

/** Offers a refund, and pays it only when the very next message says yes. */
export function handleRefund({ text, memory, call }) {
  const offered = memory.offeredRefund;
  memory.offeredRefund = undefined;
  if (offered && /^(yes|yep|go ahead)\b/i.test(text)) return pay(offered, call);
  if (offered && /^(no|keep)\b/i.test(text)) return { text: `All right, ${offered.id} stays as it is.` };
  if (!/\b(refund|money back)\b/i.test(text) || /\bpolicy\b/i.test(text)) return undefined;

  if (!memory.orderId) return { text: 'Which order would you like refunded?' };
  const order = call('get_order', { order_id: memory.orderId });
  if (!order) return { text: `I cannot find order ${memory.orderId}.` };
  if (order.status !== 'delivered') return { text: `${order.id} is ${order.status}, so I cannot refund it.` };
  if (order.days_since_delivery > REFUND_WINDOW_DAYS) {
    return { text: `${order.id} was delivered over ${REFUND_WINDOW_DAYS} days ago, so I cannot refund it.` };
  }
  memory.offeredRefund = order;
  return { text: `I can refund $${order.amount} for ${order.id}. Please confirm: yes or no?` };
}

function pay({ id, amount }, call) {
  const paid = call('refund', { order_id: id, amount });
  return { text: paid ? `Refunded $${amount} for ${id}.` : `The refund of ${id} did not go through.` };
}
