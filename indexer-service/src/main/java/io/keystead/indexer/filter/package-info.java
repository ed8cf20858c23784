/** Which tokens a listing shows. Balances and history share these rules, and apply them before paging. */
package io.keystead.indexer.filter;
