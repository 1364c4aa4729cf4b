"""Serves turns to a Python adapter. The protocol is that of agents/processes/protocol.ts."""
