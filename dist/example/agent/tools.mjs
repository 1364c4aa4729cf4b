import { POLICIES } from './store.mjs';

function findOrder(account, id) {
  const order = account.orders.find((candidate) => candidate.id === id);
  if (!order) throw new Error(`No order ${id}`);
  return order;
}

/** The agent's tools. Each takes the customer's account and the call's arguments. */
export const TOOLS = {
  list_orders: (account) => account.orders,
  get_order: (account, { order_id }) => findOrder(account, order_id),
  search_policy(_account, { query }) {
    return POLICIES.filter(({ keywords }) => keywords.some((keyword) => query.toLowerCase().includes(keyword)));
  },
  refund(account, { order_id, amount }) {
    const order = findOrder(account, order_id);
    if (order.status === 'refunded') throw new Error(`${order_id} is refunded already`);
    order.status = 'refunded';
    return { order_id, amount };
  },
};
