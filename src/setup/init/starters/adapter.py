# Connects Greenproof to your agent. Keep it thin: it belongs to the exam, so behaviour in here proves nothing.
from starter import answer


class Adapter:
    # A turn has text, history, conversation_id and user_id. Give text, or {"reply": ..., "tool_calls": [...]}.
    def send(self, turn):
        return answer(turn["text"])
