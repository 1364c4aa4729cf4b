import os

from agents import Agent, OpenAIChatCompletionsModel, function_tool, set_trace_processors
from openai import AsyncOpenAI

# By default, traces go to OpenAI.
set_trace_processors([])


@function_tool
def lookup(id: str) -> str:
    if id == "broken":
        raise ValueError("no such order")
    return f"{id} has shipped"


client = AsyncOpenAI(base_url=os.environ["MODEL_URL"], api_key="none")
agent = Agent(name="Shop", model=OpenAIChatCompletionsModel("scripted", client), tools=[lookup])
