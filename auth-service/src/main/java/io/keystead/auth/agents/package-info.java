/** AI agents: their tokens, and the MCP endpoint whose tools spend. */
package io.keystead.auth.agents;
