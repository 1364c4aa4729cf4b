# A stand-in, so that everything runs at once. Put your agent here, or point the adapter at it.
def answer(text):
    reply = "Hello! How can I help?" if "hello" in text.lower() else "Sorry, I cannot help with that."
    return {"reply": reply, "tool_calls": []}
