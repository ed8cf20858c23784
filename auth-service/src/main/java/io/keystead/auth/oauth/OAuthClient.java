package io.keystead.auth.oauth;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** A registered client. Anyone can register one under any name, so it proves nothing but where its codes go. */
@Entity
@Table(name = "oauth_clients")
public class OAuthClient {
    @Id
    String id;

    String name;
    String redirectUris;
    boolean authorized;
    Instant expiresAt;

    List<RedirectUri> redirects() {
        return Stream.of(redirectUris.split(" ", -1)).map(RedirectUri::parse).toList();
    }
}
