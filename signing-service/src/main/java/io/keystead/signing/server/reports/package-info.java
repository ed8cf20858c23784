/** What a project can read about itself as a whole: its sends by day, the relayers and its trustlists. */
package io.keystead.signing.server.reports;
