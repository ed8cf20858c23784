package io.keystead.trustlist.filters;

import com.fasterxml.jackson.databind.node.TextNode;
import io.keystead.evm.Amounts;
import io.keystead.platform.json.Inputs;
import io.keystead.starknet.Felt;
import io.keystead.starknet.Felts;
import io.keystead.starknet.StarknetCall;
import io.keystead.starknet.typeddata.BasicValues;
import io.keystead.trustlist.documents.Document;
import io.keystead.trustlist.filters.StarknetFilter.Question;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Compiles the rules under a filter's {@code starknet}. Calldata has no types there, so conditions name positions in it. */
final class StarknetRuleReader {
    private static final Map<String, Function<Question, Felt>> PARTIES =
            Map.of("wallet", Question::wallet, "spender", Question::spender, "to", Question::to);

    private final Parameters parameters;

    private StarknetRuleReader(Parameters parameters) {
        this.parameters = parameters;
    }

    static Filter read(Definition definition, Document rules, Parameters parameters) {
        var reader = new StarknetRuleReader(parameters);
        List<StarknetFilter.EntryPointRule> calls = new ArrayList<>();
        List<StarknetFilter.Domain> domains = new ArrayList<>();
        for (Document rule : rules.items()) {
            if (rule.onlyFilled("method", "call", "where", "typedData")
                    .oneOf("method", "typedData")
                    .equals("method")) {
                rule.get("method").items().forEach(method -> calls.add(reader.call(rule, method)));
            } else {
                domains.add(domain(rule.only("typedData").get("typedData")));
            }
            RuleReader.requireRoom(rule, calls.size() + domains.size());
        }
        return new StarknetFilter(definition, List.copyOf(calls), List.copyOf(domains));
    }

    private StarknetFilter.EntryPointRule call(Document rule, Document method) {
        String name = method.as(StarknetCall::parseEntrypoint);
        return new StarknetFilter.EntryPointRule(
                name,
                StarknetCall.selectorOf(name),
                RuleReader.routeOf(rule),
                RuleReader.conditionsOf(rule).stream().map(this::condition).toList());
    }

    private static StarknetFilter.Domain domain(Document rule) {
        DomainRule written = RuleReader.domain(rule);
        Function<String, Felt> hashed = text -> BasicValues.felt(TextNode.valueOf(text));
        return new StarknetFilter.Domain(
                rule.get("name").as(hashed),
                written.version() == null ? null : rule.get("version").as(hashed),
                written.primaryTypes());
    }

    /** A condition on a place that the calldata does not have is false, whatever its operator. */
    private Predicate<Question> condition(Document condition) {
        condition.onlyFilled("felt", "u256", "field", "equals", "notEquals", "oneOf", "atMost", "atLeast");
        Function<Question, Optional<BigInteger>> subject = subject(condition);
        String operator = condition.oneOf("equals", "notEquals", "oneOf", "atMost", "atLeast");
        List<Function<Question, BigInteger>> operands = (operator.equals("oneOf")
                        ? parameters.resolveAll(condition.get(operator))
                        : List.of(parameters.resolve(condition.get(operator))))
                .stream().map(StarknetRuleReader::operand).toList();
        IntPredicate order = switch (operator) {
            case "notEquals" -> sign -> sign != 0;
            case "atMost" -> sign -> sign <= 0;
            case "atLeast" -> sign -> sign >= 0;
            default -> sign -> sign == 0;
        };
        return question -> subject.apply(question)
                .filter(value ->
                        operands.stream().anyMatch(operand -> order.test(value.compareTo(operand.apply(question)))))
                .isPresent();
    }

    private static Function<Question, Optional<BigInteger>> subject(Document condition) {
        String kind = condition.oneOf("felt", "u256", "field");
        if (kind.equals("field")) {
            if (!Inputs.keyword(condition.get(kind).text()).equals("to")) {
                throw condition.get(kind).problem("must be to");
            }
            return question -> Optional.of(question.to().value());
        }
        int position = (int) condition.get(kind).number(StarknetCall.MAX_FELTS);
        return kind.equals("u256")
                ? question -> Felts.u256(question.calldata(), position)
                : question ->
                        question.calldata().stream().skip(position).findFirst().map(Felt::value);
    }

    private static Function<Question, BigInteger> operand(Document written) {
        Function<Question, Felt> party = PARTIES.get(Inputs.keyword(written.text()));
        if (party != null) {
            return party.andThen(Felt::value);
        }
        BigInteger literal = written.as(Amounts::parse);
        return question -> literal;
    }
}
