// The facilitator, with the unmodified x402 packages on both sides.
import "./buying.ts";
import "./guide.ts";
import "./paying.ts";
import "./refusals.ts";
import "./slow-chain.ts";
