# Filters that behave as Argent's stateless filters of the same names do. The format is in docs/guides/trustlists.md.
# Stored entries refer to these by name, so loosening one would pass by every timelock: add a new name instead.

OnlyApproveFilter:
  - &approve
    method: approve(address,uint256)
    call: approval

AaveV1LendingPoolFilter:
  - method: deposit(address,uint256,uint16)
    call: any

AaveV1ATokenFilter:
  - method: redeem(uint256)
    call: any

AaveV2Filter:
  - method:
      - deposit(address,uint256,address,uint16)
      - withdraw(address,uint256,address)
    call: any
    where: {arg: 2, equals: wallet}
  - &approveAnywhere
    method: approve(address,uint256)
    call: any

ArgentEnsManagerFilter:
  - method: register(string,address,bytes)

BalancerFilter:
  - method:
      - joinswapExternAmountIn(address,uint256,uint256)
      - exitswapExternAmountOut(address,uint256,uint256)
      - exitswapPoolAmountIn(address,uint256,uint256)
    call: any
  - *approveAnywhere

# underlying: the market's token, or the zero address for the ether market.
CompoundCTokenFilter:
  - method:
      - redeem(uint256)
      - redeemUnderlying(uint256)
      - borrow(uint256)
  - method:
      - mint(uint256)
      - repayBorrow(uint256)
    where: {param: underlying, notEquals: 0x0000000000000000000000000000000000000000}
  - method:
      - mint()
      - repayBorrow()
    where: &etherMarket {param: underlying, equals: 0x0000000000000000000000000000000000000000}
  - method: none
    call: any
    where: *etherMarket
  - method: approve(address,uint256)
    call: approval
    where: {field: to, equals: $underlying}

CurveFilter:
  - method:
      - exchange(int128,int128,uint256,uint256)
      - exchange_underlying(int128,int128,uint256,uint256)
      - add_liquidity(uint256[2],uint256)
      - add_liquidity(uint256[3],uint256)
      - add_liquidity(uint256[4],uint256)
      - remove_liquidity(uint256,uint256[2])
      - remove_liquidity(uint256,uint256[3])
      - remove_liquidity(uint256,uint256[4])
  - *approve

GroDepositFilter:
  - method:
      - depositPwrd(uint256[3],uint256,address)
      - depositGvt(uint256[3],uint256,address)
  - *approve

GroWithdrawFilter:
  - method:
      - withdrawByStablecoin(bool,uint256,uint256,uint256)
      - withdrawByLPToken(bool,uint256,uint256[3])
      - withdrawAllSingle(bool,uint256,uint256)
      - withdrawAllBalanced(bool,uint256[3])

LidoFilter:
  - method: submit(address)
  - &plainTransfer
    method: none
    call: any

DaiJoinFilter:
  - method:
      - join(address,uint256)
      - exit(address,uint256)
    call: any
    where: {arg: 0, equals: wallet}
  - *approveAnywhere

PotFilter:
  - method:
      - join(uint256)
      - exit(uint256)
      - drip()
    call: any

VatFilter:
  - method: hope(address)
    call: any
    where: {arg: 0, oneOf: [$daiJoin, $pot]}

WethFilter:
  - method: deposit()
  - method: withdraw(uint256)
    call: any
  - *plainTransfer

YearnFilter:
  - method:
      - deposit(uint256)
      - withdraw(uint256)
      - withdrawAll()
  - method:
      - depositETH()
      - withdrawETH(uint256)
      - withdrawAllETH()
    where: &wethVault {param: isWeth, equals: true}
  - method: none
    call: any
    where: *wethVault
  - *approve

YearnV2Filter:
  - method:
      - deposit()
      - deposit(uint256)
      - withdraw()
      - withdraw(uint256)
  - *approve

ZkSyncFilter:
  - method: setAuthPubkeyHash(bytes,uint32)

WhitelistedZeroExV2Filter:
  - method: marketSellOrdersNoThrow((address,address,address,address,uint256,uint256,uint256,uint256,uint256,uint256,bytes,bytes)[],uint256,bytes[])
    call: any
    where: {arg: 0.*.0, oneOf: $marketMakers}

WhitelistedZeroExV4Filter:
  - method: fillRfqOrder((address,address,uint128,uint128,address,address,address,bytes32,uint64,uint256),(uint8,uint8,bytes32,bytes32),uint128)
    call: any
    where: {arg: 0.4, oneOf: $marketMakers}
  - *approve
