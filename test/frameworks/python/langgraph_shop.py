import os

from langchain.agents import create_agent
from langchain_openai import ChatOpenAI


def lookup(id: str) -> str:
    """Finds an order."""
    return f"{id} has shipped"


graph = create_agent(ChatOpenAI(model="scripted", api_key="none", base_url=os.environ["MODEL_URL"]), [lookup])
