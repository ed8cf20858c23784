/** The OAuth 2.1 authorization server by which MCP clients get an agent, as MCP 2025-11-25 describes it. */
package io.keystead.auth.oauth;
