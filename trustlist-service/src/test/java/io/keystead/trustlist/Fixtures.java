package io.keystead.trustlist;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.esaulpaugh.headlong.abi.Function;
import com.esaulpaugh.headlong.abi.Tuple;
import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.Call;
import io.keystead.evm.abi.Abi;
import io.keystead.platform.json.Json;
import io.keystead.trustlist.documents.Document;
import io.keystead.trustlist.documents.Documents;
import io.keystead.trustlist.filters.Filter;
import io.keystead.trustlist.filters.Filters;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Addresses, vectors and call data. Calls are encoded by headlong, so not by the code under test. */
public final class Fixtures {
    public static final Address WALLET = address(0x1111);
    public static final Address FRIEND = address(0x2222);
    public static final Address DAPP = address(0x3333);
    public static final Address THIEF = address(0x4444);
    public static final Address USDC = address(0x5555);
    public static final Address OTHER = address(0x6666);

    private Fixtures() {}

    /** The four hex digits, ten times over. */
    public static Address address(int digits) {
        return Address.parse("0x" + "%04x".formatted(digits).repeat(10));
    }

    /** An int stands for a uint256, and a list for a tuple. Narrow integers are given as {@link Narrow}. */
    public static Bytes encode(String signature, Object... arguments) {
        return Bytes.of(
                Function.parse(signature).encodeCall(tuple(List.of(arguments))).array());
    }

    /** A value that is already in headlong's form. */
    public record Narrow(Object value) {}

    public static Tuple tuple(List<?> values) {
        return Tuple.from(values.stream().map(Fixtures::abi).toArray());
    }

    public static Call call(Address to, String signature, Object... arguments) {
        return new Call(to, BigInteger.ZERO, encode(signature, arguments));
    }

    public static Call pay(Address to, long wei) {
        return new Call(to, BigInteger.valueOf(wei), Bytes.EMPTY);
    }

    public static Call paying(long wei, Call call) {
        return new Call(call.to(), BigInteger.valueOf(wei), call.data());
    }

    public static Call transfer(Address recipient, int amount) {
        return call(USDC, "transfer(address,uint256)", recipient, amount);
    }

    public static Call approve(Address token, Address spender, int amount) {
        return call(token, "approve(address,uint256)", spender, amount);
    }

    public static Call deposit(Address pool, Address beneficiary) {
        return call(pool, "deposit(address,uint256,address,uint16)", USDC, 5, beneficiary, new Narrow(0));
    }

    /** Reads {@code filter} and {@code params} from YAML. */
    public static Filter filter(String yaml) {
        Document document = Documents.parse(yaml.getBytes(UTF_8));
        return Filters.read(document.get("filter"), document.get("params"));
    }

    public static JsonNode vectors(String name) {
        try (InputStream file = Fixtures.class.getResourceAsStream("/vectors/" + name + ".json")) {
            return Json.MAPPER.readTree(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Stream<Named<JsonNode>> cases(String name) {
        return vectors(name)
                .get("cases")
                .valueStream()
                .map(each -> Named.of(each.get("name").asText(), each));
    }

    private static Object abi(Object value) {
        if (value instanceof Address address) {
            return Abi.address(address);
        }
        if (value instanceof Integer number) {
            return BigInteger.valueOf(number);
        }
        if (value instanceof List<?> members) {
            return tuple(members);
        }
        if (value instanceof Narrow narrow) {
            return narrow.value();
        }
        return value instanceof Bytes bytes ? bytes.toArray() : value;
    }
}
