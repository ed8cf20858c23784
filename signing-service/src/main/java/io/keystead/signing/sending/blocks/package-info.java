/** What a replica knows of each network's blocks, so that queues share one reading of them. */
package io.keystead.signing.sending.blocks;
