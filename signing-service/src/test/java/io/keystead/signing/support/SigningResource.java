package io.keystead.signing.support;

import io.keystead.testbed.ServiceResource;
import java.util.Map;

public class SigningResource extends ServiceResource {
    public static final String FEE_RECIPIENT = "0x00000000000000000000000000000000000fee00";
    private Surroundings around;

    @Override
    protected void startParts() {
        around = keep(new Surroundings(
                Chain.start("31337", "KeysteadAccountV2"),
                Chain.start("31338", "KeysteadAccount"),
                Chain.start("31339", "KeysteadAccountV2"),
                Chain.start("31345", "KeysteadAccountV2"),
                Chain.start("31350", "KeysteadAccountV2"),
                OtherForks.start(),
                Starknet.start(),
                new FakeTrustlists(),
                new KeyringOnDisk(writeFile("keyring.yaml", ""))));
    }

    @Override
    protected String configYaml() {
        return """
                publicUrl: http://127.0.0.1:1
                retention: {audit: 400d, transactions: 90d, history: 365d}
                outbound: {timeout: 5s, attempts: 2, firstDelay: 10ms}
                projects:
                  - id: sponsored
                    accessKey: sponsored-key
                    policy: monitor
                    limits: {walletsPerUser: 5}
                    sponsorship:
                      - {network: chain-31337, projectPerDay: 100, userPerDay: 100}
                      - {network: chain-31338, projectPerDay: 100, userPerDay: 100}
                      - {network: chain-31345, projectPerDay: 100, userPerDay: 100}
                      - {network: chain-31350, projectPerDay: 100, userPerDay: 100}
                      - {network: chain-31360, projectPerDay: 100, userPerDay: 100}
                      - {network: chain-31361, projectPerDay: 100, userPerDay: 100}
                      - {network: devnet, projectPerDay: 100, userPerDay: 100}
                  - id: thrifty
                    accessKey: thrifty-key
                    policy: off
                    sponsorship: [{network: chain-31337, projectPerDay: 100, userPerDay: 0.004}]
                  - {id: unsponsored, accessKey: unsponsored-key, policy: off}
                  - id: allowing
                    accessKey: allowing-key
                    approvers: [approver@example.com]
                    sponsorship: [{network: chain-31337, projectPerDay: 100, userPerDay: 100}]
                    allowances:
                      - {network: chain-31337, token: native, amount: 1e-16, period: 1d}
                      - {network: chain-31337, token: TEST, amount: 0.0001, period: 1d, serverWalletsTotal: 0.00015}
                  - id: guarded
                    accessKey: guarded-key
                    approvers: [approver@example.com]
                    sponsorship: [{network: chain-31337, projectPerDay: 100, userPerDay: 100}]
                networks:
                %s
                  - name: chain-31337
                    chainId: 31337
                    rpcUrls: [%s]
                    confirmations: 1
                    pollInterval: 30ms
                    fees: {maxFeeGwei: 100, bumpAfter: 200ms, giveUpAfter: 1s}
                    relayer: {delegate: "%s", feeRecipient: "%s"}
                    tokens: [{symbol: TEST, address: "%s", decimals: 6, perNative: 2000}]
                  - name: chain-31338
                    chainId: 31338
                    rpcUrls: [%s]
                    confirmations: 3
                    pollInterval: 30ms
                    fees: {bumpAfter: 200ms}
                    relayer: {delegate: "%s", keys: 1}
                  - name: chain-31339
                    chainId: 31339
                    rpcUrls: [%s, %s]
                    confirmations: 1
                    pollInterval: 30ms
                    fees: {pricing: legacy, opStack: true, quoteLifetime: 2s}
                  - name: chain-31345
                    chainId: 31345
                    maxTransactionBytes: 95000
                    rpcUrls: [%s]
                    confirmations: 1
                    pollInterval: 500ms
                    relayer: {delegate: "%s"}
                  - name: chain-31350
                    chainId: 31350
                    rpcUrls: [%s]
                    confirmations: 2
                    pollInterval: 100ms
                    fees: {bumpAfter: 300ms}
                    relayer: {delegate: "%s", keys: 1, maxKeys: 2, funding: {targetBalance: 1, dailyLimit: 10}}
                starknetNetworks:
                  - name: devnet
                    chainId: SN_SEPOLIA
                    rpcUrls: [%s]
                    confirmations: 2
                    pollInterval: 100ms
                    fees: {bumpAfter: 300ms, giveUpAfter: 1s}
                    relayer: {keys: 1, funding: %s}
                """.formatted(
                        around.forks().yaml(),
                        around.quick().proxy().url(),
                        around.quick().delegate(),
                        FEE_RECIPIENT,
                        around.quick().token(),
                        around.deep().proxy().url(),
                        around.deep().delegate(),
                        around.deep().anvil().url(),
                        around.plain().proxy().url(),
                        around.hosted().proxy().url(),
                        around.hosted().delegate(),
                        around.growing().proxy().url(),
                        around.growing().delegate(),
                        around.starknet().proxy().url(),
                        // The recording has no answers about a funding key.
                        around.starknet().source().isReal() ? "{targetBalance: 1000000, dailyLimit: 5000000}" : "null");
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of(
                "keystead.trustlist.url", around.trustlists().url(),
                "keystead.keyring", around.keyring().path().toString());
    }
}
