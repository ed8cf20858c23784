package io.keystead.trustlist.filters;

import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.evm.Bytes;
import io.keystead.platform.json.Inputs;
import io.keystead.trustlist.calldata.AbiType;
import io.keystead.trustlist.calldata.Method;
import io.keystead.trustlist.calldata.Value;
import io.keystead.trustlist.documents.Document;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compiles a rule's conditions. Paths and operands are checked against the method's types here, not at each call. */
final class ConditionReader {
    private static final int EVERY = -1;
    private static final Map<String, Function<Query, Address>> PARTIES =
            Map.of("wallet", Query::wallet, "spender", Query::spender, "to", Query::to);

    private final Parameters parameters;

    ConditionReader(Parameters parameters) {
        this.parameters = parameters;
    }

    private interface Comparison {
        boolean holds(Object value, Query query);
    }

    Predicate<Query> read(Document condition, @Nullable Method method) {
        condition.onlyFilled("arg", "field", "param", "equals", "notEquals", "oneOf", "atMost", "atLeast");
        return switch (condition.oneOf("arg", "field", "param")) {
            case "arg" -> onArgument(condition, method);
            case "field" -> onField(condition);
            default -> onParameter(condition);
        };
    }

    private Predicate<Query> onArgument(Document condition, @Nullable Method method) {
        Document arg = condition.get("arg");
        if (method == null) {
            throw arg.problem("cannot be tested: a plain transfer has no arguments");
        }
        if (!arg.text().matches("\\d{1,4}(\\.(\\d{1,4}|\\*)){0,8}")) {
            throw arg.problem("must be a position such as 2, or a path such as 0.4 or 0.*.1");
        }
        int[] path = Pattern.compile("\\.")
                .splitAsStream(arg.text())
                .mapToInt(step -> step.equals("*") ? EVERY : Integer.parseInt(step))
                .toArray();
        Comparison comparison = comparison(condition, kindAt(arg, method, path));
        return query -> holdsAt(method.argument(query.data(), path[0]), path, 1, comparison, query);
    }

    private static AbiType.Kind kindAt(Document arg, Method method, int[] path) {
        AbiType type = method.inputs();
        for (int step : path) {
            boolean array = type.kind() == AbiType.Kind.ARRAY;
            boolean exists = step == EVERY
                    ? array
                    : (array || type.kind() == AbiType.Kind.TUPLE)
                            && (type.size() == AbiType.UNSIZED || step < type.size());
            if (!exists) {
                throw arg.problem("is not a place in " + method.signature() + ", whose arguments count from 0");
            }
            type = type.member(step);
        }
        if (type.kind() == AbiType.Kind.ARRAY || type.kind() == AbiType.Kind.TUPLE) {
            throw arg.problem("is an array or a tuple. Name a value inside it, as in " + arg.text() + ".0");
        }
        return type.kind();
    }

    private static boolean holdsAt(Value value, int[] path, int depth, Comparison comparison, Query query) {
        if (depth == path.length) {
            return comparison.holds(value.content(), query);
        }
        if (path[depth] == EVERY) {
            return value.items().stream().allMatch(item -> holdsAt(item, path, depth + 1, comparison, query));
        }
        return path[depth] < value.items().size()
                && holdsAt(value.get(path[depth]), path, depth + 1, comparison, query);
    }

    private Predicate<Query> onField(Document condition) {
        Document field = condition.get("field");
        return switch (Inputs.keyword(field.text())) {
            case "to" -> {
                Comparison comparison = comparison(condition, AbiType.Kind.ADDRESS);
                yield query -> comparison.holds(query.to(), query);
            }
            case "value" -> {
                Comparison comparison = comparison(condition, AbiType.Kind.UINT);
                yield query -> comparison.holds(query.value(), query);
            }
            default -> throw field.problem("must be to or value");
        };
    }

    /** A parameter has no declared type, so it takes that of what it is compared with. */
    private Predicate<Query> onParameter(Document condition) {
        List<Document> operands = parameters.resolveAll(condition.get(operator(condition)));
        String sample = operands.isEmpty() ? "" : Inputs.keyword(operands.get(0).text());
        AbiType.Kind kind = AbiType.Kind.UINT;
        if (sample.matches("true|false")) {
            kind = AbiType.Kind.BOOL;
        } else if (sample.matches("0x\\p{XDigit}{40}") || PARTIES.containsKey(sample)) {
            kind = AbiType.Kind.ADDRESS;
        }
        Object value = literal(parameters.named(condition.get("param").text()), kind);
        Comparison comparison = comparison(condition, kind);
        return query -> comparison.holds(value, query);
    }

    private static String operator(Document condition) {
        return condition.oneOf("equals", "notEquals", "oneOf", "atMost", "atLeast");
    }

    private Comparison comparison(Document condition, AbiType.Kind kind) {
        String operator = operator(condition);
        Document operand = condition.get(operator);
        if (operator.equals("oneOf")) {
            return membership(parameters.resolveAll(operand), kind);
        }
        Document single = parameters.resolve(operand);
        if (operator.equals("equals") || operator.equals("notEquals")) {
            Comparison equal = membership(List.of(single), kind);
            return operator.equals("equals") ? equal : (value, query) -> !equal.holds(value, query);
        }
        if (kind != AbiType.Kind.UINT && kind != AbiType.Kind.INT) {
            throw operand.problem("applies only to numbers");
        }
        BigInteger bound = (BigInteger) literal(single, kind);
        int refusedSide = operator.equals("atMost") ? 1 : -1;
        return (value, query) -> ((BigInteger) value).compareTo(bound) != refusedSide;
    }

    private static Comparison membership(List<Document> operands, AbiType.Kind kind) {
        Set<Object> literals = new HashSet<>();
        List<Function<Query, Address>> parties = new ArrayList<>();
        for (Document operand : operands) {
            Function<Query, Address> party = PARTIES.get(Inputs.keyword(operand.text()));
            if (party == null) {
                literals.add(literal(operand, kind));
            } else if (kind == AbiType.Kind.ADDRESS) {
                parties.add(party);
            } else {
                throw operand.problem("is an address, but the value that it is compared with is not");
            }
        }
        return (value, query) -> {
            for (Function<Query, Address> party : parties) {
                if (party.apply(query).equals(value)) {
                    return true;
                }
            }
            return literals.contains(value);
        };
    }

    private static Object literal(Document operand, AbiType.Kind kind) {
        return switch (kind) {
            case ADDRESS -> operand.as(Address::parse);
            case UINT -> operand.as(Amounts::parse);
            case INT -> operand.as(Amounts::parseSigned);
            case BOOL ->
                switch (Inputs.keyword(operand.text())) {
                    case "true" -> BigInteger.ONE;
                    case "false" -> BigInteger.ZERO;
                    default -> throw operand.problem("must be true or false");
                };
            default -> operand.as(Bytes::parse);
        };
    }
}
