package io.keystead.signing.sending.family;

import io.keystead.platform.config.AnyNetwork;
import io.keystead.platform.config.Family;
import io.keystead.signing.model.Call;
import io.keystead.signing.model.KeyIdentity;
import io.keystead.signing.model.Principal;
import io.keystead.signing.model.Quote;
import io.smallrye.mutiny.Uni;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** One kind of chain. Each method is called only with networks of that family. */
public interface ChainFamily {
    Family family();

    CallFormat callFormat(AnyNetwork network);

    /** Fails, with a refusal that the caller can be shown, if nothing can be sent on the network. */
    void requireNode(AnyNetwork network);

    /** Simulates and prices calls. A quote signs nothing, and holds neither a nonce nor a budget. */
    Uni<Quote> quote(QuoteRequest request);

    /** Reads the account from the chain, for one pass over its queue. */
    Uni<Sender> sender(AnyNetwork network, KeyIdentity account, Block head);

    /** If so, an order that a relayer gave up on may still run, and cannot be called failed before its deadline. */
    boolean anyoneCanSubmitOrders();

    Blocks blocks(AnyNetwork network);

    /** Makes no call until it is used. */
    History history(AnyNetwork network, KeyIdentity account);

    /** Why nothing can be relayed on the network, whatever the relayers' balances are. */
    Uni<Optional<String>> relayerFault(AnyNetwork network);

    /** Of the token that fees are paid in, in the order of the accounts. Each costs one node call. */
    Uni<List<BigInteger>> balances(AnyNetwork network, List<KeyIdentity> accounts);

    /** At the latest block, of the token with that {@link CallFormat#tokenKey}. Empty if it does not answer as a token. */
    Uni<Optional<BigInteger>> tokenBalance(AnyNetwork network, KeyIdentity account, String token);

    /**
     * The calls that a wallet would make.
     *
     * @param relay whether the caller would rather have a relayer send it
     */
    record QuoteRequest(Principal principal, KeyIdentity wallet, AnyNetwork network, List<Call> calls, boolean relay) {}
}
