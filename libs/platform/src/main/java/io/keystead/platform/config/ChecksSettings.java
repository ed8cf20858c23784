package io.keystead.platform.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a singleton whose constructor may throw an {@link InvalidConfigException}. The check mode makes each such bean, so
 * neither its constructor nor those of its dependencies may start or write anything.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface ChecksSettings {}
