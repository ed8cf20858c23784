package io.keystead.signing.queue;

import java.math.BigInteger;
import java.util.Map;

/**
 * What the chain says of one account.
 *
 * @param minedNonce the account's next nonce, counting blocks only
 * @param pooledNonce the same, counting the node's pool too
 * @param inclusions by nonce, and only those whose block is on the chain now
 * @param ceilings by nonce, the most that the operator allows and the account can pay
 */
public record ChainView(
        long head,
        long minedNonce,
        long pooledNonce,
        Price market,
        Map<Long, Inclusion> inclusions,
        Map<Long, BigInteger> ceilings) {}
