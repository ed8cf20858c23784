package io.keystead.signing.sending.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.signing.sending.family.Block;
import io.keystead.signing.sending.family.Blocks;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

/** Runs the watcher against a model of a chain that grows, jumps, reorganises and fails at random. */
class HeadWatcherTest {
    enum Happening {
        PAYMENT,
        BLOCK,
        MANY_BLOCKS,
        SHORT_REORG,
        DEEP_REORG,
        POLL,
        POLL_WHILE_THE_DATABASE_FAILS
    }

    @Property(tries = 300, seed = "17")
    void itNeverVouchesForAnUndoneBlockAndNeverMissesAnInclusion(
            @ForAll @Size(min = 10, max = 80) List<Happening> story) {
        var world = new World();
        for (Happening happening : story) {
            world.happen(happening);
            if (happening == Happening.POLL) {
                for (Block block : world.chain) {
                    assertThat(world.watcher.hashAt(block.number()).await().indefinitely())
                            .contains(block.hash());
                }
                assertThat(world.minedAndUnnoticed).isEmpty();
                assertThat(world.lowestUndone).isEqualTo(Long.MAX_VALUE);
            }
        }
    }

    @Example
    void aBlockCostsOneCallHoweverManyWait() {
        var world = new World();
        world.happen(Happening.POLL);
        IntStream.range(0, 200).forEach(i -> world.happen(Happening.PAYMENT));
        world.calls = 0;

        List.of(Happening.BLOCK, Happening.BLOCK, Happening.BLOCK, Happening.POLL)
                .forEach(world::happen);

        assertThat(world.calls).isEqualTo(3);
        assertThat(world.watcher.blockHolding("payment1").map(Block::number)).contains(1L);
    }

    @Example
    void aNodeThatIsStillOnTheOldForkChangesNothingThatIsKnown() {
        var world = new World();
        List.of(Happening.POLL, Happening.BLOCK, Happening.POLL).forEach(world::happen);
        Block undone = world.chain.get(1);
        List.of(Happening.SHORT_REORG, Happening.PAYMENT, Happening.BLOCK, Happening.POLL)
                .forEach(world::happen);
        Block current = world.chain.set(1, undone);

        assertThat(world.watcher.read(1, Set.of()).await().indefinitely()).isEmpty();
        assertThat(world.watcher.hashAt(1).await().indefinitely()).contains(current.hash());
    }

    @Example
    void aNodeThatLagsBehindSkippedBlocksIsNoReorg() {
        var world = new World();
        List.of(Happening.POLL, Happening.MANY_BLOCKS, Happening.POLL).forEach(world::happen);
        world.chain.remove(30);

        assertThat(world.watcher.poll().await().indefinitely().number()).isEqualTo(30);
        assertThat(world.watcher.reorgs()).isZero();
    }

    private static final class World implements Blocks, HeadWatcher.Queues {
        final List<Block> chain = new ArrayList<>(List.of(new Block(0, "genesis", "", 0, Set.of())));
        final Set<String> pool = new HashSet<>();
        final Set<String> minedAndUnnoticed = new HashSet<>();
        final HeadWatcher watcher = new HeadWatcher(this, this, Duration.ofNanos(1), () -> this.now);
        long now;
        long lowestUndone = Long.MAX_VALUE;
        boolean databaseFails;
        int names;
        int calls;

        void happen(Happening happening) {
            now += 10;
            switch (happening) {
                case PAYMENT -> pool.add("payment" + ++names);
                case BLOCK -> mine(1);
                case MANY_BLOCKS -> mine(30);
                case SHORT_REORG -> reorganise(1);
                case DEEP_REORG -> reorganise(20);
                case POLL, POLL_WHILE_THE_DATABASE_FAILS -> {
                    databaseFails = happening != Happening.POLL;
                    watcher.poll()
                            .onFailure(failure -> databaseFails)
                            .recoverWithNull()
                            .await()
                            .indefinitely();
                }
            }
        }

        private void mine(int count) {
            for (int i = 0; i < count; i++) {
                Block parent = chain.get(chain.size() - 1);
                chain.add(new Block(chain.size(), "block" + ++names, parent.hash(), 0, Set.copyOf(pool)));
                minedAndUnnoticed.addAll(pool);
                pool.clear();
            }
        }

        private void reorganise(int depth) {
            int undone = Math.min(depth, chain.size() - 1);
            long seen = watcher.lastHead()
                    .filter(head -> chain.stream().anyMatch(head::isSameAs))
                    .map(Block::number)
                    .orElse(-1L);
            for (int i = 0; i < undone; i++) {
                Block gone = chain.remove(chain.size() - 1);
                gone.transactions().stream().filter(minedAndUnnoticed::remove).forEach(pool::add);
                lowestUndone = gone.number() <= seen ? Math.min(lowestUndone, gone.number()) : lowestUndone;
            }
            mine(undone);
        }

        @Override
        public Uni<Block> latest() {
            return find(chain.size() - 1).map(Optional::orElseThrow);
        }

        @Override
        public Uni<Optional<Block>> find(long number) {
            calls++;
            return Uni.createFrom().item(chain.stream().skip(number).findFirst());
        }

        @Override
        public Uni<OptionalLong> finalized() {
            return Uni.createFrom().item(OptionalLong.empty());
        }

        @Override
        public Uni<Map<String, String>> unmined() {
            return Uni.createFrom()
                    .item(Stream.concat(pool.stream(), minedAndUnnoticed.stream())
                            .collect(Collectors.toMap(hash -> hash, hash -> hash)));
        }

        @Override
        public Uni<?> wake(HeadWatcher.Change change) {
            if (databaseFails) {
                return Uni.createFrom().failure(new IllegalStateException("no database"));
            }
            minedAndUnnoticed.removeIf(
                    sender -> change.skipped() || change.senders().contains(sender));
            lowestUndone = change.undoneAbove() < lowestUndone ? Long.MAX_VALUE : lowestUndone;
            return Uni.createFrom().voidItem();
        }
    }
}
