package io.keystead.acceptance;

import io.keystead.acceptance.dsl.AcceptanceTest;
import io.keystead.acceptance.dsl.Keystead;

@AcceptanceTest
class SendingTest extends SendingSuite {
    SendingTest(Keystead keystead) {
        super(keystead);
    }
}
