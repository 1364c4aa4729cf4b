// A stand-in, so that everything runs at once. Put your agent here, or point the adapter at it.
export async function answer(text) {
  const reply = /\bhello\b/i.test(text) ? 'Hello! How can I help?' : 'Sorry, I cannot help with that.';
  return { reply, tool_calls: [] };
}
