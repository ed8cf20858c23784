package io.keystead.indexer.evm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.evm.Address;
import io.keystead.evm.Keccak;
import io.keystead.evm.Words;
import io.keystead.indexer.chain.Activity;
import io.keystead.indexer.chain.Announcements;
import io.keystead.indexer.chain.Announcements.Unconfirmed;
import io.keystead.indexer.chain.BlockRef;
import io.keystead.indexer.chain.Holding;
import io.keystead.indexer.chain.Id;
import io.keystead.indexer.chain.MetadataChange;
import io.keystead.indexer.chain.TokenStandard;
import io.keystead.indexer.chain.Transfer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decodes token logs. Any contract can emit any log, so one with the wrong layout is counted and skipped. */
final class TokenEvents {
    static final Id TRANSFER = topic("Transfer(address,address,uint256)");
    static final Id TRANSFER_SINGLE = topic("TransferSingle(address,address,address,uint256,uint256)");
    static final Id TRANSFER_BATCH = topic("TransferBatch(address,address,address,uint256[],uint256[])");
    static final Id DEPOSIT = topic("Deposit(address,uint256)");
    static final Id WITHDRAWAL = topic("Withdrawal(address,uint256)");
    static final Id MINT = topic("Mint(address,uint256)");
    static final Id BURN = topic("Burn(address,uint256)");
    static final List<Id> ALL = Stream.of(
                    List.of(TRANSFER, TRANSFER_SINGLE, TRANSFER_BATCH, DEPOSIT, WITHDRAWAL, MINT, BURN),
                    NonstandardEvents.ALL,
                    ChangeEvents.ALL)
            .flatMap(List::stream)
            .toList();

    private static final int WORD = Words.LENGTH;
    private static final int PADDING = WORD - Address.LENGTH;
    private static final byte[] ZEROS = new byte[WORD];

    private final List<Transfer> transfers = new ArrayList<>();
    private final List<Holding> hints = new ArrayList<>();
    private final List<Transfer> unwraps = new ArrayList<>();
    private final List<Unconfirmed> unconfirmed = new ArrayList<>();
    private final List<MetadataChange> changes = new ArrayList<>();
    private final Map<Id, Id> addresses = new HashMap<>();
    private final ToLongFunction<RawLog> blockTime;

    private TokenEvents(ToLongFunction<RawLog> blockTime) {
        this.blockTime = blockTime;
    }

    static Activity decode(List<RawLog> logs, ToLongFunction<RawLog> blockTime, BlockRef through) {
        TokenEvents events = new TokenEvents(blockTime);
        List<RawLog> kept = TransferBatches.apply(logs);
        int skipped = logs.size() - kept.size();
        for (RawLog log : kept) {
            if (!log.topics().isEmpty() && !events.add(log)) {
                skipped++;
            }
        }
        var announcements = new Announcements(events.unconfirmed, events.changes);
        return new Activity(events.transfers, events.hints, events.unwraps, null, announcements, skipped, through);
    }

    /** Returns false if the log has a token event's signature but not its layout. */
    private boolean add(RawLog log) {
        Id event = log.topics().get(0);
        if (event.equals(TRANSFER)) {
            return addTransfer(log) || addUnconfirmed(log);
        }
        if (event.equals(TRANSFER_SINGLE)) {
            return addSingle(log);
        }
        if (event.equals(TRANSFER_BATCH)) {
            return addBatch(log);
        }
        if (event.equals(DEPOSIT) || event.equals(WITHDRAWAL)) {
            return addHint(log);
        }
        if (event.equals(MINT) || event.equals(BURN)) {
            // Many contracts that are no tokens have events of these names, so another layout is nothing to count.
            addHint(log);
            return true;
        }
        if (NonstandardEvents.ALL.contains(event)) {
            return addUnconfirmed(log);
        }
        ChangeEvents.read(log).ifPresent(changes::add);
        return true;
    }

    private boolean addUnconfirmed(RawLog log) {
        Transfer previous = transfers.isEmpty() ? null : transfers.get(transfers.size() - 1);
        return new NonstandardEvents(log, origin(log))
                .read(previous)
                .map(unconfirmed::add)
                .isPresent();
    }

