import "./wallets.ts";
import "./importing.ts";
import "./signing.ts";
import "./sending.ts";
import "./retries.ts";
import "./owners.ts";
import "./users.ts";
