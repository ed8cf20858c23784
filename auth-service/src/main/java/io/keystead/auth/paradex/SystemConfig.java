package io.keystead.auth.paradex;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.keystead.evm.Address;
import io.keystead.platform.config.ParadexSettings;
import io.keystead.starknet.Felt;
import java.util.List;

/** The reply of {@code /v1/system/config}. Clients insist on the exchange's own fields too, which are left empty. */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
record SystemConfig(
        String starknetChainId,
        String l1ChainId,
        Felt paraclearAccountProxyHash,
        Felt paraclearAccountHash,
        String starknetGatewayUrl,
        String starknetFullnodeRpcUrl,
        String starknetFullnodeRpcBaseUrl,
        String blockExplorerUrl,
        Felt paraclearAddress,
        int paraclearDecimals,
        Felt oracleAddress,
        Address l1CoreContractAddress,
        Address l1OperatorAddress,
        String liquidationFee,
        List<String> bridgedTokens) {
    private static final int DECIMALS = 8;

    static SystemConfig of(ParadexSettings settings) {
        return new SystemConfig(
                settings.chainId(),
                Long.toString(settings.l1ChainId()),
                settings.accountProxyHash(),
                settings.accountHash(),
                "",
                "",
                "",
                "",
                Felt.ZERO,
                DECIMALS,
                Felt.ZERO,
                Address.ZERO,
                Address.ZERO,
                "0",
                List.of());
    }
}
