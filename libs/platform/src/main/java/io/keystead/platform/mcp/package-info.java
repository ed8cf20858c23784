/** Serves tools over the Model Context Protocol. Only a service that has the MCP extension may use {@code McpServer}. */
package io.keystead.platform.mcp;