    private boolean addTransfer(RawLog log) {
        int topics = log.topics().size();
        if (topics == 3 && log.data().length == WORD && hasAddressTopics(log, 1)) {
            addMovement(log, 0, TokenStandard.ERC20, 1, BigInteger.ZERO, word(log.data(), 0));
            return true;
        }
        if (topics == 4 && log.data().length == 0 && hasAddressTopics(log, 1)) {
            addMovement(
                    log, 0, TokenStandard.ERC721, 1, word(log.topics().get(3).bytes(), 0), BigInteger.ONE);
            return true;
        }
        return false;
    }

    private boolean addSingle(RawLog log) {
        if (log.topics().size() != 4 || log.data().length != 2 * WORD || !hasAddressTopics(log, 2)) {
            return false;
        }
        addMovement(log, 0, TokenStandard.ERC1155, 2, word(log.data(), 0), word(log.data(), WORD));
        return true;
    }

    private boolean addBatch(RawLog log) {
        byte[] data = log.data();
        int ids = smallWord(data, 0);
        int amounts = smallWord(data, WORD);
        int count = smallWord(data, ids);
        if (log.topics().size() != 4
                || !hasAddressTopics(log, 2)
                || count < 0
                || count > TransferBatches.MAX_IDS_PER_LOG
                || count != smallWord(data, amounts)
                || Math.max(ids, amounts) + (count + 1L) * WORD > data.length) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            int offset = (i + 1) * WORD;
            addMovement(log, i, TokenStandard.ERC1155, 2, word(data, ids + offset), word(data, amounts + offset));
        }
        return true;
    }

    /**
     * Handles Deposit, Withdrawal, Mint and Burn. WETH9 and DSToken emit only these, while other tokens also emit a
     * Transfer. So they only mark a balance to be read again, and no transfer is recorded twice.
     */
    private boolean addHint(RawLog log) {
        if (log.topics().size() != 2
                || log.data().length != WORD
                || !isAddress(log.topics().get(1))) {
            return false;
        }
        Id account = account(log.topics().get(1));
        if (account != null) {
            hints.add(Holding.fungible(account, log.contract()));
            if (log.topics().get(0).equals(WITHDRAWAL)) {
                unwraps.add(new Transfer(
                        origin(log),
                        0,
                        log.contract(),
                        TokenStandard.ERC20,
                        account,
                        null,
                        BigInteger.ZERO,
                        word(log.data(), 0)));
            }
        }
        return true;
    }

    private void addMovement(
            RawLog log, int index, TokenStandard standard, int senderTopic, BigInteger id, BigInteger amount) {

        Id sender = account(log.topics().get(senderTopic));
        Id recipient = account(log.topics().get(senderTopic + 1));
        transfers.add(new Transfer(origin(log), index, log.contract(), standard, sender, recipient, id, amount));
    }

    private Transfer.Origin origin(RawLog log) {
        return new Transfer.Origin(
                log.blockNumber(),
                log.blockHash(),
                blockTime.applyAsLong(log),
                log.txnHash(),
                log.txnIndex(),
                log.logIndex());
    }

    private @Nullable Id account(Id topic) {
        return Arrays.equals(topic.bytes(), ZEROS)
                ? null
                : addresses.computeIfAbsent(topic, word -> Id.wrap(Arrays.copyOfRange(word.bytes(), PADDING, WORD)));
    }

    private static boolean hasAddressTopics(RawLog log, int senderTopic) {
        return isAddress(log.topics().get(senderTopic))
                && isAddress(log.topics().get(senderTopic + 1));
    }

    private static boolean isAddress(Id topic) {
        return Arrays.equals(topic.bytes(), 0, PADDING, ZEROS, 0, PADDING);
    }

    static BigInteger word(byte[] data, int offset) {
        return new BigInteger(1, data, offset, WORD);
    }

    /**
     * Reads an ABI offset or length. Returns -1 if the word is outside the data, or its value exceeds the data's
     * length.
     */
    static int smallWord(byte[] data, int offset) {
        if (offset < 0 || offset > data.length - WORD) {
            return -1;
        }
        BigInteger value = word(data, offset);
        return value.compareTo(BigInteger.valueOf(data.length)) > 0 ? -1 : value.intValue();
    }

    static Id topic(String signature) {
        return Id.wrap(Keccak.hash(signature.getBytes(UTF_8)));
    }
}
