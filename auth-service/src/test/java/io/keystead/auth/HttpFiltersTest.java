package io.keystead.auth;

import static org.assertj.core.api.Assertions.assertThat;

import io.keystead.auth.support.Answer;
import io.keystead.auth.support.ServiceFixture;
import io.keystead.platform.framework.HttpFilters;
import io.keystead.platform.framework.RequestBodies;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.junit.jupiter.api.Test;

/** Pins what {@link HttpFilters} and {@link RequestBodies} rely on in Quarkus. That takes a running service. */
@QuarkusTest
class HttpFiltersTest extends ServiceFixture {
    private static final String PROBE = "Test-Filters";

    /** Acts only on requests with the probe's header. */
    @Singleton
    static class Probe {
        void install(@Observes HttpFilters filters) {
            filters.register(step("body"), HttpFilters.BEFORE_BODY);
            filters.register(step("route"), HttpFilters.AFTER_BODY);
            filters.register(step("checks"), HttpFilters.BEFORE_CHECKS);
        }

        private static Handler<RoutingContext> step(String before) {
            return context -> {
                if (context.request().headers().contains(PROBE)) {
                    String body = context.body().asString();
                    context.response().headers().add(PROBE, before + " " + body);
                    if (body != null) {
                        RequestBodies.replace(context, Buffer.buffer("{\"replaced\": 1}"));
                    }
                }
                context.next();
            };
        }
    }

    @Test
    void filtersRunByPriorityAroundTheReadingOfTheBodyWhichTheLastCanReplace() {
        Answer answer = Answer.to(device().unsigned("/v1/starknet/hash", "{}").header(PROBE, "on"));

        assertThat(answer.response().headers().allValues(PROBE))
                .containsExactly("checks null", "body null", "route {}");
        assertThat(answer.header("Keystead-Ignored-Fields")).isEqualTo("replaced");
    }
}
