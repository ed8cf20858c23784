package io.keystead.trustlist.filters;

import io.keystead.evm.Address;
import io.keystead.evm.Amounts;
import io.keystead.platform.json.Inputs;
import io.keystead.trustlist.calldata.Method;
import io.keystead.trustlist.documents.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Compiles the rules of one filter. */
final class RuleReader {
    private static final int MAX_RULES = 100;
    private static final int MAX_CONDITIONS = 16;

    private final Parameters parameters;
    private final ConditionReader conditions;
    private final List<CallRule> calls = new ArrayList<>();
    private final List<DomainRule> domains = new ArrayList<>();
    private final List<SaleRule> sales = new ArrayList<>();
    private final List<SwapRule> swaps = new ArrayList<>();

    private RuleReader(Parameters parameters) {
        this.parameters = parameters;
        this.conditions = new ConditionReader(parameters);
    }

    static Filter read(Definition definition, String name, Document rules, Parameters parameters) {
        RuleReader reader = new RuleReader(parameters);
        for (Document rule : rules.items()) {
            reader.add(rule);
            requireRoom(rule, reader.calls.size() + reader.domains.size() + reader.sales.size() + reader.swaps.size());
        }
        return new RuleFilter(
                definition,
                name,
                reader.calls.stream().collect(Collectors.groupingBy(CallRule::selector)),
                List.copyOf(reader.domains),
                List.copyOf(reader.sales),
                List.copyOf(reader.swaps));
    }

    private void add(Document rule) {
        rule.onlyFilled("method", "call", "where", "typedData", "sale", "swap");
        switch (rule.oneOf("method", "typedData", "sale", "swap")) {
            case "method" -> rule.get("method").items().forEach(method -> calls.add(call(rule, method)));
            case "typedData" -> domains.add(domain(rule.only("typedData").get("typedData")));
            case "swap" -> swaps.add(swap(rule.only("swap").get("swap")));
            default -> sales.add(sale(rule.only("sale").get("sale")));
        }
    }

    private CallRule call(Document rule, Document signature) {
        Method method = Inputs.keyword(signature.text()).equals("none") ? null : signature.as(Method::of);
        return new CallRule(
                method,
                routeOf(rule),
                conditionsOf(rule).stream()
                        .map(each -> conditions.read(each, method))
                        .toList());
    }

    static void requireRoom(Document rule, int count) {
        if (count > MAX_RULES) {
            throw rule.problem("is past the limit of " + MAX_RULES + " rules, where each method counts as one");
        }
    }

    static List<Document> conditionsOf(Document rule) {
        List<Document> where = rule.get("where").optional().map(Document::items).orElse(List.of());
        if (where.size() > MAX_CONDITIONS) {
            throw rule.get("where").problem("has more than " + MAX_CONDITIONS + " conditions");
        }
        return where;
    }

    static CallRule.Route routeOf(Document rule) {
        return rule.get("call").optional().map(RuleReader::route).orElse(CallRule.Route.DIRECT);
    }

    private static CallRule.Route route(Document call) {
        return switch (Inputs.keyword(call.text())) {
            case "direct" -> CallRule.Route.DIRECT;
            case "approval", "indirect" -> CallRule.Route.APPROVAL;
            case "any" -> CallRule.Route.ANY;
            default -> throw call.problem("must be direct, approval or any");
        };
    }

    static DomainRule domain(Document rule) {
        rule.onlyFilled("name", "version", "primaryType");
        Document types = rule.get("primaryType");
        if (types.isPresent() && types.items().isEmpty()) {
            throw types.problem("is empty. Leave it out to allow every type");
        }
        return new DomainRule(
                rule.get("name").text(),
                rule.get("version").optional().map(Document::text).orElse(null),
                types.isPresent() ? types.items().stream().map(Document::text).toList() : List.of());
    }

    private SwapRule swap(Document rule) {
        return new SwapRule(parameters.resolveAll(rule.only("tokens").get("tokens")).stream()
                .map(token -> token.as(Address::parse))
                .collect(Collectors.toUnmodifiableSet()));
    }

    private SaleRule sale(Document rule) {
        rule.onlyFilled("collection", "currency", "atLeast");
        return new SaleRule(
                parameters.resolve(rule.get("collection")).as(Address::parse),
                rule.get("currency").isPresent()
                        ? parameters.resolve(rule.get("currency")).as(Address::parse)
                        : Address.ZERO,
                parameters.resolve(rule.get("atLeast")).as(Amounts::parse));
    }
}
