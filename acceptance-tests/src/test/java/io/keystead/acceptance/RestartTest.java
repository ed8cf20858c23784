package io.keystead.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.AppBackend;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Command;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.transactions.ContractCall;
import io.keystead.client.transactions.TransactionResult;
import io.keystead.devstack.dev.DevMail;
import io.keystead.devstack.dev.Faucet;
import io.keystead.testbed.ChildProcess;
import io.keystead.testbed.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Stops the whole stack, and brings it back with the commands that a user types. That costs a start, so it runs last. */
@AcceptanceTest
@Order(Order.DEFAULT + 4)
class RestartTest {
    private static final String SCRIPT =
            Folders.repositoryRoot().resolve("keystead").toString();

    private final Keystead keystead;

    RestartTest(Keystead keystead) {
        this.keystead = keystead;
    }

    @Test
    void afterAFullRestartTheUserHasTheSameWalletAndItStillSignsAndSends() throws Exception {
        User user = keystead.newUser();
        String recipient = Chain.newAddress();
        String token = keystead.chain().token();
        ContractCall transfer = ContractCall.tokenTransfer(Network.LOCAL, token, recipient, Faucet.tokens("1"));
        keystead.chain().faucet().giveTokens(user.address(), Faucet.tokens("10"));
        TransactionResult earlier = user.wallet().callContract(transfer);
        String idToken = user.wallet().getIdToken();
        Request answered = user.signingRequest();
        answered.sendTo(keystead.url()).ok();
        List<ProcessHandle> processes = processesUnder(ProcessHandle.current());

        List<DevMail> mail = keystead.dev().mail(user.email());
        keystead.close();
        assertThat(processes).noneMatch(RestartTest::isRunning);

        try (ChildProcess up =
                Command.start("keystead-up", Map.of(), command("up", "--data", Keystead.FOLDER.toString()))) {
            up.awaitReady(() -> up.output().contains("Keystead is ready at " + keystead.url()), Duration.ofMinutes(4));
            processes = processesUnder(ProcessHandle.of(up.pid()).orElseThrow());

            assertThat(keystead.dev().mail(user.email())).isNotEmpty().isEqualTo(mail);
            user.assertSigns();
            assertThat(answered.sendTo(keystead.url()).outcome()).isEqualTo("PreconditionFailed");
            assertThat(new AppBackend(keystead.url()).verify(idToken)).isPresent();
            User again = keystead.signIn(Keystead.DEV, user.email());
            assertThat(again.address()).isEqualTo(user.address());
            again.assertSigns();
            assertThat(again.wallet().getTransactionStatus(earlier.txnId()).txnHash())
                    .isEqualTo(earlier.txnHash());
            keystead.chain().receipt(earlier);
            keystead.chain().receipt(again.wallet().callContract(transfer));
            again.awaitTokens(token, Faucet.tokens("8"));

            assertThat(Command.run("keystead-demo", Map.of(), command("demo")))
                    .contains("Using the stack at", "The recipient holds 25 TEST and 0.25 ETH.");
        }
        assertThat(processes).noneMatch(RestartTest::isRunning);
    }

    private List<String> command(String name, String... flags) {
        return Stream.concat(Stream.of(SCRIPT, name, "--port", Integer.toString(keystead.port())), Stream.of(flags))
                .toList();
    }

    /** Postgres detaches from the process that starts it, so it is found by its own file. */
    private static List<ProcessHandle> processesUnder(ProcessHandle owner) throws IOException {
        long pid = Long.parseLong(Files.readAllLines(Keystead.FOLDER.resolve("postgres/postmaster.pid"))
                .get(0));
        ProcessHandle postgres = ProcessHandle.of(pid).orElseThrow();
        List<ProcessHandle> all = Stream.of(owner.descendants(), Stream.of(postgres), postgres.descendants())
                .flatMap(Function.identity())
                .toList();
        assertThat(all).filteredOn(RestartTest::isRunning).hasSizeGreaterThanOrEqualTo(6);
        return all;
    }

    /** A process that has ended, but that its parent has not collected, counts as alive yet has no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
