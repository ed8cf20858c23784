package io.keystead.evm.abi;

import static io.keystead.evm.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.keystead.evm.Address;
import io.keystead.evm.Bytes;
import io.keystead.evm.abi.ContractCalls.Argument;
import io.keystead.evm.testing.Json;
import io.keystead.evm.testing.Viem;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContractCallsTest {
    private static final Address PAYEE = Address.parse("0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed");

    static Stream<Named<JsonNode>> vectors() {
        return Json.vectors("abi-calls.json");
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void matchesTheVectors(JsonNode vector) {
        List<Argument> args = List.of(Json.MAPPER.convertValue(vector.path("args"), Argument[].class));

        assertThat(ContractCalls.encode(vector.path("method").asText(), args))
                .hasToString(vector.path("data").asText());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "transfer(address,uint256)",
                "\uFEFF transfer ( address ,\n\tuint256 ) ",
                "transfer(address,uint)",
                "transfer(address payable to, uint256 _amount)",
                "function transfer(address to, uint256 amount) external returns (bool ok);"
            })
    void aSignatureIsReadAsPeopleWriteIt(String method) {
        List<Argument> args = List.of(argument("address", "'" + PAYEE.lowerHex() + "'"), argument(" uint ", "'0x0A'"));

        assertThat(ContractCalls.encode(method, args))
                .isEqualTo(Viem.callData("transfer(address,uint256)", PAYEE, 10))
                .isEqualTo(Erc20.transfer(PAYEE, BigInteger.TEN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tuple[]", "(uint,bytes)[]", "tuple(uint256 id, bytes data)[]"})
    void aTuplesTypeMayBeStatedInSeveralWays(String type) {
        assertThat(ContractCalls.encode(
                        "f(tuple(uint id, bytes data)[] calldata items)", List.of(argument(type, "[[1,'0xff']]"))))
                .isEqualTo(Viem.callData("f((uint256,bytes)[])", List.of(List.of(1, "0xff"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "transfer",
                "(bool)",
                "0xa9059cbb",
                "safe transfer(bool)",
                "trаnsfer(bool)",
                "f(bool",
                "f(bool))",
                "f(bool,)",
                "f(uint7)",
                "f(uint 8)",
                "f(bool[1 0])",
                "f(bytes33)",
                "f(Order)",
                "f(bool[-1])",
                "f(bool[99999999999])",
                "f(bool)g(bool)"
            })
    void aSignatureThatCouldMeanAnotherFunctionIsRefused(String method) {
        assertRefused(() -> ContractCalls.encode(method, List.of(argument("bool", "true"))), "method", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            uint8            | 256                | args[0].value       | out of range for uint8
            uint32           | -1                 | args[0].value       | is negative
            int64            | '9223372036854775808' | args[0].value    | out of range for int64
            uint256          | '1.5'              | args[0].value       | not a whole number
            bool             | null               | args[0].value       | is missing
            string           | 5                  | args[0].value       | is not a string
            bytes4           | '0x01'             | args[0].value       | its type takes 4
            address          | '0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAeD' | args[0].value | checksum
            (bool,uint8[])[] | [[true,[1,'x']]]   | args[0].value[0][1][1] | not a whole number
            (bool,bool)      | [true]             | args[0].value       | has 1 items
            bool[2000000000] | []                 | args[0].value       | has 0 items
            fixed128x18      | '1'                | args[0].value       | not supported
            """)
    void anErrorGivesThePathOfTheBadValue(String type, String value, String path, String problem) {
        assertRefused(() -> encode(type, value), path, problem);
    }

    @Test
    void aTupleMayBeAnObjectWhoseNamesTheMethodOrTheTypeGives() {
        String type = "(uint256 id, (bool on, address[2] to) [] memory legs, bytes)";
        String named = type.replace("bytes)", "bytes data)");
        String value = "{'legs':[{'to':['%s','%<s'],'on':true}],'data':'0xff','id':7,'extra':1}".formatted(PAYEE);
        Bytes expected =
                Viem.callData("f((uint256 id, (bool on, address[2] to)[] legs, bytes data) order)", Json.parse(value));

        assertThat(ContractCalls.encode(
                        "function f(" + named + " calldata order) returns (bool ok)",
                        List.of(argument("tuple", value))))
                .isEqualTo(expected);
        assertThat(ContractCalls.encode(
                        "f((uint256,(bool,address[2])[],bytes))", List.of(argument("tuple" + named, value))))
                .isEqualTo(expected);
        assertRefused(() -> encode(type, value), "args[0].value", "a name of its own");
        assertRefused(() -> encode("(bool a, bool a)", "{'a':true}"), "args[0].value", "a name of its own");
        assertRefused(() -> encode(named, value.replace("'on'", "'off'")), "args[0].value.legs[0].on", "is missing");
    }

    @Test
    void booleansAndNumbersMayBeWrittenAsEthersTakesThem() {
        assertThat(encode("(bool[],uint8)", "[[1,0,'true'],{'type':'BigNumber','hex':'0x10'}]"))
                .isEqualTo(Viem.callData("f((bool[],uint8))", List.of(List.of(true, false, true), 16)));
        assertRefused(() -> encode("bool", "'false'"), "args[0].value", "true or false");
        assertRefused(() -> encode("bool", "2"), "args[0].value", "true or false");
    }

    @Test
    void argumentsMustMatchTheSignature() {
        assertRefused(() -> ContractCalls.encode("f(bool)", List.of()), "args", "the method takes 1");
        assertRefused(
                () -> ContractCalls.encode("f(uint8)", List.of(argument("int8", "1"))), "args[0].type", "takes uint8");
        assertRefused(
                () -> ContractCalls.encode("f(bool)", List.of(argument(null, "true"))), "args[0].type", "missing");
        assertRefused(() -> ContractCalls.encode("f(bool)", Collections.singletonList(null)), "args[0]", "missing");
        assertRefused(() -> ContractCalls.encode(null, List.of()), "method", "missing");
    }

    @Test
    void sizesAndDepthsAreLimited() {
        assertThat(encode("bytes", "'0x" + "ff".repeat(130_976) + "'").length()).isEqualTo(131_044);
        assertRefused(() -> encode("bytes", "'0x" + "ff".repeat(130_977) + "'"), "args", "131072 bytes");
        assertRefused(
                () -> encode("bool[]", Collections.nCopies(10_000, true).toString()),
                "args[0].value[9999]",
                "10000 values");
        assertRefused(() -> encode("(".repeat(16) + "bool" + ")".repeat(16), "[]"), "method", "16 levels");
        assertRefused(() -> encode("bool" + "[]".repeat(16), "[]"), "method", "16 levels");
        assertRefused(() -> encode("bool,".repeat(400), "[]"), "method", "2000 characters");
    }

    private static Bytes encode(String type, String value) {
        return ContractCalls.encode("f(" + type + ")", List.of(argument(type, value)));
    }

    private static Argument argument(String type, String value) {
        return new Argument(type, Json.parse(value));
    }
}
