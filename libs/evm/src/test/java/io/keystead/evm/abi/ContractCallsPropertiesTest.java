package io.keystead.evm.abi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.keystead.evm.InvalidValueException;
import io.keystead.evm.Words;
import io.keystead.evm.abi.ContractCalls.Argument;
import io.keystead.evm.testing.Json;
import io.keystead.evm.testing.Samples;
import io.keystead.evm.testing.Viem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ContractCallsPropertiesTest {
    private static final List<String> FRAGMENTS = List.of(
            "(",
            ")",
            "[",
            "]",
            ",",
            " ",
            "0",
            "8",
            "[]",
            "()",
            "tuple",
            "uint",
            "bytes",
            "function",
            "decimal",
            "-",
            "٢");

    @Property(tries = 300, seed = "1")
    void anyCallIsEncodedAsViemEncodesIt(@ForAll Random random) {
        List<Argument> args = new Generator(new Samples(random), new HashMap<>()).arguments();

        assertThat(ContractCalls.encode(method(args), args))
                .isEqualTo(Viem.callData(
                        method(args), args.stream().map(Argument::value).toArray()));
    }

    @Property(tries = 2000, seed = "2")
    void aDamagedCallIsEncodedOrRefusedByField(@ForAll Random random) {
        Samples samples = new Samples(random);
        List<Argument> args = new Generator(samples, new HashMap<>()).arguments();
        int index = random.nextInt(args.size());
        StringBuilder type = new StringBuilder(args.get(index).type());
        ArrayNode holder = Json.MAPPER.createArrayNode().add(args.get(index).value());
        if (random.nextBoolean()) {
            int start = random.nextInt(type.length() + 1);
            type.replace(start, start + random.nextInt(8), samples.oneOf(FRAGMENTS));
        } else {
            samples.damage(holder);
        }
        args.set(index, new Argument(type.toString(), holder.get(0)));
        try {
            assertThat(ContractCalls.encode(method(args), args).length() % Words.LENGTH)
                    .isEqualTo(4);
        } catch (InvalidValueException refusal) {
            assertThat(refusal.path()).matches("method|args.*");
        }
    }

    private static String method(List<Argument> args) {
        return args.stream().map(Argument::type).collect(Collectors.joining(",", "f(", ")"));
    }

    private record Generator(Samples samples, Map<String, List<String>> tuples) {
        List<Argument> arguments() {
            return types(2).stream()
                    .map(type -> new Argument(type, samples.value(type, this::tuple)))
                    .collect(Collectors.toCollection(ArrayList::new));
        }

        private List<String> types(int depth) {
            return Stream.generate(() -> type(depth) + samples.dimensions())
                    .limit(1L + samples.random().nextInt(3))
                    .toList();
        }

        private String type(int depth) {
            if (depth == 0 || samples.random().nextInt(4) > 0) {
                return samples.leafType();
            }
            List<String> members = types(depth - 1);
            String tuple = "(" + String.join(",", members) + ")";
            tuples.put(tuple, members);
            return tuple;
        }

        private JsonNode tuple(String type) {
            ArrayNode items = Json.MAPPER.createArrayNode();
            tuples.get(type).forEach(member -> items.add(samples.value(member, this::tuple)));
            return items;
        }
    }
}
