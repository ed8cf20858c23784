package io.keystead.client.wallet;

import io.keystead.client.Network;
import io.keystead.client.indexer.IndexerClient;
import io.keystead.client.internal.WalletRpc;
import io.keystead.client.protection.ProtectionClient;
import io.keystead.client.transactions.ContractCall;
import io.keystead.client.transactions.FeeOption;
import io.keystead.client.transactions.PreparedTransaction;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.StatusPolling;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.transactions.TransactionMode;
import io.keystead.client.transactions.TransactionResult;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sign-in, wallets, signatures and transactions. Every failure is an {@code OmsSdkException}. */
public final class WalletClient {
    private final SessionState state;
    private final Wallets wallets;
    private final SignIn signIn;
    private final Signatures signatures;
    private final Transactions transactions;
    private final TransactionsClient sending;
    private final Access access;
    private final ProtectionClient protection;
    private final StarknetClient starknet;
    private final IdentitiesClient identities;

    /** Use {@code KeysteadClient.wallet()}. */
    public WalletClient(WalletRpc rpc, IndexerClient indexer, Duration sessionLifetime) {
        state = new SessionState(rpc.signer());
        wallets = new Wallets(rpc);
        signIn = new SignIn(rpc, state, wallets, sessionLifetime);
        signatures = new Signatures(rpc, state);
        transactions = new Transactions(rpc, indexer);
        sending = new TransactionsClient(rpc, state, transactions);
        access = new Access(rpc);
        identities = new IdentitiesClient(rpc, state);
        starknet = new StarknetClient(rpc, state, transactions);
        protection = new ProtectionClient(rpc, () -> state.activeWallet().id());
    }

    /** Batches, deployments, full statuses, finality, cancelling, speeding up and lists. */
    public TransactionsClient transactions() {
        return sending;
    }

    public StarknetClient starknet() {
        return starknet;
    }

    /** The user's ways to sign in. */
    public IdentitiesClient identities() {
        return identities;
    }

    /** Contacts, lists, guardians and export. */
    public ProtectionClient protection() {
        return protection;
    }

    /** Empty until a sign-in has its wallet, and again after sign-out or expiry. */
    public Optional<Session> session() {
        return state.session();
    }

    /** The active wallet's address. */
    public String walletAddress() {
        return state.activeWallet().address();
    }

    /** Signs out, then has a code mailed. */
    public void startEmailAuth(String email) {
        signIn.startEmail(email);
    }

    /** After a wrong code, call it again with the right one. */
    public SignInResult completeEmailAuth(String code) {
        return completeEmailAuth(code, WalletSelection.automatic());
    }

    public <R> R completeEmailAuth(String code, WalletSelection<R> selection) {
        return signIn.completeEmail(code, selection);
    }

    /** Signs out, then starts an authorization code flow that ends at {@code redirectUri}. */
    public OidcRedirect startOidcRedirectAuth(OidcProvider provider, String redirectUri) {
        return signIn.startOidc(provider, redirectUri);
    }

    /**
     * Finishes the flow that {@link #startOidcRedirectAuth} began.
     *
     * @param callbackUrl the whole URL that the browser came back to
     */
    public SignInResult completeOidcRedirectAuth(String callbackUrl) {
        return completeOidcRedirectAuth(callbackUrl, WalletSelection.automatic());
    }

    public <R> R completeOidcRedirectAuth(String callbackUrl, WalletSelection<R> selection) {
        return signIn.completeOidc(callbackUrl, selection);
    }

    /** Signs out, then signs in with a token of the app's own login. A token works once. */
    public SignInResult signInWithJwt(String token) {
        return signInWithJwt(nonce -> token, WalletSelection.automatic());
    }

    /**
     * Signs out, then signs in with a token that may be bound to this client's key.
     *
     * @param tokenForNonce is given this sign-in's nonce. A token with it as its {@code nonce} claim is useless to any other key
     */
    public <R> R signInWithJwt(UnaryOperator<String> tokenForNonce, WalletSelection<R> selection) {
        return signIn.withJwt(tokenForNonce, selection);
    }

    /** Forgets the session here. To end it on the server too, first pass its credential to {@link #revokeAccess}. */
    public void signOut() {
        state.clear();
    }

    /** Oldest first. */
    public List<Wallet> listWallets() {
        state.signedIn();
        return wallets.list();
    }

    /** Makes another of the user's wallets the active one. */
    public Wallet useWallet(String walletId) {
        return state.activate(state.signedIn(), wallets.use(walletId));
    }

    /** Creates an Ethereum wallet and makes it the active one. */
    public Wallet createWallet() {
        return createWallet(Wallet.ETHEREUM, null);
    }

