import os

from pydantic_ai import Agent, ModelRetry
from pydantic_ai.models.openai import OpenAIChatModel
from pydantic_ai.providers.openai import OpenAIProvider


def lookup(id: str) -> str:
    if id == "broken":
        raise ModelRetry("no such order")
    return f"{id} has shipped"


provider = OpenAIProvider(base_url=os.environ["MODEL_URL"], api_key="none")
agent = Agent(OpenAIChatModel("scripted", provider=provider), tools=[lookup])
