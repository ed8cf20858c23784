package io.keystead.acceptance.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.keystead.acceptance.compatibility.Manifest.Answer;
import io.keystead.acceptance.compatibility.Manifest.Payment;
import io.keystead.acceptance.compatibility.Manifest.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A {@link Manifest} while it is being made. */
final class Recording {
    /** Wording, and what moves with the chain or with the clock. */
    private static final Set<String> NOT_COMPARED =
            Set.of("summary", "explanation", "coverage", "blockNumber", "blockHash", "timestamp", "updatedAt", "page");

    final Product product;
    final Map<String, Account> accounts = new TreeMap<>();
    final List<Payment> payments = new ArrayList<>();
    final Map<String, String> links = new TreeMap<>();
    final List<Answer> answers = new ArrayList<>();
    String partnerToken;

    Recording(Product product) {
        this.product = product;
    }

    Account newUser(String project, String name) {
        return keep(name, product.fundedUser(project, name));
    }

    Account keep(String name, Account account) {
        accounts.put(name, account);
        return account;
    }

    /** Keeps today's answer, which later releases must still give. */
    void pin(String account, String path, Map<String, Object> body, String... unstableFields) {
        var query = new Query(account, path, body);
        JsonNode reply = product.ask(accounts.get(account), query);
        Stream.concat(NOT_COMPARED.stream(), Stream.of(unstableFields)).forEach(field -> remove(reply, field));
        answers.add(new Answer(query, reply));
    }

    private static void remove(JsonNode node, String field) {
        if (node instanceof ObjectNode object) {
            object.remove(field);
        }
        node.forEach(child -> remove(child, field));
    }
}
