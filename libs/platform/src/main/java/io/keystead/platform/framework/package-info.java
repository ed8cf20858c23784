/**
 * The only code that may use Vert.x's or Quarkus's internal classes, which can change in any release. Each use has a
 * test that fails if an upgrade changes its behaviour.
 */
package io.keystead.platform.framework;
