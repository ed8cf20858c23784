package io.keystead.acceptance.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.acceptance.dsl.Chain;
import io.keystead.acceptance.dsl.Eventually;
import io.keystead.acceptance.dsl.Guardian;
import io.keystead.acceptance.dsl.Keystead;
import io.keystead.acceptance.dsl.Reply;
import io.keystead.acceptance.dsl.Request;
import io.keystead.acceptance.dsl.User;
import io.keystead.client.Network;
import io.keystead.client.protection.Approval;
import io.keystead.client.protection.ProtectionClient;
import io.keystead.client.server.ServerClient;
import io.keystead.client.server.SupportClient;
import io.keystead.client.server.UserStatus;
import io.keystead.client.transactions.SendOptions;
import io.keystead.client.transactions.Transaction;
import io.keystead.devstack.dev.DevMail;
import java.math.BigInteger;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A signed-in user, and what support and the tests do about them. */
record Customer(Keystead keystead, String project, User user, String id) {
    static Customer of(Keystead keystead, String project) {
        return of(keystead, project, keystead.newUser(project));
    }

    static Customer of(Keystead keystead, String project, User user) {
        JsonNode found = keystead.server(project)
                .post("/users/wallet/address", Map.of("address", user.address()))
                .ok();
        return new Customer(keystead, project, user, found.get("id").asText());
    }

    String path(String route) {
        return "/users/" + id + "/" + route;
    }

    ServerClient server() {
        return ServerClient.builder(keystead.url(), project, project + "-server-key")
                .build();
    }

    SupportClient support() {
        return server().support();
    }

    UserStatus status() {
        return support().status(id);
    }

    ProtectionClient protection() {
        return user.wallet().protection();
    }

    /** The id of a payment to a stranger, which an enforced project holds. */
    String pay() {
        return user.wallet()
                .sendTransaction(
                        Transaction.payment(Network.LOCAL, Chain.newAddress(), BigInteger.ONE),
                        SendOptions.DEFAULT.withoutWaiting())
                .txnId();
    }

    /** Has the user's own address approve it, and waits until it has taken effect. */
    void approve(Approval approval) {
        new Guardian(keystead, user.email())
                .linkAbout(approval.summary())
                .send("approve")
                .ok();
        Eventually.get(
                () -> protection().getApproval(approval.id()).state(),
                state -> assertThat(state).isEqualTo("used"));
    }

    DevMail mail(String address, String subject) {
        return Eventually.get(
                        () -> keystead.dev().mail(address).stream()
                                .filter(mail -> mail.subject().contains(subject))
                                .toList(),
                        found -> assertThat(found).isNotEmpty())
                .get(0);
    }

    /** The token of the newest warning that the address got. */
    String link(String address) {
        return mail(address, "support will").text().replaceFirst("(?s).*?/wallet/refuse/#(\\S+).*", "$1");
    }

    Reply follow(String token, String action) {
        return Request.post("/v1/account-changes/" + action, Map.of("token", token))
                .sendTo(keystead.url());
    }

    /** Moves the open change's time to now, once its warnings are mailed. */
    void passTheSecurityPeriod() {
        Eventually.get(
                () -> sql("select id from auth.support_mails where user_id = '" + id + "'"),
                left -> assertThat(left).isEmpty());
        sql(
                "update auth.account_changes set effective_at = now(), due_at = now() where state = 'PENDING' and user_id = '"
                        + id + "'");
    }

    UserStatus.Change await(Function<UserStatus, UserStatus.Change> kind, String state) {
        return Eventually.get(
                () -> kind.apply(status()),
                change -> assertThat(change.state()).as("%s", change).isEqualTo(state));
    }

    /** As the operator. It answers the first column of any rows. */
    List<String> sql(String text) {
        try (Connection connection =
                        DriverManager.getConnection(keystead.stack().postgres().jdbcUrl());
                Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            if (statement.execute(text)) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
