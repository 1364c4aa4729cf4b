"""The first message of a conversation says which SDK answers, and whether as a stream."""

from anthropic import Anthropic
from openai import OpenAI


class Adapter:
    def __init__(self):
        self.openai = OpenAI()
        self.anthropic = Anthropic()

    def send(self, turn):
        messages = [*turn["history"], {"role": "user", "content": turn["text"]}]
        request = {"model": "m", "max_tokens": 50, "messages": messages, "metadata": {"user_id": turn["user_id"]}}
        return getattr(self, messages[0]["content"].replace(" ", "_"))(request)

    def openai_json(self, request):
        return self.openai.chat.completions.create(**request).choices[0].message.content

    def openai_stream(self, request):
        chunks = self.openai.chat.completions.create(**request, stream=True)
        return "".join(chunk.choices[0].delta.content or "" for chunk in chunks)

    def anthropic_json(self, request):
        return self.anthropic.messages.create(**request).content[0].text

    def anthropic_stream(self, request):
        with self.anthropic.messages.stream(**request) as stream:
            return stream.get_final_text()


def create():
    return Adapter()
