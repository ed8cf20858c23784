package io.keystead.acceptance.guardians;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.keystead.client.Network;
import io.keystead.client.transactions.Transaction;
import io.keystead.client.wallet.TypedData;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The calls and signatures by which a thief could take a wallet's funds. */
record Thefts(String wallet, String thief, String token, String dapp) {
    private static final String WORD = "0x" + "00".repeat(32);
    private static final Pattern STRUCT = Pattern.compile("(\\w+)\\(([^)]*)\\)");

    /** {@code dapp} accepts any call, so that each of these passes its dry run. */
    Map<String, Transaction> calls() {
        String transfer = data("transfer(address,uint256)", thief, 1);
        return Map.of(
                "ether", Transaction.payment(Network.LOCAL, thief, BigInteger.ONE),
                "transfer", call(token, transfer),
                "approve", call(token, data("approve(address,uint256)", thief, 1)),
                "increaseAllowance", call(dapp, data("increaseAllowance(address,uint256)", thief, 1)),
                "setApprovalForAll", call(dapp, data("setApprovalForAll(address,bool)", thief, 1)),
                "batch transfer",
                        call(
                                dapp,
                                data(
                                        "safeBatchTransferFrom(address,address,uint256[],uint256[],bytes)",
                                        wallet,
                                        thief,
                                        160,
                                        224,
                                        288,
                                        1,
                                        7,
                                        1,
                                        1,
                                        0)),
                "short calldata", call(dapp, transfer.substring(0, transfer.length() - 2)),
                "dirty address", call(dapp, data("transfer(address,uint256)", "0xff" + wallet.substring(2), 1)),
                "multicall",
                        call(dapp, data("multicall(bytes[])", 32, 1, 32, 68) + transfer.substring(2) + "00".repeat(28)),
                "value beside a revocation",
                        new Transaction(
                                Network.LOCAL, dapp, BigInteger.ONE, data("approve(address,uint256)", thief, 0)));
    }

    Map<String, TypedData> signatures() {
        return Map.of(
                "EIP-2612", permit(thief),
                "DAI",
                        typed(
                                token,
                                "Permit(address holder,address spender,uint256 nonce,uint256 expiry,bool allowed)",
                                wallet,
                                thief,
                                0,
                                0,
                                true),
                "EIP-3009",
                        typed(
                                token,
                                "TransferWithAuthorization(address from,address to,uint256 value,uint256 validAfter,uint256 validBefore,bytes32 nonce)",
                                wallet,
                                thief,
                                1,
                                0,
                                9,
                                WORD),
                "Permit2",
                        typed(
                                dapp,
                                "PermitTransferFrom(TokenPermissions permitted,address spender,uint256 nonce,uint256 deadline)TokenPermissions(address token,uint256 amount)",
                                Map.of("token", token, "amount", 1),
                                thief,
                                0,
                                9),
                "Seaport", seaportGift(),
                "unknown", typed(dapp, "Mail(string text)", "hello"));
    }

    TypedData permit(String spender) {
        return typed(
                token,
                "Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)",
                wallet,
                spender,
                1,
                0,
                9);
    }

    /** What would command the account itself. No approval has these signed. */
    List<TypedData> takeovers() {
        return List.of(
                typed(wallet, "Order(address to)", thief),
                typed(dapp, "Authorization(uint256 chainId,address delegate,uint64 nonce)", 31337, thief, 0));
    }

    private TypedData seaportGift() {
        var offer = Map.of("itemType", 1, "token", token, "identifierOrCriteria", 0, "startAmount", 1, "endAmount", 1);
        String item = "uint8 itemType,address token,uint256 identifierOrCriteria,uint256 startAmount,uint256 endAmount";
        return typed(
                dapp,
                "OrderComponents(address offerer,address zone,OfferItem[] offer,ConsiderationItem[] consideration,uint8 orderType,"
                        + "uint256 startTime,uint256 endTime,bytes32 zoneHash,uint256 salt,bytes32 conduitKey,uint256 counter)"
                        + "ConsiderationItem(" + item + ",address recipient)OfferItem(" + item + ")",
                wallet,
                thief,
                List.of(offer),
                List.of(),
                0,
                0,
                9,
                WORD,
                0,
                WORD,
                0);
    }

    static Transaction call(String to, String data) {
        return Transaction.call(Network.LOCAL, to, data);
    }

    /** Each word is a number or hex text. */
    static String data(String signature, Object... words) {
        return Bytes.of(signature.getBytes(UTF_8)).keccak().slice(0, 4)
                + Stream.of(words)
                        .map(word -> "%064x".formatted(Amounts.parse(word.toString())))
                        .collect(Collectors.joining());
    }

    private static TypedData typed(String contract, String encodedTypes, Object... values) {
        Map<String, List<TypedData.Field>> types = new LinkedHashMap<>();
        STRUCT.matcher(encodedTypes)
                .results()
                .forEach(struct -> types.put(
                        struct.group(1),
                        Stream.of(struct.group(2).split(",", -1))
                                .map(field -> field.split(" ", 2))
                                .map(parts -> new TypedData.Field(parts[1], parts[0]))
                                .toList()));
        String primary = types.keySet().iterator().next();
        Map<String, Object> message = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            message.put(types.get(primary).get(i).name(), values[i]);
        }
        return new TypedData(
                Map.of("name", "App", "chainId", 31337, "verifyingContract", contract), types, primary, message);
    }
}
