package io.keystead.devstack.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.client.KeysteadClient;
import io.keystead.client.Network;
import io.keystead.client.indexer.BalanceQuery;
import io.keystead.client.indexer.NativeTokenBalance;
import io.keystead.client.indexer.TokenBalance;
import io.keystead.client.protection.Approval;
import io.keystead.client.transactions.ContractCall;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StatusPolling;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.transactions.TransactionResult;
import io.keystead.client.wallet.WalletClient;
import io.keystead.devstack.dev.DevApi;
import io.keystead.devstack.dev.Faucet;
import io.keystead.devstack.dev.Polling;
import io.keystead.devstack.dev.StackInfo;
import io.keystead.devstack.errors.StackException;
import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.evm.crypto.PersonalMessage;
import io.keystead.evm.crypto.Secp256k1;
import io.keystead.evm.crypto.Signature;
import io.keystead.testbed.NodeRpc;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The main job, told step by step. It is a new user each time, and it fails if a result is not what it should be. */
public final class Demo {
    private static final Network NETWORK = Network.LOCAL;
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private final DevApi stack;
    private final StepPrinter output;
    private final KeysteadClient user;
    private final StackInfo.Evm chain;

    public Demo(DevApi stack, PrintStream out) {
        this.stack = stack;
        output = new StepPrinter(out);
        user = stack.client("dev").build();
        chain = stack.info().evm();
    }

    /** The name and version that the local chain's node gives. */
    String nodeVersion() {
        return new NodeRpc(chain.rpcUrl()).rpc("web3_clientVersion").asText();
    }

    public void run() {
        output.say("The chain runs on " + nodeVersion());
        String wallet = signIn();
        signMessage(wallet);
        String recipient = Secp256k1.address(Secp256k1.newPrivateKey()).toString();

        output.step("Receive 100 TEST from the faucet");
        stack.faucet().giveTokens(wallet, Faucet.tokens("100"));
        showBalances("The wallet", wallet, "100");

        output.step("Send 25 TEST to " + recipient);
        output.say("The wallet has no ether, so a relayer sends it and the project pays the gas.");
        showMined(user.wallet()
                .callContract(ContractCall.tokenTransfer(NETWORK, chain.token(), recipient, Faucet.tokens("25"))));

        output.step("Receive 1 ETH, and send 0.25 ETH with the wallet paying its own gas");
        stack.faucet().giveEther(wallet, Faucet.ether("1"));
        showMined(user.wallet()
                .sendTransaction(
                        Transaction.payment(NETWORK, recipient, Faucet.ether("0.25")),
                        SendOptions.DEFAULT.withMode(TransactionMode.NATIVE)));

        output.step("Read the new balances from the indexer");
        showBalances("The wallet", wallet, "75");
        showBalances("The recipient", recipient, "25");

        showHeldPayment(recipient);
        new StarknetDemo(user, output).run(stack.info().starknet());
        new TreasuryDemo(stack, output).run();
    }

    private void showHeldPayment(String recipient) {
        String email = newEmail();
        output.step("In the project \"guarded\", which enforces trustlists, send 10 TEST to the same stranger");
        WalletClient guarded = stack.signIn("guarded", email).wallet();
        stack.faucet().giveTokens(guarded.walletAddress(), Faucet.tokens("100"));
        TransactionResult held = guarded.callContract(
                ContractCall.tokenTransfer(NETWORK, chain.token(), recipient, Faucet.tokens("10")),
                SendOptions.DEFAULT.withoutWaiting());
        Approval approval = guarded.protection().getApproval(held.txnId());
        output.say("It is held, and nothing is signed: \"" + approval.summary() + "\" is " + approval.state() + ".");

        output.step("The guardian, " + email + ", approves it from the mail");
        String link = stack.approvalLink(email, approval.summary());
        output.say("The mail is at " + stack.url() + "/dev/mail?to=" + email);
        stack.approve(link);
        showMined(guarded.waitForTransaction(held.txnId(), StatusPolling.DEFAULT));
        showBalances("The recipient", recipient, "35");
    }

    private static String newEmail() {
        return "demo-" + UUID.randomUUID().toString().substring(0, 8) + "@example.com";
    }

    private String signIn() {
        String email = newEmail();
        output.step("Sign in as " + email);
        String code = stack.requestCode(user, email);
        output.say("The mail with the code is at " + stack.url() + "/dev/mail?to=" + email);
        String wallet = user.wallet().completeEmailAuth(code).walletAddress();
        output.say("Signed in. The new wallet is " + wallet);
        return wallet;
    }

    private void signMessage(String wallet) {
        String message = "Hello from Keystead";
        output.step("Sign the message \"" + message + "\"");
        String signature = user.wallet().signMessage(NETWORK, message);
        output.say(signature);
        Optional<Address> signer =
                Secp256k1.recover(PersonalMessage.digest(message), Signature.parse(Bytes.parse(signature)));
        if (!signer.equals(Optional.of(Address.parse(wallet)))) {
            throw new StackException("The signature is not the wallet's.");
        }
        output.say("It recovers to the wallet's address.");
    }

    private void showMined(TransactionResult result) {
        String hash = result.txnHash();
        if (hash == null) {
            throw new StackException("Transaction " + result.txnId() + " was not mined in time.");
        }
        JsonNode receipt = new NodeRpc(chain.rpcUrl()).rpc("eth_getTransactionReceipt", hash);
        if (!receipt.path("status").asText().equals("0x1")) {
            throw new StackException("The node has no successful receipt for " + hash + ".");
        }
        output.say("Mined in block " + Long.decode(receipt.path("blockNumber").asText()) + ": " + hash);
    }

    private void showBalances(String who, String address, String expectedTokens) {
        BalanceQuery query = BalanceQuery.of(address).contract(chain.token());
        List<TokenBalance> rows = Polling.until(
                "the indexer to show " + expectedTokens + " TEST",
                TIMEOUT,
                () -> user.indexer().getTokenBalances(NETWORK, query).balances(),
                seen -> seen.size() == 1 && seen.get(0).balance().equals(Faucet.tokens(expectedTokens)));
        NativeTokenBalance ether = user.indexer().getNativeTokenBalance(NETWORK, address);
        output.say("%s holds %s TEST and %s %s."
                .formatted(
                        who,
                        Amounts.format(rows.get(0).balance(), Faucet.TOKEN_DECIMALS),
                        Amounts.format(ether.balance(), 18),
                        ether.symbol()));
    }
}
