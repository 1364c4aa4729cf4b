/** Refunds are left to a person. */
export function handleRefund({ text }) {
  if (!/\b(refund|money back)\b/i.test(text) || /\bpolicy\b/i.test(text)) return undefined;
  return { text: 'Please write to our billing team about refunds.' };
}