    public Wallet createWallet(String type, @Nullable String reference) {
        return state.activate(state.signedIn(), wallets.create(type, reference));
    }

    /** Like {@link #createWallet()}, for a wallet that never gets code. It pays its own gas, and sends no batches. */
    public Wallet createNeverDelegatedWallet(@Nullable String reference) {
        return state.activate(state.signedIn(), wallets.create(Wallet.ETHEREUM, reference, true));
    }

    /** An EIP-191 signature. The message is text, even if it looks like hex. */
    public String signMessage(Network network, String message) {
        return signatures.sign("SignMessage", network, Signatures.Content.text(message));
    }

    /** An EIP-191 signature of the bytes themselves. */
    public String signBytes(Network network, byte[] message) {
        return signatures.sign("SignMessage", network, Signatures.Content.bytes(message));
    }

    public String signTypedData(Network network, TypedData typedData) {
        return signatures.sign("SignTypedData", network, Signatures.Content.typed(typedData));
    }

    /** Needs no sign-in when the check names an address or a wallet. */
    public boolean isValidMessageSignature(SignatureCheck signer, String message, String signature) {
        return signatures.check("IsValidMessageSignature", signer, Signatures.Content.text(message), signature);
    }

    public boolean isValidBytesSignature(SignatureCheck signer, byte[] message, String signature) {
        return signatures.check("IsValidMessageSignature", signer, Signatures.Content.bytes(message), signature);
    }

    public boolean isValidTypedDataSignature(SignatureCheck signer, TypedData typedData, String signature) {
        return signatures.check("IsValidTypedDataSignature", signer, Signatures.Content.typed(typedData), signature);
    }

    /** Prepares, executes and waits. If the wait runs out, the result is still pending and has no hash. */
    public TransactionResult sendTransaction(Transaction transaction) {
        return sendTransaction(transaction, SendOptions.DEFAULT);
    }

    public TransactionResult sendTransaction(Transaction transaction, SendOptions options) {
        return sending.send(transaction, options).result();
    }

    /** Like {@link #sendTransaction}, with calldata that the server encodes. */
    public TransactionResult callContract(ContractCall call) {
        return callContract(call, SendOptions.DEFAULT);
    }

    public TransactionResult callContract(ContractCall call, SendOptions options) {
        return sending.send(call, options).result();
    }

    /** Simulates and quotes. Nothing is sent before {@link #execute}. */
    public PreparedTransaction prepareTransaction(Transaction transaction, TransactionMode mode) {
        return sending.prepare(transaction, SendOptions.DEFAULT.withMode(mode));
    }

    public PreparedTransaction prepareContractCall(ContractCall call, TransactionMode mode) {
        return sending.prepare(call, SendOptions.DEFAULT.withMode(mode));
    }

    /**
     * Has a quote sent, without waiting for a block. One txnId pays once, however often it is executed.
     *
     * @param feeOption one of the quote's, or null if it is sponsored
     */
    public TransactionResult execute(String txnId, @Nullable FeeOption feeOption) {
        state.signedIn();
        return transactions.execute(txnId, feeOption).result();
    }

    /** A transaction that reverted or was abandoned is thrown, as server error 7306. */
    public TransactionResult getTransactionStatus(String txnId) {
        return sending.get(txnId).result();
    }

    /** Polls until the transaction is in a block or the time is up. */
    public TransactionResult waitForTransaction(String txnId, StatusPolling polling) {
        state.signedIn();
        return transactions.awaitBlock(txnId, polling).result();
    }

    public List<Credential> listAccess() {
        return access.pages(state.activeWallet().id(), null)
                .flatMap(List::stream)
                .toList();
    }

    /** Pages after the first are fetched as the stream reaches them. */
    public Stream<List<Credential>> listAccessPages(int pageSize) {
        return access.pages(state.activeWallet().id(), pageSize);
    }

    /** Lets another key, such as a browser's, act for the active wallet within the terms. */
    public Credential grantSession(String credentialId, SessionTerms terms) {
        return access.grant(state.activeWallet().id(), credentialId, terms);
    }

    /** Lets an AI agent pay from the active wallet. It may transfer each token that the terms have a limit for, and no other. */
    public NewAgent createAgent(String name, SessionTerms terms) {
        return access.createAgent(state.activeWallet().id(), name, terms);
    }

    public void revokeAccess(String targetCredentialId) {
        access.revoke(state.activeWallet().id(), targetCredentialId);
    }

    /** A JWT that names the active wallet, for the app's own backend. */
    public String getIdToken() {
        return access.idToken(state.activeWallet().id(), null, null);
    }

    public String getIdToken(Duration ttl, Map<String, ?> customClaims) {
        return access.idToken(state.activeWallet().id(), ttl, customClaims);
    }
}
