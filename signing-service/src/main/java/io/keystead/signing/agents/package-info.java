/** The tools of an AI agent. They only translate: an agent is a session, and sends as every session does. */
package io.keystead.signing.agents;
