// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.37;

/// @notice The example game: a 4 by 4 board for each player. For the local stack only.
contract LightsOut {
    struct Board {
        uint16 lights;
        uint32 moves;
    }

    mapping(address player => Board) public boards;

    /// @notice Scrambles by pressing, so every board can be solved.
    function newGame() external {
        uint256 dice = uint256(keccak256(abi.encode(msg.sender, block.number)));
        uint8 first = uint8(dice % 16);
        boards[msg.sender] = Board(flips(first) ^ flips((first + 5) % 16) ^ flips((first + 11) % 16), 0);
    }

    function press(uint8 light) external {
        Board storage board = boards[msg.sender];
        require(light < 16, "There is no such light");
        require(board.lights != 0, "Start a new game");
        board.lights ^= flips(light);
        board.moves++;
    }

    function flips(uint8 light) private pure returns (uint16) {
        uint16 own = uint16(1) << light;
        return own | (own << 4) | (own >> 4) | (light % 4 == 0 ? 0 : own >> 1) | (light % 4 == 3 ? 0 : own << 1);
    }
}
