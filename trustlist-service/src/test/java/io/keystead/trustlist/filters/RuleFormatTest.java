package io.keystead.trustlist.filters;

import static io.keystead.trustlist.Fixtures.DAPP;
import static io.keystead.trustlist.Fixtures.FRIEND;
import static io.keystead.trustlist.Fixtures.THIEF;
import static io.keystead.trustlist.Fixtures.USDC;
import static io.keystead.trustlist.Fixtures.WALLET;
import static io.keystead.trustlist.Fixtures.approve;
import static io.keystead.trustlist.Fixtures.call;
import static io.keystead.trustlist.Fixtures.filter;
import static io.keystead.trustlist.Fixtures.paying;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.keystead.evm.Call;
import io.keystead.trustlist.calldata.Calldata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFormatTest {
    private static boolean allows(Filter filter, Call call) {
        return filter.test(new Query(WALLET, DAPP, call.to(), call.value(), new Calldata(call.data())), Chain.NONE)
                        .answer()
                == Answer.YES;
    }

    @Test
    void everyConditionOfARuleMustHold() {
        Filter filter = filter("""
                filter:
                  - method: function stake(address beneficiary, uint amount)
                    where:
                      - {arg: 0, oneOf: [wallet, $friend]}
                      - {arg: 1, atMost: 0x64}
                      - {arg: 1, atLeast: 10}
                      - {field: value, equals: 0}
                params: {friend: %s}
                """.formatted(FRIEND));
        String stake = "stake(address,uint256)";

        assertThat(allows(filter, call(DAPP, stake, WALLET, 100))).isTrue();
        assertThat(allows(filter, call(DAPP, stake, FRIEND, 10))).isTrue();
        assertThat(allows(filter, call(DAPP, stake, THIEF, 50))).isFalse();
        assertThat(allows(filter, call(DAPP, stake, WALLET, 101))).isFalse();
        assertThat(allows(filter, call(DAPP, stake, WALLET, 9))).isFalse();
        assertThat(allows(filter, paying(1, call(DAPP, stake, WALLET, 50)))).isFalse();
        assertThat(allows(filter, call(USDC, stake, WALLET, 50))).isFalse();
    }

    @Test
    void anApprovalRuleCanNameItsTokenAndItsCap() {
        Filter filter = filter("""
                filter: {method: "approve(address,uint256)", call: approval, where: [{field: to, equals: %s}, {arg: 1, atMost: 5}]}
                """.formatted(USDC));

        assertThat(allows(filter, approve(USDC, DAPP, 5))).isTrue();
        assertThat(allows(filter, approve(USDC, DAPP, 6))).isFalse();
        assertThat(allows(filter, approve(FRIEND, DAPP, 5))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            filter: WethFiltr                                              | filter is not a filter's name
            params: {}                                                     | filter is required
            filter: VatFilter                                              | params is required, with a value for daiJoin
            {filter: WethFilter, params: {pot: 1}}                         | params.pot is not used
            filter: {method: "f(uint8)", wher: {arg: 0, atMost: 1}}        | filter.wher is not a field here
            filter: {method: "f(uint8)", where: }                          | filter.where is required
            filter: {method: "f(uint8)", where: {arg: 1, atMost: 1}}       | filter.where.arg is not a place in f(uint8)
            filter: {method: "f(uint8)", where: {arg: 0, equals: wallet}}  | filter.where.equals is an address
            filter: {method: "f(address)", where: {arg: 0, atMost: 1}}     | filter.where.atMost applies only to numbers
            filter: {method: "f(uint8[])", where: {arg: 0, equals: 1}}     | filter.where.arg is an array or a tuple
            filter: {method: "f(uint8)", where: {arg: 0}}                  | filter.where must have exactly one of
            filter: {method: swap}                                         | filter.method is not a function signature
            filter: {method: "f()", call: sideways}                        | filter.call must be direct, approval or any
            filter: {contract: 0x12}                                       | filter.contract is not an address
            """)
    void aMistakeIsRefusedWithItsPlace(String yaml, String message) {
        assertThatThrownBy(() -> filter(yaml)).hasMessageStartingWith("line 1: " + message);
    }

    @Test
    void aStoredFilterThatCannotBeReadAllowsNothing() {
        assertThat(allows(Filters.readStored("{\"filter\":\"FromANewerRelease\"}"), approve(USDC, DAPP, 1)))
                .isFalse();
    }
}
