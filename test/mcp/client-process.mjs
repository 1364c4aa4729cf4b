// An MCP client in a process of its own, so that a test can kill it. It makes each call that its parent sends.
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';

const client = new Client({ name: 'mortal', version: '1' });
const requestInit = { headers: { authorization: `Bearer ${process.env.TOKEN}` } };
const connected = client.connect(new StreamableHTTPClientTransport(new URL(process.argv[2]), { requestInit }));
process.on('message', async (call) => {
  await connected;
  const { isError, content, structuredContent } = await client.callTool(call);
  process.send(isError ? content[0].text : structuredContent);
});
