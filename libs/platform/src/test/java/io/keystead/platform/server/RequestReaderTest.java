package io.keystead.platform.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.platform.errors.ApiException;
import io.keystead.platform.json.StrictFields;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RequestReaderTest {
    record Released(String to) {}

    @StrictFields
    record New(String to) {}

    @Test
    void aStrictRecordIsRefusedWhateverTheProjectSays() {
        List<String> unknown = List.of("memo", "fee.max");

        RequestReader.refuseIfStrict(unknown, Released.class, Optional.empty());
        assertThatThrownBy(() -> RequestReader.refuseIfStrict(unknown, New.class, Optional.empty()))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.body().details())
                                .isEqualTo(Map.of("field", "memo", "unknownFields", unknown)));
    }
}
