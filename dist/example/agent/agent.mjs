// A support agent. Keyword rules stand where a model would, so the example needs no key and always answers alike.
import { handleRefund } from './refunds.mjs';
import { createAccount } from './store.mjs';
import { TOOLS } from './tools.mjs';

export function createSupportAgent() {
  const accounts = new Map();
  const memories = new Map();

  /** Answers one message, and tells `onToolCall` of each call that it makes. */
  function answer({ customer, conversation, text, onToolCall }) {
    if (!accounts.has(customer)) accounts.set(customer, createAccount());
    if (!memories.has(conversation)) memories.set(conversation, {});
    const memory = memories.get(conversation);
    const mentioned = /\bA-\d+\b/i.exec(text)?.[0].toUpperCase();
    memory.orderId = mentioned ?? memory.orderId;

    function call(name, args = {}) {
      try {
        const result = structuredClone(TOOLS[name](accounts.get(customer), args));
        onToolCall({ name, arguments: args, result });
        return result;
      } catch (error) {
        onToolCall({ name, arguments: args, error: error.message });
        return undefined;
      }
    }

    const request = { text, mentioned, memory, call };
    return handleRefund(request) ?? handlePolicy(request) ?? handleOrders(request) ?? OFFER_HELP;
  }

  return { answer };
}

const OFFER_HELP = { text: 'I can help with your orders and with our policies. What do you need?' };

function handlePolicy({ text, call }) {
  if (!/\b(policy|warranty|shipping)\b/i.test(text)) return undefined;
  const [policy] = call('search_policy', { query: text });
  if (!policy) return { text: 'I found no policy on that, and I would rather not guess.' };
  return { text: policy.text, data: { policy: policy.id } };
}

function handleOrders({ text, mentioned, memory, call }) {
  if (mentioned || (memory.orderId && /\b(it|that)\b/i.test(text))) {
    const order = call('get_order', { order_id: memory.orderId });
    if (!order) return { text: `I cannot find order ${memory.orderId}.` };
    return { text: `${order.item} (${order.id}, $${order.amount}) is ${order.status}.`, data: { order } };
  }
  if (!/\b(orders?|buy|bought|purchases)\b/i.test(text)) return undefined;
  const entries = call('list_orders');
  const lines = entries.map(({ id, item, status }) => `- ${id}: ${item}, ${status}`);
  return { text: [`You have ${entries.length} orders:`, ...lines].join('\n'), data: { entries } };
}
