package io.keystead.indexer.evm;

import static io.keystead.indexer.evm.TokenEvents.topic;
import static io.keystead.indexer.evm.TokenEvents.word;

import io.keystead.evm.Address;
import io.keystead.evm.Words;
import io.keystead.indexer.chain.Announcements.Form;
import io.keystead.indexer.chain.Announcements.Unconfirmed;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.chain.Transfer;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes the transfers that are announced in other ways than ERC-20, ERC-721 and ERC-1155 prescribe. */
record NonstandardEvents(RawLog log, Transfer.Origin origin) {
    static final Id CONSECUTIVE_TRANSFER = topic("ConsecutiveTransfer(uint256,uint256,address,address)");
    static final Id PUNK_ASSIGN = topic("Assign(address,uint256)");
    static final Id PUNK_TRANSFER = topic("PunkTransfer(address,address,uint256)");
    static final Id PUNK_BOUGHT = topic("PunkBought(uint256,uint256,address,address)");
    static final List<Id> ALL = List.of(CONSECUTIVE_TRANSFER, PUNK_ASSIGN, PUNK_TRANSFER, PUNK_BOUGHT);

    private static final int WORD = Words.LENGTH;

    /**
     * Empty if the log does not have its event's layout.
     *
     * @param previous the last standard transfer before this log
     */
    Optional<Unconfirmed> read(@Nullable Transfer previous) {
        if (is(TokenEvents.TRANSFER, 0, 3)) {
            return transfer(Form.UNINDEXED, data(0), data(1), data(2), BigInteger.ONE);
        }
        if (is(CONSECUTIVE_TRANSFER, 3, 1) && indexed(0).compareTo(data(0)) <= 0) {
            BigInteger count = data(0).subtract(indexed(0)).add(BigInteger.ONE);
            return transfer(Form.CONSECUTIVE, indexed(1), indexed(2), indexed(0), count);
        }
        if (is(PUNK_ASSIGN, 1, 1)) {
            return transfer(Form.PUNK, BigInteger.ZERO, indexed(0), data(0), BigInteger.ONE);
        }
        if (is(PUNK_TRANSFER, 2, 1)) {
            return transfer(Form.PUNK, indexed(0), indexed(1), data(0), BigInteger.ONE);
        }
        return is(PUNK_BOUGHT, 3, 1)
                ? transfer(Form.PUNK, indexed(1), buyer(previous), indexed(0), BigInteger.ONE)
                : Optional.empty();
    }

    /** When a bid is accepted, PunkBought names the zero address, and only the Transfer before it has the buyer. */
    private BigInteger buyer(@Nullable Transfer previous) {
        if (indexed(2).signum() != 0
                || previous == null
                || !previous.contract().equals(log.contract())
                || !previous.origin().txnHash().equals(log.txnHash())) {
            return indexed(2);
        }
        Id buyer = previous.recipient();
        return buyer == null ? BigInteger.ZERO : new BigInteger(1, buyer.bytes());
    }

    private Optional<Unconfirmed> transfer(
            Form form, BigInteger from, BigInteger to, BigInteger number, BigInteger count) {
        if (from.max(to).bitLength() > Address.LENGTH * Byte.SIZE) {
            return Optional.empty();
        }
        boolean fungible = form == Form.UNINDEXED;
        var transfer = new Transfer(
                origin,
                0,
                log.contract(),
                fungible ? TokenStandard.ERC20 : TokenStandard.ERC721,
                account(from),
                account(to),
                fungible ? BigInteger.ZERO : number,
                fungible ? number : BigInteger.ONE);
        return Optional.of(new Unconfirmed(form, transfer, count));
    }

    private boolean is(Id event, int indexedValues, int dataWords) {
        return log.topics().get(0).equals(event)
                && log.topics().size() == 1 + indexedValues
                && log.data().length == dataWords * WORD;
    }

    private BigInteger indexed(int position) {
        return word(log.topics().get(1 + position).bytes(), 0);
    }

    private BigInteger data(int position) {
        return word(log.data(), position * WORD);
    }

    private static @Nullable Id account(BigInteger address) {
        return address.signum() == 0
                ? null
                : Id.wrap(Arrays.copyOfRange(Words.of(address), WORD - Address.LENGTH, WORD));
    }
}
