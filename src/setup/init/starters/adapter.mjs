// Connects Greenproof to your agent. Keep it thin: it belongs to the exam, so behaviour in here proves nothing.
import { answer } from './starter.mjs';

export default () => ({
  // A turn is { text, history, conversation_id, user_id }. Give text, or { reply, tool_calls }.
  send: (turn) => answer(turn.text),
});
