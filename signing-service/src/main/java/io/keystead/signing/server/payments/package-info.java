/** The server API's payments, payouts, sweeps and sponsor spending. */
package io.keystead.signing.server.payments;
