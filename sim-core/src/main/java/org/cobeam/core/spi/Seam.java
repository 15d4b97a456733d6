package org.cobeam.core.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks an interface that Guice binds once for each scenario, and that a plugin may bind to its own class instead. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Seam {
    /** The name in messages, such as {@code receiver}. */
    String value();
}
